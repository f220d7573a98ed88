#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/record_style.hpp"
#include "core/game_data.hpp"
#include "corpus/feature_report.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/batch/left_out.hpp"
#include "report/box_plot.hpp"
#include "report/page.hpp"
#include "ssggen/solve.hpp"
#include "support/files/output_file.hpp"

namespace ssggen::cli {
namespace {

/// Without values if there is no game, or it has no property. A step bound leaves only the value.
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

Exit run_analyze(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  auto games = taking_step_bounds(input_instances(arguments, console));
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
  if (!sample.empty()) console.note(sample);
  // Opened first, so that a bad path does not cost the whole analysis.
  std::optional<OutputFile> page;
  if (arguments.has("html")) page.emplace(arguments.required("html"));
  if (arguments.has("plots")) make_folder(arguments.required("plots"));

  console.print(style.header(columns_for(arguments)));
  std::vector<std::vector<SurveyedGame>> surveyed(games.size());
  const Batch batch =
      for_each_game(games, console, [&](std::size_t index, const ModelInstance& instance) {
        std::vector<SurveyedGame> results;
        std::string lines;
        for (const InstanceGame& read : read_instance(instance, WithoutProperty::keep)) {
          results.push_back(survey(instance, read.game, arguments.has("hardness")));
          Record row = results.back().record();
          if (arguments.has("by-folder")) row.push_back({"group", instance.group});
          if (arguments.has("json")) results.back().add_digits_below_doubles(row);
          lines += style.line(row);
        }
        surveyed[index] = std::move(results);
        return lines;
      });

  const std::vector<GameSet> sets = sets_of(games, std::move(surveyed));
  if (!sets.empty() && style.is_for_people() && arguments.text("html") != "-")
    console.print(survey_text(sets));
  summarise_left_out(games, batch, console);
  if (sets.empty()) return batch.status;
  FeatureReport report = feature_report(sets, omissions_of(games, batch));
  report.remark = sample;
  if (page) (*page << feature_page(report)).commit();
  if (arguments.has("plots"))
    write_figures(box_plots(report.distributions), arguments.text("plots"));
  return batch.status;
}

}  // namespace

Command analyze_command() {
  return {"analyze",
          "Report the structural features of games and sets of games",
          "ssggen analyze mine/ theirs.csv --html report.html",
          several_inputs(),
          Options{json_option,
                  csv_option,
                  {"html", "FILE", "Write a report with plots, as one page"},
                  {"plots", "DIR", "Write each plot as SVG"},
                  {"by-folder", "", "Report each subfolder as a set of its own"},
                  {"sample", "N", "Take so many instances of each set or subfolder, at random"},
                  {"seed", "N", "For --sample (default 0)"},
                  {"hardness", "", "Add each game's value, hardness, traits and expected steps"}} +
              input_options(),
          run_analyze};
}

}  // namespace ssggen::cli
