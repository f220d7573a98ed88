// The paper's Algorithm 1: iterate from below, guess an upper bound just above, and try to verify
// it.
#include <cmath>

#include "solver/iteration/deflation.hpp"
#include "solver/iteration/iteration.hpp"
#include "solver/strategies/proper.hpp"

namespace ssggen {
namespace {

/// Bounds on an action's worth less `level`. Unlike a sweep with its margin, it sees exact ties.
std::pair<double, double> excess_over(const Subgame& game, Action action,
                                      const std::vector<double>& values, double level) {
  double sum = 0;
  double size = 0;
  bool is_tie = true;
  for (const Transition transition : game.graph.transitions(action)) {
    const double difference = values[game.graph.successors[transition]] - level;
    sum += game.weights[transition]->nearest * difference;
    size += game.weights[transition]->nearest * std::abs(difference);
    is_tie = is_tie && difference == 0;
  }
  // The second term covers products that underflow.
  const double error =
      is_tie ? 0 : size * (game.graph.transitions(action).size() + 3) * 0x1p-52 + 1e-300;
  return {sum - error, sum + error};
}

class Verifier {
 public:
  enum class Result { upper_bound, lower_bound, neither };

  Verifier(Iteration& iteration, const Sweep<double>& sweep_below)
      : iteration_(iteration),
        game_(iteration.game),
        sweep_below_(sweep_below),
        sweep_(iteration.make_sweep(1 + rounding_margin(game_))),
        deflator_(game_) {}

  /// The lower bound, and the end components guessed from it, stay fixed throughout.
  Result verify(std::vector<double>& guess, double most_sweeps) {
    deflator_.guess({iteration_.lower.data()});
    std::vector<double> next = guess;
    for (std::uint64_t done = 0;
         static_cast<double>(done) < most_sweeps && iteration_.begin_sweep(); ++done) {
      sweep_.apply(guess, next);
      deflator_.deflate({next.data()});
      if (is_inductive(guess, next)) return Result::upper_bound;
      if (!take_lower(guess, next)) {
        return settle_below(guess, done + 2) && is_lower_bound(guess) ? Result::lower_bound
                                                                      : Result::neither;
      }
      if (!std::equal(guess.begin(), guess.begin() + game_.inner_count, iteration_.lower.begin(),
                      std::greater_equal<>()))
        break;
    }
    return Result::neither;
  }

 private:
  /// True if the guess has fallen anywhere.
  bool take_lower(std::vector<double>& guess, const std::vector<double>& next) const {
    bool has_fallen = false;
    for (const State state : game_.inner()) {
      has_fallen |= next[state] < guess[state];
      guess[state] = std::min(guess[state], next[state]);
    }
    return has_fallen;
  }

  /// So far the guess was rounded up and led to the exits' upper bounds. As a lower bound it must
  /// come to rest the other way.
  bool settle_below(std::vector<double>& guess, std::uint64_t most_sweeps) {
    for (const State exit : game_.exits()) guess[exit] = iteration_.lower[exit];
    std::vector<double> next = guess;
    for (; most_sweeps > 0 && iteration_.begin_sweep(); --most_sweeps) {
      sweep_below_.apply(guess, next);
      if (!take_lower(guess, next)) return true;
    }
    return false;
  }

  /// A state that the sweep raised gets a second look, since its margin hides ties.
  bool is_inductive(const std::vector<double>& guess, const std::vector<double>& next) const {
    for (const State state : game_.inner()) {
      if (next[state] > guess[state] && guess[state] < 1 && !holds_at(state, guess)) return false;
    }
    return true;
  }

  bool holds_at(State state, const std::vector<double>& guess) const {
    std::uint32_t harmless = 0;
    for (const Action action : game_.graph.actions(state))
      harmless += excess_over(game_, action, guess, guess[state]).second <= 0 ? 1 : 0;
    return harmless >= (game_.is_maximizer(state) ? game_.graph.actions(state).size() : 1);
  }

  /// That a sweep lowers nothing is not enough, since an end component may be holding the guess up.
  /// Maximizer must be able to leave by actions that lose nothing.
  bool is_lower_bound(const std::vector<double>& guess) {
    std::vector<bool> keeps_level(game_.graph.action_count());
    for (const State state : game_.inner()) {
      for (const Action action : game_.graph.actions(state)) {
        keeps_level[action] = excess_over(game_, action, guess, guess[state]).first >= 0;
        if (!keeps_level[action] && !game_.is_maximizer(state)) return false;
      }
    }
    if (!predecessors_) predecessors_.emplace(game_.graph);
    Choices choices(game_.inner_count, none);
    make_proper(game_, *predecessors_, choices, keeps_level);
    for (const State state : game_.inner()) {
      if (game_.is_maximizer(state) && !keeps_level[choices[state]]) return false;
    }
    return true;
  }

  Iteration& iteration_;
  const Subgame& game_;
  const Sweep<double>& sweep_below_;
  Sweep<double> sweep_;
  Deflator deflator_;
  std::optional<Predecessors> predecessors_;
};

std::vector<double> guess_above(const Iteration& iteration) {
  // SCC by SCC, each may add its share of the precision to the gap that it inherits.
  double gap = 0;
  for (const State exit : iteration.game.exits())
    gap = std::max(gap, iteration.difference(iteration.lower[exit], iteration.upper[exit]));
  gap += 0.999 * iteration.epsilon() / iteration.depth;
  std::vector<double> guess = iteration.upper;
  for (const State state : iteration.game.inner()) {
    const double lower = iteration.lower[state];
    guess[state] =
        std::min(1.0, iteration.options.relative && gap < 1 ? lower / (1 - gap) : lower + gap);
  }
  return guess;
}

}  // namespace

bool iterate_ovi(Iteration& iteration) {
  constexpr int most_phases = 64;
  const auto sweep = iteration.make_sweep(1 - rounding_margin(iteration.game));
  Verifier verifier(iteration, sweep);
  double precision = iteration.epsilon();
  for (int phase = 0; phase < most_phases && iterate_naively(iteration, sweep, precision);
       ++phase, precision /= 2) {
    add_count(iteration.counters, "verification_phases");
    std::vector<double> guess = guess_above(iteration);
    const Verifier::Result result = verifier.verify(guess, 1 / precision);
    if (result == Verifier::Result::upper_bound) {
      iteration.upper = std::move(guess);
      return true;
    }
    if (result == Verifier::Result::neither) continue;
    add_count(iteration.counters, "early_exits");
    for (const State state : iteration.game.inner())
      iteration.lower[state] = std::max(iteration.lower[state], guess[state]);
  }
  return false;
}

}  // namespace ssggen
