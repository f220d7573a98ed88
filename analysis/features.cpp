#include "analysis/census.hpp"
#include "analysis/feature_table.hpp"
#include "support/text.hpp"

namespace ssggen {

const std::vector<Feature>& feature_table() {
  using C = const Census&;
  static const std::vector<Feature> table = {
      {"states", "states", true, "Number of states.", [](C c) { return c.states.count; }},
      {"sinks_pct", "states", true, "Share of states with value 0.",
       [](C c) { return c.percent_of_states(c.value_zero_states); }},
      {"unknown_pct", "states", true, "Share of states whose value is neither 0 nor 1.",
       [](C c) { return c.percent_of_states(c.unknown_states()); }},
      {"min_states_pct", "states", true, "Share of states that Minimizer owns.",
       [](C c) { return c.percent_of_states(c.minimizer_states); }},
      {"sink_states", "states", false, "States with value 0.",
       [](C c) { return c.value_zero_states; }},
      {"value_one_states", "states", false, "States with value 1, the targets among them.",
       [](C c) { return c.value_one_states; }},
      {"unknown_states", "states", false, "States whose value is neither 0 nor 1.",
       [](C c) { return c.unknown_states(); }},
      {"min_states", "states", false, "States that Minimizer owns.",
       [](C c) { return c.minimizer_states; }},

      {"max_actions", "actions", true, "Most actions of one state.",
       [](C c) { return c.states.biggest; }},
      {"avg_actions", "actions", true, "Actions per state, on average.",
       [](C c) { return c.states.average(); }},
      {"probabilistic_actions_pct", "actions", true, "Share of actions with several successors.",
       [](C c) { return 100 * c.probabilistic_actions / c.actions.count; }},
      {"actions", "actions", false, "Number of actions.", [](C c) { return c.actions.count; }},
      {"probabilistic_actions", "actions", false, "Actions with several successors.",
       [](C c) { return c.probabilistic_actions; }},

      {"max_transitions", "transitions", true, "Most successors of one action.",
       [](C c) { return c.actions.biggest; }},
      {"avg_transitions", "transitions", true, "Successors per action, on average.",
       [](C c) { return c.actions.average(); }},
      {"smallest_probability", "transitions", true, "Smallest probability of a transition.",
       [](C c) { return c.smallest_probability; }},
      {"transitions", "transitions", false, "Number of transitions.",
       [](C c) { return c.actions.total; }},

      {"mecs", "MECs", true, "Maximal end components among the unknown states.",
       [](C c) { return c.mecs.count; }},
      {"biggest_mec_pct", "MECs", true, "The biggest MEC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.mecs.biggest); }},
      {"avg_mec_pct", "MECs", true, "The average MEC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.mecs.average()); }},
      {"biggest_mec", "MECs", false, "States in the biggest MEC.",
       [](C c) { return c.mecs.biggest; }},

      {"sccs", "SCCs", true, "Strongly connected components, over all states.",
       [](C c) { return c.sccs.count; }},
      {"biggest_scc_pct", "SCCs", true, "The biggest SCC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.sccs.biggest); }},
      {"avg_scc_pct", "SCCs", true, "The average SCC, as a share of all states.",
       [](C c) { return c.percent_of_states(c.sccs.average()); }},
      {"scc_depth", "SCCs", true, "SCCs on the longest chain of them.",
       [](C c) { return c.scc_depth; }},
      {"nonsingleton_sccs", "SCCs", true, "SCCs with two or more states.",
       [](C c) { return c.nonsingleton_sccs.count; }},
      {"smallest_nonsingleton_scc", "SCCs", true, "States in the smallest SCC of two or more.",
       [](C c) { return c.nonsingleton_sccs.smallest; }},
      {"avg_nonsingleton_scc_pct", "SCCs", true,
       "The average SCC of two or more, as a share of all states.",
       [](C c) { return c.percent_of_states(c.nonsingleton_sccs.average()); }},
      {"biggest_scc", "SCCs", false, "States in the biggest SCC.",
       [](C c) { return c.sccs.biggest; }},
      {"scc_levels", "SCCs", false, "Breadth-first levels of SCCs, from the initial one.",
       [](C c) { return c.scc_levels; }},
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
