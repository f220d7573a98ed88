// Commands as data. Parsing, help, the man page and completion all come from these definitions.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.hpp"

namespace ssggen::cli {

enum class Exit { done = 0, negative_finding = 1, failure = 2 };

struct Option {
  /// Without the dashes.
  std::string name;
  /// Empty for a flag that takes no value.
  std::string placeholder;
  std::string help;
};

using Options = std::vector<Option>;

Options operator+(Options left, const Options& right);

/// What the user typed. The getters throw UsageError for a value of the wrong kind.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> values;

  bool has(const std::string& name) const { return values.contains(name); }
  /// Empty if the option is absent.
  std::string text(const std::string& name) const;
  std::vector<std::string> texts(const std::string& name) const;
  /// The words between commas, of all its uses.
  std::vector<std::string> items(const std::string& name) const;
  const std::string& required(const std::string& name) const;
  std::optional<std::uint64_t> count(const std::string& name, std::uint64_t least = 1,
                                     std::uint64_t most = ~std::uint64_t{0}) const;
  std::optional<double> positive(const std::string& name) const;
  void forbid_together(const std::string& first, const std::string& second) const;
};

struct Operands {
  static constexpr std::size_t any_number = ~std::size_t{0};

  std::string placeholder;
  std::string help;
  std::size_t least = 0;
  std::size_t most = 0;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  Operands operands;
  Options options;
  Exit (*run)(const Arguments&, Console&);
};

const std::vector<Command>& commands();
/// The options that every command takes.
const Options& common_options();

Command generate_command();
Command presets_command();
Command convert_command();
Command validate_command();
Command analyze_command();
Command solve_command();
Command verify_command();
Command classify_command();
Command corpus_command();
Command test_command();
Command fuzz_command();
Command search_command();
Command compare_command();

}  // namespace ssggen::cli
