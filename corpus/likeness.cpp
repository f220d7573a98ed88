#include "corpus/likeness.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "generator/constructions.hpp"
#include "generator/rewards/rewards.hpp"
#include "generator/tailoring/totals.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using tailoring::Wish;

// Components up to this percentage of the states are scaled in number, and larger ones in size.
constexpr double small_component_pct = 2;

/// How one kind of component changes with the size of the game.
struct Scaling {
  Scaling(double count, double biggest, bool repeats, double growth)
      : number(count == 0 || !repeats ? count : std::max(1.0, std::round(count * growth))),
        size(count == 0 ? 0
             : repeats  ? std::min(1.0, growth * count)
                        : growth),
        biggest_size(biggest * size) {}

  double number;
  /// The factor by which each component's size is multiplied.
  double size;
  double biggest_size;
};

class Twin {
 public:
  Twin(const Features& model, double states)
      : model_(model), states_(states), growth_(states / model["states"]) {}

  /// In order of priority, since a small game may be unable to meet all of them.
  std::vector<Wish> wishes() && {
    for (const char* name : {"unknown_pct", "sinks_pct"}) {
      if (!std::isnan(model_[name]))
        wish(name, model_[name] == 0 ? 0 : std::max(model_[name], percent(1)));
    }
    for (const char* name :
         {"min_states_pct", "avg_actions", "probabilistic_actions_pct", "avg_transitions",
          "max_actions", "max_transitions", "smallest_probability"})
      wish(name, model_[name]);
    const bool sccs_repeat = model_["biggest_scc_pct"] <= small_component_pct;
    const double sccs = add_sccs(sccs_repeat);
    add_mecs(sccs_repeat);
    // The depth of a chain of SCCs grows linearly with their number, and that of any other DAG with
    // its square root.
    const double scc_growth = sccs / model_["sccs"];
    const bool is_chain = 4 * model_["scc_depth"] >= model_["sccs"] && model_["scc_depth"] >= 50;
    // Scaling down stops at this depth, since fewer levels would change the character of the game.
    constexpr double min_depth = 8;
    const double depth = model_["scc_depth"];
    const double new_depth = std::max(std::min(depth, min_depth),
                                      depth * (is_chain ? scc_growth : std::sqrt(scc_growth)));
    wish("scc_depth", new_depth);
    add_distance(sccs_repeat || model_["biggest_scc"] == 1 ? new_depth / depth : 0);
    return std::move(wishes_);
  }

 private:
  double percent(double count) const { return std::min(100.0, 100 * count / states_); }
  double states_in(const char* share) const { return model_[share] / 100 * model_["states"]; }

  void wish(std::string_view name, double value) {
    if (!std::isnan(value)) wishes_.push_back(Wish::near(name, value));
  }

  /// If all SCCs are small, `max_distance` is multiplied by `depth_factor`, like the depth of their
  /// DAG. Otherwise `depth_factor` is 0, and the distance grows with the logarithm of the number of
  /// states in a well-connected game, and with a power of that number in any other.
  void add_distance(double depth_factor) {
    const double distance = model_["max_distance"];
    // Distance 0 means that all states are initial, which a generated game cannot copy.
    if (distance == 0 || states_ == 1) return;
    const double log_states = std::log2(model_["states"]);
    const double log_growth = std::log2(states_) / log_states;
    wish("max_distance",
         std::max(1.0, depth_factor > 0             ? distance * depth_factor
                       : distance <= 2 * log_states ? distance * log_growth
                                                    : std::pow(distance, log_growth)));
  }

  /// Returns the number of SCCs.
  double add_sccs(bool repeats) {
    const Scaling cyclic_sccs(model_["nonsingleton_sccs"], model_["biggest_scc"], repeats, growth_);
    const double least = cyclic_sccs.number > 0 ? 2 : 0;
    const double average =
        std::max(least, states_in("avg_nonsingleton_scc_pct") * cyclic_sccs.size);
    const double sccs = std::max(1.0, states_ - cyclic_sccs.number * (average - 1));
    wish("biggest_scc_pct", percent(std::max({1.0, least, cyclic_sccs.biggest_size})));
    wish("avg_nonsingleton_scc_pct", percent(average));
    wish("nonsingleton_sccs", cyclic_sccs.number);
    wish("sccs", sccs);
    wish("smallest_nonsingleton_scc",
         std::max(least, model_["smallest_nonsingleton_scc"] * cyclic_sccs.size));
    return sccs;
  }

  void add_mecs(bool sccs_repeat) {
    if (std::isnan(model_["mecs"])) return;
    const bool repeats = sccs_repeat || model_["biggest_mec"] == 1 ||
                         model_["biggest_mec_pct"] <= small_component_pct;
    const Scaling mecs(model_["mecs"], model_["biggest_mec"], repeats, growth_);
    const double least = mecs.number > 0 ? 1 : 0;
    wish("biggest_mec_pct", percent(std::max(least, mecs.biggest_size)));
    wish("avg_mec_pct", percent(std::max(least, states_in("avg_mec_pct") * mecs.size)));
    wish("mecs", mecs.number);
  }

  const Features& model_;
  double states_;
  double growth_;
  std::vector<Wish> wishes_;
};

}  // namespace

tailoring::Request request_like(const Features& model, std::uint64_t states,
                                const tailoring::Request& fixed) {
  return nearest_possible(Twin(model, static_cast<double>(states)).wishes(), states, fixed);
}

bool Fulfilment::is_met() const {
  const double asked = nearest_double(wish.value);
  if (wish.feature->name == "max_distance") return got <= 2 * asked && asked <= 2 * got;
  return std::abs(got - asked) <=
         (wish.feature->kind == tailoring::Askable::Kind::part ? 2 : asked / 20);
}

std::vector<Fulfilment> fulfilment_of(const Recipe& recipe, const Game& game,
                                      const Monitor& monitor) {
  const tailoring::Request request(is_tailored(recipe) ? recipe.get("features") : "");
  if (request.wishes().empty()) return {};
  const Features features = analyze(without_rewards(game), monitor);
  std::vector<Fulfilment> rows;
  for (const Wish& wish : request.wishes()) {
    const std::string_view name = wish.feature->name;
    rows.push_back({wish, name == "value_one_pct"
                              ? 100 * features["value_one_states"] / features["states"]
                              : features[name]});
  }
  return rows;
}

std::string misses_in(const std::vector<Fulfilment>& rows, const std::string& name) {
  std::vector<std::string> missed;
  for (const Fulfilment& row : rows) {
    if (row.is_met()) continue;
    missed.push_back(fmt::format("{} is {} for {}", row.wish.feature->name, short_number(row.got),
                                 short_number(nearest_double(row.wish.value))));
  }
  return missed.empty() ? ""
                        : fmt::format("{} misses what was asked: {}", name, listing(missed, "and"));
}

}  // namespace ssggen
