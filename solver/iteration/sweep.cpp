#include "solver/iteration/sweep.hpp"

#include <numeric>

#include "support/parallel.hpp"

namespace ssggen {
namespace {

// A block's action values stay in the second-level cache.
constexpr std::uint32_t block_states = 4096;
constexpr std::uint32_t fewest_packed_states = 64;
constexpr std::size_t fewest_parallel_blocks = 8;

template <bool maximises, class Value>
Value better(Value left, Value right) {
  if constexpr (maximises) {
    return left > right ? left : right;
  } else {
    return left < right ? left : right;
  }
}

/// Calls `body` with the width as a constant where it is small, so that its loop is unrolled.
template <class Body>
void with_width(std::uint32_t width, Body body) {
  switch (width) {
    case 1:
      return body(std::integral_constant<std::uint32_t, 1>());
    case 2:
      return body(std::integral_constant<std::uint32_t, 2>());
    case 3:
      return body(std::integral_constant<std::uint32_t, 3>());
    case 4:
      return body(std::integral_constant<std::uint32_t, 4>());
    case 5:
      return body(std::integral_constant<std::uint32_t, 5>());
    default:
      return body(width);
  }
}

template <bool maximises, class Value, class Width>
void choose_best(const std::uint32_t* recipe, std::uint32_t count, Width width, const Value* worths,
                 Rounding<Value> rounding, Value* next) {
  for (; count > 0; --count, recipe += width + 1) {
    Value best = worths[recipe[1]];
    for (std::uint32_t index = 2; index <= width; ++index)
      best = better<maximises>(best, worths[recipe[index]]);
    next[recipe[0]] = rounding(best);
  }
}

template <class Key>
std::vector<std::uint32_t> sorted_by(IndexRange range, Key key) {
  std::vector<std::uint32_t> items(range.size());
  std::iota(items.begin(), items.end(), range.first);
  std::stable_sort(items.begin(), items.end(),
                   [&](std::uint32_t left, std::uint32_t right) { return key(left) < key(right); });
  return items;
}

}  // namespace

Rounding<double> outward(const Subgame& game, double zero, int direction) {
  const double margin = (game.most_transitions() + 3) * 0x1p-52;
  return {1 + (zero < 0 ? -direction : direction) * margin, direction * 0x1p-1020};
}

template <class Value>
Sweep<Value>::Sweep(const Subgame& game, Order order, Rounding<Value> rounding)
    : game_(game), order_(order), rounding_(rounding) {
  if (order == Order::gauss_seidel || game.inner_count < fewest_packed_states) {
    probabilities_.reserve(game.weights.size());
    for (const Weight* weight : game.weights) probabilities_.push_back(weight->nearest);
    return;
  }
  blocks_.resize((game.inner_count + block_states - 1) / block_states);
  parallel_for(blocks_.size(), [&](std::size_t index) {
    const auto first = static_cast<State>(index * block_states);
    blocks_[index] = pack({first, std::min(first + block_states, game.inner_count)});
  });
}

template <class Value>
typename Sweep<Value>::Block Sweep<Value>::pack(IndexRange states) const {
  const Graph& graph = game_.graph;
  const IndexRange actions{graph.first_action[states.first], graph.first_action[states.last]};
  const auto extend = [](std::vector<Run>& runs, std::uint32_t width, bool maximises) {
    if (runs.empty() || runs.back().width != width || runs.back().maximises != maximises)
      runs.push_back({0, width, maximises});
    ++runs.back().count;
  };
  Block block{};
  block.successors.reserve(graph.first_transition[actions.last] -
                           graph.first_transition[actions.first]);
  block.probabilities.reserve(block.successors.capacity());
  std::vector<std::uint32_t> place_of(actions.size());
  for (const Action action :
       sorted_by(actions, [&](Action item) { return graph.transitions(item).size(); })) {
    place_of[action - actions.first] = block.action_count++;
    extend(block.action_runs, graph.transitions(action).size(), false);
    for (const Transition transition : graph.transitions(action)) {
      block.successors.push_back(graph.successors[transition]);
      block.probabilities.push_back(game_.weights[transition]->nearest);
    }
  }
  for (const State state : sorted_by(states, [&](State item) {
         return std::pair(graph.actions(item).size(), game_.owners[item]);
       })) {
    extend(block.state_runs, graph.actions(state).size(), game_.is_maximizer(state));
    block.recipes.push_back(state);
    for (const Action action : graph.actions(state))
      block.recipes.push_back(place_of[action - actions.first]);
  }
  return block;
}

template <class Value>
void Sweep<Value>::apply_block(const Block& block, const Value* values, Value* next) const {
  thread_local std::vector<Value> worths;
  if (worths.size() < block.action_count) worths.resize(block.action_count);
  Value* worth = worths.data();
  const State* successor = block.successors.data();
  const double* probability = block.probabilities.data();
  for (const Run run : block.action_runs) {
    with_width(run.width, [=](auto width) {
      for (std::size_t action = 0, at = 0; action < run.count; ++action, at += width) {
        Value sum = probability[at] * values[successor[at]];
        for (std::size_t index = 1; index < width; ++index)
          sum += probability[at + index] * values[successor[at + index]];
        worth[action] = sum;
      }
    });
    worth += run.count;
    successor += std::size_t{run.count} * run.width;
    probability += std::size_t{run.count} * run.width;
  }
  const std::uint32_t* recipe = block.recipes.data();
  for (const Run run : block.state_runs) {
    with_width(run.width, [&](auto width) {
      run.maximises ? choose_best<true>(recipe, run.count, width, worths.data(), rounding_, next)
                    : choose_best<false>(recipe, run.count, width, worths.data(), rounding_, next);
    });
    recipe += std::size_t{run.count} * (run.width + 1);
  }
}

template <class Value>
void Sweep<Value>::apply_in_order(const Value* values, Value* next) const {
  const Graph& graph = game_.graph;
  for (const State state : game_.inner()) {
    Value best{};
    for (const Action action : graph.actions(state)) {
      Value sum{};
      for (const Transition transition : graph.transitions(action))
        sum += probabilities_[transition] * values[graph.successors[transition]];
      const bool is_first = action == graph.first_action[state];
      best = is_first                    ? sum
             : game_.is_maximizer(state) ? better<true>(best, sum)
                                         : better<false>(best, sum);
    }
    next[state] = rounding_(best);
  }
}

template <class Value>
void Sweep<Value>::apply(const std::vector<Value>& values, std::vector<Value>& next) const {
  if (order_ == Order::gauss_seidel) {
    next = values;
    apply_in_order(next.data(), next.data());
  } else if (blocks_.empty()) {
    apply_in_order(values.data(), next.data());
  } else if (blocks_.size() < fewest_parallel_blocks) {
    for (const Block& block : blocks_) apply_block(block, values.data(), next.data());
  } else {
    parallel_for(blocks_.size(), [&](std::size_t index) {
      apply_block(blocks_[index], values.data(), next.data());
    });
  }
}

template class Sweep<double>;
template class Sweep<BoundPair>;

}  // namespace ssggen
