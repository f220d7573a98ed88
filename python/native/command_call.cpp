#include "python/native/command_call.hpp"

#include "python/native/function_solver.hpp"
#include "python/native/module.hpp"

namespace ssggen::python {

Arguments CommandCall::arguments_for(LongCall& call) const {
  Arguments whole = arguments;
  for (const auto& [text, function] : functions)
    whole.solvers[text] = std::make_shared<FunctionSolver>(function.callable, function.name, call);
  return whole;
}

void rethrow_first_failure(const Batch& batch) {
  if (!batch.failures.empty()) std::rethrow_exception(batch.failures.begin()->second.error);
}

py::dict row_fields(const ShownResult& shown, const Remarks& remarks) {
  using py::arg;
  if (shown.rows.empty()) rethrow_first_failure(shown.batch);
  std::vector<std::string> left_out;
  for (const auto& entry : shown.batch.failures) left_out.push_back(entry.second.message);
  return py::dict(arg("rows") = to_dicts(shown.rows), arg("summary") = to_text(shown.summary),
                  arg("html") = to_text(shown.html), arg("left_out") = to_texts(left_out),
                  arg("notes") = to_texts(remarks.notes), arg("errors") = to_texts(remarks.errors));
}

void bind_command_call(py::module_& module) {
  using Texts = std::vector<std::string>;
  py::class_<CommandCall>(module, "Call", py::module_local())
      .def(py::init())
      .def("add_operand",
           [](CommandCall& call, const std::string& text, const std::string& set) {
             call.arguments.operands.push_back(text);
             if (!set.empty()) call.arguments.set_names[text] = set;
           })
      .def("add_option",
           [](CommandCall& call, const std::string& name, const std::string& text) {
             call.arguments.values[name].push_back(text);
             call.arguments.order.push_back(name);
           })
      .def("add_game",
           [](CommandCall& call, const std::string& text, const Game& game, const std::string& name,
              const std::string& constants, const Texts& comments, const Texts& sources) {
             call.arguments.games.emplace(
                 text,
                 GivenGame{game, name, constants, comments, {sources.begin(), sources.end()}});
           })
      .def("add_function", [](CommandCall& call, const std::string& text, py::handle function,
                              const std::string& name) {
        call.functions[text] = {function.ptr(), name};
      });
}

}  // namespace ssggen::python
