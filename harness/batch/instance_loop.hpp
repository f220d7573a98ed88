#pragma once

#include "harness/batch/batch.hpp"
#include "properties/read_game.hpp"

namespace ssggen {

/// for_each_job for model instances, each with a monitor of its own in its options. The caller ends
/// with summarise_left_out.
Batch for_each_game(const std::vector<ModelInstance>& games, Frontend& frontend,
                    const std::function<std::string(std::size_t index, const ModelInstance&)>& work,
                    std::size_t limit = thread_count());

/// Reads the instance once, and gives `work` each of its games. If one of them is out of time or
/// unfit, the others still have their turn, and its error is thrown at the end.
void for_each_property(const ModelInstance& instance,
                       const std::function<void(InstanceGame)>& work);

}  // namespace ssggen
