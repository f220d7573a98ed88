#include "harness/arguments/solver_setup.hpp"
#include "harness/commands/test.hpp"
#include "harness/functions/function_fuzzing.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
#include "solver/algorithms.hpp"
#include "support/text.hpp"

namespace ssggen::python {
namespace {

py::dict failure_fields(const FuzzFailure& failure) {
  using py::arg;
  const TestResult& result = failure.result;
  return py::dict(
      arg("name") = to_text(result.name), arg("run") = failure.run, arg("runs") = failure.runs,
      arg("game") = Game(failure.game), arg("verdict") = result.verdict,
      arg("detail") = to_text(result.detail), arg("got") = result.got, arg("lower") = result.lower,
      arg("upper") = result.upper, arg("traceback") = to_text(failure.error),
      arg("cause") = failure.cause, arg("needs") = failure.needs,
      arg("report") = failure.report.empty() ? py::none() : py::object(to_path(failure.report)));
}

py::list fuzz_given_solver(const CommandCall& command) {
  const auto found = run_command(command, [](const Arguments& arguments, Frontend& frontend) {
    return fuzz_for_failures(*fuzzed_solver_from(arguments, frontend), arguments,
                             frontend.cancellation());
  });
  py::list failures;
  for (const FuzzFailure& failure : found.first) failures.append(failure_fields(failure));
  return failures;
}

py::dict test_given_solver(const CommandCall& command) {
  const auto [result, remarks] =
      run_command(command, [](const Arguments& arguments, Frontend& frontend) {
        return test_on_inputs(arguments, frontend, arguments.has("output"));
      });
  ShownResult shown{{}, test_summary(result.outcomes), result.page(), result.batch};
  py::list shrunk;
  for (const TestOutcome& outcome : result.outcomes) {
    shown.rows.push_back(outcome.record());
    if (outcome.shrunk) shrunk.append(failure_fields(failure_of(outcome.name, *outcome.shrunk)));
  }
  py::dict fields = row_fields(shown, remarks);
  fields["shrunk"] = shrunk;
  fields["ok"] = result.status() == Exit::done;
  return fields;
}

template <class Table>
py::dict helps_in(const Table& table) {
  py::dict helps;
  for (const auto& row : table) helps[to_text(row.name)] = to_text(row.help);
  return helps;
}

}  // namespace

void bind_testing(py::module_& module) {
  module.def("fuzz", fuzz_given_solver);
  module.def("test", test_given_solver);
  module.def("algorithms", [] { return names_of(algorithms()); });
  module.def("shapes", [] { return helps_in(cases::shapes()); });
  module.def("disguises", [] { return helps_in(cases::disguises()); });
}

}  // namespace ssggen::python
