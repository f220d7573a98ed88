#pragma once

#include "cli/inputs.hpp"
#include "formats/model_type.hpp"
#include "harness/searching/evolution.hpp"

namespace ssggen::cli {

/// The first game of a search: the model of --from, if `models` has it, or else a random one. Sets
/// the plan's limits.
EditableGame search_start(const Arguments& arguments, const std::vector<ModelInstance>& models,
                          ModelType type, SearchPlan& plan);

}  // namespace ssggen::cli
