#include <cmath>

#include "harness/arguments/inputs.hpp"
#include "harness/commands/solve.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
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

/// The solution's fields, why it has not converged, and whether that is the time limit. `kept`
/// names the options, such as `certificate`, whose result is wanted even without a file.
py::tuple solve_game(const CommandCall& command, const std::vector<std::string>& kept) {
  Arguments wanted = command.arguments;
  for (const std::string& name : kept) wanted.values[name] = {"true"};
  const SolveOptions options = solve_options_from(wanted);
  auto [answer, cause, is_late] =
      run_command(command, [=](const Arguments& arguments, Frontend& frontend) {
        const ModelInstance instance = only_input(arguments, frontend);
        const Monitor& monitor = instance.options.monitor;
        AnswerFiles files(arguments, {instance});
        Solved found = std::move(solve_instance(instance, options, files).at(0));
        const std::string shortfall(
            found.solution.converged ? "" : cause_of_shortfall(found.solution, options, monitor));
        return std::tuple(std::move(found), shortfall, monitor.expired());
      }).first;
  const py::dict row = to_dict(answer_record(answer, options, false));
  py::dict fields = solution_fields(std::move(answer.solution), options);
  fields["row"] = row;
  return py::make_tuple(fields, cause, is_late);
}

}  // namespace

void bind_solving(py::module_& module) { module.def("solve", solve_game); }

}  // namespace ssggen::python
