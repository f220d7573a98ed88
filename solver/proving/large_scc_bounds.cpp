// The first method of scc_bounds.cpp, which says why it is right, with a search in doubles. The
// tilt is as large as the allowed gap is likely to permit, since the time grows with the number of
// digits.
//
// A reward may be earned over more steps than doubles have digits for. Then the search goes on with
// the errors of the bounds so far, as in refinement.cpp.
#include <cmath>

#include "core/graph_analysis/mecs.hpp"
#include "core/slices.hpp"
#include "solver/bound_check.hpp"
#include "solver/proving/large_tilted_game.hpp"
#include "solver/proving/quotient.hpp"
#include "solver/proving/scc_bounds.hpp"

namespace ssggen {
namespace {

/// The expected steps, of both games together, that the first tilt has room for; and the fewest
/// for which a search is started at all.
constexpr double likely_steps = 5000;
constexpr double fewest_steps = 200;
/// How much less than the average the steps of some plays may earn, for both games together.
constexpr double likely_spread = 100;
constexpr int most_reward_passes = 3;

class LargeSccProof {
 public:
  LargeSccProof(const SccRequest& request, SccBounds& bounds)
      : request_(request),
        game_(request.game),
        bounds_(bounds),
        below_(bounds.lower.size()),
        predecessors_(game_.graph),
        mecs_(sorted_mecs(game_, predecessors_)) {
    if (game_.has_rewards()) {
      inherited_share_ = widest_relative_gap(bounds, game_.exits());
      scale_ = unit_ = least_unit(game_, bounds);
      bounds.move_to_unit(unit_);
      rewards_ = rewards_of(game_, origin_);
    }
    for (const State exit : game_.exits()) below_[exit] = number_of(bounds.lower[exit]);
  }

  bool tighten() {
    const double allowance = double_of(request_.allowance);
    double tilt = first_tilt(allowance);
    for (int pass = 1;; ++pass) {
      if (!bound_below(tilt) || !bound_above(tilt)) return false;
      const double added = added_gap();
      if (added <= allowance) break;
      if (game_.has_rewards()) {
        // The bounds are sound, and may be close enough in the watched states. The caller checks
        // that.
        if (pass == most_reward_passes) break;
        tilt = turn_to_errors(allowance);
        continue;
      }
      tilt *= allowance / added / 2;
      if (tilt < smallest_tilt_in_doubles) return false;
    }
    return BoundCheck(game_, bounds_.upper, unit_).are_upper_bounds(fixed_one, bounds_.choices);
  }

 private:
  StateGroups sorted_mecs(const Subgame& game, const Predecessors& predecessors) const {
    StateGroups mecs = find_mecs(game.graph, predecessors, game.inner_states(), request_.monitor);
    for (const std::uint32_t mec : mecs.groups())
      std::sort(mecs.members.begin() + mecs.first[mec], mecs.members.begin() + mecs.first[mec + 1]);
    return mecs;
  }

  double number_of(Fixed bound) const { return double_of(bound) / shrinkage_; }

  Fixed origin_of(State state) const { return origin_.empty() ? 0 : origin_[state]; }

  Fixed bound_of(State state, double value) const {
    const double share = value * shrinkage_;
    return within_range(game_, origin_of(state) + (std::abs(share) < 1 ? fixed_near(share)
                                                   : share > 0         ? fixed_one
                                                                       : -fixed_one));
  }

  /// The step rewards in doubles. With an origin, each includes the action's expected change of it.
  std::vector<double> rewards_of(const Subgame& game, const std::vector<Fixed>& origin) const {
    std::vector<double> rewards(game.rewards.size());
    for_slices(game.has_rewards() ? game.inner_count : 0, [&](IndexRange states) {
      for (const State state : states) {
        for (const Action action : game.graph.actions(state)) {
          Fixed reward = game.rewards[action]->bounds.lower_in(unit_);
          for (const Transition transition :
               origin.empty() ? IndexRange() : game.graph.transitions(action))
            reward += scaled(origin[game.graph.successors[transition]] - origin[state],
                             game.weights[transition]->fraction);
          rewards[action] = number_of(reward);
        }
      }
    });
    return rewards;
  }

  /// With rewards, a tilt that is a share of the mean step reward changes the values by about that
  /// share.
  double first_tilt(double allowance) const {
    if (!game_.has_rewards()) return std::max(allowance / likely_steps, smallest_tilt_in_doubles);
    double mean_reward = 0;
    for (const double reward : rewards_)
      mean_reward += std::abs(reward) / static_cast<double>(rewards_.size());
    return allowance * std::max(mean_reward / likely_spread, largest_size(below_) / likely_steps);
  }

  /// From now on, the doubles are offsets from the present lower bounds. Returns a tilt for those.
  double turn_to_errors(double allowance) {
    constexpr double most_steps = 1e10;
    constexpr Fixed least_tilt = 10'000;
    origin_ = bounds_.lower;
    rewards_ = rewards_of(game_, origin_);
    std::ranges::fill(below_, 0);
    Fixed least = fixed_one;
    for (const State state : game_.inner()) least = std::min(least, magnitude(origin_[state]));
    return std::max(allowance * number_of(least) / most_steps, number_of(least_tilt));
  }

  double added_gap() const {
    return game_.has_rewards()
               ? widest_relative_gap(bounds_, game_.inner()) - inherited_share_
               : double_of(widest_gap(bounds_, game_.inner()) - widest_gap(bounds_, game_.exits()));
  }

  bool solve(const LargeTiltedGame& tilted) {
    return solve_large_tilted(tilted, request_.monitor, bounds_.rounds);
  }

  /// The unit of the bounds is chosen after solving, when the largest value is known.
  bool fit_unit_to_values() {
    constexpr double most_steps = 1e12;
    const double size = largest_size(below_);
    if (!(size < most_steps)) return false;
    unit_ = std::max(unit_, scale_ + std::ilogb(std::max(size, 1.0)) + 2);
    shrinkage_ = std::ldexp(1.0, scale_ - unit_);
    bounds_.move_to_unit(unit_);
    return true;
  }

  /// With rewards, only end components without any have to be merged: in the others, the step
  /// rewards outweigh the bonus.
  bool needs_quotient() const {
    if (mecs_.count() == 0 || !game_.has_rewards()) return mecs_.count() > 0;
    return find_mecs(game_.graph, predecessors_, mecs_.members, request_.monitor,
                     game_.free_actions())
               .count() > 0;
  }

  /// Checks the bounds too, while another thread makes the quotient.
  bool bound_below(double tilt) {
    if (!solve({game_, mecs_, -tilt, rewards_, below_, bounds_.choices})) return false;
    if (game_.has_rewards() && origin_.empty() && !fit_unit_to_values()) return false;
    const Choices found = bounds_.choices;
    bool holds = false;
    parallel_for(needs_quotient() ? 2 : 1, [&](std::size_t job) {
      if (job == 1) {
        quotient_ = std::make_unique<Quotient>(game_, predecessors_, mecs_.members, found,
                                               request_.monitor);
        return;
      }
      for (const State state : game_.inner()) bounds_.lower[state] = bound_of(state, below_[state]);
      holds = BoundCheck(game_, bounds_.lower, unit_).are_lower_bounds(0, bounds_.choices);
    });
    return holds;
  }

  bool bound_above(double tilt) {
    const auto class_of = [&](State state) {
      return quotient_ ? quotient_->class_of[state] : state;
    };
    std::vector<double> above = quotient_ ? quotient_->game.gather(below_) : below_;
    for (const State exit : game_.exits())
      above[class_of(exit)] = number_of(bounds_.upper[exit] - origin_of(exit));
    Choices choices = quotient_ ? quotient_->first_guess : bounds_.choices;
    if (quotient_) {
      const Subgame& merged = quotient_->game;
      const StateGroups mecs = game_.reward_sign == RewardSign::negative
                                   ? sorted_mecs(merged, Predecessors(merged.graph))
                                   : StateGroups();
      if (!solve({merged, mecs, tilt,
                  rewards_of(merged, origin_.empty() ? origin_ : merged.gather(origin_)), above,
                  choices}))
        return false;
    } else if (!solve({game_, mecs_, tilt, rewards_, above, choices})) {
      return false;
    }
    for_slices(game_.inner_count, [&](IndexRange slice) {
      for (const State state : slice)
        bounds_.upper[state] = bound_of(quotient_ ? quotient_->game.states[class_of(state)] : state,
                                        above[class_of(state)]);
    });
    return true;
  }

  const SccRequest& request_;
  const Subgame& game_;
  SccBounds& bounds_;
  /// The values of the game with a cost.
  std::vector<double> below_;
  Predecessors predecessors_;
  StateGroups mecs_;
  std::unique_ptr<Quotient> quotient_;

  // For rewards, doubles are times 2^scale_, and the bounds times 2^unit_.
  std::vector<double> rewards_;
  /// By state, what the doubles are offsets from; empty for 0.
  std::vector<Fixed> origin_;
  int scale_ = 0;
  int unit_ = 0;
  double shrinkage_ = 1;
  double inherited_share_ = 0;
};

}  // namespace

bool tighten_large(const SccRequest& request, SccBounds& bounds) {
  return double_of(request.allowance) >= fewest_steps * smallest_tilt_in_doubles &&
         LargeSccProof(request, bounds).tighten();
}

}  // namespace ssggen
