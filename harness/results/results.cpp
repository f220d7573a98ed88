#include "harness/results/results.hpp"

#include <algorithm>
#include <set>

#include "harness/results/gaps.hpp"
#include "harness/results/saved_rows.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Results of an earlier release may lack either text.
bool agree_where_known(const std::string& first, const std::string& second) {
  return first.empty() || second.empty() || first == second;
}

}  // namespace

Results::Results(std::vector<RunRow> rows, Frontend& frontend) : gaps(gaps_in(rows)) {
  for (const RunRow& row : rows) {
    if (std::ranges::count(solvers_, row.solver) == 0) solvers_.push_back(row.solver);
  }
  std::vector<std::string> replaced;
  for (RunRow& row : rows) {
    const std::size_t index = index_of(row.game, false).value_or(games_.size());
    if (index == games_.size()) {
      indexes_.emplace(row.game.title(), index);
      games_.push_back({row.game, std::vector<std::optional<Run>>(solvers_.size())});
    }
    GameRuns& game = games_[index];
    if (game.facts.fingerprint.empty()) game.facts = row.game;
    auto& run = game.runs[std::ranges::find(solvers_, row.solver) - solvers_.begin()];
    if (run && (run->measured != row.run.measured || run->verdict != row.run.verdict))
      replaced.push_back(quote(row.solver) + " on " + quote(row.game.title()));
    run = std::move(row.run);
  }
  if (!replaced.empty()) {
    frontend.warn(fmt::format(
        "the later row counts for {} with two results, such as {}; --baseline compares them",
        counted(replaced.size(), "run"), replaced.front()));
  }
  sort_games();
}

void Results::sort_games() {
  // A set comes where its first game does. Separate comparisons keep their order.
  std::map<std::string, std::pair<double, std::size_t>> starts;
  for (const GameRuns& game : games_) {
    auto& start = starts.try_emplace(game.facts.set, game.facts.place, starts.size()).first->second;
    start.first = std::min(start.first, game.facts.place);
  }
  std::ranges::stable_sort(games_, {}, [&](const GameRuns& game) {
    return std::pair(starts.at(game.facts.set), game.facts.place);
  });
  indexes_.clear();
  for (std::size_t index = 0; index < games_.size(); ++index)
    indexes_.emplace(games_[index].facts.title(), index);
}

std::optional<std::size_t> Results::index_of(const GameFacts& game, bool in_any_set) const {
  for (auto [entry, end] = indexes_.equal_range(game.title()); entry != end; ++entry) {
    const GameFacts& known = games_[entry->second].facts;
    if ((in_any_set || known.set == game.set) && agree_where_known(known.property, game.property) &&
        agree_where_known(known.fingerprint, game.fingerprint))
      return entry->second;
  }
  return std::nullopt;
}

const GameRuns* Results::find(const GameFacts& game) const {
  for (const bool in_any_set : {false, true}) {
    if (const auto index = index_of(game, in_any_set)) return &games_[*index];
  }
  return nullptr;
}

std::vector<RunRow> Results::rows() const {
  std::vector<RunRow> all;
  for (const GameRuns& game : games_) {
    for (std::size_t solver = 0; solver < solvers_.size(); ++solver) {
      if (const auto& run = game.runs[solver]) all.push_back({game.facts, solvers_[solver], *run});
    }
  }
  return all;
}

std::vector<std::string> Results::metric_names() const {
  std::set<std::string> names;
  for (const Run* run : solved_runs()) {
    for (const NamedNumbers* numbers : {&run->measured, &run->counters}) {
      for (const auto& entry : *numbers) names.insert(entry.first);
    }
  }
  return {names.begin(), names.end()};
}

std::vector<const Run*> Results::solved_runs() const {
  std::vector<const Run*> solved;
  for (const GameRuns& game : games_) {
    for (const std::optional<Run>& run : game.runs) {
      if (run && run->is_solved()) solved.push_back(&*run);
    }
  }
  return solved;
}

GameSelection Results::all() const {
  GameSelection selection{"all sets"};
  for (const GameRuns& game : games_) selection.games.push_back(&game);
  return selection;
}

std::vector<GameSelection> Results::sets() const {
  std::vector<GameSelection> selections;
  for (const GameRuns& game : games_) {
    if (selections.empty() || selections.back().name != game.facts.set)
      selections.push_back({game.facts.set});
    selections.back().games.push_back(&game);
  }
  return selections;
}

std::vector<GameSelection> Results::all_and_sets() const {
  std::vector<GameSelection> selections = sets();
  if (selections.size() > 1) selections.insert(selections.begin(), all());
  return selections;
}

std::vector<RunRow> read_results(const std::vector<std::string>& paths) {
  std::vector<RunRow> rows;
  for (const std::string& path : paths)
    std::ranges::move(saved_rows_in(Source::read(path)), std::back_inserter(rows));
  if (rows.empty()) fail<InputError>("{}: there is no run in it", display_name(paths.front()));
  return rows;
}

}  // namespace ssggen
