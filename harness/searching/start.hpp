#pragma once

#include "formats/model_type.hpp"
#include "harness/arguments/arguments.hpp"
#include "harness/searching/evolution.hpp"
#include "properties/model_instance.hpp"

namespace ssggen {

/// The first game of a search: the model of --from, if `models` has it, or else a random one. Sets
/// the plan's limits.
EditableGame search_start(const Arguments& arguments, const std::vector<ModelInstance>& models,
                          ModelType type, SearchPlan& plan);

}  // namespace ssggen
