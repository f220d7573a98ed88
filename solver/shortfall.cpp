#include "solver/shortfall.hpp"

#include <cmath>

#include "solver/options.hpp"

namespace ssggen {

bool is_too_large_for_doubles(const Solution& solution) {
  const auto overflows = [](double lower, double upper) {
    return std::isfinite(lower) && lower > 1e300 && std::isinf(upper);
  };
  for (std::size_t state = 0; state < solution.lower_bounds.size(); ++state) {
    if (overflows(solution.lower_bounds[state], solution.upper_bounds[state])) return true;
  }
  return overflows(solution.lower, solution.upper);
}

std::string_view cause_of_shortfall(const Solution& solution, const SolveOptions& options,
                                    const Monitor& monitor) {
  const Algorithm& algorithm = algorithm_for(options);
  if (monitor.expired()) return "the time limit has passed";
  if (solution.iterations >= options.max_iterations.value_or(~std::uint64_t{0}))
    return "--max-iterations is reached";
  if (!options.exact && is_too_large_for_doubles(solution))
    return "the answer is too large for a double; try --algorithm auto --exact";
  if (algorithm.uses_value_iteration && options.relative && !options.exact && solution.upper > 0 &&
      solution.upper < 1e-290)
    return "the answer is too small for a double; try --algorithm auto --exact";
  if (algorithm.iterate != nullptr)
    return "the iteration has stalled; try --algorithm auto, or a larger --epsilon";
  return "an SCC is too large for exact arithmetic";
}

}  // namespace ssggen
