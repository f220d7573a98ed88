#include "solver/iteration/bellman_operator.hpp"

#include <array>
#include <numeric>

#include "core/slices.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

constexpr std::uint32_t fewest_packed_states = 64;
/// A batch numbers its actions and probabilities in 16 bits.
constexpr std::uint32_t most_batch_transitions = 65'535;
/// Narrower levels of a Gauss-Seidel iteration are no faster when packed.
constexpr std::uint32_t least_mean_level = 16;
constexpr std::size_t fewest_parallel_batches = 8;

/// From this size on, the values have left the second-level cache and are fetched ahead; and the
/// batches are streamed past the caches, which are better spent on the values.
constexpr std::size_t fewest_fetched_bytes = 1 << 20;
constexpr std::size_t value_lookahead = 96;
constexpr std::size_t stream_lookahead = 512;

template <bool maximises, class Value>
Value better(Value left, Value right) {
  if constexpr (maximises) {
    return left > right ? left : right;
  } else {
    return left < right ? left : right;
  }
}

/// Calls `body` with the width as a constant where it is small, so that its loop is unrolled.
template <std::uint32_t tried = 1, class Body>
void with_width(std::uint32_t width, Body body) {
  if (width == tried) return body(std::integral_constant<std::uint32_t, tried>());
  if constexpr (tried < 5) {
    with_width<tried + 1>(width, body);
  } else {
    body(width);
  }
}

template <bool fetches, class Value, class Width>
void add_up(const State* successors, const std::uint16_t* codes, const double* probabilities,
            std::uint32_t count, Width width, const Value* values, Value* action_values) {
  for (std::size_t action = 0; action < count; ++action, successors += width, codes += width) {
    if constexpr (fetches) {
      __builtin_prefetch(successors + stream_lookahead, 0, 0);
      __builtin_prefetch(codes + stream_lookahead, 0, 0);
      __builtin_prefetch(values + successors[value_lookahead]);
    }
    Value sum = probabilities[codes[0]] * values[successors[0]];
    for (std::size_t index = 1; index < width; ++index) {
      if constexpr (fetches) __builtin_prefetch(values + successors[index + value_lookahead]);
      sum += probabilities[codes[index]] * values[successors[index]];
    }
    action_values[action] = sum;
  }
}

template <bool maximises, class Value, class Width>
void choose_best(const State* states, const std::uint16_t* places, std::uint32_t count, Width width,
                 const Value* action_values, Rounding<Value> rounding, Value* next) {
  for (std::uint32_t done = 0; done < count; ++done, places += width) {
    Value best = action_values[places[0]];
    for (std::uint32_t index = 1; index < width; ++index)
      best = better<maximises>(best, action_values[places[index]]);
    next[states[done]] = rounding(best);
  }
}

/// In a Gauss-Seidel iteration, a state waits for its successors of lower number, and for no
/// others.
StateGroups levels_of(const Subgame& game, bool is_gauss_seidel) {
  std::vector<std::uint32_t> levels(game.inner_count, 0);
  for (const State state : is_gauss_seidel ? game.inner() : IndexRange()) {
    for (const State next : game.graph.all_successors(state)) {
      if (next < state) levels[state] = std::max(levels[state], levels[next] + 1);
    }
  }
  return grouped_by(levels);
}

}  // namespace

Rounding<double> outward(const Subgame& game, double zero, int direction) {
  const double margin = (game.most_transitions() + (game.has_rewards() ? 5 : 3)) * 0x1p-52;
  return {
      1 + (zero < 0 || game.reward_sign == RewardSign::negative ? -direction : direction) * margin,
      direction * 0x1p-1020};
}

template <class Value>
BellmanOperator<Value>::BellmanOperator(const Subgame& game, Update order, Rounding<Value> rounding)
    : game_(game), order_(order), rounding_(rounding) {
  if (pack_all()) return;
  probabilities_.reserve(game.weights.size());
  for (const Weight* weight : game.weights) probabilities_.push_back(weight->nearest);
}

template <class Value>
bool BellmanOperator<Value>::pack_all() {
  if (game_.inner_count < fewest_packed_states || game_.graph.state_count() > none / 2)
    return false;
  const StateGroups levels = levels_of(game_, order_ == Update::gauss_seidel);
  if (levels.count() > game_.inner_count / least_mean_level) return false;
  std::vector<IndexRange> parts;
  for (const std::uint32_t level : levels.groups()) {
    level_starts_.push_back(size32(parts));
    std::uint32_t room = 0;
    for (const std::uint32_t place : IndexRange{levels.first[level], levels.first[level + 1]}) {
      const std::uint32_t transitions = game_.graph.all_transitions(levels.members[place]).size();
      if (transitions > most_batch_transitions) return false;
      if (place == levels.first[level] || transitions > room || parts.back().size() == slice_size) {
        parts.push_back({place, place});
        room = most_batch_transitions;
      }
      room -= transitions;
      ++parts.back().last;
    }
  }
  level_starts_.push_back(size32(parts));
  batches_.resize(parts.size());
  parallel_for(parts.size(), [&](std::size_t index) {
    batches_[index] =
        pack(std::span(levels.members).subspan(parts[index].first, parts[index].size()));
  });
  return true;
}

template <class Value>
typename BellmanOperator<Value>::Batch BellmanOperator<Value>::pack(
    std::span<const State> states) const {
  const Graph& graph = game_.graph;
  std::vector<Predecessors::Edge> actions;
  std::vector<std::uint32_t> widths;
  std::vector<std::uint32_t> first_actions;
  std::vector<std::uint32_t> run_keys;
  for (const State state : states) {
    first_actions.push_back(size32(actions));
    run_keys.push_back(2 * graph.actions(state).size() + (game_.is_maximizer(state) ? 1 : 0));
    for (const Action action : graph.actions(state)) {
      actions.push_back({state, action});
      widths.push_back(graph.transitions(action).size());
    }
  }
  const auto extend = [](std::vector<Run>& runs, std::uint32_t width, bool maximises) {
    if (runs.empty() || runs.back().width != width || runs.back().maximises != maximises)
      runs.push_back({0, width, maximises});
    ++runs.back().count;
  };
  Batch batch{};
  batch.successors.reserve(std::reduce(widths.begin(), widths.end()) + value_lookahead);
  batch.codes.reserve(batch.successors.capacity());
  // A cache of the codes. A probability that is evicted gets a second code, which does no harm.
  std::array<std::uint16_t, 4096> code_of{};
  const State new_values = order_ == Update::gauss_seidel ? graph.state_count() : 0;
  std::vector<std::uint16_t> place_of(actions.size());
  std::uint16_t placed = 0;
  for (const std::uint32_t index : grouped_by(widths).members) {
    const auto [state, action] = actions[index];
    place_of[index] = placed++;
    if (game_.has_rewards()) batch.rewards.push_back(game_.rewards[action]->nearest);
    extend(batch.action_runs, widths[index], false);
    for (const Transition transition : graph.transitions(action)) {
      const State next = graph.successors[transition];
      batch.successors.push_back(next < state ? new_values + next : next);
      const Weight* weight = game_.weights[transition];
      std::uint16_t& code =
          code_of[reinterpret_cast<std::uintptr_t>(weight) / sizeof(Weight) % code_of.size()];
      if (batch.probabilities.empty() || batch.probabilities[code] != weight->nearest) {
        code = static_cast<std::uint16_t>(batch.probabilities.size());
        batch.probabilities.push_back(weight->nearest);
      }
      batch.codes.push_back(code);
    }
  }
  batch.successors.resize(batch.successors.size() + value_lookahead, 0);
  batch.states.reserve(states.size());
  batch.places.reserve(actions.size());
  for (const std::uint32_t index : grouped_by(run_keys).members) {
    const std::uint32_t width = run_keys[index] / 2;
    extend(batch.state_runs, width, game_.is_maximizer(states[index]));
    batch.states.push_back(states[index]);
    for (std::uint32_t action = 0; action < width; ++action)
      batch.places.push_back(place_of[first_actions[index] + action]);
  }
  return batch;
}

template <class Value>
const Value* BellmanOperator<Value>::action_values_in(const Batch& batch,
                                                      const Value* values) const {
  thread_local std::vector<Value> action_values;
  if (action_values.size() < batch.places.size()) action_values.resize(batch.places.size());
  const bool fetches = game_.inner_count * sizeof(Value) >= fewest_fetched_bytes;
  Value* action_value = action_values.data();
  std::size_t at = 0;
  for (const Run run : batch.action_runs) {
    with_width(run.width, [&](auto width) {
      (fetches ? add_up<true, Value, decltype(width)>
               : add_up<false, Value, decltype(width)>)(&batch.successors[at], &batch.codes[at],
                                                        batch.probabilities.data(), run.count,
                                                        width, values, action_value);
    });
    action_value += run.count;
    at += std::size_t{run.count} * run.width;
  }
  for (std::size_t place = 0; place < batch.rewards.size(); ++place)
    action_values[place] += batch.rewards[place];
  return action_values.data();
}

template <class Value>
void BellmanOperator<Value>::apply_batch(const Batch& batch, const Value* values,
                                         Value* next) const {
  const Value* const action_values = action_values_in(batch, values);
  const State* states = batch.states.data();
  const std::uint16_t* places = batch.places.data();
  for (const Run run : batch.state_runs) {
    with_width(run.width, [&](auto width) {
      run.maximises
          ? choose_best<true>(states, places, run.count, width, action_values, rounding_, next)
          : choose_best<false>(states, places, run.count, width, action_values, rounding_, next);
    });
    states += run.count;
    places += std::size_t{run.count} * run.width;
  }
}

template <class Value>
void BellmanOperator<Value>::for_batches(const std::function<void(const Batch&)>& body) const {
  for (std::size_t level = 0; level + 1 < level_starts_.size(); ++level) {
    const IndexRange batches{level_starts_[level], level_starts_[level + 1]};
    if (batches.size() >= fewest_parallel_batches) {
      parallel_for(batches.size(),
                   [&](std::size_t index) { body(batches_[batches.first + index]); });
    } else {
      for (const std::uint32_t index : batches) body(batches_[index]);
    }
  }
}

template <class Value>
Value BellmanOperator<Value>::value_of(Action action, const Value* values) const {
  Value sum{};
  for (const Transition transition : game_.graph.transitions(action))
    sum += probabilities_[transition] * values[game_.graph.successors[transition]];
  return game_.has_rewards() ? sum + game_.rewards[action]->nearest : sum;
}

template <class Value>
void BellmanOperator<Value>::apply_in_order(const Value* values, Value* next) const {
  for (const State state : game_.inner()) {
    Value best{};
    for (const Action action : game_.graph.actions(state)) {
      const Value sum = value_of(action, values);
      const bool is_first = action == game_.graph.first_action[state];
      best = is_first                    ? sum
             : game_.is_maximizer(state) ? better<true>(best, sum)
                                         : better<false>(best, sum);
    }
    next[state] = rounding_(best);
  }
}

template <class Value>
void BellmanOperator<Value>::apply(const std::vector<Value>& values,
                                   std::vector<Value>& next) const {
  if (order_ == Update::simultaneous) {
    if (batches_.empty()) return apply_in_order(values.data(), next.data());
    for_batches([&](const Batch& batch) { apply_batch(batch, values.data(), next.data()); });
  } else if (batches_.empty()) {
    next = values;
    apply_in_order(next.data(), next.data());
  } else {
    old_and_new_.resize(2 * values.size());
    Value* const fresh = std::ranges::copy(values, old_and_new_.data()).out;
    for_batches([&](const Batch& batch) { apply_batch(batch, old_and_new_.data(), fresh); });
    std::copy_n(fresh, game_.inner_count, next.begin());
  }
}

template <class Value>
void BellmanOperator<Value>::find_action_values(const std::vector<Value>& values,
                                                std::vector<Value>& action_values) const {
  SSGGEN_ASSERT(order_ == Update::simultaneous);
  action_values.resize(game_.graph.action_count());
  if (batches_.empty()) {
    for (const Action action : IndexRange{0, size32(action_values)})
      action_values[action] = value_of(action, values.data());
    return;
  }
  for_batches([&](const Batch& batch) {
    const Value* const sorted = action_values_in(batch, values.data());
    const std::uint16_t* place = batch.places.data();
    for (const State state : batch.states) {
      for (const Action action : game_.graph.actions(state))
        action_values[action] = sorted[*place++];
    }
  });
}

template class BellmanOperator<double>;
template class BellmanOperator<BoundPair>;

}  // namespace ssggen
