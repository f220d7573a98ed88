#include "harness/results/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/results/caveats.hpp"
#include "harness/results/scores.hpp"
#include "report/latex/text.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Entries = std::vector<Table::Entry>;
using Figures = std::vector<std::optional<double>>;

/// Marks as best each figure that is printed like the least, if there are several to compare.
Entries ranked(const Figures& figures, const char* absent) {
  std::optional<double> least;
  for (const std::optional<double>& figure : figures) {
    if (figure) least = std::min(least.value_or(*figure), *figure);
  }
  Entries entries;
  for (const std::optional<double>& figure : figures) {
    const std::string text = figure ? figure_text(*figure) : absent;
    entries.push_back({text, figures.size() > 1 && least && text == figure_text(*least)});
  }
  return entries;
}

std::string with_caveats(std::vector<std::string> sentences, const Results& results,
                         const Metric& metric) {
  std::ranges::move(caveats_for(results, results.all(), metric), std::back_inserter(sentences));
  std::erase(sentences, "");
  return join(sentences, " ");
}

const std::vector<std::string> failures_counted = {"wrong", "timeout", "crash", "no-result"};

Table::Group summary_group(const Results& results, const GameSelection& selection,
                           const Metric& metric) {
  const Scores scores = scores_of(results, selection, metric);
  Table::Group group{fmt::format("{}: {}, {} in the geometric mean", selection.name,
                                 counted(selection.games.size(), "game"), scores.common_games)};
  if (scores.games_run_by_all < selection.games.size())
    group.title += fmt::format(", {} in PAR2", scores.games_run_by_all);
  Figures par2;
  Figures means;
  std::uint64_t most_solved = 0;
  for (const Score& score : scores.by_solver) {
    par2.push_back(score.par2);
    means.push_back(score.geometric_mean);
    most_solved = std::max(most_solved, count_in(score.verdicts, "ok"));
  }
  const Entries par2_entries = ranked(par2, "-");
  const Entries mean_entries = ranked(means, "-");
  const bool has_several = results.solvers().size() > 1;
  for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
    const Counters& verdicts = scores.by_solver[solver].verdicts;
    const std::uint64_t solved = count_in(verdicts, "ok");
    Entries& row = group.rows.emplace_back(
        Entries{{results.solvers()[solver]},
                {with_commas(solved), has_several && solved > 0 && solved == most_solved}});
    for (const std::string& verdict : failures_counted)
      row.push_back({with_commas(count_in(verdicts, verdict) +
                                 (verdict == "wrong" ? count_in(verdicts, "unsound") : 0))});
    row.insert(row.end(), {par2_entries[solver], mean_entries[solver]});
  }
  if (has_several) {
    const Score& best = scores.virtual_best;
    Entries& row = group.rows.emplace_back(
        Entries{{"virtual best"}, {with_commas(count_in(best.verdicts, "ok"))}});
    row.resize(row.size() + failures_counted.size());
    row.insert(row.end(), {ranked({best.par2}, "-")[0], ranked({best.geometric_mean}, "-")[0]});
  }
  return group;
}

/// The short word for a run without a figure, and what it means.
std::pair<std::string, std::string> word_for(const std::optional<Run>& run) {
  if (!run) return {"-", "not run"};
  if (run->is_solved()) return {"n/a", "solved, with no such figure"};
  if (run->verdict == "timeout") return {"TO", "out of time"};
  if (run->detail.find("it needs more than") != std::string::npos) return {"MO", "out of memory"};
  if (run->verdict == "no-result") return {"none", "no result"};
  return {run->verdict, ""};
}

/// Adds what its signs mean to `legend`.
Entries run_entries(const GameRuns& game, const Metric& metric, std::set<std::string>& legend) {
  Figures figures;
  for (const std::optional<Run>& run : game.runs) figures.push_back(metric.of(run));
  Entries entries = ranked(figures, "");
  for (std::size_t solver = 0; solver < entries.size(); ++solver) {
    const std::optional<Run>& run = game.runs[solver];
    if (!figures[solver]) {
      const auto [word, meaning] = word_for(run);
      entries[solver].text = word;
      if (!meaning.empty()) legend.insert(fmt::format("{}: {}.", word, meaning));
    } else if (const double spread = number_named(run->spread, metric.key).value_or(0);
               spread > 0 && *figures[solver] > 0) {
      entries[solver].note = fmt::format("±{:.0f}%", 50 * spread / *figures[solver]);
      legend.insert("±: half the range of the repeats.");
    }
  }
  return entries;
}

/// With the property, where the rest does not tell a set's games apart.
std::vector<std::string> titles_in(const GameSelection& set) {
  std::map<std::string, int> uses;
  for (const GameRuns* game : set.games) ++uses[game->facts.title()];
  std::vector<std::string> titles;
  for (const GameRuns* game : set.games) {
    titles.push_back(game->facts.title());
    if (uses[titles.back()] > 1) titles.back() += ", " + game->facts.property;
  }
  return titles;
}

}  // namespace

Table summary_table(const Results& results, const Metric& metric) {
  Table table{.name = "summary", .columns = {{"solver", true}, {"solved"}}};
  for (const std::string& verdict : failures_counted) table.columns.push_back({verdict});
  table.columns.insert(table.columns.end(), {{"PAR2"}, {"geo. mean"}});
  for (const GameSelection& selection : results.all_and_sets())
    table.groups.push_back(summary_group(results, selection, metric));
  table.caption = with_caveats(
      {fmt::format(
           "PAR2 is the mean of the {}, where an unsolved game counts twice the time limit.",
           metric.is_time() ? metric.label : Metric("seconds", results).label),
       fmt::format("The geometric mean is of the {} on the games that all solve.", metric.label),
       metric.key == "solve_seconds" ? "Each solver reports these seconds itself, without loading."
                                     : "",
       results.solvers().size() > 1 ? "The virtual best solver takes the best run on each game."
                                    : "",
       conditions_of(results)},
      results, metric);
  return table;
}

Table instance_table(const Results& results, const Metric& metric) {
  constexpr double longest_head = 34;
  const std::vector<std::string> sizes = {"states", "transitions"};
  Table table{.name = "instances", .columns = {{"game", true}}, .repeated_columns = 2};
  for (const std::string& size : sizes) table.columns.push_back({size});
  std::set<std::string> legend;
  for (const std::string& solver : results.solvers()) {
    const std::string sign = fmt::format("S{}", table.columns.size() - sizes.size());
    const bool is_short = printed_width(solver) <= longest_head;
    table.columns.push_back({is_short ? solver : sign});
    if (!is_short) legend.insert(fmt::format("{}: {}.", sign, solver));
  }
  for (const GameSelection& set : results.sets()) {
    Table::Group& group = table.groups.emplace_back(Table::Group{set.name});
    const std::vector<std::string> titles = titles_in(set);
    for (const GameRuns* game : set.games) {
      Entries row = {{titles[group.rows.size()]}};
      for (const std::string& size : sizes)
        row.push_back(ranked({game->facts.figure(size)}, "-")[0]);
      std::ranges::move(run_entries(*game, metric, legend), std::back_inserter(row));
      group.rows.push_back(std::move(row));
    }
  }
  table.caption =
      with_caveats({fmt::format("The {} on each game, with the best in bold.", metric.label),
                    join({legend.begin(), legend.end()}, " ")},
                   results, metric);
  return table;
}

}  // namespace ssggen
