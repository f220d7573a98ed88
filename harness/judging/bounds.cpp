// A solver's bound counts as unsound only if our proved bounds both lie beyond it. Where it lies
// between them, they are tightened, and in the end to the exact value.
#include "harness/judging/bounds.hpp"

#include <cmath>

#include "solver/certificates/checker.hpp"

namespace ssggen {
namespace {

using AmountPair = std::pair<Amount, Amount>;

/// Ever closer bounds on each state's value. The state `none` stands for the result.
class Tightener {
 public:
  Tightener(const ReferenceSolution& reference, const Rules& rules)
      : reference_(reference), rules_(rules) {}

  AmountPair at(State state) const {
    const Game& game = reference_.game;
    if (closer_)
      return state == none ? proved_amounts(game, *closer_)
                           : proved_amounts_at(game, *closer_, state);
    const Answer answer = state == none ? reference_.answer() : reference_.at(state);
    const auto amount = [](double bound) {
      return bound == HUGE_VAL ? Amount::infinity() : Amount(Rational(bound));
    };
    return {std::isinf(answer.lower) && answer.lower < 0
                ? least_value(game.data().property.objective)
                : amount(answer.lower),
            amount(answer.upper)};
  }

  /// False if no closer ones can be had.
  bool tighten() {
    constexpr double default_seconds = 60;
    while (stage_ < 2) {
      const bool is_exact = stage_++ == 1;
      const Monitor monitor =
          rules_.reference_monitor().limited_to(rules_.reference_seconds.value_or(default_seconds));
      Solution solution =
          solve(reference_.game,
                {.epsilon = 1e-15, .exact = is_exact, .certificate = true, .monitor = monitor});
      if (!solution.converged || !solution.certificate) continue;
      require_valid(reference_.game, *solution.certificate, {});
      closer_ = std::move(solution.certificate);
      return true;
    }
    return false;
  }

 private:
  const ReferenceSolution& reference_;
  const Rules& rules_;
  int stage_ = 0;
  std::optional<Certificate> closer_;
};

class BoundJudge {
 public:
  BoundJudge(const ReferenceSolution& reference, const Rules& rules)
      : reference_(reference), rules_(rules), values_(reference, rules) {}

  void judge(State state, const PrintedInterval& interval) {
    if (interval.lower) judge_end(state, *interval.lower, true);
    if (interval.upper) judge_end(state, *interval.upper, false);
    if (!interval.lower || !interval.upper) return;
    const auto& [lower, upper] = std::tie(*interval.lower, *interval.upper);
    const bool is_unbounded = lower.infinite_sign < upper.infinite_sign;
    judge_width(state, "its bounds",
                is_unbounded ? Amount::infinity() : Amount(Rational(upper.number - lower.number)));
  }

  void judge(const Certificate& certificate) {
    const Game& game = reference_.game;
    if (const auto refuted = verify(game, certificate, rules_.reference_monitor())) {
      faults.unsound = {
          fmt::format("its certificate is refuted at state {}: {}", refuted->state, refuted->rule)};
      return;
    }
    const auto [lower, upper] = proved_amounts(game, certificate);
    if (lower != upper)
      judge_width(none, "the bounds of its certificate",
                  upper.is_infinite() ? upper : Amount(Rational(upper.number() - lower.number())));
  }

  BoundFaults faults;

 private:
  static void keep_worst(std::optional<Fault>& worst, std::string detail, double error) {
    if (!worst || error > worst->error) worst = {std::move(detail), error};
  }

  static std::string place_of(State state) {
    return state == none ? "" : fmt::format("in state {}, ", state);
  }

  Answer answer_at(State state) const {
    return state == none ? reference_.answer() : reference_.at(state);
  }

  /// Nothing if the value's bounds leave it open.
  static std::optional<bool> excludes(const PrintedBound& bound, bool is_lower,
                                      const AmountPair& value) {
    const auto excludes_one = [&](const Amount& one) {
      if (bound.infinite_sign < 0) return !is_lower;
      if (bound.infinite_sign > 0) return is_lower && !one.is_infinite();
      if (one.is_infinite()) return !is_lower;
      const Rational beyond = (bound.number - one.number()) * (is_lower ? 1 : -1);
      return beyond > 0 && beyond >= bound.last_digit;
    };
    const bool excludes_least = excludes_one(value.first);
    return excludes_least == excludes_one(value.second) ? std::optional(excludes_least)
                                                        : std::nullopt;
  }

  void judge_end(State state, const PrintedBound& bound, bool is_lower) {
    std::optional<bool> is_unsound = excludes(bound, is_lower, values_.at(state));
    while (!is_unsound && values_.tighten())
      is_unsound = excludes(bound, is_lower, values_.at(state));
    faults.is_any_open |= !is_unsound;
    const double claimed = bound.nearest();
    const bool is_far_off =
        rules_
            .excess(is_lower ? Answer{claimed, HUGE_VAL} : Answer{-HUGE_VAL, claimed},
                    answer_at(state))
            .has_value();
    if (is_unsound != true && !is_far_off) return;

    const AmountPair both = values_.at(state);
    const Amount& value = is_lower ? both.second : both.first;
    const double miss = bound.infinite_sign != 0 || value.is_infinite()
                            ? HUGE_VAL
                            : Amount(Rational(abs(bound.number - value.number()))).nearest();
    keep_worst(is_unsound == true ? faults.unsound : faults.wrong,
               fmt::format("{}its {} bound {} is {} the value, {}, by {:.3g}", place_of(state),
                           is_lower ? "lower" : "upper", full_number(claimed),
                           is_lower ? "above" : "below", value_text(value.nearest()), miss),
               rules_.share_of(miss, answer_at(state)));
  }

  void judge_width(State state, std::string_view bounds, const Amount& width) {
    const Answer answer = answer_at(state);
    const double scale = rules_.scale_of(answer);
    if (!width.is_infinite() &&
        (std::isinf(scale) ||
         width.number() <= shortest_decimal(rules_.tolerance) * Rational(scale)))
      return;
    keep_worst(faults.wrong,
               fmt::format("{}{} are {:.3g} apart, which is more than the tolerance",
                           place_of(state), bounds, width.nearest()),
               rules_.share_of(width.nearest(), answer));
  }

  const ReferenceSolution& reference_;
  const Rules& rules_;
  Tightener values_;
};

}  // namespace

BoundFaults faults_in_bounds(const Reply& reply, const ReferenceSolution& reference,
                             const Rules& rules) {
  const Game& game = reference.game;
  BoundJudge judge(reference, rules);
  judge.judge(none, reply.interval);
  for (const auto& [state, interval] : reply.states.bounds) {
    if (state >= game.state_count()) continue;
    if (rules.depth >= Depth::values || std::ranges::count(game.initial_states(), state) > 0)
      judge.judge(static_cast<State>(state), interval);
  }
  if (reply.certificate && !judge.faults.unsound) judge.judge(*reply.certificate);
  return std::move(judge.faults);
}

}  // namespace ssggen
