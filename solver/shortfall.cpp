#include "solver/shortfall.hpp"

#include "solver/options.hpp"

namespace ssggen {

std::string_view cause_of_shortfall(const Solution& solution, const SolveOptions& options,
                                    const Monitor& monitor) {
  if (monitor.expired()) return "the time limit has passed";
  if (solution.lower > 1e300)
    return "the answer is too large for a double; try --algorithm auto --exact";
  if ((options.relative || solution.upper > 0) && solution.upper < 1e-300)
    return "the answer is too small for a double; try --algorithm auto --exact";
  if (algorithm_for(options).iterate != nullptr)
    return "the iteration has stalled; try --algorithm auto, or a larger --epsilon";
  return options.relative ? "an answer is too small, or an SCC too large for exact arithmetic; try "
                            "--algorithm bvi"
                          : "an SCC is too large for exact arithmetic";
}

}  // namespace ssggen
