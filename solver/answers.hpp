// From bounds on the game's values to the answer to the property.
#pragma once

#include "solver/task.hpp"

namespace ssggen {

Bounds answer_at(State state, const Task& task, const AlgorithmResult& result);

/// Bounds on the least and on the greatest answer among the initial states.
std::pair<Bounds, Bounds> extreme_answers(const Task& task, const AlgorithmResult& result);

/// Solves on where the outcome leaves it open. Nothing if the time or exact arithmetic gives out.
std::optional<bool> decide_threshold(const Threshold& threshold, const Task& task,
                                     const AlgorithmResult& result);

}  // namespace ssggen
