#include "harness/commands/analyze.hpp"

#include "core/game_data.hpp"
#include "corpus/feature_report.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/arguments/record_style.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "report/box_plot.hpp"
#include "report/page.hpp"
#include "ssggen/solve.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The fields are empty for a null game, and for one without a property. A game with a step bound
/// gets only its value.
Record hardness_fields(const Game* game, const Monitor& monitor) {
  if (game == nullptr || !game->data().has_property())
    return {{"value", {}}, {"hardness", {}}, {"traits", {}}, {"expected_steps", {}}};
  if (game->step_bound()) {
    Record fields = hardness_fields(nullptr, monitor);
    fields[0].cell = solve(*game, {.monitor = monitor}).value;
    monitor.check();
    return fields;
  }
  const Classification found = classify(*game, monitor);
  return {{"value", found.value},
          {"hardness", found.hardness},
          {"traits", found.traits},
          {"expected_steps", cell_of(expected_steps(*game, monitor))}};
}

Record columns_for(const Arguments& arguments) {
  SurveyedGame empty;
  for (const std::string& key : Features::keys()) empty.fields.push_back({key, {}});
  if (arguments.has("hardness"))
    std::ranges::move(hardness_fields(nullptr, {}), std::back_inserter(empty.fields));
  Record columns = empty.record();
  if (arguments.has("by-folder")) columns.push_back({"group", {}});
  return columns;
}

SurveyedGame survey(const ModelInstance& instance, const Game& game, bool with_hardness) {
  const Monitor& monitor = instance.options.monitor;
  SurveyedGame result = survey_instance(instance, game);
  if (!with_hardness) return result;
  std::ranges::move(hardness_fields(&game, monitor), std::back_inserter(result.fields));
  return result;
}

}  // namespace

AnalyzeResult analyze_inputs(const Arguments& arguments, Frontend& frontend) {
  const RecordStyle style(arguments);
  auto games = input_instances(arguments, frontend, {.takes_step_bounds = true});
  OutputGuard(arguments, games).claim_reports({"html"});
  const std::size_t listed = games.size();
  group_and_sample(arguments, games);
  const std::string sample =
      games.size() == listed
          ? ""
          : fmt::format("This is a sample: {} of {}, at most {} of each {}, with the seed {}.",
                        with_commas(games.size()), counted(listed, "instance"),
                        with_commas(*arguments.count("sample")),
                        arguments.has("by-folder") ? "folder" : "set",
                        arguments.count("seed", 0).value_or(0));
  if (!sample.empty()) frontend.note(sample);
  std::optional<OutputFile> page = output_of(arguments, "html");
  if (arguments.has("plots")) make_folder(arguments.required("plots"));

  frontend.print(style.header(columns_for(arguments)));
  std::vector<std::vector<SurveyedGame>> surveyed(games.size());
  std::vector<std::vector<Record>> rows(games.size());
  AnalyzeResult result;
  result.batch =
      for_each_game(games, frontend, [&](std::size_t index, const ModelInstance& instance) {
        std::vector<SurveyedGame> results;
        std::vector<Record> own_rows;
        std::string lines;
        for (const InstanceGame& read : read_instance(instance, WithoutProperty::keep)) {
          results.push_back(survey(instance, read.game, arguments.has("hardness")));
          Record row = results.back().record();
          if (arguments.has("by-folder")) row.push_back({"group", instance.group});
          if (!arguments.has("csv")) results.back().add_digits_below_doubles(row);
          lines += style.line(row);
          own_rows.push_back(std::move(row));
        }
        surveyed[index] = std::move(results);
        rows[index] = std::move(own_rows);
        return lines;
      });

  for (auto& of_instance : rows) std::ranges::move(of_instance, std::back_inserter(result.rows));
  result.sets = sets_of(games, std::move(surveyed));
  if (!result.sets.empty() && style.is_for_people() && arguments.text("html") != "-")
    frontend.print(survey_text(result.sets));
  summarise_left_out(games, result.batch, frontend);
  if (result.sets.empty()) return result;
  result.report = feature_report(result.sets, omissions_of(games, result.batch));
  result.report.remark = sample;
  if (page) (*page << feature_page(result.report)).commit();
  if (arguments.has("plots"))
    write_figures(box_plots(result.report.distributions), arguments.text("plots"));
  return result;
}

}  // namespace ssggen
