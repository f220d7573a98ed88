#include "harness/functions/function_fuzzing.hpp"
#include "python/native/function_solver.hpp"
#include "python/native/module.hpp"

namespace ssggen::python {
namespace {

py::dict failure_fields(const FuzzFailure& failure) {
  using py::arg;
  const TestResult& result = failure.result;
  return py::dict(
      arg("name") = result.name, arg("run") = failure.run, arg("runs") = failure.runs,
      arg("game") = Game(failure.game), arg("verdict") = result.verdict,
      arg("detail") = to_text(result.detail), arg("got") = result.got, arg("lower") = result.lower,
      arg("upper") = result.upper, arg("traceback") = to_text(failure.error),
      arg("cause") = failure.cause, arg("needs") = failure.needs,
      arg("report") = failure.report.empty() ? py::none() : py::object(to_path(failure.report)));
}

py::list fuzz_function(py::handle function, const std::string& name, const Arguments& flags) {
  // Here `timeout` is for one run, and not for the call.
  const std::vector<FuzzFailure> found = long_call({}, [=,
                                                        pointer = function.ptr()](LongCall& call) {
    return fuzz_in_process(FunctionSolver(pointer, name, call), flags, call.monitor().is_cancelled);
  });
  py::list failures;
  for (const FuzzFailure& failure : found) failures.append(failure_fields(failure));
  return failures;
}

}  // namespace

void bind_fuzzing(py::module_& module) { module.def("fuzz", fuzz_function); }

}  // namespace ssggen::python
