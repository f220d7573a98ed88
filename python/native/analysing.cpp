#include "harness/commands/analyze.hpp"
#include "harness/commands/inspect.hpp"
#include "harness/inspecting/pictures.hpp"
#include "python/native/command_call.hpp"
#include "python/native/module.hpp"
#include "support/text.hpp"

namespace ssggen::python {
namespace {

/// The summary and the page take longer than a small game's row, so they are made only on request.
py::dict analyze_games(const CommandCall& command, bool with_report) {
  const auto [shown, remarks] =
      run_command(command, [=](const Arguments& arguments, Frontend& frontend) {
        AnalyzeResult result = analyze_inputs(arguments, frontend);
        if (!with_report || result.rows.empty())
          return ShownResult{std::move(result.rows), "", "", result.batch};
        return ShownResult{std::move(result.rows), survey_text(result.sets),
                           feature_page(result.report), result.batch};
      });
  return row_fields(shown, remarks);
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

struct ShownInterior {
  GameInterior interior;
  std::vector<Record> mecs;
  std::vector<Record> sccs;
  std::vector<Record> slowest;
  ShownResult shown;
};

ShownInterior shown_interior(const Arguments& arguments, bool keeps_trace, Frontend& frontend) {
  InspectPlan plan = InspectPlan::of(arguments);
  plan.wants_trace |= keeps_trace;
  const std::uint64_t most = arguments.count("top", 0).value_or(none);
  InspectResult result = inspect_input(arguments, plan, frontend);
  ShownInterior found{std::move(result.interior)};
  const GameInterior& interior = found.interior;
  const auto rows_of = [&](ComponentKind kind) -> std::vector<Record>& {
    return kind == ComponentKind::mec ? found.mecs : found.sccs;
  };
  for (const ComponentKind kind : {ComponentKind::mec, ComponentKind::scc}) {
    for (const std::uint32_t number : components_of(interior, kind).groups.groups()) {
      if (number < most) rows_of(kind).push_back(component_row(interior, kind, number));
    }
  }
  for (const SlowState& slow : interior.slowest)
    found.slowest.push_back(slow_state_row(interior, slow));
  found.shown.html = interior_page(result.name, interior);
  return found;
}

py::dict inspect_game(const CommandCall& command, bool keeps_trace) {
  auto [found, remarks] = run_command(command, [=](const Arguments& arguments, Frontend& frontend) {
    return shown_interior(arguments, keeps_trace, frontend);
  });
  GameInterior& interior = found.interior;
  py::dict fields = row_fields(found.shown, remarks);
  fields["mecs"] = to_dicts(found.mecs);
  fields["sccs"] = to_dicts(found.sccs);
  fields["slowest"] = to_dicts(found.slowest);
  for (const ComponentKind kind : listed_components(command.arguments))
    fields["rows"].attr("extend")(fields[kind == ComponentKind::mec ? "mecs" : "sccs"]);
  fields["rows"].attr("extend")(fields["slowest"]);
  fields["trace"] = trace_array(interior.trace);
  Solution solution = std::move(interior.solution).value_or(Solution());
  fields["values"] = to_array(std::move(solution.values));
  fields["actions"] = to_array(std::move(solution.actions));
  fields["mec_of_state"] = to_array(std::move(interior.mecs.of_states));
  fields["scc_of_state"] = to_array(std::move(interior.sccs.of_states));
  return fields;
}

}  // namespace

void bind_analysing(py::module_& module) {
  module.def("analyze", analyze_games);
  module.def("classify", classify_game);
  module.def("inspect", inspect_game);
}

}  // namespace ssggen::python
