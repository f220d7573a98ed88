#include "harness/inspecting/pictures.hpp"
#include "harness/inspecting/rows.hpp"
#include "python/native/module.hpp"
#include "support/files/output_file.hpp"

namespace ssggen::python {
namespace {

py::list component_rows(const GameInterior& interior, ComponentKind kind, std::uint64_t most) {
  py::list rows;
  for (const std::uint32_t number : components_of(interior, kind).groups.groups()) {
    if (number < most) rows.append(to_dict(component_row(interior, kind, number)));
  }
  return rows;
}

py::dict inspect_game(const Game& game, const std::string& name, const Arguments& flags) {
  using py::arg;
  const InspectPlan plan = InspectPlan::of(flags);
  const std::uint64_t most = flags.count("top", 0).value_or(none);
  GameInterior interior = long_call(flags, [=](LongCall& call) {
    GameInterior found = look_inside(game, plan, call.monitor());
    if (flags.has("html")) write_file(flags.required("html"), interior_page(name, found));
    return found;
  });
  py::list slowest;
  for (const SlowState& slow : interior.slowest)
    slowest.append(to_dict(slow_state_row(interior, slow)));
  py::dict fields(arg("mecs") = component_rows(interior, ComponentKind::mec, most),
                  arg("sccs") = component_rows(interior, ComponentKind::scc, most),
                  arg("slowest") = slowest, arg("trace") = trace_array(interior.trace));
  Solution solution = std::move(interior.solution).value_or(Solution());
  fields["values"] = to_array(std::move(solution.values));
  fields["actions"] = to_array(std::move(solution.actions));
  fields["mec_of_state"] = to_array(std::move(interior.mecs.of_states));
  fields["scc_of_state"] = to_array(std::move(interior.sccs.of_states));
  return fields;
}

}  // namespace

void bind_inspecting(py::module_& module) { module.def("inspect", inspect_game); }

}  // namespace ssggen::python
