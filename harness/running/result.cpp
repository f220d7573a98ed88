#include "harness/running/result.hpp"

#include <boost/regex.hpp>

#include <limits>

#include "support/amount.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::optional<std::string_view> last_match(std::string_view text, const boost::regex& pattern) {
  std::optional<std::string_view> last;
  try {
    for (boost::cregex_iterator
             match(text.data(), text.data() + text.size(), pattern, boost::match_not_dot_newline),
         end;
         match != end; ++match) {
      const auto& part = (*match)[match->size() > 1 ? 1 : 0];
      if (part.matched) last.emplace(part.first, part.length());
    }
  } catch (const std::runtime_error&) {
    // Boost gives up where matching would take exponential time.
    return std::nullopt;
  }
  return last;
}

std::optional<std::string> last_word(std::string_view output, const std::string& pattern,
                                     const boost::regex& word) {
  static const boost::regex colour(R"(\e\[[0-9;]*m)");
  const std::string plain = boost::regex_replace(std::string(output), colour, "");
  std::optional<std::string_view> found = plain;
  if (!pattern.empty()) found = last_match(plain, boost::regex(pattern));
  if (found) found = last_match(*found, word);
  return found ? std::optional<std::string>(*found) : std::nullopt;
}

}  // namespace

void check_pattern(const std::string& pattern) {
  try {
    static_cast<void>(boost::regex(pattern));
  } catch (const boost::regex_error& error) {
    fail<UsageError>("the pattern {} is no regular expression: {}", quote(pattern),
                     printable(error.what()));
  }
}

std::optional<std::string> find_number_text(std::string_view output, const std::string& pattern) {
  // Not the digits in a word or a version.
  static const boost::regex number(
      R"((?<![\w.])([-+]?(?:\d++/\d++|(?:\d++(?:\.\d++)?+|\.\d++)(?:e[-+]?\d++)?+|nan|inf(?:inity)?+))(?!\w|\.\d))",
      boost::regex::icase);
  return last_word(output, pattern, number);
}

std::optional<double> find_result(std::string_view output, const std::string& pattern) {
  const auto found = find_number_text(output, pattern);
  if (!found) return std::nullopt;
  const auto exact = parse_amount(*found);
  return exact ? exact->nearest() : std::numeric_limits<double>::quiet_NaN();
}

std::optional<double> find_score(std::string_view output, const std::string& pattern) {
  static const boost::regex all(R"((?s).+)");
  static const boost::regex grouped(R"((?<![\w.,])\d{1,3}(?:,\d{3})+(?!,?\d))");
  const auto without_commas = [](const boost::smatch& match) {
    std::string digits = match.str();
    std::erase(digits, ',');
    return digits;
  };
  const auto found = last_word(output, pattern, all);
  return found ? find_result(boost::regex_replace(*found, grouped, without_commas), "")
               : std::nullopt;
}

std::optional<bool> find_truth_value(std::string_view output, const std::string& pattern) {
  static const boost::regex word(R"(\b(true|false)\b)", boost::regex::icase);
  const auto found = last_word(output, pattern, word);
  return found ? std::optional(lower_case(*found) == "true") : std::nullopt;
}

void for_each_match(std::string_view text, const std::string& pattern,
                    const std::function<void(std::string_view, std::string_view)>& take) {
  const boost::regex expression(pattern);
  const std::size_t groups = expression.mark_count();
  try {
    for (boost::cregex_iterator match(text.data(), text.data() + text.size(), expression,
                                      boost::match_not_dot_newline),
         end;
         match != end; ++match) {
      const auto group = [&](std::size_t number) {
        const auto& part = (*match)[static_cast<int>(number)];
        return std::string_view(part.first, part.length());
      };
      take(groups > 1 ? group(groups - 1) : "", group(groups));
    }
  } catch (const Error&) {
    throw;
  } catch (const std::runtime_error&) {
    fail<InputError>("the pattern {} takes too long on this output", quote(pattern));
  }
}

}  // namespace ssggen
