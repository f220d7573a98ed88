#include <cmath>

#include "analysis/survey.hpp"
#include "python/native/module.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/options.hpp"
#include "solver/shortfall.hpp"

namespace ssggen::python {

namespace {

py::dict solution_fields(Solution solution, const SolveOptions& options) {
  using py::arg;
  const py::object exact = solution.exact ? to_fraction(*solution.exact)
                           : options.exact && std::isinf(solution.lower)
                               ? to_fraction(Amount::infinity())
                               : py::none();
  return py::dict(
      arg("value") = solution.value, arg("lower") = solution.lower, arg("upper") = solution.upper,
      arg("exact") = exact, arg("values") = to_array(std::move(solution.values)),
      arg("lower_bounds") = to_array(std::move(solution.lower_bounds)),
      arg("upper_bounds") = to_array(std::move(solution.upper_bounds)),
      arg("actions") = to_array(std::move(solution.actions)),
      arg("certificate") = std::move(solution.certificate), arg("sound") = solution.sound,
      arg("converged") = solution.converged, arg("iterations") = solution.iterations,
      arg("counters") = py::dict(py::cast(solution.counters)), arg("work") = solution.work,
      arg("holds") = solution.holds, arg("value_max") = solution.value_max,
      arg("trace") = trace_array(solution.trace));
}

/// The solution's fields, why it has not converged, and whether that is the time limit.
py::tuple solve_game(const Game& game, const Arguments& flags) {
  SolveOptions options{.algorithm = flags.text("algorithm")};
  for (const SolveOption& option : solve_options()) {
    if (const std::string name(option.name); flags.has(name))
      option.set_in(options, flags.text(name));
  }
  auto [solution, cause, is_late] = long_call(flags, [=](LongCall& call) {
    SolveOptions monitored = options;
    monitored.monitor = call.monitor();
    Solution found = solve(game, monitored);
    if (found.converged && found.certificate) require_valid(game, *found.certificate, {});
    const std::string_view shortfall =
        found.converged ? "" : cause_of_shortfall(found, options, call.monitor());
    return std::tuple(std::move(found), shortfall, call.monitor().expired());
  });
  return py::make_tuple(solution_fields(std::move(solution), options), cause, is_late);
}

py::dict analyze_game(const Game& game, const std::string& name, const std::string& constants,
                      const Arguments& flags) {
  SurveyedGame surveyed =
      long_call(flags, [=](LongCall& call) { return survey_game(name, game, call.monitor()); });
  surveyed.constants = constants;
  Record row = surveyed.record();
  surveyed.add_digits_below_doubles(row);
  return to_dict(row);
}

py::dict classify_game(const Game& game, const Arguments& flags) {
  const auto [found, steps] = long_call(flags, [=](LongCall& call) {
    return std::pair(classify(game, call.monitor()), expected_steps(game, call.monitor()));
  });
  return to_dict({{"value", found.value},
                  {"hardness", found.hardness},
                  {"traits", found.traits},
                  {"sweeps", found.sweeps},
                  {"property", game.property()},
                  {"expected_steps", cell_of(steps)}});
}

}  // namespace

void bind_solving(py::module_& module) {
  module.def("solve", solve_game);
  module.def("analyze", analyze_game);
  module.def("classify", classify_game);
}

}  // namespace ssggen::python
