#include "harness/results/scaling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "support/statistics.hpp"

namespace ssggen {
namespace {

using Games = std::vector<const GameRuns*>;

/// The games by what `label_of` gives, in the order of their first.
template <class Label>
std::vector<GameSelection> grouped(const Games& games, Label label_of) {
  std::vector<GameSelection> groups;
  std::map<std::string, std::size_t> places;
  for (const GameRuns* game : games) {
    const auto [place, is_new] = places.try_emplace(label_of(game->facts), groups.size());
    if (is_new) groups.push_back({place->first});
    groups[place->second].games.push_back(game);
  }
  return groups;
}

std::string settings_text(const GameFacts& game, const std::set<std::string>& names) {
  std::string text;
  for (const std::string& name : names) {
    if (const auto value = number_named(game.origin.parameters, name))
      text += fmt::format(" {}={}", name, *value);
  }
  return text;
}

std::set<std::string> varying_parameters(const Games& games) {
  std::set<std::string> names;
  for (const GameRuns* game : games) {
    for (const auto& parameter : game->facts.origin.parameters) names.insert(parameter.first);
  }
  std::erase_if(names, [&](const std::string& name) {
    return grouped(games, [&](const GameFacts& game) {
             return settings_text(game, {name});
           }).size() == 1;
  });
  return names;
}

ScalingLine line_through(std::string name, const Games& games, const std::string& key) {
  const std::set<std::string> varying = varying_parameters(games);
  // Without parameters, nothing but the figure says which games belong together.
  const auto recipe_of = [&](const GameFacts& game) {
    return game.origin.parameters.empty() ? full_number(*game.figure(key))
                                          : settings_text(game, varying);
  };
  std::map<double, Games> by_place;
  for (const GameSelection& seeds : grouped(games, recipe_of)) {
    std::vector<double> figures;
    figures.reserve(seeds.games.size());
    for (const GameRuns* game : seeds.games) figures.push_back(*game->facts.figure(key));
    std::ranges::copy(seeds.games, std::back_inserter(by_place[median(figures)]));
  }
  ScalingLine line{std::move(name)};
  for (auto& [place, there] : by_place) line.steps.push_back({place, std::move(there)});
  return line;
}

/// A line for each setting of the parameters `held`, where that has more than one step.
std::vector<ScalingLine> lines_holding(const GameSelection& family,
                                       const std::set<std::string>& held, const std::string& key) {
  std::vector<ScalingLine> lines;
  for (const GameSelection& part :
       grouped(family.games, [&](const GameFacts& game) { return settings_text(game, held); })) {
    ScalingLine line = line_through(family.name + part.name, part.games, key);
    if (line.steps.size() > 1) lines.push_back(std::move(line));
  }
  return lines;
}

std::vector<ScalingLine> lines_of_family(const GameSelection& family, const std::string& key) {
  const std::set<std::string> varying = varying_parameters(family.games);
  std::vector<ScalingLine> best;
  double widest = 0;
  for (const std::string& followed : varying) {
    std::set<std::string> held = varying;
    held.erase(followed);
    std::vector<ScalingLine> lines = lines_holding(family, held, key);
    double width = 0;
    for (const ScalingLine& line : lines)
      width += line.steps.back().across - line.steps.front().across;
    if (width > widest) {
      widest = width;
      best = std::move(lines);
    }
  }
  // Parameters may grow together, as the two sides of a grid do.
  return best.empty() ? lines_holding(family, {}, key) : best;
}

}  // namespace

std::vector<ScalingLine> scaling_lines(const Results& results, const std::string& key) {
  Games games = results.all().games;
  std::erase_if(games,
                [&](const GameRuns* game) { return game->facts.figure(key).value_or(-1) < 0; });
  // A model that is asked several properties scales in its own way for each.
  std::set<std::string> asked_several;
  for (const GameSelection& model :
       grouped(games, [](const GameFacts& game) { return game.set + "\n" + game.title(); })) {
    if (model.games.size() > 1) asked_several.insert(model.games[0]->facts.origin.family);
  }
  std::vector<ScalingLine> lines;
  for (const GameSelection& family : grouped(games, [&](const GameFacts& game) {
         const std::string& name = game.origin.family;
         return asked_several.contains(name) ? name + ", " + game.property : name;
       }))
    std::ranges::move(lines_of_family(family, key), std::back_inserter(lines));
  return lines;
}

}  // namespace ssggen
