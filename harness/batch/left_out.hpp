// The games of a set that have no result, by cause.
#pragma once

#include "harness/batch/batch.hpp"
#include "properties/model_instance.hpp"
#include "report/feature_page.hpp"

namespace ssggen {

/// True if the summary stands in for the failure's own message, as it does for what a benchmark
/// folder is expected to hold.
bool is_told_in_summary(const ModelInstance& game, const Failure& failure);

/// For a page, with paths relative to the sets.
std::vector<FeatureReport::Omissions> omissions_of(const std::vector<ModelInstance>& games,
                                                   const Batch& batch);

/// Says nothing if no game is left out, or if the one game's own message has said it all.
void summarise_left_out(const std::vector<ModelInstance>& games, const Batch& batch,
                        Frontend& frontend);

}  // namespace ssggen
