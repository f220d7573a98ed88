// The options that several commands take. Their code goes through these tables, and so does help.
#pragma once

#include <string>
#include <vector>

#include "formats/format_table.hpp"

namespace ssggen {

struct Option {
  /// Without the dashes.
  std::string name;
  /// Empty for a flag that takes no value, and in brackets if it may be left out.
  std::string placeholder;
  std::string help;
};

using Options = std::vector<Option>;

Options operator+(Options left, const Options& right);

/// The row of another table, such as that of the solving options.
template <class Row>
Option option_of(const Row& row) {
  return {std::string(row.name), std::string(row.placeholder), std::string(row.help)};
}

inline const Option json_option = {"json", "", "One JSON object a line"};
inline const Option csv_option = {"csv", "", "CSV, with a header"};
inline const Option shard_option = {"shard", "I/N", "Do only part I, from 1, of N equal parts"};
inline const Option model_type_option = {
    "model-type", "T", "smg, or mdp or dtmc for a game in which one player or none has a choice"};
inline const Option dialect_option = {"dialect", "D",
                                      "prism or storm: whose reader the files are for, where the "
                                      "two differ; for npz, quantecon or sparse"};

/// How models are read.
const Options& input_options();
/// For a command that makes games, in which `--max-transitions` limits the successors of an action.
Options input_options_beside_parameters();

const Options& umb_options();
/// How games are written.
Options output_options();

/// How a result is judged.
const Options& rule_options();
/// Those that name one solver, and the rules.
Options solver_options();
/// What a solver's games are converted to.
Options conversion_options();
/// Where bug reports go, and how far their games are shrunk.
Options report_options();

/// Those that name the solvers of a comparison, and say how each is run.
Options compared_solver_options();
/// Those that a comparison takes only if it runs solvers.
Options running_options();

}  // namespace ssggen
