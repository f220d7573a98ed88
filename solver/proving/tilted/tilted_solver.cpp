// Strategy iteration on a game whose steps cost, or earn, the tilt.
//
// Why it is right. An action's surplus is its value, tilt included, minus the state's value. On
// success the chosen action's surplus is within a quarter of the tilt of 0, and no other beats it
// by more than a quarter. Without the tilt, every action that matters is therefore off by at least
// half of it, in the direction that the bound needs, and that is more than rounding can cost.
// Nothing here has to be trusted: the values are proposals for BoundCheck.
//
// Why it ends. A round switches, and then corrects the values by the chain of the new choices. With
// one player the values only improve, as they do under the Gauss-Seidel iterations in between,
// which carry an improvement along a whole path in one round. Two players first switch at once,
// which is fastest but may cycle. If that stalls, Maximizer waits each time for Minimizer's best
// reply, as Hoffman and Karp have it, and the values only rise from one of Maximizer's turns to the
// next.
#include "solver/proving/tilted/tilted_solver.hpp"

#include <cmath>
#include <numeric>

#include "core/slices.hpp"
#include "solver/strategies/proper.hpp"

namespace ssggen {

TiltedSolver::TiltedSolver(TiltedGame& tilted, const StateGroups& mecs, TiltedSearch& search)
    : tilted_(tilted),
      game_(tilted.game),
      search_(search),
      small_mecs_(tilted, search.expects_mixing ? mecs : StateGroups()),
      evaluator_(
          search.expects_mixing
              ? packed_evaluator(tilted, small_mecs_.count() < mecs.count(), search.chains.monitor)
              : block_evaluator(tilted, search.chains)),
      residuals_(game_.graph.state_count(), 0),
      has_two_players_(game_.has_choices(Player::maximizer) &&
                       game_.has_choices(Player::minimizer)),
      sign_of_only_player_(has_two_players_                       ? 0
                           : game_.has_choices(Player::maximizer) ? 1
                                                                  : -1) {}

void TiltedSolver::report_work() {
  search_.chains.monitor.check();
  if (search_.on_work) search_.on_work(std::exchange(search_.chains.work, 0));
}

Survey TiltedSolver::survey(Switching switching) {
  search_.chains.work += game_.graph.transition_count();
  return switch_at_once(tilted_, switching, small_mecs_, residuals_);
}

std::uint64_t TiltedSolver::iterate(Switching switching, double overshoot) {
  report_work();
  search_.chains.work += 3 * std::uint64_t{game_.graph.transition_count()};
  return switch_in_order(tilted_, switching, overshoot);
}

void TiltedSolver::warm_up() {
  constexpr int most_iterations = 10;
  constexpr double least_share = 1e-9;
  const double tilt = std::exchange(tilted_.tilt, 0);
  for (int done = 0; done < most_iterations; ++done) {
    if (iterate({Movers::both, 0, least_share}) <= game_.inner_count / 100) break;
  }
  tilted_.tilt = tilt;
}

/// The iterations that follow a switch go on while they promise more switches for their work than
/// another evaluation would.
Survey TiltedSolver::improve(Switching switching) {
  Survey found = survey(switching);
  if (search_.expects_mixing) found.switches += small_mecs_.settle(residuals_, found.residual);
  if (search_.expects_mixing || found.switches == 0) return found;
  const double iterations_per_evaluation =
      static_cast<double>(work_of_evaluation_) / (3.0 * game_.graph.transition_count());
  std::uint64_t switches = found.switches;
  for (int done = 1;; ++done) {
    const std::uint64_t more = iterate(switching);
    switches += more;
    if (done >= iterations_per_evaluation ||
        static_cast<double>(more) * iterations_per_evaluation / 3 <=
            static_cast<double>(found.switches))
      break;
  }
  found = survey(no_switching);
  found.switches = switches;
  return found;
}

/// An action that moves the play only a little shows little of its advantage in one step, so the
/// edge of the region where it is chosen creeps by a state a round. Over-relaxed iterations run
/// ahead as a wave, about as far as the edge will get. Their choices are kept if the values gain by
/// them.
bool TiltedSolver::leap(double threshold) {
  constexpr int iterations = 4;
  constexpr double tolerance = 1e-3;
  const std::vector<double> values = tilted_.values;
  const Choices choices = tilted_.choices;
  const double overshoot = survey(no_switching).gain;
  for (int done = 0; done < iterations; ++done) iterate({Movers::both, threshold}, overshoot);
  tilted_.values = values;
  if (evaluate(std::max(survey(no_switching).residual, threshold), tolerance) &&
      sign_of_only_player_ * std::accumulate(residuals_.begin(), residuals_.end(), 0.0) > 0)
    return apply_correction(1);
  tilted_.choices = choices;
  return false;
}

/// True if more states switch than in the last round, and the residual has not fallen. That does
/// not happen where plays mix well, but for ties at tiny residuals. With rewards the residual may
/// fall slowly, since a few large values dominate it.
bool TiltedSolver::is_relapse(const Survey& earlier, const Survey& now) const {
  return now.switches > std::max<std::uint64_t>(earlier.switches, game_.inner_count / 100) &&
         now.residual > std::max(earlier.residual / (game_.has_rewards() ? 1 : 4), 1e-5);
}

/// While many states still switch, a rough evaluation is enough.
double TiltedSolver::tolerance_after(std::uint64_t switches) const {
  const double roughest = search_.expects_mixing ? 1e-1 : 1e-2;
  if (switches > game_.inner_count / 50) return roughest;
  if (switches > game_.inner_count / 2000) return roughest / 10;
  return switches > 0 ? roughest / 100 : search_.expects_mixing ? 1e-5 : 1e-9;
}

/// Turns the residuals into corrections.
bool TiltedSolver::evaluate(double size, double tolerance) {
  const std::uint64_t work_before = search_.chains.work;
  const bool is_solved =
      evaluator_->adopt_choices(residuals_) && evaluator_->solve(residuals_, size, tolerance);
  work_of_evaluation_ = search_.chains.work - work_before;
  return is_solved;
}

bool TiltedSolver::apply_correction(double share) {
  // After a cut-off, the losing player usually switches away from those states. So the search gives
  // up only after several.
  constexpr int most_cut_offs = 5;
  const double limit = tilted_.largest_value;
  const bool is_in_range = all_slices(game_.inner_count, [&](IndexRange slice) {
    bool are_all = true;
    for (const State state : slice) {
      const double corrected = tilted_.values[state] + share * residuals_[state];
      are_all &= std::abs(corrected) <= limit;
      tilted_.values[state] = std::isnan(corrected) ? 0 : std::clamp(corrected, -limit, limit);
    }
    return are_all;
  });
  return is_in_range || ++cut_offs_ < most_cut_offs;
}

/// The residuals that doubles as large as the values cannot get below.
double TiltedSolver::rounding() const { return 4e-16 * tilted_.largest_size(); }

/// Without a tilt, a cycle that Minimizer could close is only a tie to Minimizer, and the values
/// may be too high. True if Maximizer had to change a choice to prevent that.
bool TiltedSolver::repair_improper_choices() {
  if (tilted_.tilt != 0) return false;
  const Choices before = tilted_.choices;
  std::vector<bool> is_tied(game_.graph.action_count());
  const double tie = 4 * std::max(tilted_.accuracy, rounding());
  for (const State state : game_.inner()) {
    for (const Action action : game_.graph.actions(state))
      is_tied[action] = tilted_.surplus(state, action) >= -tie;
  }
  make_proper(game_, Predecessors(game_.graph), tilted_.choices, is_tied);
  return tilted_.choices != before;
}

/// True if the corrections go against the only player by far more than rough values explain. The
/// player has then been misled into a strategy that all but traps the play.
bool TiltedSolver::is_misled(Progress& progress) const {
  constexpr double far_more = 100;
  double gain = 0;
  double loss = 0;
  for (const double change : residuals_) {
    gain = std::max(gain, sign_of_only_player_ * change);
    loss = std::max(loss, -sign_of_only_player_ * change);
  }
  const double usual = std::max(gain, std::exchange(progress.last_step, std::max(gain, loss)));
  return loss > far_more * usual && progress.round > 0 && tilted_.choices != progress.evaluated;
}

/// Corrects the values by the chain of the present choices.
bool TiltedSolver::correct(Progress& progress) {
  constexpr int most_relapses = 5;
  const Survey& now = progress.survey;
  const bool mixes = search_.expects_mixing;
  const double least = std::max(tilted_.accuracy, rounding());
  const double size = std::max(now.residual, least);
  // Before any switch, the gains tell whether many are to come.
  const bool awaits_switches = progress.holds_choices && now.gain > now.residual / 1000;
  const std::uint64_t switches = progress.is_careful ? 0
                                 : awaits_switches   ? game_.inner_count
                                                     : now.switches;
  const double tolerance = std::max(tolerance_after(switches), least / size / (mixes ? 2 : 30));
  if (!evaluate(size, tolerance)) return false;
  progress.inaccuracy = size * tolerance / 30;
  progress.holds_choices = false;
  if (mixes) return apply_correction(1);

  if (has_two_players_) {
    if (progress.is_careful || now.switches == 0 || progress.round <= 1) {
      progress.relaxation.reset();
      return apply_correction(1);
    }
    return apply_correction(progress.relaxation.share_of(residuals_));
  }
  if (is_misled(progress)) {
    tilted_.choices = progress.evaluated;
    progress.is_careful = progress.holds_choices = true;
    return ++progress.relapses < most_relapses;
  }
  if (!(progress.last_step <= search_.most_change) || !apply_correction(1)) return false;
  if (progress.stalls >= 2 && now.switches > 0 && progress.round >= progress.next_leap) {
    progress.rounds_per_leap =
        leap(std::max(least, progress.inaccuracy)) ? 1 : 4 * progress.rounds_per_leap;
    progress.next_leap = progress.round + progress.rounds_per_leap;
  }
  progress.evaluated = tilted_.choices;
  return true;
}

/// Takes note of a round's survey. False if it shows that the search is not going to end.
bool TiltedSolver::may_converge(const Survey& now, Progress& progress) {
  constexpr int most_bold_stalls = 40;
  constexpr int most_idle_rounds = 6;
  const Survey earlier = std::exchange(progress.survey, now);
  search_.error = now.error();
  if (search_.expects_mixing) {
    if (progress.round > 1 && is_relapse(earlier, now) && ++progress.relapses == 2) return false;
  } else {
    progress.stalls = progress.stall_count.after(now.error());
    progress.is_careful |= has_two_players_ && progress.stalls >= most_bold_stalls;
  }
  // If corrections do not shrink the residual, the plays are too long for doubles.
  progress.idle_rounds =
      now.switches == 0 && now.residual > earlier.residual / 4 ? progress.idle_rounds + 1 : 0;
  return progress.idle_rounds < most_idle_rounds;
}

Survey TiltedSolver::take_turn(const Progress& progress, double goal) {
  // Minimizer's reply is evaluated to this share of what Maximizer could gain.
  constexpr double share_of_gain = 1e-9;
  const double threshold = std::max(goal, progress.inaccuracy);
  if (progress.holds_choices) return survey(no_switching);
  if (!has_two_players_ && progress.is_careful) {
    // No strategy that traps the play can look good once the residuals are below the tilt.
    const double residual = survey(no_switching).residual;
    if (residual > tilted_.accuracy) return {.residual = residual};
  } else if (progress.is_careful) {
    const Survey reply = improve({Movers::minimizer, threshold});
    if (reply.switches > 0 || reply.residual > std::max(goal, share_of_gain * reply.gain))
      return reply;
  }
  return improve({Movers::both, threshold});
}

bool TiltedSolver::solve(const std::function<void()>& refine) {
  const std::uint64_t most_rounds = search_.expects_mixing ? 40 : 300 + game_.inner_count / 4;
  cut_offs_ = 0;
  small_mecs_.unsettle_all();
  // The first values need not be those of the first choices, which may be the better guess.
  for (Progress progress{.holds_choices = !search_.expects_mixing}; progress.round < most_rounds;
       ++progress.round) {
    report_work();
    ++search_.rounds;
    const double noise = rounding();
    Survey now = take_turn(progress, std::max(tilted_.accuracy, noise));
    if (noise > tilted_.accuracy && now.error() <= 100 * noise) {
      refine();
      now = survey(no_switching);
      progress.last_step = HUGE_VAL;
    } else if (now.switches == 0 && now.error() <= tilted_.accuracy) {
      if (!has_two_players_ || !repair_improper_choices()) return true;
      progress.is_careful = true;
      now = survey(no_switching);
    }
    if (!may_converge(now, progress) || !correct(progress)) return false;
  }
  return false;
}

}  // namespace ssggen
