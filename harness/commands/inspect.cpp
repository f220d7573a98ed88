#include "harness/commands/inspect.hpp"

#include "harness/arguments/inputs.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/inspecting/pictures.hpp"
#include "solver/values_file.hpp"

namespace ssggen {

InspectResult inspect_input(const Arguments& arguments, const InspectPlan& plan,
                            Frontend& frontend) {
  const ModelInstance input = only_input(arguments, frontend);
  OutputGuard(arguments, {input}).claim_reports({"html", "trace"});
  std::optional<OutputFile> page = output_of(arguments, "html");
  std::optional<OutputFile> trace = output_of(arguments, "trace");
  const bool needs_property = plan.slowest > 0 || trace || arguments.has("property");
  const Game game =
      read_only_game(input, needs_property ? WithoutProperty::refuse : WithoutProperty::keep);
  GameInterior interior = look_inside(game, plan, input.options.monitor);
  if (trace) {
    write_trace(interior.trace, *trace);
    trace->commit();
  }
  if (page) (*page << interior_page(input.name, interior)).commit();
  return {input.name, std::move(interior)};
}

std::vector<ComponentKind> listed_components(const Arguments& arguments) {
  const bool wants_both =
      !arguments.has("mecs") && !arguments.has("sccs") && !arguments.has("slowest");
  std::vector<ComponentKind> kinds;
  if (wants_both || arguments.has("mecs")) kinds.push_back(ComponentKind::mec);
  if (wants_both || arguments.has("sccs")) kinds.push_back(ComponentKind::scc);
  return kinds;
}

}  // namespace ssggen
