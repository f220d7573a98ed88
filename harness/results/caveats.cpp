#include "harness/results/caveats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "report/svg.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Texts = std::set<std::string>;

std::string listed(const Texts& texts, std::string_view conjunction) {
  constexpr std::size_t most_listed = 4;
  std::vector<std::string> items(texts.begin(), texts.end());
  if (items.size() > most_listed) {
    items.resize(most_listed);
    items.back() = fmt::format("{} others", texts.size() - most_listed + 1);
  }
  return listing(items, conjunction);
}

std::string limits_text(const Run& run) {
  const RunSetting& setting = run.setting;
  if (!setting.timeout || !setting.memory_megabytes || !setting.tolerance) return "";
  return fmt::format("{} s, {} and {} tolerance of {}", *setting.timeout,
                     bytes_text(1e6 * *setting.memory_megabytes),
                     setting.is_relative ? "a relative" : "a", *setting.tolerance);
}

std::string repeats_text(const Run& run) { return short_number(run.repeats); }
std::string machine_text(const Run& run) { return run.machine; }
std::string digest_text(const Run& run) { return run.setting.version + run.setting.digest; }
std::string parallel_text(const Run& run) {
  return run.parallel_runs > 0 ? short_number(run.parallel_runs) : "";
}

/// Some solvers' runs on some games.
struct RunsInView {
  /// What `text_of` gives for them, where that is not empty.
  Texts distinct(std::string (*text_of)(const Run&)) const {
    Texts texts;
    for (const GameRuns* game : games) {
      for (const std::size_t solver : solvers) {
        if (const auto& run = game->runs[solver]) texts.insert(text_of(*run));
      }
    }
    texts.erase("");
    return texts;
  }

  std::vector<const GameRuns*> games;
  std::vector<std::size_t> solvers;
};

std::vector<std::size_t> all_solvers(const Results& results) {
  std::vector<std::size_t> solvers(results.solvers().size());
  std::iota(solvers.begin(), solvers.end(), 0);
  return solvers;
}

std::string name_in_a_sentence(const Results& results, std::size_t solver) {
  return shortened(results.solvers()[solver], 40);
}

std::string caveat_on_inputs(const Results& results, const RunsInView& view) {
  const auto input_text = [](const Run& run) { return run.setting.input; };
  std::vector<const GameRuns*> uneven;
  for (const GameRuns* game : view.games) {
    if (RunsInView{{game}, view.solvers}.distinct(input_text).size() > 1) uneven.push_back(game);
  }
  if (uneven.empty()) return "";
  std::map<std::string, Texts> readers;
  for (const std::size_t solver : view.solvers) {
    if (const Texts inputs = RunsInView{uneven, {solver}}.distinct(input_text); !inputs.empty())
      readers[listed(inputs, "or")].insert(name_in_a_sentence(results, solver));
  }
  std::vector<std::string> clauses;
  clauses.reserve(readers.size());
  for (const auto& [input, names] : readers)
    clauses.push_back(listed(names, "and") + " read " + input);
  return fmt::format("The solvers did not read the same file for {} of {}: {}.", uneven.size(),
                     counted(view.games.size(), "game"), join(clauses, "; "));
}

}  // namespace

std::vector<std::string> caveats_for(const Results& results, const GameSelection& selection,
                                     const Metric& metric, std::vector<std::size_t> solvers) {
  const RunsInView view{selection.games,
                        solvers.empty() ? all_solvers(results) : std::move(solvers)};
  std::vector<std::string> caveats = results.gaps;
  caveats.push_back(caveat_on_inputs(results, view));
  if (const Texts limits = view.distinct(limits_text); limits.size() > 1)
    caveats.push_back(fmt::format("The limits differ: {}.", listed(limits, "against")));
  if (const Texts machines = view.distinct(machine_text); machines.size() > 1)
    caveats.push_back(fmt::format("The runs are from {} kinds of machine.", machines.size()));

  Texts changed;
  Texts partly_run;
  Texts lacking;
  Texts with_zero;
  for (const std::size_t solver : view.solvers) {
    const std::string name = name_in_a_sentence(results, solver);
    if (RunsInView{view.games, {solver}}.distinct(digest_text).size() > 1) changed.insert(name);
    const auto add_if = [&](Texts& names, const auto& holds) {
      const auto count = std::ranges::count_if(
          view.games, [&](const GameRuns* game) { return holds(game->runs[solver]); });
      if (count > 0) names.insert(fmt::format("{} on {}", name, counted(count, "game")));
    };
    add_if(partly_run, [](const std::optional<Run>& run) { return !run; });
    add_if(with_zero, [&](const std::optional<Run>& run) { return metric.of(run) == 0.0; });
    add_if(lacking, [&](const std::optional<Run>& run) { return metric.is_lacking_in(run); });
  }
  if (!changed.empty())
    caveats.push_back(
        fmt::format("The program of {} has changed between runs.", listed(changed, "and")));
  if (!partly_run.empty())
    caveats.push_back(fmt::format("Not run: {}.", listed(partly_run, "and")));
  if (!lacking.empty()) {
    caveats.push_back(fmt::format("Solved, but with no figure for {} or a negative one: {}.",
                                  metric.label, listed(lacking, "and")));
  }
  if (!with_zero.empty()) {
    caveats.push_back(fmt::format("A 0 counts as {} in plots and geometric means: {}.",
                                  metric.stand_in_for_zero, listed(with_zero, "and")));
  }
  std::erase(caveats, "");
  return caveats;
}

std::string conditions_of(const Results& results) {
  const RunsInView view{results.all().games, all_solvers(results)};
  std::vector<std::string> sentences;
  if (const Texts limits = view.distinct(limits_text); limits.size() == 1)
    sentences.push_back(fmt::format("Each run had {}.", *limits.begin()));
  if (const Texts repeats = view.distinct(repeats_text); repeats != Texts{"1"})
    sentences.push_back(fmt::format("Figures are medians of {} runs.", listed(repeats, "or")));
  const Texts machines = view.distinct(machine_text);
  if (const Texts at_once = view.distinct(parallel_text); !machines.empty() && !at_once.empty()) {
    sentences.push_back(fmt::format("They ran {} at a time on {}.", listed(at_once, "or"),
                                    listed(machines, "and on")));
  }
  return join(sentences, " ");
}

}  // namespace ssggen
