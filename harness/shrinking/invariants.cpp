#include "harness/shrinking/invariants.hpp"

#include <cmath>

#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "ssggen/solve.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

/// A case's game, with the states that a play can come to before it ends.
class Probe {
 public:
  explicit Probe(const cases::TestCase& test)
      : game_(test.played()),
        graph_(game_.data().graph),
        predecessors_(graph_),
        classes_(analyze_graph(game_.data(), predecessors_, {}).value_classes),
        inner_(reachable_from(graph_, game_.initial_states(),
                              [&](State state) { return !game_.is_target(state); })) {
    std::erase_if(
        inner_, [&](State state) { return game_.is_target(state) || graph_.is_absorbing(state); });
  }

  bool is_undecided() const { return classes_[game_.initial_state()] == ValueClass::unknown; }

  bool has_choices() const { return graph_.has_choices(); }

  double has_cycle() const {
    const StateGroups sccs = find_sccs(graph_, with_class(ValueClass::unknown), {});
    return sccs.members.size() > sccs.count() ||
                   std::ranges::any_of(sccs.members,
                                       [&](State state) {
                                         return std::ranges::count(graph_.all_successors(state),
                                                                   state) > 0;
                                       })
               ? 1
               : 0;
  }

  /// 0 without an end component among such states; 2 if both players have a choice in one.
  double end_components(ValueClass value_class) const {
    const StateGroups mecs = find_mecs(graph_, predecessors_, with_class(value_class), {});
    double most = 0;
    for (const std::uint32_t mec : mecs.groups()) {
      const auto has_choice = [&](Player player) {
        return std::ranges::any_of(mecs[mec], [&](State state) {
          return game_.owner(state) == player && graph_.actions(state).size() > 1;
        });
      };
      most = std::max(most,
                      has_choice(Player::maximizer) && has_choice(Player::minimizer) ? 2.0 : 1.0);
    }
    return most;
  }

  /// 1 if the result would change with the player's states given to the other.
  double choices_matter(const cases::TestCase& test, Player player) const {
    cases::TestCase turned = test;
    if (test.type == ModelType::mdp) turned.form.asks_minimizer = player == Player::maximizer;
    for (EditableGame::Node& node : test.type == ModelType::smg ? std::span(turned.game.nodes)
                                                                : std::span<EditableGame::Node>())
      node.owner = player == Player::maximizer ? Player::minimizer : Player::maximizer;
    if (!graph_.has_choices()) return 0;
    const double value = solve(game_).value;
    const double other = solve(turned.played()).value;
    return value != other && !(std::abs(value - other) < 1e-3 * std::abs(value)) ? 1 : 0;
  }

  double expected_steps() const { return ssggen::expected_steps(game_).value_or(0); }

  double largest(const std::function<double(const Rational&)>& size_of) const {
    double most = 0;
    for (const State state : inner_) {
      for (const Transition transition : graph_.all_transitions(state))
        most = std::max(most, size_of(game_.probability(transition)));
    }
    return most;
  }

 private:
  std::vector<State> with_class(ValueClass value_class) const {
    std::vector<State> states = inner_;
    std::erase_if(states, [&](State state) { return classes_[state] != value_class; });
    return states;
  }

  Game game_;
  const Graph& graph_;
  Predecessors predecessors_;
  std::vector<ValueClass> classes_;
  std::vector<State> inner_;
};

/// A game keeps the invariant while its measure is at least `share` of the first game's, which must
/// be at least `least`.
struct Measure {
  double (*of)(const Probe&, const cases::TestCase&);
  double least = 1;
  double share = 1;
  bool is_of_undecided_game = true;
};

using Case = const cases::TestCase&;

const std::vector<Measure>& measures() {
  static const std::vector<Measure> table = {
      {[](const Probe&, Case) { return 1.0; }},
      {[](const Probe& probe, Case) { return probe.expected_steps(); }, 100, 0.5},
      {[](const Probe& probe, Case) {
        return std::min(probe.end_components(ValueClass::unknown), 1.0);
      }},
      {[](const Probe& probe, Case) { return probe.has_cycle(); }},
      {[](const Probe& probe, Case test) { return probe.choices_matter(test, Player::maximizer); }},
      {[](const Probe& probe, Case test) { return probe.choices_matter(test, Player::minimizer); }},
      {[](const Probe& probe, Case) { return probe.end_components(ValueClass::unknown); }, 2},
      {[](const Probe& probe, Case) {
         return std::min(probe.end_components(ValueClass::one), 1.0);
       },
       1, 1, false},
      {[](const Probe& probe, Case) {
         return std::min(probe.end_components(ValueClass::zero), 1.0);
       },
       1, 1, false},
      {[](const Probe& probe, Case) {
         return probe.largest(
             [](const Rational& probability) { return 1 / nearest_double(probability); });
       },
       1e6, 0.1, false}};
  return table;
}

}  // namespace

std::vector<Invariant> invariants_of(const cases::TestCase& test) {
  std::vector<Invariant> invariants = {[](Case) { return true; }};
  const Probe first(test);
  for (const Measure& measure : measures()) {
    const double size = measure.of(first, test);
    if (size < measure.least) continue;
    const bool stays_undecided = measure.is_of_undecided_game && first.is_undecided();
    invariants.emplace_back([&measure, size, stays_undecided](Case smaller) {
      const Probe probe(smaller);
      return (!stays_undecided || probe.is_undecided()) &&
             measure.of(probe, smaller) >= measure.share * size;
    });
  }
  return invariants;
}

std::uint32_t graph_traits_of(const cases::TestCase& test) {
  const Probe probe(test);
  std::uint32_t bits = 0;
  for (const bool has : {probe.is_undecided(), probe.has_cycle() > 0,
                         probe.end_components(ValueClass::unknown) > 0, probe.has_choices()})
    bits = 2 * bits + (has ? 1 : 0);
  return bits;
}

}  // namespace ssggen
