#include <cstdio>

#include "harness/arguments/inputs.hpp"
#include "harness/commands/compare.hpp"
#include "harness/commands/solve.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
#include "support/parallel.hpp"

namespace ssggen::python {
namespace {

ShownResult shown_comparison(const CompareResult& result) {
  ShownResult shown{.batch = result.batch};
  for (const RunRow& row : result.rows) shown.rows.push_back(row.record());
  if (!result.results) return shown;
  const ComparisonReport report(*result.results, result.plan);
  shown.summary = report.summary_text() + "\n" + report.baseline_text();
  shown.html = report.page();
  return shown;
}

/// `solving` starts an interpreter that calls solve_as_process, and `code` is this module's file.
py::dict compare_given_solvers(const CommandCall& command, const Words& solving,
                               const std::string& code) {
  const auto [shown, remarks] =
      run_command(command, [=](const Arguments& arguments, Frontend& frontend) {
        return shown_comparison(compare_solvers(arguments, {solving, code}, frontend));
      });
  std::string json;
  std::string csv = csv_header(RunRow().record());
  for (const Record& row : shown.rows) {
    json += json_line(row);
    csv += csv_line(row);
  }
  py::dict fields = row_fields(shown, remarks);
  fields["_json"] = py::bytes(json);
  fields["_csv"] = py::bytes(csv);
  return fields;
}

/// Does what `ssggen solve --json` does for one run of a comparison, and returns its exit status.
/// Each word is the model, `--name` or `--name=value`. The package has not been imported.
int solve_as_process(const Words& words) {
  Arguments arguments;
  for (const std::string& word : words) {
    const std::size_t sign = std::min(word.find('='), word.size());
    if (word.starts_with("--")) {
      arguments.values[word.substr(2, sign - 2)] = {word.substr(std::min(sign + 1, word.size()))};
    } else {
      arguments.operands.push_back(word);
    }
  }
  Exit status = Exit::done;
  try {
    with_threads(static_cast<unsigned>(arguments.count("threads").value_or(0)), [&] {
      Frontend silent;
      const SolveOptions options = solve_options_from(arguments);
      const ModelInstance instance = only_input(arguments, silent, {.takes_step_bounds = true});
      AnswerFiles files(arguments, {instance});
      const Solved answer = std::move(solve_instance(instance, options, files).at(0));
      std::fputs(json_line(answer_record(answer, options, false)).c_str(), stdout);
      if (!answer.solution.converged) status = Exit::negative_finding;
    });
  } catch (...) {
    const Failure failure = describe_current_exception();
    std::fputs((failure.message + "\n").c_str(), stderr);
    status = failure.status;
  }
  std::fflush(nullptr);
  return static_cast<int>(status);
}

}  // namespace

void bind_comparing(py::module_& module) {
  module.def("compare", compare_given_solvers);
  module.def("solve_as_process", solve_as_process);
}

}  // namespace ssggen::python
