// The Bellman operator, under every algorithm that iterates.
#pragma once

#include "solver/subgame.hpp"

namespace ssggen {

/// A lower and an upper bound, updated by one vector instruction.
using BoundPair = double __attribute__((vector_size(2 * sizeof(double))));

/// What is done to each result of a sweep.
template <class Value>
struct Rounding {
  Value scale;
  Value nudge;

  Value operator()(Value worth) const { return worth * scale + nudge; }
};

/// Moves an action's worth in doubles down (-1) or up (1) by more than its error, so that the check
/// will accept it: the scale covers rounding, and the nudge underflow. `zero` is as in
/// StoppingRule.
Rounding<double> outward(const Subgame& game, double zero, int direction);

/// `Value` is double or BoundPair.
///
/// A plain loop over states, actions and transitions mispredicts most of its branches. So the
/// actions of each block of states are sorted by their number of transitions, and its states by
/// owner and number of actions; then each run is a loop of fixed shape. The sums are the same, bit
/// for bit.
template <class Value>
class Sweep {
 public:
  enum class Order { simultaneous, gauss_seidel };

  Sweep(const Subgame& game, Order order, Rounding<Value> rounding = {Value{} + 1, Value{}});

  /// Sets the inner states of `next`. Both vectors hold the exits' values.
  void apply(const std::vector<Value>& values, std::vector<Value>& next) const;

 private:
  struct Run {
    std::uint32_t count;
    /// Transitions of each action, or actions of each state.
    std::uint32_t width;
    bool maximises;
  };
  struct Block {
    std::vector<Run> action_runs;
    std::vector<Run> state_runs;
    std::vector<State> successors;
    std::vector<double> probabilities;
    /// For each state in turn: its number, then its actions' places among the sorted actions.
    std::vector<std::uint32_t> recipes;
    std::uint32_t action_count;
  };

  Block pack(IndexRange states) const;
  void apply_block(const Block& block, const Value* values, Value* next) const;
  void apply_in_order(const Value* values, Value* next) const;

  const Subgame& game_;
  Order order_;
  Rounding<Value> rounding_;
  std::vector<Block> blocks_;
  /// Only without blocks.
  std::vector<double> probabilities_;
};

extern template class Sweep<double>;
extern template class Sweep<BoundPair>;

}  // namespace ssggen
