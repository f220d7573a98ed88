// What the commands that read games share.
#pragma once

#include <functional>

#include "cli/record_style.hpp"
#include "harness/batch/instance_loop.hpp"
#include "properties/read_game.hpp"
#include "sets/instances.hpp"

namespace ssggen::cli {

const Options& input_options();
/// For a command that makes games, in which `--max-transitions` limits the successors of an action.
Options input_options_beside_parameters();
Operands one_input();
Operands several_inputs();

/// Whether the command calls its answers exact or proved, and so must tell of every rounding.
enum class Claims { approximate, exact };

/// The games of the operands. Warnings go to the console. The monitor is left for each game to set.
std::vector<ModelInstance> input_instances(const Arguments& arguments, Console& console,
                                           Claims claims = Claims::approximate);

/// For a command that can answer them.
std::vector<ModelInstance> taking_step_bounds(std::vector<ModelInstance> instances);

/// For a command that takes one model and one property.
ModelInstance only_input(const Arguments& arguments, Console& console,
                         Claims claims = Claims::approximate);

/// The same for a model that an option names. Without the option, there is no game.
std::vector<ModelInstance> model_of_option(const Arguments& arguments, const std::string& option,
                                           Console& console);

/// Throws UsageError if one of them is given without the option that names the input.
void require_for_input_options(const Arguments& arguments, const std::string& option);

/// Prints the rows of each game as they come, or for people as one table at the end. `columns` has
/// their fields.
Exit print_rows(const std::vector<ModelInstance>& games, const RecordStyle& style,
                const Record& columns, Console& console,
                const std::function<std::vector<Record>(const ModelInstance&)>& rows_of);

}  // namespace ssggen::cli
