#pragma once

#include "core/graph_analysis/sccs.hpp"
#include "solver/chains/blocks.hpp"
#include "solver/expectation.hpp"
#include "solver/numbers/long_numbers.hpp"

namespace ssggen {

/// The Markov chain that a pair of strategies leaves of a subgame, split into its SCCs.
template <class Number>
class Chain {
 public:
  Chain(const Subgame& game, const Choices& choices, const Monitor& monitor)
      : place_(game.graph.state_count(), none) {
    // The search jumps about, so it gets a copy that holds nothing but the chosen actions.
    first_move_.reserve(game.inner_count + 1);
    moves_.reserve(
        std::min<std::size_t>(game.graph.transition_count(), std::size_t{3} * game.inner_count));
    for (const Action action : choices) {
      first_move_.push_back(size32(moves_));
      for (const Transition transition : game.graph.transitions(action))
        moves_.push_back({game.graph.successors[transition], game.weights[transition]});
    }
    first_move_.push_back(size32(moves_));
    order_.reserve(game.inner_count);
    SccFinder(game.graph.state_count())
        .run(
            game.inner(),
            [&](State state, auto visit) {
              for (const Move move : moves_of(state)) visit(move.successor);
            },
            [&](std::span<const State> component) { add_component(component, monitor); });
  }

  /// The states of the SCCs that the play never leaves. `solve` treats them as exits.
  const std::vector<State>& trapped_states() const { return trapped_; }

  /// Solves x = b + P x. It takes b for the states that move, and x for those that stop.
  void solve(std::vector<Number>& values, ChainContext& context) {
    context.work += moves_.size();
    auto block = blocks_.begin();
    for (std::uint32_t place = 0; place < order_.size();) {
      check_if_long<Number>(context.monitor);
      if (block == blocks_.end() || place < block->places.first) {
        solve_single(order_[place++], values);
        continue;
      }
      const IndexRange places = block->places;
      std::vector<Number> part;
      part.reserve(places.size());
      for (const std::uint32_t index : places) part.push_back(values[order_[index]]);
      for (const auto& [row, move] : block->leaks) {
        check_if_long<Number>(context.monitor);
        part[row] += probability_of(move) * values[move.successor];
      }
      block->solver.solve(part, context);
      for (const std::uint32_t index : places)
        values[order_[index]] = std::move(part[index - places.first]);
      place = places.last;
      ++block;
    }
  }

 private:
  struct Move {
    State successor;
    const Weight* weight;
  };
  struct Part {
    IndexRange places;
    /// The moves that leave it, by row.
    std::vector<std::pair<std::uint32_t, Move>> leaks;
    BlockSolver<Number> solver;
  };

  static Number probability_of(Move move) { return probability_as<Number>(*move.weight); }

  std::span<const Move> moves_of(State state) const {
    return {moves_.data() + first_move_[state], first_move_[state + 1] - first_move_[state]};
  }

  /// A successor in the SCC that starts at `first_place` cannot come before it.
  bool leaves(Move move, std::uint32_t first_place) const {
    return place_[move.successor] == none || place_[move.successor] < first_place;
  }

  void solve_single(State state, std::vector<Number>& values) const {
    Number leak{};
    for (const Move move : moves_of(state)) {
      if (move.successor == state) continue;
      leak += probability_of(move);
      values[state] += probability_of(move) * values[move.successor];
    }
    values[state] /= leak;
  }

  void add_component(std::span<const State> component, const Monitor& monitor) {
    const std::uint32_t first = size32(order_);
    for (const State state : component) {
      place_[state] = size32(order_);
      order_.push_back(state);
    }
    const auto leaks = [&](State state) {
      return std::ranges::any_of(moves_of(state), [&](Move move) {
        return leaves(move, first) && probability_of(move) > 0;
      });
    };
    if (std::none_of(component.begin(), component.end(), leaks)) {
      for (const State state : component) place_[state] = none;
      order_.resize(first);
      trapped_.insert(trapped_.end(), component.begin(), component.end());
    } else if (component.size() > 1) {
      add_block(component, first, monitor);
    }
  }

  void add_block(std::span<const State> component, std::uint32_t first_place,
                 const Monitor& monitor) {
    Equations<Number> equations;
    std::vector<std::pair<std::uint32_t, Move>> leaks;
    equations.first_term.reserve(component.size() + 1);
    equations.leaks.reserve(component.size());
    equations.terms.reserve(3 * component.size());
    for (const std::uint32_t row : IndexRange{0, size32(component)}) {
      check_if_long<Number>(monitor);
      if (row + 2 * lookahead < component.size()) {
        __builtin_prefetch(&first_move_[component[row + 2 * lookahead]]);
        __builtin_prefetch(moves_of(component[row + lookahead]).data());
      }
      Number leak{};
      for (const Move move : moves_of(component[row])) {
        if (leaves(move, first_place)) {
          leak += probability_of(move);
          leaks.emplace_back(row, move);
        } else if (move.successor != component[row]) {
          equations.terms.push_back({place_[move.successor] - first_place, probability_of(move)});
        }
      }
      equations.close_row(std::move(leak));
    }
    blocks_.push_back({{first_place, size32(order_)},
                       std::move(leaks),
                       BlockSolver<Number>(std::move(equations))});
  }

  std::vector<std::uint32_t> first_move_;
  std::vector<Move> moves_;
  /// The states that move, SCC by SCC, those that are led to first; and each state's place in it.
  std::vector<State> order_;
  std::vector<std::uint32_t> place_;
  std::vector<Part> blocks_;
  std::vector<State> trapped_;
};

/// Sets the inner states' values to those of the chain, given the exits'.
template <class Number>
void evaluate_choices(const Subgame& game, const Choices& choices, std::vector<Number>& values,
                      ChainContext& context) {
  for (const State state : game.inner()) values[state] = reward_as<Number>(game, choices[state]);
  Chain<Number>(game, choices, context.monitor).solve(values, context);
}

}  // namespace ssggen
