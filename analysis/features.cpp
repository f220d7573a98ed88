#include "analysis/census.hpp"
#include "analysis/feature_table.hpp"
#include "support/text.hpp"

namespace ssggen {

const std::vector<Feature>& feature_table() {
  using C = const Census&;
  static const std::vector<Feature> table = {
      {"states", "states", "number of states", "Number of states.",
       [](C c) { return c.states.count; }},
      {"sinks_pct", "states", "share of states of value 0", "Share of states with value 0.",
       [](C c) { return c.percent_of_states(c.value_zero_states); }},
      {"unknown_pct", "states", "share of unknown states",
       "Share of states whose value is neither 0 nor 1; for rewards, nor infinite.",
       [](C c) { return c.percent_of_states(c.unknown_states()); }},
      {"min_states_pct", "states", "share of Minimizer's states",
       "Share of states that Minimizer owns.",
       [](C c) { return c.percent_of_states(c.minimizer_states); }},
      {"sink_states", "states", "", "States with value 0.",
       [](C c) { return c.value_zero_states; }},
      {"value_one_states", "states", "",
       "States with value 1, the targets among them; for rewards, with an infinite value.",
       [](C c) { return c.value_one_states; }},
      {"unknown_states", "states", "",
       "States whose value is neither 0 nor 1; for rewards, nor infinite.",
       [](C c) { return c.unknown_states(); }},
      {"min_states", "states", "", "States that Minimizer owns.",
       [](C c) { return c.minimizer_states; }},

      {"max_actions", "actions", "largest number of actions in a state",
       "Most actions of one state.", [](C c) { return c.states.biggest; }},
      {"avg_actions", "actions", "average number of actions in a state",
       "Actions per state, on average.", [](C c) { return c.states.average(); }},
      {"probabilistic_actions_pct", "actions", "share of probabilistic actions",
       "Share of actions with several successors.",
       [](C c) { return 100 * c.probabilistic_actions / c.actions.count; }},
      {"actions", "actions", "", "Number of actions.", [](C c) { return c.actions.count; }},
      {"probabilistic_actions", "actions", "", "Actions with several successors.",
       [](C c) { return c.probabilistic_actions; }},

      {"max_transitions", "transitions", "largest number of successors of an action",
       "Most successors of one action.", [](C c) { return c.actions.biggest; }},
      {"avg_transitions", "transitions", "average number of successors of an action",
       "Successors per action, on average.", [](C c) { return c.actions.average(); }},
      {"smallest_probability", "transitions", "smallest probability",
       "Smallest probability of a transition.", [](C c) { return c.smallest_probability; }},
      {"transitions", "transitions", "", "Number of transitions.",
       [](C c) { return c.actions.total; }},

      {"mecs", "MECs", "number of MECs", "Maximal end components among the unknown states.",
       [](C c) { return c.mecs.count; }},
      {"biggest_mec_pct", "MECs", "share of the biggest MEC",
       "The biggest MEC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.mecs.biggest); }},
      {"avg_mec_pct", "MECs", "share of the average MEC",
       "The average MEC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.mecs.average()); }},
      {"biggest_mec", "MECs", "", "States in the biggest MEC.", [](C c) { return c.mecs.biggest; }},

      {"sccs", "SCCs", "number of SCCs", "Strongly connected components, over all states.",
       [](C c) { return c.sccs.count; }},
      {"biggest_scc_pct", "SCCs", "share of the biggest SCC",
       "The biggest SCC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.sccs.biggest); }},
      {"avg_scc_pct", "SCCs", "share of the average SCC",
       "The average SCC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.sccs.average()); }},
      {"scc_depth", "SCCs", "length of the longest chain of SCCs",
       "SCCs on the longest chain of them.", [](C c) { return c.scc_depth; }},
      {"nonsingleton_sccs", "SCCs", "number of SCCs of several states",
       "SCCs with two or more states.", [](C c) { return c.nonsingleton_sccs.count; }},
      {"smallest_nonsingleton_scc", "SCCs", "size of the smallest SCC of several states",
       "States in the smallest SCC of two or more.",
       [](C c) { return c.nonsingleton_sccs.smallest; }},
      {"avg_nonsingleton_scc_pct", "SCCs", "share of the average SCC of several states",
       "The average SCC of two or more, as a share of all states.",
       [](C c) { return c.percent_of_states(c.nonsingleton_sccs.average()); }},
      {"biggest_scc", "SCCs", "", "States in the biggest SCC.", [](C c) { return c.sccs.biggest; }},
      {"scc_levels", "SCCs", "", "Breadth-first levels of SCCs, from the initial one.",
       [](C c) { return c.scc_levels; }},

      {"max_distance", "paths", "", "Most steps of a shortest path from the initial states.",
       [](C c) { return c.max_distance; }},
  };
  return table;
}

std::vector<std::string> Features::keys() { return names_of(feature_table()); }

double Features::operator[](std::string_view key) const {
  return values_.at(&named(feature_table(), key, "feature") - feature_table().data());
}

Features analyze(const Game& game, const Monitor& monitor) {
  const Census census = take_census(game, monitor);
  Features features;
  for (const Feature& feature : feature_table()) features.values_.push_back(feature.read(census));
  features.is_decided_ = census.is_decided;
  return features;
}

}  // namespace ssggen
