// Splits each gap into intervals, and generates games until each interval contains one or has used
// up its attempts. A game targets one interval, and also some intervals of other features.
#include <algorithm>
#include <cmath>

#include "analysis/gaps.hpp"
#include "corpus/covering/cover.hpp"
#include "corpus/covering/points.hpp"
#include "support/hash.hpp"

namespace ssggen::covering {
namespace {

using tailoring::Wish;

// The greatest width of an interval, in percentage points or as a factor. It is small enough that
// games in adjacent intervals leave no gap between them.
constexpr double widest_points = 12;
constexpr double widest_factor = 3;
constexpr int most_tries = 4;
// Within these limits, a game is quick to solve with a certificate.
constexpr double most_states = 200'000;
constexpr double smallest_probability = 1e-15;

/// An open interval of one feature's values.
struct Interval {
  const Feature* feature;
  double low;
  double high;
  int tries = 0;

  double midpoint() const {
    return feature->is_percentage() ? (low + high) / 2 : std::sqrt(std::max(low, high / 4) * high);
  }
  Wish wish() const { return Wish::near(feature->name, rounded(midpoint(), 3)); }
  bool contains(const Features& features) const {
    return low < features[feature->name] && features[feature->name] < high;
  }
  /// The number of states that a game needs to reach the midpoint.
  double states_needed() const {
    const bool is_count = wish().feature->kind == tailoring::Askable::Kind::whole;
    return is_count || feature->name.starts_with("avg_")
               ? (feature->name == "states" ? 1 : 4) * midpoint()
               : 0;
  }
};

void split_gap(const Feature& feature, double low, double high, std::vector<Interval>& intervals) {
  const bool is_share = feature.is_percentage();
  const double base = is_share || low > 0 ? low : 1;
  int parts = 1;
  const auto end_of = [&](int part) {
    if (part == 0 || part == parts) return part == 0 ? low : high;
    return is_share ? low + (high - low) * part / parts : geometric(base, high, 1.0 * part / parts);
  };
  while (is_share ? end_of(1) - low > widest_points : end_of(1) > widest_factor * base) ++parts;
  for (int part = 0; part < parts; ++part)
    intervals.push_back({&feature, end_of(part), end_of(part + 1)});
}

std::vector<Interval> intervals_of(const GameSet& set, OpenEnds ends) {
  std::vector<Interval> intervals;
  for (const Feature& feature : feature_table()) {
    const std::optional<double> ceiling = feature.ceiling();
    for (const auto& [low, high] : gaps_in(feature, set)) {
      const bool is_open = low ? !high && !ceiling : feature.is_probability();
      if (is_open && ends == OpenEnds::leave) continue;
      if (!is_open) {
        split_gap(feature, low.value_or(0), high.value_or(ceiling.value_or(0)), intervals);
      } else if (low) {
        // Multiplying 0 would give an empty interval, so use a fixed upper end.
        split_gap(feature, *low, *low == 0 ? 100 : widest_factor * *low, intervals);
      } else if (high && *high > smallest_probability) {
        split_gap(feature, *high / 9, *high, intervals);
      }
    }
  }
  std::erase_if(intervals,
                [](const Interval& interval) { return interval.states_needed() > most_states; });
  return intervals;
}

SeededRecipe game_for(const std::vector<Interval>& unfilled, const tailoring::Request& fixed,
                      Random& random) {
  const Interval& target = unfilled.front();
  const Point point = Point::at_random(random);
  const double size =
      target.feature->name == "states"
          ? target.midpoint()
          : std::max(static_cast<double>(point.state_count()), target.states_needed());
  const auto states = static_cast<std::uint64_t>(std::max(1.0, std::round(size)));
  std::vector<const Interval*> others;
  for (const Interval& other : unfilled) {
    if (target.tries == 0 && other.feature->name != "states" && other.states_needed() <= size &&
        random.happens(1, 3))
      others.push_back(&other);
  }
  random.shuffle(others);
  std::vector<Wish> wishes;
  const auto add = [&](const Wish& wish) {
    if (wish.feature->name != "states" &&
        std::ranges::count(wishes, wish.feature, &Wish::feature) == 0)
      wishes.push_back(wish);
  };
  add(target.wish());
  for (const Interval* other : others) add(other->wish());
  // The last attempt leaves all other features free, to make the target easier to reach.
  if (target.tries + 1 < most_tries) std::ranges::for_each(point.wishes(states), add);
  const std::string_view leak = random.one_of<std::string_view>({"0.5", "0.5", "0.1", "0.02"});
  return {recipe_for(wishes, states, leak, fixed), random.between(0, 1ULL << 40)};
}

}  // namespace

std::vector<SeededRecipe> fill_gaps(const GameSet& set, OpenEnds ends, std::uint64_t seed,
                                    const tailoring::Request& fixed) {
  Random random(mix(seed, 0));
  std::vector<SeededRecipe> games;
  for (std::vector<Interval> unfilled = intervals_of(set, ends); !unfilled.empty();) {
    SeededRecipe game = game_for(unfilled, fixed, random);
    const Features features = analyze(generate(game.recipe, game.seed).game);
    ++unfilled.front().tries;
    if (std::erase_if(unfilled,
                      [&](const Interval& interval) { return interval.contains(features); }) > 0)
      games.push_back(std::move(game));
    std::erase_if(unfilled, [](const Interval& interval) { return interval.tries == most_tries; });
  }
  return games;
}

}  // namespace ssggen::covering
