#include "formats/prism/syntax/flat_commands.hpp"

#include <algorithm>
#include <map>

#include "core/slices.hpp"
#include "formats/prism/syntax/lexer.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"
#include "support/word_map.hpp"

namespace ssggen::prism {
namespace {

struct NotFlat {};

/// Numbers texts in the order in which they come.
class TextTable {
 public:
  std::uint32_t number_of(std::string_view text) {
    std::uint64_t word = 0;
    if (text.size() < sizeof word) {
      for (const char letter : text) word = word << 8 | static_cast<unsigned char>(letter);
    }
    std::uint32_t& from_one = text.size() < sizeof word ? short_[word] : long_[text];
    if (from_one == 0) {
      texts.push_back(text);
      from_one = size32(texts);
    }
    return from_one - 1;
  }

  std::vector<std::string_view> texts;

 private:
  WordMap<std::uint32_t> short_;
  std::unordered_map<std::string_view, std::uint32_t> long_;
};

/// Some commands of one module. Its tables last from chunk to chunk, so that few texts are new.
struct Chunk {
  std::uint32_t module_index = 0;
  FlatCommands commands;
  TextTable labels;
  TextTable probabilities;
  std::vector<ProbabilityId> probability_ids;
  TextTable tails;
  std::vector<std::uint32_t> tail_ids;
};

/// Throws NotFlat at anything else, so it may be stricter than the language, but never laxer.
class Scanner {
 public:
  Scanner(const std::vector<std::string>& variables, Chunk& chunk)
      : variables_(variables), variable_(variables[0]), chunk_(chunk), found_(chunk.commands) {}

  /// `text` is a tail that `scan` has found.
  std::vector<FlatAssignment> assignments_in(std::string_view text) {
    std::vector<FlatAssignment> assignments;
    for (at_ = text.data(); at_ < text.data() + text.size();) {
      expect('&');
      expect('(');
      const auto variable =
          static_cast<std::uint32_t>(std::ranges::find(variables_, name()) - variables_.begin());
      require(variable > 0 && variable < variables_.size() &&
              std::ranges::count(assignments, variable, &FlatAssignment::variable) == 0);
      expect('\'');
      expect('=');
      const bool is_negative = accept('-');
      if (skip_space(); is_negative || is_digit(*at_)) {
        const auto size = static_cast<std::int32_t>(number());
        assignments.push_back({variable, is_negative ? -size : size, false});
      } else {
        const std::string_view word = name();
        require(word == "true" || word == "false");
        assignments.push_back({variable, word == "true" ? 1 : 0, true});
      }
      expect(')');
    }
    return assignments;
  }

  void scan(const char* command) {
    at_ = command;
    expect('[');
    found_.kinds.push_back(chunk_.labels.number_of(name()));
    expect(']');
    const bool is_enclosed = accept('(');
    variable();
    expect('=');
    found_.sources.push_back(state());
    if (is_enclosed) expect(')');
    expect('-');
    require(*at_++ == '>');
    skip_space();
    if (*at_ == '(' || *at_ == 't') {
      update("1");
    } else {
      do {
        const std::string_view text = probability();
        expect(':');
        update(text);
      } while (accept('+'));
    }
    expect(';');
    found_.first_transition.push_back(size32(found_.successors));
  }

 private:
  static void require(bool holds) {
    if (!holds) throw NotFlat();
  }

  void skip_space() {
    while (*at_ == ' ' || *at_ == '\t' || *at_ == '\n' || *at_ == '\r') ++at_;
  }
  bool accept(char symbol) {
    if (*at_ != symbol) skip_space();
    if (*at_ != symbol) return false;
    ++at_;
    return true;
  }
  void expect(char symbol) { require(accept(symbol)); }

  std::string_view name() {
    skip_space();
    const char* const start = at_;
    require(!is_digit(*at_));
    while (continues_name(*at_)) ++at_;
    return {start, at_};
  }

  /// Callers expect a symbol next, so a longer name with this start is refused.
  void variable() {
    skip_space();
    for (const char letter : variable_) require(*at_++ == letter);
  }

  std::uint32_t number() {
    skip_space();
    const char* const start = at_;
    State number = 0;
    for (; is_digit(*at_); ++at_) number = 10 * number + (*at_ - '0');
    require(at_ > start && at_ - start < 10);
    return number;
  }

  State state() {
    const State found = number();
    found_.greatest_state = std::max(found_.greatest_state, found);
    return found;
  }

  /// Only finds its end. Each distinct tail is parsed once, by assignments_in.
  std::string_view tail() {
    const char* const start = at_;
    const char* end = at_;
    while (accept('&')) {
      for (; *at_ != ')'; ++at_) require(*at_ != '\0');
      end = ++at_;
    }
    return {start, end};
  }

  void digits() {
    require(is_digit(*at_));
    while (is_digit(*at_)) ++at_;
  }

  std::string_view probability() {
    skip_space();
    const char* const start = at_;
    digits();
    if (*at_ == '/') {
      ++at_;
      digits();
      return {start, at_};
    }
    if (*at_ == '.') {
      ++at_;
      digits();
    }
    if (*at_ == 'e' || *at_ == 'E') {
      at_ += at_[1] == '-' || at_[1] == '+' ? 2 : 1;
      digits();
    }
    return {start, at_};
  }

  void update(std::string_view probability_text) {
    found_.probabilities.push_back(chunk_.probabilities.number_of(probability_text));
    std::string_view others;
    if (accept('(')) {
      variable();
      expect('\'');
      expect('=');
      found_.successors.push_back(state());
      expect(')');
      if (variables_.size() > 1) others = tail();
    } else {
      require(name() == "true");
      found_.successors.push_back(found_.sources.back());
    }
    if (variables_.size() > 1) found_.tail_of.push_back(chunk_.tails.number_of(others));
    found_.least_successor = std::min(found_.least_successor, found_.successors.back());
  }

  const std::vector<std::string>& variables_;
  std::string_view variable_;
  Chunk& chunk_;
  FlatCommands& found_;
  const char* at_ = nullptr;
};

class CommandCollector {
 public:
  CommandCollector(const Syntax& syntax, NumberTable& numbers) : numbers_(numbers) {
    const std::size_t count = syntax.command_offsets.size();
    all.sources.reserve(count);
    all.kinds.reserve(count);
    all.first_transition.reserve(count + 1);
    // Reserving too much is free, since unused pages take no memory.
    all.successors.reserve(syntax.source.text().size() / 16);
    all.probabilities.reserve(all.successors.capacity());
  }

  void add(Chunk& chunk, Scanner scanner) {
    const FlatCommands& part = chunk.commands;
    for (const std::string_view text :
         std::span(chunk.tails.texts).subspan(chunk.tail_ids.size())) {
      chunk.tail_ids.push_back(size32(all.tails));
      all.tails.push_back(scanner.assignments_in(text));
    }
    for (const std::uint32_t text : part.tail_of) all.tail_of.push_back(chunk.tail_ids[text]);
    for (const std::string_view text :
         std::span(chunk.probabilities.texts).subspan(chunk.probability_ids.size())) {
      const std::optional<Rational> number = parse_rational(text);
      if (!number || *number == 0) throw NotFlat();
      chunk.probability_ids.push_back(numbers_.intern(*number));
    }
    std::vector<std::uint32_t> kind_of(chunk.labels.texts.size(), none);
    for (const std::uint32_t label : part.kinds) {
      if (kind_of[label] == none) {
        const auto [entry, is_new] = kinds_.try_emplace(
            {chunk.module_index, chunk.labels.texts[label]}, size32(all.samples));
        if (is_new) all.samples.push_back(size32(all.kinds));
        kind_of[label] = entry->second;
      }
      all.kinds.push_back(kind_of[label]);
    }
    for (const Transition end : part.first_transition)
      all.first_transition.push_back(size32(all.successors) + end);
    for (const std::uint32_t text : part.probabilities)
      all.probabilities.push_back(chunk.probability_ids[text]);
    all.sources.insert(all.sources.end(), part.sources.begin(), part.sources.end());
    all.successors.insert(all.successors.end(), part.successors.begin(), part.successors.end());
    all.least_successor = std::min(all.least_successor, part.least_successor);
    all.greatest_state = std::max(all.greatest_state, part.greatest_state);
  }

  FlatCommands all;

 private:
  NumberTable& numbers_;
  std::map<std::pair<std::uint32_t, std::string_view>, std::uint32_t> kinds_;
};

}  // namespace

std::optional<FlatCommands> scan_flat_commands(const Syntax& syntax,
                                               const std::vector<std::string>& variables,
                                               NumberTable& numbers, const Monitor& monitor) {
  CommandCollector collector(syntax, numbers);
  try {
    for (const std::uint32_t module_index : IndexRange{0, size32(syntax.modules)}) {
      const IndexRange commands = syntax.modules[module_index].commands;
      parallel_pipeline<Chunk>(
          slice_count(commands.size()),
          [&](std::size_t index, Chunk& chunk) {
            FlatCommands& part = chunk.commands;
            for (auto* list : {&part.sources, &part.kinds, &part.first_transition, &part.successors,
                               &part.probabilities, &part.tail_of})
              list->clear();
            chunk.module_index = module_index;
            Scanner scanner(variables, chunk);
            for (const std::uint32_t command : slice_of(commands.size(), index))
              scanner.scan(syntax.source.text().data() +
                           syntax.command_offsets[commands.first + command]);
          },
          [&](Chunk& chunk) {
            collector.add(chunk, {variables, chunk});
            monitor.report("parsing", collector.all.sources.size(), syntax.command_offsets.size());
          });
    }
  } catch (const NotFlat&) {
    return std::nullopt;
  }
  return std::move(collector.all);
}

}  // namespace ssggen::prism
