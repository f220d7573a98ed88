#include "analysis/biases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "analysis/gaps.hpp"
#include "core/hardness_classes.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

struct Predicate {
  std::string_view of_one;
  std::string_view of_several;
  std::string_view denied;
};

/// Says that `count` of `total` games have the predicate. `which` follows the word "games", as in "
/// with a property".
std::string sentence_on(std::size_t count, std::size_t total, std::string_view which,
                        const Predicate& predicate) {
  if (total == 1)
    return fmt::format("The game{} {}.", which, count == 1 ? predicate.of_one : predicate.denied);
  if (count == 0) return fmt::format("No game{} {}.", which, predicate.of_one);
  const std::string subject = count < total ? with_commas(count) + " of the " + with_commas(total)
                              : total == 2  ? "Both"
                                            : "All " + with_commas(total);
  return fmt::format("{} games{} {}.", subject, which,
                     count == 1 ? predicate.of_one : predicate.of_several);
}

std::size_t games_with(const GameSet& set, std::string_view key) {
  return std::ranges::count_if(set.values_of(key), [](double value) { return value > 0; });
}

std::string duplicates_of(const GameSet& set, const std::vector<GameSet>& sets) {
  constexpr std::size_t most_listed = 20;
  std::map<std::uint64_t, std::vector<std::string>> names_by_fingerprint;
  for (const GameSet& other : sets) {
    for (const SurveyedGame& game : other.games) {
      names_by_fingerprint[game.fingerprint].push_back(
          printable(&other == &set ? game.title : game.title + " in " + other.name));
    }
  }
  std::vector<std::string> groups;
  for (const SurveyedGame& game : set.games) {
    const auto names = names_by_fingerprint.extract(game.fingerprint);
    if (names && names.mapped().size() > 1) groups.push_back(listing(names.mapped(), "and"));
  }
  if (groups.empty()) return "No game is a duplicate.";
  if (const std::size_t count = groups.size(); count > most_listed) {
    groups.resize(most_listed);
    groups.push_back(fmt::format("and {} more", count - most_listed));
  }
  return "These are duplicates: " + join(groups, "; ") + ".";
}

std::string hardness_of(const GameSet& set) {
  Counters classes;
  for (const std::string_view name : hardness_classes) add_count(classes, name, 0);
  for (const SurveyedGame& game : set.games) {
    const Field* field = find_named(game.fields, "hardness");
    if (field == nullptr) return "";
    if (!game.property.empty()) add_count(classes, cell_text(field->cell));
  }
  std::vector<std::string> parts;
  for (const auto& [name, count] : classes) {
    if (count > 0) parts.push_back(fmt::format("{} {}", count, name));
  }
  return parts.empty() ? "" : "By hardness, that makes " + listing(parts, "and") + ".";
}

std::vector<std::string> uncovered_ranges(const Feature& feature, const GameSet& set) {
  const std::string_view unit = feature.is_percentage() ? "%" : "";
  const auto text = [&](double value) { return short_number(value) + std::string(unit); };
  std::vector<std::string> ranges;
  for (const auto& [low, high] : gaps_in(feature, set)) {
    if (low && high) {
      ranges.push_back(fmt::format("between {} and {}", text(*low), text(*high)));
    } else {
      ranges.push_back(low ? "above " + text(*low) : "below " + text(high.value_or(0)));
    }
  }
  return ranges;
}

}  // namespace

std::vector<std::string> biases_of(const GameSet& set, const std::vector<GameSet>& sets) {
  const std::size_t total = set.games.size();
  const std::size_t asked = set.values_of("mecs").size();
  const std::string_view which = asked < total ? " with a property" : "";
  std::vector<std::string> sentences;
  if (asked < total) {
    sentences.push_back(sentence_on(
        total - asked, total, "",
        {"has no property that ssggen can answer", "have no property that ssggen can answer"}));
  }
  if (asked > 0) {
    sentences.insert(
        sentences.end(),
        {sentence_on(std::ranges::count(set.games, true, &SurveyedGame::is_decided), asked, which,
                     {"is decided by graph analysis alone", "are decided by graph analysis alone",
                      "is not decided by graph analysis alone"}),
         sentence_on(games_with(set, "mecs"), asked, which,
                     {"has a MEC", "have a MEC", "has no MEC"}),
         sentence_on(
             games_with(set, "min_states"), asked, which,
             {"gives Minimizer a state", "give Minimizer a state", "gives Minimizer no state"})});
  }
  sentences.push_back(sentence_on(games_with(set, "nonsingleton_sccs"), total, "",
                                  {"has an SCC of several states", "have an SCC of several states",
                                   "has no SCC of several states"}));
  if (total > 1 || sets.size() > 1) sentences.push_back(duplicates_of(set, sets));
  if (std::string hardness = hardness_of(set); !hardness.empty())
    sentences.push_back(std::move(hardness));
  return sentences;
}

std::vector<std::string> gaps_of(const GameSet& set) {
  std::vector<std::string> sentences;
  for (const Feature& feature : feature_table()) {
    std::vector<double> values = set.values_of(feature.name);
    if (!feature.is_plotted() || values.empty()) continue;
    std::sort(values.begin(), values.end());
    if (values.front() == values.back()) {
      sentences.push_back(fmt::format("The {} is always {}{}.", feature.phrase,
                                      short_number(values.front()),
                                      feature.is_percentage() ? "%" : ""));
    } else if (const auto ranges = uncovered_ranges(feature, set); !ranges.empty()) {
      sentences.push_back(
          fmt::format("The {} is never {}.", feature.phrase, listing(ranges, "or")));
    }
  }
  return sentences;
}

}  // namespace ssggen
