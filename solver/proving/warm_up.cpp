#include "solver/proving/warm_up.hpp"

#include <cmath>

#include "solver/iteration/bellman_operator.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

constexpr int iterations_between_looks = 10;
constexpr int probing_iterations = 40;
constexpr int most_warming_iterations = 400;

/// What the last iteration did to the inner states.
struct Step {
  Step(IndexRange states, const std::vector<double>& before, const std::vector<double>& after,
       bool is_relative) {
    double size = is_relative ? 0 : 1;
    for (const State state : is_relative ? states : IndexRange())
      size += std::abs(after[state]) / states.size();
    for (const State state : states) {
      mean += (after[state] - before[state]) / states.size();
      largest = std::max(largest, std::abs(after[state] - before[state]));
      untouched += std::abs(after[state]) <= 1e-9 * size ? 1 : 0;
    }
    is_small = largest < 1e-7 * size;
  }

  double mean = 0;
  double largest = 0;
  std::uint32_t untouched = 0;
  bool is_small = false;
};

/// Where all states move alike, the steps to come form a geometric series: this is most of its sum,
/// in units of the last step. Elsewhere it is 0, since iteration does not correct too large a value
/// in an end component.
double leap_after(const Step& earlier, const Step& last) {
  const double rate = last.mean / earlier.mean;
  if (!(rate > 0 && rate < 1) || last.largest > 4 * std::abs(last.mean)) return 0;
  return std::min(0.9 * rate / (1 - rate), 100.0);
}

}  // namespace

bool warm_up_in_doubles(TiltedGame& tilted, const Monitor& monitor) {
  const Subgame& game = tilted.game;
  constexpr int largest_unit = 500;
  if (std::abs(tilted.unit) > largest_unit || game.inner_count < 200 ||
      game.graph.transition_count() < std::uint64_t{2} * game.graph.action_count())
    return false;
  std::vector<double> values;
  values.reserve(tilted.values.size());
  const double scale = std::ldexp(1.0, tilted.unit);
  const double least = game.reward_sign == RewardSign::negative ? -scale : 0;
  for (const Fixed value : tilted.values) values.push_back(double_of(value) * scale);
  std::vector<double> before = values;
  const BellmanOperator<double> bellman(game, BellmanOperator<double>::Update::simultaneous);
  const auto advance = [&](int iterations) {
    for (; iterations > 0; --iterations) {
      values.swap(before);
      bellman.apply(before, values);
    }
    return Step(game.inner(), before, values, game.has_rewards());
  };
  for (int done = iterations_between_looks;; done += iterations_between_looks) {
    monitor.check();
    const Step earlier = advance(iterations_between_looks - 1);
    const Step last = advance(1);
    if (last.untouched > game.inner_count / 2) {
      if (done >= probing_iterations) return false;
      continue;
    }
    if (last.is_small || done >= most_warming_iterations) break;
    const double leap = leap_after(earlier, last);
    for (const State state : game.inner())
      values[state] =
          std::clamp(values[state] + leap * (values[state] - before[state]), least, least + scale);
  }
  for (const Player player : {Player::maximizer, Player::minimizer})
    improve_choices(game, player, values, least_improvement, tilted.choices);
  for (const State state : game.inner()) tilted.values[state] = fixed_near(values[state] / scale);
  return true;
}

}  // namespace ssggen
