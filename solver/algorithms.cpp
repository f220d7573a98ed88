#include "solver/algorithms.hpp"

namespace ssggen {

IterateBounds iterate_vi, iterate_bvi, iterate_ovi, iterate_wp;
SearchStrategies search_si, search_lp_si, search_ptvi, search_ptbvi;
SearchExactly search_si_exactly;

const std::vector<Algorithm>& algorithms() {
  static const std::vector<Algorithm> table = {
      {.name = "auto",
       .counters = {"proof_rounds", "sccs", "high_precision_sccs"},
       .takes_rewards = true},
      {.name = "vi",
       .iterate = iterate_vi,
       .counters = {"sweeps", "work"},
       .uses_value_iteration = true,
       .is_sound = false,
       .takes_rewards = true},
      {.name = "bvi",
       .iterate = iterate_bvi,
       .counters = {"sweeps", "deflations", "work"},
       .uses_value_iteration = true,
       .deflates = true,
       .iterates_both_bounds = true},
      {.name = "ovi",
       .iterate = iterate_ovi,
       .counters = {"sweeps", "verification_phases", "early_exits", "work"},
       .uses_value_iteration = true},
      {.name = "wp",
       .iterate = iterate_wp,
       .counters = {"sweeps", "work"},
       .uses_value_iteration = true,
       .iterates_both_bounds = true},
      {.name = "si",
       .search = search_si,
       .search_exactly = search_si_exactly,
       .counters = {"rounds", "chains", "corrections", "work"},
       .takes_rewards = true},
      {.name = "lp-si",
       .search = search_lp_si,
       .counters = {"rounds", "failed_programs", "corrections"}},
      {.name = "ptvi",
       .search = search_ptvi,
       .counters = {"sweeps", "local_checks", "failed_local_checks", "rounds", "corrections",
                    "work"},
       .uses_value_iteration = true,
       .is_always_topological = true},
      {.name = "ptbvi",
       .search = search_ptbvi,
       .counters = {"sweeps", "local_checks", "failed_local_checks", "rounds", "corrections",
                    "work"},
       .uses_value_iteration = true,
       .deflates = true,
       .is_always_topological = true},
  };
  return table;
}

}  // namespace ssggen
