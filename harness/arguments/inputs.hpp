// The model instances that a command's arguments name. Their warnings go to the frontend.
#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/frontend.hpp"
#include "properties/read_game.hpp"

namespace ssggen {

/// What a command does with its games.
struct InputUse {
  /// True if it calls its answers exact or proved, and so must warn of every rounding.
  bool is_exact = false;
  bool takes_step_bounds = false;
};

/// Those of the operands. The monitor is left for each game to set.
std::vector<ModelInstance> input_instances(const Arguments& arguments, Frontend& frontend,
                                           InputUse use = {});

/// For a command that takes one model and one property.
ModelInstance only_input(const Arguments& arguments, Frontend& frontend, InputUse use = {});

/// The same for a model that an option names. Empty without the option.
std::vector<ModelInstance> model_of_option(const Arguments& arguments, const std::string& option,
                                           Frontend& frontend, InputUse use = {});

/// Throws UsageError if the instance's property is `all`, and stands for several.
Game read_only_game(const ModelInstance& instance,
                    WithoutProperty treatment = WithoutProperty::refuse);

/// True if any option says how models are to be read.
bool has_input_options(const Arguments& arguments);
/// Throws UsageError if such an option is given without `option`, which names the model.
void require_for_input_options(const Arguments& arguments, const std::string& option);

}  // namespace ssggen
