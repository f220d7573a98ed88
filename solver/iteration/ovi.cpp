// Optimistic value iteration, Algorithm 1 of Azeem et al. (ATVA 2022): iterate from below, guess an
// upper bound just above, and try to verify it.
//
// Why it is right. The value is the least vector that no Bellman step raises, so any such vector is
// an upper bound, however it was guessed. A verification phase lowers the guess by iterations, and
// deflates it, which keeps an end component from holding it up. Once an iteration raises nothing,
// the lesser of the guess and its iteration is such a vector, because the step is monotone. If
// instead an iteration lowers nothing, the guess may be a lower bound, and is adopted if BoundCheck
// agrees. So the lower bound only rises and stays sound, and each phase starts from one that is
// nearer. That check also judges the upper bound in the end: nothing here has to be trusted.
#include "solver/bound_check.hpp"
#include "solver/iteration/deflation.hpp"
#include "solver/iteration/iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

class Verifier {
 public:
  enum class Result { upper_bound, lower_bound, neither };

  Verifier(IterationRun& run, const BellmanOperator<double>& bellman_below)
      : run_(run),
        game_(run.game),
        bellman_below_(bellman_below),
        bellman_(run.make_operator(run.upward())),
        deflator_(game_, run.rule.zero(), run.counters, run.options.monitor),
        choices_(game_.graph.first_action.begin(),
                 game_.graph.first_action.begin() + game_.inner_count) {}

  /// The lower bound, and the end components guessed from it, stay fixed throughout.
  Result verify(std::vector<double>& guess, double most_iterations) {
    deflator_.guess({run_.lower.data()});
    std::vector<double> next = guess;
    for (std::uint64_t done = 0;
         static_cast<double>(done) < most_iterations && run_.begin_iteration(); ++done) {
      bellman_.apply(guess, next);
      deflator_.deflate({next.data()});
      if (raises_nothing(guess, next)) {
        if (!BoundCheck(game_, guess).are_upper_bounds(run_.rule.one(), choices_))
          take_lower(guess, next);
        return Result::upper_bound;
      }
      if (!take_lower(guess, next)) {
        return settle_below(guess, done + 2) && is_lower_bound(guess) ? Result::lower_bound
                                                                      : Result::neither;
      }
      if (!std::equal(guess.begin(), guess.begin() + game_.inner_count, run_.lower.begin(),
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

  /// So far the guess was rounded up, and used the exits' upper bounds. To be a lower bound, it
  /// must be iterated with their lower bounds, rounding down, until it no longer falls.
  bool settle_below(std::vector<double>& guess, std::uint64_t most_iterations) {
    for (const State exit : game_.exits()) guess[exit] = run_.lower[exit];
    std::vector<double> next = guess;
    for (; most_iterations > 0 && run_.begin_iteration(); --most_iterations) {
      bellman_below_.apply(guess, next);
      if (!take_lower(guess, next)) return true;
    }
    return false;
  }

  /// Rounding up can raise a state that ties with its bound, so a raised state is checked exactly.
  bool raises_nothing(const std::vector<double>& guess, const std::vector<double>& next) {
    BoundCheck check(game_, guess);
    for (const State state : game_.inner()) {
      if (next[state] > guess[state] && guess[state] < run_.rule.one() &&
          !check.holds_above(state, choices_[state]))
        return false;
    }
    return true;
  }

  bool is_lower_bound(const std::vector<double>& guess) {
    return BoundCheck(game_, guess).are_lower_bounds(run_.rule.zero(), choices_);
  }

  IterationRun& run_;
  const Subgame& game_;
  const BellmanOperator<double>& bellman_below_;
  BellmanOperator<double> bellman_;
  Deflator deflator_;
  /// BoundCheck needs choices to update. They are not used otherwise.
  Choices choices_;
};

/// The number that is `gap` above `lower`, as the rule measures gaps.
double above_by(double gap, double lower, const StoppingRule& rule) {
  // A bound that has underflowed needs room above the iteration's nudge.
  constexpr double least_room = 0x1p-1010;
  if (!rule.is_relative() || gap >= 1) return lower + gap;
  return (lower < 0 ? lower * (1 - gap) : lower / (1 - gap)) + least_room;
}

std::vector<double> guess_above(const IterationRun& run) {
  const StoppingRule& rule = run.rule;
  // SCC by SCC, each may add its share of the precision to the gap that it inherits.
  double gap = 0;
  for (const State exit : run.game.exits())
    gap = std::max(gap, rule.gap(run.lower[exit], run.upper[exit]));
  gap += 0.999 * rule.epsilon() / run.depth;
  std::vector<double> guess = run.upper;
  for (const State state : run.game.inner())
    guess[state] = std::min(rule.one(), above_by(gap, run.lower[state], rule));
  return guess;
}

}  // namespace

bool iterate_ovi(IterationRun& run) {
  constexpr int most_phases = 64;
  const auto bellman = run.make_operator(run.downward());
  Verifier verifier(run, bellman);
  double precision = run.rule.epsilon();
  for (int phase = 0; phase < most_phases && iterate_naively(run, bellman, precision);
       ++phase, precision /= 2) {
    add_count(run.counters, "verification_phases");
    std::vector<double> guess = guess_above(run);
    const Verifier::Result result = verifier.verify(guess, 1 / precision);
    if (result == Verifier::Result::upper_bound) {
      SSGGEN_ASSERT(std::ranges::equal(run.lower, guess, std::less_equal<>()));
      run.upper = std::move(guess);
      return true;
    }
    if (result == Verifier::Result::neither) continue;
    add_count(run.counters, "early_exits");
    for (const State state : run.game.inner())
      run.lower[state] = std::max(run.lower[state], guess[state]);
  }
  return false;
}

}  // namespace ssggen
