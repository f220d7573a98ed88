#include "corpus/covering/cover.hpp"

#include <algorithm>
#include <utility>

#include "core/hardness_classes.hpp"
#include "corpus/covering/points.hpp"
#include "solver/hardness.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"

namespace ssggen::covering {
namespace {

constexpr std::array<std::string_view, 7> leaks = {"1",     "0.5",   "0.15", "0.05",
                                                   "0.015", "0.005", "0.001"};
constexpr int most_tries_per_point = 24;

/// One game in 13 is trivial, and the other classes share the rest. Trivial games have no maybe
/// states, so an equal share of them would skew the features.
std::size_t class_for(std::size_t index) { return index % 13 == 12 ? 0 : 1 + index % 13 % 4; }

/// Searches for a game of the hardness class `wanted` by adjusting the leak of its cycles. The
/// point is moved only once the leak is at the end of its range.
SeededRecipe game_near(Point point, std::size_t wanted, const tailoring::Request& fixed,
                       Random& random) {
  if (wanted == 0) point.at[Point::unknown] = 0;
  auto leak = static_cast<std::ptrdiff_t>(wanted);
  std::ptrdiff_t last_direction = 0;
  for (int tries = 1;; ++tries) {
    const std::uint64_t states = point.state_count();
    SeededRecipe game{recipe_for(point.wishes(states), states, leaks[leak], fixed),
                      random.between(0, 1ULL << 40)};
    const auto found = static_cast<std::size_t>(
        std::ranges::find(hardness_classes,
                          hardness_of(generate(game.recipe, game.seed).game, {})) -
        hardness_classes.begin());
    if (found == wanted || tries == most_tries_per_point) return game;
    const std::ptrdiff_t direction = found < wanted ? 1 : -1;
    const std::ptrdiff_t next = leak + direction * (direction == last_direction ? 2 : 1);
    last_direction = direction;
    const std::ptrdiff_t nearest = std::clamp<std::ptrdiff_t>(next, 0, leaks.size() - 1);
    if (std::exchange(leak, nearest) != nearest) continue;
    const Point other = Point::at_random(random);
    for (const auto axis :
         {Point::probability, Point::biggest_scc, Point::biggest_mec, Point::depth})
      point.at[axis] = other.at[axis];
    if (2 * tries > most_tries_per_point) point = other;
  }
}

}  // namespace

std::vector<SeededRecipe> cover(std::size_t count, std::uint64_t seed,
                                const tailoring::Request& fixed) {
  Random random(seed);
  const std::vector<Point> points = Point::spread(count, random);
  std::vector<SeededRecipe> games(count);
  GameSet set{"", std::vector<SurveyedGame>(count)};
  parallel_jobs(count, [&](std::size_t index) {
    Random point_random(mix(seed, index + 1));
    const SeededRecipe& game = games[index] =
        game_near(points[index], class_for(index), fixed, point_random);
    set.games[index] = survey_game("", generate(game.recipe, game.seed).game, {});
  });
  std::ranges::move(fill_gaps(set, OpenEnds::leave, seed, fixed), std::back_inserter(games));
  return games;
}

}  // namespace ssggen::covering
