// From bounds on the game's values to the answer to the property.
#pragma once

#include "solver/task.hpp"

namespace ssggen {

Bounds answer_at(State state, const Task& task, const AlgorithmResult& result);

/// Bounds on the least and on the greatest answer among the initial states.
std::pair<Bounds, Bounds> extreme_answers(const GameData& game,
                                          const std::function<Bounds(State)>& answer_of);
/// The one of those two that the property asks for.
const Bounds& selected_answer(const GameData& game, const std::pair<Bounds, Bounds>& extremes);

/// Solves more precisely where the bounds leave the threshold open. Nothing if the time runs out,
/// or an SCC is too large for exact arithmetic.
std::optional<bool> decide_threshold(const Threshold& threshold, const Task& task,
                                     const AlgorithmResult& result);

}  // namespace ssggen
