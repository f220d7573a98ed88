#include "report/feature_page.hpp"

#include <fmt/core.h>

#include "report/page.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string feature_page(const FeatureReport& report) {
  Page page("Features of " + shortened(join(names_of(report.sets), ", "), 120));
  if (!report.failures.empty()) {
    page.paragraph(fmt::format("Left out, because they could not be analysed: {}.",
                               counted(report.failures.size(), "game")));
    page.list(report.failures);
  }

  page.heading("Biases");
  for (const FeatureReport::Set& set : report.sets) {
    page.heading(fmt::format("{} ({})", set.name, counted(set.game_count, "game")), 3);
    page.list(set.biases);
    page.folded_list("Ranges that no game covers", set.gaps);
  }

  page.heading("Distributions");
  page.paragraph(
      "A box spans the quartiles, and its whiskers reach to 10% and 90%. The orange line is the "
      "median, the "
      "green triangle the mean, and circles are the games beyond the whiskers.");
  std::vector<std::string> captions;
  captions.reserve(report.distributions.size());
  for (const Distribution& distribution : report.distributions)
    captions.push_back(distribution.caption);
  page.figures(box_plots(report.distributions), captions);

  page.heading("Games");
  page.paragraph("Click a column's head to sort by it.");
  page.table(report.games);

  page.heading("Definitions");
  page.list(report.definitions);
  return std::move(page).finish();
}

}  // namespace ssggen
