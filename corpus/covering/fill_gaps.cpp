// Cuts each gap into stretches, and makes games until each stretch has one or has proved out of
// reach. A game aims at one stretch, and at those of other features that go with it.
#include <algorithm>
#include <cmath>

#include "analysis/gaps.hpp"
#include "corpus/covering/cover.hpp"
#include "corpus/covering/points.hpp"
#include "support/hash.hpp"

namespace ssggen::covering {
namespace {

using tailoring::Wish;

// Games in neighbouring stretches are then closer than a gap is wide.
constexpr double widest_points = 12;
constexpr double widest_factor = 3;
constexpr int most_tries = 4;
// What can still be proved in moments.
constexpr double most_states = 200'000;
constexpr double smallest_probability = 1e-15;

/// Without its ends.
struct Stretch {
  const Feature* feature;
  double low;
  double high;
  int tries = 0;

  double aim() const {
    return feature->is_percentage() ? (low + high) / 2 : std::sqrt(std::max(low, high / 4) * high);
  }
  Wish wish() const { return Wish::near(feature->name, rounded(aim(), 3)); }
  bool holds(const Features& features) const {
    return low < features[feature->name] && features[feature->name] < high;
  }
  /// The fewest states that leave room for it.
  double states_needed() const {
    const bool is_count = wish().feature->kind == tailoring::Askable::Kind::whole;
    return is_count || feature->name.starts_with("avg_")
               ? (feature->name == "states" ? 1 : 4) * aim()
               : 0;
  }
};

void cut(const Feature& feature, double low, double high, std::vector<Stretch>& stretches) {
  const bool is_share = feature.is_percentage();
  const double base = is_share || low > 0 ? low : 1;
  int parts = 1;
  const auto end_of = [&](int part) {
    if (part == 0 || part == parts) return part == 0 ? low : high;
    return is_share ? low + (high - low) * part / parts : geometric(base, high, 1.0 * part / parts);
  };
  while (is_share ? end_of(1) - low > widest_points : end_of(1) > widest_factor * base) ++parts;
  for (int part = 0; part < parts; ++part)
    stretches.push_back({&feature, end_of(part), end_of(part + 1)});
}

std::vector<Stretch> stretches_of(const GameSet& set, OpenEnds ends) {
  std::vector<Stretch> stretches;
  for (const Feature& feature : feature_table()) {
    const std::optional<double> ceiling = feature.ceiling();
    for (const auto& [low, high] : gaps_in(feature, set)) {
      const bool is_open = low ? !high && !ceiling : feature.is_probability();
      if (is_open && ends == OpenEnds::leave) continue;
      if (!is_open) {
        cut(feature, low.value_or(0), high.value_or(ceiling.value_or(0)), stretches);
      } else if (low) {
        // From none at all, one is no great step.
        cut(feature, *low, *low == 0 ? 100 : widest_factor * *low, stretches);
      } else if (high && *high > smallest_probability) {
        cut(feature, *high / 9, *high, stretches);
      }
    }
  }
  std::erase_if(stretches,
                [](const Stretch& stretch) { return stretch.states_needed() > most_states; });
  return stretches;
}

SeededRecipe game_for(const std::vector<Stretch>& open, const tailoring::Request& fixed,
                      Random& random) {
  const Stretch& aim = open.front();
  const Point point = Point::at_random(random);
  const double size = aim.feature->name == "states"
                          ? aim.aim()
                          : std::max(static_cast<double>(point.state_count()), aim.states_needed());
  const auto states = static_cast<std::uint64_t>(std::max(1.0, std::round(size)));
  std::vector<const Stretch*> others;
  for (const Stretch& other : open) {
    if (aim.tries == 0 && other.feature->name != "states" && other.states_needed() <= size &&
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
  add(aim.wish());
  for (const Stretch* other : others) add(other->wish());
  // The last try leaves the rest to what suits the aim.
  if (aim.tries + 1 < most_tries) std::ranges::for_each(point.wishes(states), add);
  const std::string_view leak = random.one_of<std::string_view>({"0.5", "0.5", "0.1", "0.02"});
  return {recipe_for(wishes, states, leak, fixed), random.between(0, 1ULL << 40)};
}

}  // namespace

std::vector<SeededRecipe> fill_gaps(const GameSet& set, OpenEnds ends, std::uint64_t seed,
                                    const tailoring::Request& fixed) {
  Random random(mix(seed, 0));
  std::vector<SeededRecipe> games;
  for (std::vector<Stretch> open = stretches_of(set, ends); !open.empty();) {
    SeededRecipe game = game_for(open, fixed, random);
    const Features features = analyze(generate(game.recipe, game.seed).game);
    ++open.front().tries;
    if (std::erase_if(open, [&](const Stretch& stretch) { return stretch.holds(features); }) > 0)
      games.push_back(std::move(game));
    std::erase_if(open, [](const Stretch& stretch) { return stretch.tries == most_tries; });
  }
  return games;
}

}  // namespace ssggen::covering
