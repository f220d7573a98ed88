#include "analysis/biases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "support/text.hpp"

namespace ssggen {
namespace {

std::string part_of(const GameSet& set, std::size_t count) {
  return fmt::format("{} of {}", with_commas(count), counted(set.games.size(), "game"));
}

std::string zeros_of(const GameSet& set, std::string_view key) {
  const std::vector<double> values = set.values_of(key);
  return part_of(set, std::count(values.begin(), values.end(), 0.0));
}

std::string duplicates_of(const GameSet& set, const std::vector<GameSet>& sets) {
  constexpr std::size_t most_listed = 20;
  std::map<std::uint64_t, std::vector<std::string>> twins;
  for (const GameSet& other : sets) {
    for (const SurveyedGame& game : other.games) {
      twins[game.fingerprint].push_back(
          printable(&other == &set ? game.name : game.name + " in " + other.name));
    }
  }
  std::vector<std::string> groups;
  for (const SurveyedGame& game : set.games) {
    const auto names = twins.extract(game.fingerprint);
    if (names && names.mapped().size() > 1) groups.push_back(join(names.mapped(), " = "));
  }
  if (groups.empty()) return "No game is a duplicate.";
  if (const std::size_t count = groups.size(); count > most_listed) {
    groups.resize(most_listed);
    groups.push_back(fmt::format("and {} more", count - most_listed));
  }
  return "Duplicates: " + join(groups, "; ") + ".";
}

std::string hardness_of(const GameSet& set) {
  Counters classes = {{"trivial", 0}, {"easy", 0}, {"medium", 0}, {"hard", 0}, {"extreme", 0}};
  for (const SurveyedGame& game : set.games) {
    const Field* field = find_named(game.fields, "hardness");
    if (field == nullptr) return "";
    add_count(classes, cell_text(field->cell));
  }
  std::vector<std::string> parts;
  for (const auto& [name, count] : classes) parts.push_back(fmt::format("{} {}", count, name));
  return "By hardness: " + join(parts, ", ") + ".";
}

/// Wide is 25 points of a percentage, and a factor of 10 otherwise.
std::vector<std::string> uncovered_ranges(const Feature& feature,
                                          const std::vector<double>& sorted) {
  const std::string_view unit = feature.is_percentage() ? "%" : "";
  const auto text = [&](double value) { return short_number(value) + std::string(unit); };
  const auto is_wide = [&](double low, double high) {
    return feature.is_percentage() ? high - low >= 25 : high >= 10 * (low == 0 ? 1 : low);
  };
  const bool is_probability = feature.name == "smallest_probability";
  std::vector<std::string> ranges;
  if (is_probability || is_wide(0, sorted.front()))
    ranges.push_back("below " + text(sorted.front()));
  for (std::size_t index = 1; index < sorted.size(); ++index) {
    if (is_wide(sorted[index - 1], sorted[index])) {
      ranges.push_back(
          fmt::format("between {} and {}", text(sorted[index - 1]), text(sorted[index])));
    }
  }
  const bool has_ceiling = feature.is_percentage() || is_probability;
  if (!has_ceiling || is_wide(sorted.back(), is_probability ? 1 : 100))
    ranges.push_back("above " + text(sorted.back()));
  return ranges;
}

}  // namespace

std::vector<std::string> biases_of(const GameSet& set, const std::vector<GameSet>& sets) {
  const auto decided = std::count_if(set.games.begin(), set.games.end(),
                                     [](const SurveyedGame& game) { return game.is_decided; });
  std::vector<std::string> sentences = {
      fmt::format("Graph analysis alone decides {}.", part_of(set, decided)),
      fmt::format("There is no MEC in {}.", zeros_of(set, "mecs")),
      fmt::format("There is no SCC of two or more states in {}.",
                  zeros_of(set, "nonsingleton_sccs")),
      fmt::format("Minimizer owns no state in {}.", zeros_of(set, "min_states")),
      duplicates_of(set, sets)};
  if (std::string hardness = hardness_of(set); !hardness.empty())
    sentences.push_back(std::move(hardness));
  return sentences;
}

std::vector<std::string> gaps_of(const GameSet& set) {
  std::vector<std::string> sentences;
  for (const Feature& feature : feature_table()) {
    if (!feature.is_plotted) continue;
    std::vector<double> values = set.values_of(feature.name);
    std::sort(values.begin(), values.end());
    if (values.front() == values.back()) {
      sentences.push_back(
          fmt::format("No game has {} other than {}.", feature.name, short_number(values.front())));
    } else if (const auto ranges = uncovered_ranges(feature, values); !ranges.empty()) {
      sentences.push_back(fmt::format("No game has {} {}.", feature.name, join(ranges, ", or ")));
    }
  }
  return sentences;
}

}  // namespace ssggen
