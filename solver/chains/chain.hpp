#pragma once

#include "core/sccs.hpp"
#include "solver/chains/blocks.hpp"
#include "solver/expectation.hpp"

namespace ssggen {

/// The Markov chain that a pair of strategies leaves of a subgame, split into its SCCs. A state
/// whose choice is `none` stops the play, like an exit.
template <class Number>
class Chain {
 public:
  Chain(const Subgame& game, Choices choices)
      : game_(game), choices_(std::move(choices)), place_(game.graph.state_count(), none) {
    order_.reserve(game.inner_count);
    SccFinder(game.graph.state_count())
        .run(
            game.inner(), [&](State state) { return transitions_of(state); },
            [&](Transition transition) { return game.graph.successors[transition]; },
            [&](std::span<const State> component) { add_component(component); });
  }

  /// The states of the SCCs that the play never leaves. They stop it, too.
  const std::vector<State>& trapped_states() const { return trapped_; }

  /// Solves x = b + P x. It takes b for the states that move, and x for those that stop.
  void solve(std::vector<Number>& values, ChainContext& context) {
    auto block = blocks_.begin();
    for (std::uint32_t place = 0; place < order_.size();) {
      if (block == blocks_.end() || place < block->first.first) {
        const State state = order_[place];
        values[state] = gain_of(state, values, place) / leak_of(state, place);
        ++place;
        continue;
      }
      const IndexRange places = block->first;
      std::vector<Number> part;
      part.reserve(places.size());
      for (const std::uint32_t index : places)
        part.push_back(gain_of(order_[index], values, places.first));
      block->second.solve(part, context);
      for (const std::uint32_t index : places)
        values[order_[index]] = std::move(part[index - places.first]);
      place = places.last;
      ++block;
    }
  }

 private:
  IndexRange transitions_of(State state) const {
    return choices_[state] == none ? IndexRange() : game_.graph.transitions(choices_[state]);
  }

  /// A successor in the SCC that starts at `first_place` cannot come before it.
  bool is_outside(Transition transition, std::uint32_t first_place) const {
    const std::uint32_t place = place_[game_.graph.successors[transition]];
    return place == none || place < first_place;
  }

  Number leak_of(State state, std::uint32_t first_place) const {
    Number leak{};
    for (const Transition transition : transitions_of(state)) {
      if (is_outside(transition, first_place))
        leak += probability_as<Number>(*game_.weights[transition]);
    }
    return leak;
  }

  Number gain_of(State state, const std::vector<Number>& values, std::uint32_t first_place) const {
    Number gain = values[state];
    for (const Transition transition : transitions_of(state)) {
      if (!is_outside(transition, first_place)) continue;
      gain += Number(probability_as<Number>(*game_.weights[transition])) *
              values[game_.graph.successors[transition]];
    }
    return gain;
  }

  void add_component(std::span<const State> component) {
    if (choices_[component.front()] == none) return;
    const std::uint32_t first = size32(order_);
    for (const State state : component) {
      place_[state] = size32(order_);
      order_.push_back(state);
    }
    const auto leaks = [&](State state) { return leak_of(state, first) > 0; };
    if (std::none_of(component.begin(), component.end(), leaks)) {
      for (const State state : component) place_[state] = none;
      order_.resize(first);
      trapped_.insert(trapped_.end(), component.begin(), component.end());
    } else if (component.size() > 1) {
      blocks_.emplace_back(IndexRange{first, size32(order_)},
                           Block<Number>(equations_of(component, first)));
    }
  }

  Equations<Number> equations_of(std::span<const State> component,
                                 std::uint32_t first_place) const {
    Equations<Number> equations;
    equations.first_term.reserve(component.size() + 1);
    equations.leaks.reserve(component.size());
    equations.terms.reserve(3 * component.size());
    for (const State state : component) {
      for (const Transition transition : transitions_of(state)) {
        const State next = game_.graph.successors[transition];
        if (next == state || is_outside(transition, first_place)) continue;
        equations.terms.push_back(
            {place_[next] - first_place, probability_as<Number>(*game_.weights[transition])});
      }
      equations.close_row(leak_of(state, first_place));
    }
    return equations;
  }

  const Subgame& game_;
  Choices choices_;
  /// The states that move, SCC by SCC, those that are led to first; and each state's place in it.
  std::vector<State> order_;
  std::vector<std::uint32_t> place_;
  std::vector<std::pair<IndexRange, Block<Number>>> blocks_;
  std::vector<State> trapped_;
};

/// Sets the inner states' values to those of the chain, given the exits'.
template <class Number>
void evaluate_choices(const Subgame& game, const Choices& choices, std::vector<Number>& values,
                      ChainContext& context) {
  std::fill_n(values.begin(), game.inner_count, Number());
  Chain<Number>(game, choices).solve(values, context);
}

}  // namespace ssggen
