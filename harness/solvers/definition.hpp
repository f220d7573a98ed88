// How an outside solver is started and how its output is read, from a YAML file or a command.
#pragma once

#include <filesystem>
#include <map>

#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "support/files/embedded.hpp"

namespace ssggen {

/// The files of presets/solvers/.
const std::vector<EmbeddedFile>& solver_files();

using Words = std::vector<std::string>;

/// Throws UsageError if a quote is not closed.
Words split_command(std::string_view text);

struct WordsByFormat {
  /// Null if there are none for it. The format may be null.
  const Words* find(const Format* format) const;

  /// The key "" serves all others.
  std::map<std::string, Words, std::less<>> words;
};

/// Where the solver tells something of each state.
struct StateOutput {
  /// Added to the command. It is read from the file `{output}` if they name that, and else from
  /// standard output.
  WordsByFormat arguments;
  /// A word of the command whose place they take; else empty.
  std::string replaced_word;
  std::string pattern;
};

struct SolverDefinition {
  /// Takes a built-in name, a YAML file, or a command.
  explicit SolverDefinition(const std::string& spec);

  /// Its commands and the words that are added to them.
  std::vector<Words*> word_lists();
  /// A file that defines the same solver.
  std::string yaml() const;

  std::string name;
  WordsByFormat commands;
  /// Added for a game that has constants.
  Words constants;
  std::string result_pattern;
  /// True if it prints no result, which is then the initial state's entry among its values.
  bool has_result_in_values = false;
  /// Of bounds on the result; each may be empty.
  std::string lower_pattern;
  std::string upper_pattern;
  std::optional<StateOutput> values;
  std::optional<StateOutput> strategy;
  /// Each name with the pattern of its number.
  std::vector<std::pair<std::string, std::string>> metrics;
  /// A command that prints its version; else empty.
  Words version;
  /// The files and folders that belong to it, beyond those that its commands name. They are
  /// relative to its YAML file.
  Words files;
  /// The only one that it reads; else null.
  const Format* format = nullptr;
  /// Nothing if it is to get files as they are, whoever they were written for.
  std::optional<Dialect> dialect;
  /// False if it solves MDPs and chains only.
  bool takes_games = true;
  /// The one that the fuzzer takes unasked; else null.
  const Format* fuzz_format = nullptr;
  bool is_built_in = false;
  /// Empty unless it is a user's YAML file.
  std::filesystem::path file;
};

}  // namespace ssggen
