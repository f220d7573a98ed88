// Each round lets both players switch, and corrects the values by the chain of the new choices. A
// correction needs only a few digits, so the chain is solved in single precision, and only the
// strips in which a state has switched are packed anew. Nothing here has to be trusted: the values
// are proposals for BoundCheck.
#include "solver/proving/large_tilted_game.hpp"

#include <cmath>

#include "core/graph_analysis/sccs.hpp"
#include "core/slices.hpp"
#include "solver/chains/packed_solver.hpp"
#include "solver/proving/small_mec.hpp"

namespace ssggen {
namespace {

constexpr int most_tilted_rounds = 40;

class LargeTiltedSolver {
 public:
  explicit LargeTiltedSolver(const LargeTiltedGame& tilted)
      : tilted_(tilted),
        game_(tilted.game),
        accuracy_(std::abs(tilted.tilt) / 4),
        values_(tilted.values),
        choices_(tilted.choices),
        chain_(game_),
        solver_(chain_),
        corrections_(chain_.zeros()),
        roles_(game_.inner_count, Role::alone) {
    const StateGroups& mecs = tilted.mecs;
    for (const std::uint32_t mec : mecs.groups()) {
      if (mecs[mec].size() > SmallMecSolver::most_states) {
        has_large_mec_ = true;
        continue;
      }
      small_mecs_.add(mecs[mec]);
      for (const State state : mecs[mec]) roles_[state] = Role::unsettled_member;
    }
  }

  bool solve(const Monitor& monitor, std::uint64_t& rounds) {
    double threshold = accuracy_;
    Survey earlier;
    int relapses = 0;
    for (int round = 0; round < most_tilted_rounds; ++round) {
      ++rounds;

      Survey survey = improve(threshold);
      survey.add(settle_small_mecs());
      if (survey.switches == 0 && survey.is_accurate) return true;
      if (round > 1 && is_relapse(earlier, survey) && ++relapses == 2) return false;
      earlier = survey;
      chain_.repack(choices_);
      if (has_large_mec_ && (round == 0 || survey.switches > 0) && !open_traps()) return false;
      const double size = std::max(survey.residual, accuracy_);
      const double tolerance = std::max(tolerance_after(survey.switches), accuracy_ / size / 2);
      if (!correct(size, tolerance, monitor)) return false;
      threshold = std::max(accuracy_, size * tolerance / 30);
    }
    return false;
  }

 private:
  struct Survey {
    std::uint32_t switches = 0;
    /// The largest residual, apart from those that rounding explains.
    double residual = 0;
    bool is_accurate = true;

    void add(const Survey& part) {
      *this = {switches + part.switches, std::max(residual, part.residual),
               is_accurate && part.is_accurate};
    }
  };
  /// The states of a small MEC do not switch alone. If one of them could improve, it is marked as
  /// unsettled, and SmallMecSolver then solves the whole MEC.
  enum class Role : std::uint8_t { alone, member, unsettled_member };

  /// True if more states switch than in the last round, and the residual has not fallen. That does
  /// not happen where plays mix well, but for ties at tiny residuals. With rewards the residual may
  /// fall slowly, since a few large values dominate it.
  bool is_relapse(const Survey& earlier, const Survey& now) const {
    return now.switches > std::max(earlier.switches, game_.inner_count / 100) &&
           now.residual > std::max(earlier.residual / (game_.has_rewards() ? 1 : 4), 1e-5);
  }

  /// While many states still switch, a rough evaluation is enough.
  double tolerance_after(std::uint32_t switches) const {
    if (switches > game_.inner_count / 50) return 1e-1;
    if (switches > game_.inner_count / 2000) return 1e-2;
    return switches > 0 ? 1e-3 : 1e-5;
  }

  double surplus(State state, Action action) const {
    double sum = tilted_.reward_of(action);
    for (const Transition transition : game_.graph.transitions(action)) {
      sum += game_.weights[transition]->nearest *
             (values_[game_.graph.successors[transition]] - values_[state]);
    }
    return sum + tilted_.tilt_at(state);
  }

  /// Stores the residual as the state's correction. One that is only the rounding of a large value
  /// counts as 0, since it would hide the residuals of small values.
  void note_residual(State state, double residual, double accuracy, Survey& survey) {
    if (accuracy > accuracy_ && std::abs(residual) <= accuracy / 2) residual = 0;
    corrections_[state] = static_cast<float>(residual);
    survey.residual = std::max(survey.residual, std::abs(residual));
    survey.is_accurate &= std::abs(residual) <= accuracy;
  }

  /// Switches where that improves a value by more than `threshold`, and leaves the residuals as
  /// corrections.
  Survey improve(double threshold) {
    Survey all;
    for (const Survey& part : map_slices(
             game_.inner_count, [&](IndexRange slice) { return improve(slice, threshold); })) {
      all.add(part);
    }
    return all;
  }

  Survey improve(IndexRange states, double threshold) {
    const Graph& graph = game_.graph;
    // The processor cannot look past loops of uneven length, so all is fetched ahead by hand.
    constexpr Transition ahead = 48;
    const Transition last = graph.transition_count() - 1;
    const State* const successors = graph.successors.data();
    const Weight* const* const weights = game_.weights.data();
    const double* const values = values_.data();
    Survey survey;
    for (const State state : states) {
      const double sign = game_.is_maximizer(state) ? 1 : -1;
      Action best = none;
      double best_value = -HUGE_VAL;
      double present_value = 0;
      for (const Action action : graph.actions(state)) {
        double action_value = tilted_.reward_of(action);
        __builtin_prefetch(successors + graph.first_transition[action] + 8 * ahead, 0, 0);
        __builtin_prefetch(weights + graph.first_transition[action] + 4 * ahead, 0, 0);
        for (const Transition transition : graph.transitions(action)) {
          __builtin_prefetch(values + successors[std::min(transition + ahead, last)]);
          action_value +=
              weights[transition]->nearest * (values[successors[transition]] - values[state]);
        }
        action_value *= sign;
        present_value = action == choices_[state] ? action_value : present_value;
        best = action_value > best_value ? action : best;
        best_value = std::max(best_value, action_value);
      }
      const double tilt = tilted_.tilt_at(state);
      const double accuracy = std::abs(tilt) / 4;
      const bool is_improvable = best_value > present_value + std::max(threshold, accuracy);
      if (is_improvable && roles_[state] != Role::alone) {
        roles_[state] = Role::unsettled_member;
      } else if (is_improvable) {
        choices_[state] = best;
        present_value = best_value;
        ++survey.switches;
      }
      note_residual(state, sign * present_value + tilt, accuracy, survey);
      survey.is_accurate &= best_value - present_value <= accuracy;
    }
    return survey;
  }

  Survey settle_small_mecs() {
    constexpr std::uint32_t mecs_per_job = 64;
    const double size =
        game_.has_rewards() && small_mecs_.count() > 0 ? std::max(1.0, largest_size(values_)) : 1;
    std::vector<Survey> parts(small_mecs_.count() / mecs_per_job + 1);
    parallel_for(parts.size(), [&](std::size_t job) {
      SmallMecSolver solver(tilted_, size);
      const auto first = static_cast<std::uint32_t>(job * mecs_per_job);
      for (const std::uint32_t mec :
           IndexRange{first, std::min(first + mecs_per_job, small_mecs_.count())}) {
        const auto members = small_mecs_[mec];
        if (std::ranges::all_of(members,
                                [&](State state) { return roles_[state] == Role::member; }))
          continue;
        parts[job].switches += solver.solve(members);
        for (const State state : members) {
          roles_[state] = Role::member;
          note_residual(state, surplus(state, choices_[state]),
                        std::abs(tilted_.tilt_at(state)) / 4, parts[job]);
        }
      }
    });
    Survey all;
    for (const Survey& part : parts) all.add(part);
    return all;
  }

  /// Switching may close a trap in a large MEC. Maximizer then takes its best exit: there is one,
  /// or its states would have the value 0. From a trap with positive step rewards, Minimizer does.
  bool open_traps() {
    const std::vector<State> suspects = chain_.maybe_trapped_states();
    if (suspects.empty()) return true;
    if (!finder_) finder_.emplace(game_.graph.state_count());
    is_member_.resize(game_.graph.state_count());
    for (int attempt = 0; attempt < most_tilted_rounds; ++attempt) {
      bool has_found_one = false;
      finder_->run(
          suspects,
          [&](State state, auto visit) {
            for (const State next : game_.graph.successors_of(choices_[state])) visit(next);
          },
          [&](std::span<const State> component) { has_found_one |= open_if_closed(component); });
      if (has_found_one) continue;
      chain_.repack(choices_);
      return true;
    }
    return false;
  }

  bool open_if_closed(std::span<const State> component) {
    for (const State state : component) is_member_[state] = true;
    const auto leaves = [&](Action action) {
      return !std::ranges::all_of(game_.graph.successors_of(action),
                                  [&](State next) { return is_member_[next]; });
    };
    const bool is_closed =
        std::ranges::none_of(component, [&](State state) { return leaves(choices_[state]); });
    const bool may_earn = game_.reward_sign == RewardSign::positive;
    const bool is_earning =
        is_closed && may_earn &&
        std::ranges::any_of(component, [&](State state) { return game_.earns(choices_[state]); });
    Predecessors::Edge exit{none, none};
    double best = -HUGE_VAL;
    for (const State state : is_closed ? component : component.first(0)) {
      for (const Action action : game_.graph.actions(state)) {
        const bool opens = leaves(action) || (may_earn && !is_earning && game_.earns(action));
        if (game_.is_maximizer(state) == is_earning || !opens) continue;
        const double action_value =
            (is_earning ? -1 : 1) * (values_[state] + surplus(state, action));
        if (action_value > best) exit = {state, action};
        best = std::max(best, action_value);
      }
    }
    for (const State state : component) is_member_[state] = false;
    if (exit.state == none) return is_closed;
    choices_[exit.state] = exit.action;
    corrections_[exit.state] = static_cast<float>(surplus(exit.state, exit.action));
    return true;
  }

  /// Single precision needs the residuals brought to about 1.
  bool correct(double size, double tolerance, const Monitor& monitor) {
    for_slices(game_.inner_count, [&, scale = static_cast<float>(1 / size)](IndexRange slice) {
      for (const State state : slice) corrections_[state] *= scale;
    });
    if (!solver_.solve(corrections_, tolerance, monitor)) return false;
    for_slices(game_.inner_count, [&](IndexRange slice) {
      for (const State state : slice) values_[state] += size * corrections_[state];
    });
    return true;
  }

  const LargeTiltedGame& tilted_;
  const Subgame& game_;
  /// Of the states with the least tilt.
  double accuracy_;
  std::vector<double>& values_;
  Choices& choices_;
  PackedChain chain_;
  PackedSolver solver_;
  PackedChain::Vector corrections_;
  std::vector<Role> roles_;
  StateGroups small_mecs_;
  bool has_large_mec_ = false;
  std::optional<SccFinder> finder_;
  std::vector<bool> is_member_;
};

}  // namespace

bool solve_large_tilted(const LargeTiltedGame& tilted, const Monitor& monitor,
                        std::uint64_t& rounds) {
  return LargeTiltedSolver(tilted).solve(monitor, rounds);
}

double largest_size(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

}  // namespace ssggen
