// Strategy iteration on a game whose steps cost, or earn, the tilt.
//
// Why it is right. An action's surplus is its value, tilt included, minus the state's value. On
// success the chosen action's surplus is within a quarter of the tilt of 0, and no other beats it
// by more than a quarter. Without the tilt, every action that matters is therefore off by at least
// half of it, in the direction that the bound needs, and that is more than the 2 units a transition
// which rounding can cost. Residuals are measured in exact sums, so the doubles that solve the
// chains can slow this down, but not mislead it. With a cost, a play that never ends has the payoff
// minus infinity, so Maximizer would rather give up: the chains that are solved always end. With a
// bonus they end as no end component is left but those that cost. Step rewards are rounded down by
// less than a unit, and Minimizer avoids a cycle that earns more than the tilt takes.
#include "solver/proving/tilted_game.hpp"

#include <cmath>

#include "solver/proving/warm_up.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

constexpr Fixed given_up = -fixed_one;
// Values beyond this come only from strategies under which the play all but never ends, and are cut
// off to stay in range.
constexpr Fixed largest_value = 4 * fixed_one;

// In so many first rounds both players switch at once, which is fastest but may cycle.
constexpr int bold_rounds = 30;

// With step rewards, traps that come back again and again mean that the tilt outweighs a cycle's
// step rewards.
constexpr int most_repairs = 2 * bold_rounds;

enum class Movers { minimizer, both };

class TiltedSolver {
 public:
  explicit TiltedSolver(TiltedGame& tilted)
      : game_(tilted.game),
        tilt_(tilted.tilt),
        values_(tilted.values),
        choices_(tilted.choices),
        clusters_(tilted.clusters),
        rewards_(tilted.rewards),
        accuracy_(magnitude(tilt_) / 4) {}

  /// One Gauss-Seidel pass each way, switching where that improves a value by more than
  /// `threshold`. Values stay as they are until the first switch; after it they follow, so that an
  /// improvement spreads along a whole path in one pass.
  std::uint64_t improve(Movers movers, Fixed threshold, bool always_updates = false) {
    std::uint64_t switches = 0;
    const auto visit = [&](State state) {
      const bool may_switch = game_.is_maximizer(state)
                                  ? movers == Movers::both && (tilt_ < 0 || has_choice(state))
                                  : has_choice(state);
      if (!may_switch && switches == 0 && !always_updates) return;
      Fixed change = surplus(state, choices_[state]);
      if (may_switch && switch_if_better(state, change, threshold)) ++switches;
      if (switches > 0 || always_updates)
        values_[state] = std::clamp(values_[state] + change, -largest_value, largest_value);
    };
    for (const State state : game_.inner()) {
      game_.prefetch_successors(state + lookahead, values_);
      visit(state);
    }
    if (switches == 0 && !always_updates) return 0;
    for (State state = game_.inner_count; state-- > 0;) {
      game_.prefetch_successors(state - lookahead, values_);
      visit(state);
    }
    if (switches > 0) chain_.reset();
    return switches;
  }

  bool solve(ChainContext& context, std::uint64_t& rounds) {
    const std::uint64_t most_rounds = 300 + game_.inner_count / 4;
    std::uint64_t switches = game_.inner_count;
    for (std::uint64_t round = 0; round < most_rounds; ++round, ++rounds) {
      context.monitor.check();
      const bool is_bold = round < bold_rounds;
      // While many states still switch, a rough evaluation is enough.
      const bool is_rough = is_bold && switches > game_.inner_count / 1000;
      if (!evaluate(context, is_rough)) return false;
      const Fixed threshold = residual_ <= accuracy_ ? accuracy_ : 4 * residual_;
      switches = is_bold ? 0 : improve(Movers::minimizer, accuracy_);
      if (switches == 0) switches = improve(Movers::both, threshold);
      if (switches == 0 && residual_ <= accuracy_) return true;
    }
    return false;
  }

 private:
  bool has_choice(State state) const { return game_.graph.actions(state).size() > 1; }

  /// What one step by this action would add to the state's value. Differences keep ties exact.
  Fixed surplus(State state, Action action) const {
    const Fixed own = values_[state];
    if (action == none) return given_up - own;
    Fixed sum = rewards_.empty() ? tilt_ : tilt_ + rewards_[action];
    for (const Transition transition : game_.graph.transitions(action)) {
      sum += scaled(values_[game_.graph.successors[transition]] - own,
                    game_.weights[transition]->fraction);
    }
    return sum;
  }

  bool switch_if_better(State state, Fixed& present_surplus, Fixed threshold) {
    const int sign = game_.is_maximizer(state) ? 1 : -1;
    const Action present = choices_[state];
    Fixed to_beat = sign * present_surplus + threshold;
    const auto consider = [&](Action action) {
      if (action == present) return;
      const Fixed offered = surplus(state, action);
      if (sign * offered <= to_beat) return;
      to_beat = sign * offered;
      present_surplus = offered;
      choices_[state] = action;
    };
    for (const Action action : game_.graph.actions(state)) consider(action);
    if (sign > 0 && tilt_ < 0) consider(none);
    return choices_[state] != present;
  }

  /// When both players switch at once, they may close a trap. Maximizer then undoes as few switches
  /// as are needed. False if a trap remains, which only underflow can cause.
  bool build_chain(const Monitor& monitor) {
    if (chain_) return true;
    chain_.emplace(game_, choices_, monitor, clusters_);
    if (!chain_->trapped_states().empty() && (tilt_ < 0 || game_.has_rewards())) {
      if (game_.has_rewards() && ++repairs_ > most_repairs) return false;
      std::vector<bool> was_chosen(game_.graph.action_count(), false);
      for (const Action action : evaluated_) {
        if (action != none) was_chosen[action] = true;
      }
      make_proper(game_, Predecessors(game_.graph), choices_, was_chosen);
      chain_.emplace(game_, choices_, monitor, clusters_);
    }
    evaluated_ = choices_;
    return chain_->trapped_states().empty();
  }

  void measure_residuals() {
    corrections_.assign(game_.graph.state_count(), 0);
    residual_ = 0;
    for (const State state : game_.inner()) {
      game_.prefetch_successors(state + lookahead, values_);
      // Only against a cost may anybody give up, and only Maximizer.
      SSGGEN_ASSERT(choices_[state] != none || (tilt_ < 0 && game_.is_maximizer(state)));
      SSGGEN_ASSERT(magnitude(values_[state]) <= largest_value);
      const Fixed residual = surplus(state, choices_[state]);
      corrections_[state] = units_of(residual);
      residual_ = std::max(residual_, magnitude(residual));
    }
  }

  /// True if a value had to be cut off.
  bool apply_corrections() {
    const double limit = units_of(2 * largest_value);
    bool is_cut_off = false;
    for (const State state : game_.inner()) {
      const double correction =
          std::isnan(corrections_[state]) ? -limit : std::clamp(corrections_[state], -limit, limit);
      const Fixed corrected = values_[state] + static_cast<Fixed>(correction);
      values_[state] = std::clamp(corrected, -largest_value, largest_value);
      is_cut_off |= values_[state] != corrected;
    }
    return is_cut_off;
  }

  /// Iterative refinement. It may not converge under a strategy whose plays are very long. The
  /// values then fall so far that Maximizer gives up there in the next round, so only the fifth
  /// such failure is final.
  bool evaluate(ChainContext& context, bool is_rough) {
    if (!build_chain(context.monitor)) return false;
    measure_residuals();
    for (int setbacks = 0; residual_ > accuracy_;) {
      const Fixed before = residual_;
      context.tolerance =
          std::clamp(units_of(accuracy_) / units_of(before) / 64, is_rough ? 1e-3 : 1e-11, 0.1);
      chain_->solve(corrections_, context);
      const bool is_cut_off = apply_corrections();
      measure_residuals();
      if (is_cut_off || (residual_ > before / 4 && !is_rough && ++setbacks == 3))
        return ++failures_ < 5;
      if (is_rough) break;
    }
    return true;
  }

  const Subgame& game_;
  Fixed tilt_;
  std::vector<Fixed>& values_;
  Choices& choices_;
  const std::vector<std::uint32_t>& clusters_;
  const std::vector<Fixed>& rewards_;
  Choices evaluated_;
  Fixed accuracy_;
  std::optional<Chain<double>> chain_;
  std::vector<double> corrections_;
  Fixed residual_ = 0;
  int failures_ = 0;
  int repairs_ = 0;
};

}  // namespace

// A surplus errs by less than 2 units a transition, and must keep its sign at half the tilt.
Fixed smallest_tilt(const Subgame& game) { return 1000 + Fixed{32} * game.most_transitions(); }

void warm_up(TiltedGame& tilted, const Monitor& monitor) {
  if (warm_up_in_doubles(tilted, monitor)) return;
  TiltedSolver solver(tilted);
  const Fixed threshold =
      tilted.game.has_rewards() ? 10'000 * magnitude(tilted.tilt) : fixed_near(1e-12);
  for (int round = 0; round < 3; ++round) {
    monitor.check();
    if (solver.improve(Movers::both, threshold, true) == 0) return;
  }
}

bool solve_tilted(TiltedGame& tilted, ChainContext& context, std::uint64_t& rounds) {
  SSGGEN_ASSERT(magnitude(tilted.tilt) >= smallest_tilt(tilted.game));
  SSGGEN_ASSERT(tilted.values.size() == tilted.game.graph.state_count());
  ++rounds;
  return TiltedSolver(tilted).solve(context, rounds);
}

}  // namespace ssggen
