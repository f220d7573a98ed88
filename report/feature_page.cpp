#include "report/feature_page.hpp"

#include <fmt/format.h>

#include "report/page.hpp"
#include "report/text_fitting.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string feature_page(const FeatureReport& report) {
  Page page("Features of " + shortened(join(names_of(report.sets), ", "), 120));
  if (!report.remark.empty()) page.paragraph(report.remark);
  std::size_t omitted = 0;
  for (const FeatureReport::Omissions& group : report.left_out) omitted += group.games.size();
  if (omitted > 0) {
    page.paragraph(fmt::format("{} left out; the causes follow the plots.",
                               counted(omitted, "instance") + (omitted == 1 ? " is" : " are")));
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
      "median, the green triangle the mean, and circles are the games beyond the whiskers.");
  std::vector<std::string> captions;
  captions.reserve(report.distributions.size());
  for (const Distribution& distribution : report.distributions)
    captions.push_back(distribution.caption);
  page.figures(box_plots(report.distributions), captions);

  page.heading("Two features");
  page.paragraph("Choose a feature for each axis. Point at a game to see its name.");
  page.scatter_of_table();

  if (omitted > 0) page.heading("Left out");
  for (const FeatureReport::Omissions& group : report.left_out)
    page.folded_list(with_commas(group.games.size()) + " " + group.cause, group.games);

  page.heading("Games");
  page.paragraph("Click a column's head to sort by it.");
  page.table(report.games);

  page.heading("Definitions");
  page.list(report.definitions);
  return std::move(page).finish();
}

}  // namespace ssggen
