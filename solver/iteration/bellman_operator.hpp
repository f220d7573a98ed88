// The Bellman operator, under every algorithm that iterates.
#pragma once

#include <functional>

#include "solver/subgame.hpp"

namespace ssggen {

/// A lower and an upper bound, updated by one vector instruction.
using BoundPair = double __attribute__((vector_size(2 * sizeof(double))));

/// What is done to each result of an iteration.
template <class Value>
struct Rounding {
  Value scale;
  Value nudge;

  Value operator()(Value action_value) const { return action_value * scale + nudge; }
};

/// Moves an action's value in doubles down (-1) or up (1) by more than its error, so that the check
/// will accept it: the scale covers rounding, and the nudge underflow. `zero` is as in
/// StoppingRule.
Rounding<double> outward(const Subgame& game, double zero, int direction);

/// `Value` is double or BoundPair.
///
/// A plain loop over states, actions and transitions mispredicts most of its branches. So the
/// actions of each batch of states are sorted by their number of transitions, and its states by
/// owner and number of actions; then each run is a loop with fixed bounds. The sums are the same,
/// bit for bit. A Gauss-Seidel iteration is packed alike, in levels of states that do not wait for
/// each other.
template <class Value>
class BellmanOperator {
 public:
  enum class Update { simultaneous, gauss_seidel };

  BellmanOperator(const Subgame& game, Update order,
                  Rounding<Value> rounding = {Value{} + 1, Value{}});

  /// Sets the inner states of `next`. Both vectors hold the exits' values.
  void apply(const std::vector<Value>& values, std::vector<Value>& next) const;

  /// Sets each action's value, without the rounding. Only for the simultaneous order.
  void find_action_values(const std::vector<Value>& values,
                          std::vector<Value>& action_values) const;

 private:
  struct Run {
    std::uint32_t count;
    /// Transitions of each action, or actions of each state.
    std::uint32_t width;
    bool maximises;
  };
  struct Batch {
    std::vector<Run> action_runs;
    std::vector<State> successors;
    /// Into the probabilities, for each successor.
    std::vector<std::uint16_t> codes;
    std::vector<double> probabilities;
    /// For each sorted action; empty for reachability.
    std::vector<double> rewards;
    std::vector<Run> state_runs;
    std::vector<State> states;
    /// For each state in turn, its actions' places among the sorted actions.
    std::vector<std::uint16_t> places;
  };

  /// False if the game is not fit for it.
  bool pack_all();
  Batch pack(std::span<const State> states) const;
  void for_batches(const std::function<void(const Batch&)>& body) const;
  /// They last until the thread's next call.
  const Value* action_values_in(const Batch& batch, const Value* values) const;
  void apply_batch(const Batch& batch, const Value* values, Value* next) const;
  Value value_of(Action action, const Value* values) const;
  void apply_in_order(const Value* values, Value* next) const;

  const Subgame& game_;
  Update order_;
  Rounding<Value> rounding_;
  std::vector<Batch> batches_;
  std::vector<std::uint32_t> level_starts_;
  /// For Gauss-Seidel, whose batches read from both halves.
  mutable std::vector<Value> old_and_new_;
  /// Only without batches.
  std::vector<double> probabilities_;
};

extern template class BellmanOperator<double>;
extern template class BellmanOperator<BoundPair>;

}  // namespace ssggen
