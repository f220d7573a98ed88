#include "harness/results/report.hpp"

#include <algorithm>

#include "analysis/survey.hpp"
#include "harness/results/baseline.hpp"
#include "harness/results/caveats.hpp"
#include "harness/results/plots.hpp"
#include "harness/results/tables.hpp"
#include "report/chart.hpp"
#include "report/latex/folder.hpp"
#include "report/page.hpp"
#include "support/files/unique_names.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::vector<Figure> charts_of(const std::vector<Plot>& plots) {
  std::vector<Figure> figures(plots.size());
  std::ranges::transform(plots, figures.begin(), chart_of);
  return figures;
}

std::string plain_tables(const std::vector<Table>& tables) {
  std::vector<std::string> texts(tables.size());
  std::ranges::transform(tables, texts.begin(), plain_table);
  return join(texts, "\n");
}

/// Without what the other tables say of the game and the conditions.
std::vector<Record> run_records(const Results& results) {
  std::vector<Record> records;
  for (const RunRow& row : results.rows()) {
    Record& record = records.emplace_back(row.record());
    record.erase(std::ranges::find(record, "timeout", &Field::name), record.end());
    put_constants_beside_name(record);
  }
  return records;
}

}  // namespace

ComparisonReport::ComparisonReport(const Results& results, const ReportPlan& plan)
    : results_(results) {
  const Results* baseline = plan.baseline ? &*plan.baseline : nullptr;
  UniqueNames names;
  for (const std::string& asked : plan.metrics) {
    const Metric metric = Metric::asked_as(asked, results, baseline);
    const auto add_tables = [&](std::vector<Table>& tables, std::vector<Table> more) {
      for (Table& table : more) {
        table.name = names.claim(table.name + "-" + name_for_a_file(metric.short_name));
        tables.push_back(std::move(table));
      }
    };
    const auto add_plots = [&](std::vector<Plot>& plots, std::vector<Plot> more) {
      for (Plot& plot : more) {
        plot.name = names.claim(plot.name);
        plots.push_back(std::move(plot));
      }
    };
    add_tables(summaries_, {summary_table(results, metric)});
    add_tables(instances_, {instance_table(results, metric)});
    if (baseline != nullptr) add_tables(changes_, baseline_tables(results, *baseline, metric));
    add_plots(cacti_, cactus_plots(results, metric));
    add_plots(scatters_, scatter_plots(results, metric));
    for (const std::string& key : plan.features)
      add_plots(scaling_, scaling_plots(results, metric, key));
    for (std::string& caveat : caveats_for(results, results.all(), metric)) {
      if (std::ranges::count(caveats_, caveat) == 0) caveats_.push_back(std::move(caveat));
    }
  }
}

std::string ComparisonReport::summary_text() const {
  std::vector<NamedProperty> properties;
  properties.reserve(results_.games().size());
  for (const GameRuns& game : results_.games())
    properties.push_back({game.facts.title(), game.facts.property});
  return property_summary(properties) + "\n" + plain_tables(summaries_);
}

std::string ComparisonReport::baseline_text() const { return plain_tables(changes_); }

std::string ComparisonReport::page() const {
  Page page("Comparison on " + shortened(join(names_of(results_.sets()), ", "), 120));
  for (const Table& table : summaries_) page.table(table);
  if (!changes_.empty()) page.heading("Changes");
  for (const Table& table : changes_) page.table(table);
  for (const auto& [heading, plots] : {std::pair("Cactus plots", &cacti_),
                                       {"Scatter plots", &scatters_},
                                       {"Scaling", &scaling_}}) {
    if (plots->empty()) continue;
    std::vector<std::string> captions(plots->size());
    std::ranges::transform(*plots, captions.begin(), &Plot::caption);
    page.heading(heading);
    page.figures(charts_of(*plots), captions);
  }
  page.heading("Games");
  for (const Table& table : instances_) page.table(table);
  page.heading("Runs");
  page.table(run_records(results_));
  return std::move(page).finish();
}

std::vector<Plot> ComparisonReport::all_plots() const {
  std::vector<Plot> plots;
  for (const auto* kind : {&cacti_, &scatters_, &scaling_})
    plots.insert(plots.end(), kind->begin(), kind->end());
  return plots;
}

void ComparisonReport::write_svg(const std::filesystem::path& folder) const {
  write_figures(charts_of(all_plots()), folder);
}

std::vector<std::filesystem::path> ComparisonReport::write_latex(
    const std::filesystem::path& folder) const {
  std::vector<Table> tables;
  for (const auto* kind : {&summaries_, &changes_, &instances_})
    tables.insert(tables.end(), kind->begin(), kind->end());
  return write_latex_folder(folder, tables, all_plots());
}

}  // namespace ssggen
