#include "formats/prism/syntax/reward_steps.hpp"

#include <unordered_map>

#include "formats/prism/syntax/lexer.hpp"
#include "support/numbers.hpp"

namespace ssggen::prism {
namespace {

/// It may be stricter than the language, but never laxer.
class StepScanner {
 public:
  explicit StepScanner(const char* start) : at_(start) {}

  std::optional<RewardSteps> scan(const Source& source) && {
    if (*at_ != '(' || !tree(0) || !accept(';')) return std::nullopt;
    steps_.end = static_cast<std::uint32_t>(at_ - source.text().data());
    return std::move(steps_);
  }

 private:
  static constexpr int deepest = 64;

  void skip_space() {
    while (is_space(*at_)) ++at_;
  }

  bool accept(char symbol) {
    skip_space();
    if (*at_ != symbol) return false;
    ++at_;
    return true;
  }

  template <class Test>
  std::string_view run_of(Test test) {
    const char* const start = at_;
    while (test(*at_)) ++at_;
    return {start, at_};
  }

  bool tree(int depth) {
    if (!accept('(')) return leaf();
    const std::string_view name = run_of(continues_name);
    if (depth == 0) steps_.variable = name;
    if (depth == deepest || name != steps_.variable || !accept('<')) return false;
    const std::string_view digits = run_of(is_digit);
    if (digits.empty() || digits.size() > 9 || !accept('?') || !tree(depth + 1)) return false;
    std::int32_t limit = 0;
    for (const char digit : digits) limit = 10 * limit + (digit - '0');
    if (!steps_.limits.empty() && limit <= steps_.limits.back()) return false;
    steps_.limits.push_back(limit);
    return accept(':') && tree(depth + 1) && accept(')');
  }

  bool leaf() {
    const std::string_view text = run_of([](char letter) {
      return is_digit(letter) || letter == '.' || letter == '/' || letter == 'e' || letter == '-';
    });
    const auto [entry, is_new] = numbers_.try_emplace(text, size32(steps_.numbers));
    if (is_new) {
      const auto number = parse_rational(text);
      if (!number || !is_digit(text[text[0] == '-' ? 1 : 0]) || !is_digit(text.back()))
        return false;
      steps_.numbers.push_back(*number);
    }
    steps_.values.push_back(entry->second);
    return true;
  }

  const char* at_;
  RewardSteps steps_;
  std::unordered_map<std::string_view, std::uint32_t> numbers_;
};

}  // namespace

std::optional<RewardSteps> scan_reward_steps(const Source& source, std::uint32_t offset) {
  return StepScanner(source.text().data() + offset).scan(source);
}

}  // namespace ssggen::prism
