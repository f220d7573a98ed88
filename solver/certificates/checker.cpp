// The judge of all our answers. It is exact, and shares no logic with the solvers or with the graph
// analysis, so that one fault cannot fool both.
#include <fmt/core.h>

#include <algorithm>

#include "core/game_data.hpp"
#include "core/predecessors.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {
namespace {

using Fault = std::optional<Refutation>;

/// Numbers as integers over one denominator, which saves the gcds.
struct Scaled {
  mpz_class denominator = 1;
  std::vector<mpz_class> numerators;
};

std::optional<Scaled> over_short_denominator(const std::vector<Rational>& numbers) {
  Scaled scaled;
  for (const Rational& number : numbers) {
    if (mpz_divisible_p(scaled.denominator.get_mpz_t(), number.get_den_mpz_t()) != 0) continue;
    scaled.denominator = lcm(scaled.denominator, number.get_den());
    if (mpz_size(scaled.denominator.get_mpz_t()) > 8) return std::nullopt;
  }
  scaled.numerators.reserve(numbers.size());
  for (const Rational& number : numbers)
    scaled.numerators.emplace_back(number.get_num() * (scaled.denominator / number.get_den()));
  return scaled;
}

void add_product(mpz_class& sum, const mpz_class& left, const mpz_class& right) {
  mpz_addmul(sum.get_mpz_t(), left.get_mpz_t(), right.get_mpz_t());
}

void add_product(Rational& sum, const Rational& left, const Rational& right) {
  sum += left * right;
}

Fault check_rows(const GameData& game, const Certificate& certificate) {
  const auto states = game.graph.state_count();
  if (certificate.rows.size() > states) return Refutation{states, "the game has no such state"};
  std::vector<bool> is_probability;
  for (const Rational& number : certificate.numbers)
    is_probability.push_back(number >= 0 && number <= 1);
  for (const State state : game.graph.states()) {
    if (state >= certificate.rows.size())
      return Refutation{state, "the certificate has no row for it"};
    const auto [lower, upper, action] = certificate.rows[state];
    if (std::max(lower, upper) >= is_probability.size() || !is_probability[lower] ||
        !is_probability[upper]) {
      return Refutation{state, "a bound is not between 0 and 1"};
    }
    if (action >= game.graph.actions(state).size())
      return Refutation{state, fmt::format("it has no action {}", action)};
  }
  return std::nullopt;
}

/// Maximizer is held to the certificate's strategy.
IndexRange actions_open_to(const GameData& game, const Certificate& certificate, State state) {
  const Action chosen = game.graph.first_action[state] + certificate.rows[state].action;
  return game.is_maximizer(state) ? IndexRange{chosen, chosen + 1} : game.graph.actions(state);
}

const mp_limb_t* digits_of(const mpz_class& number) { return number.get_mpz_t()->_mp_d; }
const mp_limb_t* digits_of(const Rational& number) { return digits_of(number.get_num()); }

/// A successor's bounds lie three look-ups away, and each may miss the caches.
template <class Number>
[[gnu::always_inline]] inline void prefetch_bounds(const Graph& graph,
                                                   const Certificate& certificate,
                                                   const std::vector<Number>& bounds, State state) {
  if (graph.state_count() < fewest_uncached_states || state + 3 >= graph.state_count()) return;
  for (const State next : graph.all_successors(state + 3))
    __builtin_prefetch(&certificate.rows[next]);
  for (const auto bound : {&Certificate::Row::lower, &Certificate::Row::upper}) {
    for (const State next : graph.all_successors(state + 2))
      __builtin_prefetch(&bounds[certificate.rows[next].*bound]);
    for (const State next : graph.all_successors(state + 1))
      __builtin_prefetch(digits_of(bounds[certificate.rows[next].*bound]));
  }
}

/// `certain` is the probability 1, in the units of `probabilities`.
template <class Number>
Fault check_steps(const GameData& game, const Certificate& certificate,
                  const std::vector<Number>& bounds, const std::vector<Number>& probabilities,
                  const Number& certain, const Monitor& monitor) {
  Number step;
  Number own;
  // The sign of the action's worth less the state's own bound.
  const auto compare = [&](State state, Action action, std::uint32_t Certificate::Row::*bound) {
    step = 0;
    for (const Transition transition : game.graph.transitions(action)) {
      add_product(step, probabilities[game.arena.probability_ids[transition]],
                  bounds[certificate.rows[game.graph.successors[transition]].*bound]);
    }
    own = certain * bounds[certificate.rows[state].*bound];
    return cmp(step, own);
  };
  for (const State state : game.graph.states()) {
    monitor.tick("verifying", state, game.graph.state_count());
    prefetch_bounds(game.graph, certificate, bounds, state);
    if (game.question.targets[state]) {
      if (certificate.upper(state) != 1)
        return Refutation{state, "it is a target, so its upper bound must be 1"};
      continue;
    }
    if (game.question.stops_at(state)) continue;
    const IndexRange actions = game.graph.actions(state);
    const bool maximises = game.is_maximizer(state);
    std::uint32_t raising = 0;
    bool lowers = false;
    for (const Action action : actions) {
      if (compare(state, action, &Certificate::Row::upper) > 0) ++raising;
    }
    for (const Action action : actions_open_to(game, certificate, state)) {
      lowers = lowers || compare(state, action, &Certificate::Row::lower) < 0;
    }
    if (maximises ? raising > 0 : raising == actions.size())
      return Refutation{state, "a Bellman step raises its upper bound"};
    if (lowers)
      return Refutation{state,
                        "with Maximizer's strategy fixed, a Bellman step lowers its lower bound"};
  }
  return std::nullopt;
}

/// Searches back from the targets. A state is reached once all the actions it may take are.
Fault check_progress(const GameData& game, const Certificate& certificate) {
  const Predecessors predecessors(game.graph);
  std::vector<std::uint32_t> actions_left(game.graph.state_count(), 0);
  std::vector<bool> may_count(game.graph.action_count(), false);
  std::vector<State> reached;
  for (const State state : game.graph.states()) {
    if (game.question.targets[state]) {
      reached.push_back(state);
      continue;
    }
    for (const Action action : actions_open_to(game, certificate, state))
      may_count[action] = !game.question.stops_at(state);
    actions_left[state] = actions_open_to(game, certificate, state).size();
  }
  predecessors.search_back(reached, actions_left, [&](State state, Action action) {
    if (actions_left[state] == 0 || !may_count[action]) return;
    may_count[action] = false;
    if (--actions_left[state] == 0) reached.push_back(state);
  });
  for (const State state : game.graph.states()) {
    if (actions_left[state] == 0 || certificate.lower(state) == 0) continue;
    return Refutation{state,
                      "against Maximizer's strategy the play can be kept from every target, so its "
                      "lower bound must be 0"};
  }
  return std::nullopt;
}

}  // namespace

std::pair<Rational, Rational> proved_answer(const Game& game, const Certificate& certificate) {
  const Rational& lower = certificate.lower(game.initial_state());
  const Rational& upper = certificate.upper(game.initial_state());
  if (game.is_complemented()) return {1 - upper, 1 - lower};
  return {lower, upper};
}

std::optional<Refutation> verify(const Game& game, const Certificate& certificate,
                                 const Monitor& monitor) {
  const GameData& data = game.data();
  if (Fault fault = check_rows(data, certificate)) return fault;
  const auto probabilities = over_short_denominator(data.arena.probabilities);
  const auto bounds = probabilities ? over_short_denominator(certificate.numbers) : std::nullopt;
  Fault fault = bounds ? check_steps(data, certificate, bounds->numerators,
                                     probabilities->numerators, probabilities->denominator, monitor)
                       : check_steps(data, certificate, certificate.numbers,
                                     data.arena.probabilities, Rational(1), monitor);
  return fault ? fault : check_progress(data, certificate);
}

}  // namespace ssggen
