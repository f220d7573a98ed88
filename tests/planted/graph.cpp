#include <unordered_map>

#include "tests/planted/faults.hpp"
#include "tests/planted/model.hpp"

namespace planted {
namespace {

/// The states from which Maximizer has a chance of a target without any of leaving `inside`.
Set attractor(const Model& model, const Set& inside, bool ignores_minimizer) {
  Set found = model.is_target;
  const auto helps = [&](const Choice& choice) {
    return std::all_of(choice.begin(), choice.end(),
                       [&](const Edge& edge) { return inside[edge.to] != 0; }) &&
           std::any_of(choice.begin(), choice.end(),
                       [&](const Edge& edge) { return found[edge.to] != 0; });
  };
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (std::size_t state = model.size(); state-- > 0;) {
      const std::vector<Choice>& choices = model.choices[state];
      if (found[state] != 0 || inside[state] == 0) continue;
      if (model.maximises[state] != 0 || ignores_minimizer
              ? std::any_of(choices.begin(), choices.end(), helps)
              : std::all_of(choices.begin(), choices.end(), helps)) {
        found[state] = 1;
        has_grown = true;
      }
    }
  }
  return found;
}

}  // namespace

Set losing_states(const Model& model) {
  Set losing = attractor(model, Set(model.size(), 1), has("zero-ignores-minimizer"));
  const bool knows_sinks_only = has("sinks-only");
  for (std::size_t state = 0; state < model.size(); ++state) {
    const Choice& first = model.choices[state][0];
    const bool is_sink =
        model.choices[state].size() == 1 && first.size() == 1 && first[0].to == state;
    losing[state] = losing[state] == 0 && (is_sink || !knows_sinks_only) ? 1 : 0;
  }
  return losing;
}

Set winning_states(const Model& model, const Set& losing) {
  Set inside;
  for (const char is_lost : losing) inside.push_back(is_lost == 0 ? 1 : 0);
  for (int round = 1;; ++round) {
    Set fewer = attractor(model, inside, has("value-one-ignores-minimizer"));
    if (fewer == inside || has("value-one-one-round") ||
        (round == 64 && has("value-one-64-rounds")))
      return fewer;
    inside = std::move(fewer);
  }
}

/// Gabow's algorithm, with a stack of its own.
std::vector<std::vector<std::size_t>> components(const std::vector<std::size_t>& states,
                                                 const Choices& allowed) {
  constexpr std::size_t unseen = 0;
  constexpr std::size_t finished = ~std::size_t{0};
  static const std::size_t deepest = has("recursive-search") ? 100'000 : finished;
  struct Visit {
    std::size_t state;
    std::vector<std::size_t> successors;
  };
  std::unordered_map<std::size_t, std::size_t> place;
  for (const std::size_t state : states) place[state] = unseen;
  std::vector<std::vector<std::size_t>> found;
  std::vector<std::size_t> open;
  std::vector<std::size_t> roots;
  std::vector<Visit> path = {{finished, {states.rbegin(), states.rend()}}};
  while (path.size() > 1 || !path[0].successors.empty()) {
    if (path.size() > deepest) throw std::runtime_error("stack overflow");
    if (path.back().successors.empty()) {
      if (place[path.back().state] == roots.back()) {
        found.emplace_back(open.begin() + static_cast<std::ptrdiff_t>(roots.back()) - 1,
                           open.end());
        for (const std::size_t state : found.back()) place[state] = finished;
        open.resize(roots.back() - 1);
        roots.pop_back();
      }
      path.pop_back();
      continue;
    }
    const auto next = place.find(path.back().successors.back());
    path.back().successors.pop_back();
    if (next == place.end()) continue;
    if (next->second != unseen) {
      while (!roots.empty() && roots.back() > next->second) roots.pop_back();
      continue;
    }
    open.push_back(next->first);
    roots.push_back(next->second = open.size());
    path.push_back({next->first, {}});
    for (const Choice* choice : allowed[next->first]) {
      for (const Edge& edge : *choice) path.back().successors.push_back(edge.to);
    }
  }
  return found;
}

}  // namespace planted
