#include "analysis/report.hpp"

#include <fmt/core.h>

#include "analysis/biases.hpp"
#include "analysis/box_plot.hpp"
#include "analysis/page.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string feature_report(const std::vector<GameSet>& sets,
                           const std::vector<std::string>& failures) {
  Page page("Features of " + shortened(join(names_of(sets), ", "), 120));
  if (!failures.empty()) {
    page.paragraph(fmt::format("Left out, because they could not be analysed: {}.",
                               counted(failures.size(), "game")));
    page.list(failures);
  }

  page.heading("Biases");
  for (const GameSet& set : sets) {
    page.heading(fmt::format("{} ({})", set.name, counted(set.games.size(), "game")), 3);
    page.list(biases_of(set, sets));
    page.folded_list("Ranges that no game covers", gaps_of(set));
  }

  page.heading("Distributions");
  page.paragraph(
      "A box spans the quartiles, and its whiskers reach to 10% and 90%. The orange line is the "
      "median, the "
      "green triangle the mean, and circles are the games beyond the whiskers.");
  const std::vector<Figure> figures = box_plots(sets);
  std::vector<std::string> captions;
  for (const Figure& figure : figures) {
    const Feature* feature = find_named(feature_table(), figure.name);
    captions.emplace_back(feature != nullptr ? feature->definition
                                             : "The value of the initial state.");
  }
  page.figures(figures, captions);

  page.heading("Games");
  page.paragraph("Click a column's head to sort by it.");
  std::vector<Record> rows;
  for (const GameSet& set : sets) {
    for (const SurveyedGame& game : set.games) {
      Record& row = rows.emplace_back(game.record());
      if (sets.size() > 1) row.insert(row.begin() + 1, {"set", set.name});
    }
  }
  page.table(rows);

  page.heading("Definitions");
  std::vector<std::string> definitions;
  for (const Feature& feature : feature_table())
    definitions.push_back(fmt::format("{}: {}", feature.name, feature.definition));
  page.list(definitions);
  return std::move(page).finish();
}

}  // namespace ssggen
