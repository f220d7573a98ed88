#include "solver/algorithms.hpp"

#include "solver/iteration/iteration.hpp"
#include "solver/strategies/search.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

bool takes(const Algorithm& algorithm, std::string_view option) {
  return std::find(algorithm.options.begin(), algorithm.options.end(), option) !=
         algorithm.options.end();
}

}  // namespace

const std::vector<Algorithm>& algorithms() {
  static const std::vector<Algorithm> table = {
      {"auto", {"exact", "certificate"}, {"proof_rounds", "sccs", "high_precision_sccs"}},
      {"vi",
       {"gauss-seidel", "topological", "relative"},
       {"sweeps"},
       iterate_vi,
       nullptr,
       false,
       false},
      {"bvi",
       {"gauss-seidel", "topological", "relative", "deflate-every"},
       {"sweeps", "deflations"},
       iterate_bvi},
      {"ovi",
       {"gauss-seidel", "topological", "relative"},
       {"sweeps", "verification_phases", "early_exits"},
       iterate_ovi},
      {"wp", {"gauss-seidel", "topological", "relative"}, {"sweeps"}, iterate_wp},
      {"si",
       {"topological", "exact", "certificate"},
       {"rounds", "chains", "corrections"},
       nullptr,
       search_si},
      {"lp-si",
       {"topological", "exact", "certificate"},
       {"rounds", "failed_programs", "corrections"},
       nullptr,
       search_lp_si},
      {"ptvi",
       {"gauss-seidel", "topological", "relative", "exact", "certificate"},
       {"sweeps", "local_checks", "failed_local_checks", "rounds", "corrections"},
       nullptr,
       search_ptvi,
       true},
      {"ptbvi",
       {"gauss-seidel", "topological", "relative", "deflate-every", "exact", "certificate"},
       {"sweeps", "local_checks", "failed_local_checks", "rounds", "corrections"},
       nullptr,
       search_ptbvi,
       true},
  };
  return table;
}

const Algorithm& algorithm_for(const SolveOptions& options) {
  const Algorithm& algorithm = named(algorithms(), options.algorithm, "algorithm");
  for (const auto& [option, is_given] : {std::pair("gauss-seidel", options.gauss_seidel),
                                         {"deflate-every", options.deflate_every.has_value()},
                                         {"topological", options.topological},
                                         {"relative", options.relative},
                                         {"exact", options.exact},
                                         {"certificate", options.certificate}}) {
    if (!is_given || takes(algorithm, option)) continue;
    std::vector<std::string> others;
    for (const Algorithm& other : algorithms()) {
      if (takes(other, option)) others.emplace_back(other.name);
    }
    fail<UsageError>("--{} makes no sense with {}; it goes with {}", option, algorithm.name,
                     join(others, ", "));
  }
  if (options.deflate_every == 0U) fail<UsageError>("--deflate-every must be 1 or more");
  if (options.epsilon && !(*options.epsilon >= 1e-15 && *options.epsilon <= 1)) {
    fail<UsageError>(
        "--epsilon must be from 1e-15 to 1; for more digits than a double has, use --exact");
  }
  return algorithm;
}

}  // namespace ssggen
