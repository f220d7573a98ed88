#include "cli/command.hpp"

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::cli {

const std::vector<Command>& commands() {
  static const std::vector<Command> table = {
      generate_command(), presets_command(), convert_command(), validate_command(),
      analyze_command(),  solve_command(),   verify_command(),  classify_command(),
      corpus_command(),   test_command(),    compare_command(),
  };
  return table;
}

const Options& common_options() {
  static const Options options = {
      {"quiet", "", "No progress, warnings or summaries"},
      {"threads", "N", "Most threads to use; by default one a core"},
      {"timeout", "SECONDS", "Time limit for each game"},
  };
  return options;
}

Options operator+(Options left, const Options& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

std::string Arguments::text(const std::string& name) const {
  return has(name) ? values.at(name).back() : "";
}

std::vector<std::string> Arguments::texts(const std::string& name) const {
  return has(name) ? values.at(name) : std::vector<std::string>();
}

const std::string& Arguments::required(const std::string& name) const {
  if (text(name).empty()) {
    fail<UsageError>("{} is missing; see --help", name == "output" ? "-o" : "--" + name);
  }
  return values.at(name).back();
}

std::optional<std::uint64_t> Arguments::count(const std::string& name, std::uint64_t least,
                                              std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  const auto number = parse_count(text(name));
  if (!number || *number < least || *number > most) {
    fail<UsageError>("--{} cannot be {}: give a whole number from {} to {}", name,
                     quote(text(name)), least, with_commas(most));
  }
  return number;
}

std::optional<double> Arguments::positive(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  const auto number = parse_rational(trim(text(name)));
  if (!number || nearest_double(*number) <= 0 || *number > 1'000'000'000) {
    fail<UsageError>("--{} cannot be {}: give a number above 0, such as 0.5 or 1e-6", name,
                     quote(text(name)));
  }
  return nearest_double(*number);
}

void Arguments::forbid_together(const std::string& first, const std::string& second) const {
  if (has(first) && has(second)) {
    fail<UsageError>("--{} and --{} contradict each other; give one of them", first, second);
  }
}

}  // namespace ssggen::cli
