// A correction needs only a few digits, so the chain is solved in single precision, and only the
// strips in which a state has switched are packed anew.
#include <cmath>

#include "core/graph_analysis/sccs.hpp"
#include "core/slices.hpp"
#include "solver/chains/packed_solver.hpp"
#include "solver/proving/tilted/evaluator.hpp"

namespace ssggen {
namespace {

class PackedEvaluator final : public Evaluator {
 public:
  PackedEvaluator(TiltedGame& tilted, bool may_have_traps, const Monitor& monitor)
      : tilted_(tilted),
        game_(tilted.game),
        choices_(tilted.choices),
        may_have_traps_(may_have_traps),
        monitor_(monitor),
        chain_(game_),
        solver_(chain_),
        corrections_(chain_.zeros()) {}

  bool adopt_choices(std::vector<double>& residuals) override {
    return !chain_.repack(choices_) || !may_have_traps_ || open_traps(residuals);
  }

  /// Single precision needs the residuals brought to about 1.
  bool solve(std::vector<double>& residuals, double size, double tolerance) override {
    for_slices(game_.inner_count, [&, scale = 1 / size](IndexRange slice) {
      for (const State state : slice)
        corrections_[state] = static_cast<float>(scale * residuals[state]);
    });
    if (!solver_.solve(corrections_, tolerance, monitor_)) return false;
    for_slices(game_.inner_count, [&](IndexRange slice) {
      for (const State state : slice) residuals[state] = size * corrections_[state];
    });
    return true;
  }

 private:
  /// Switching may close a trap in a large MEC. Maximizer then takes its best exit: there is one,
  /// or its states would have the value 0. From a trap that earns, Minimizer does.
  bool open_traps(std::vector<double>& residuals) {
    constexpr int most_passes = 40;
    const std::vector<State> suspects = chain_.maybe_trapped_states();
    if (suspects.empty()) return true;
    if (!finder_) finder_.emplace(game_.graph.state_count());
    is_member_.resize(game_.graph.state_count());
    for (int attempt = 0; attempt < most_passes; ++attempt) {
      bool has_found_one = false;
      finder_->run(
          suspects,
          [&](State state, auto visit) {
            for (const State next : game_.graph.successors_of(choices_[state])) visit(next);
          },
          [&](std::span<const State> component) {
            has_found_one |= open_if_closed(component, residuals);
          });
      if (has_found_one) continue;
      chain_.repack(choices_);
      return true;
    }
    return false;
  }

  bool open_if_closed(std::span<const State> component, std::vector<double>& residuals) {
    for (const State state : component) is_member_[state] = true;
    const auto leaves = [&](Action action) {
      return !std::ranges::all_of(game_.graph.successors_of(action),
                                  [&](State next) { return is_member_[next]; });
    };
    const bool is_closed =
        std::ranges::none_of(component, [&](State state) { return leaves(choices_[state]); });
    const bool may_earn = game_.reward_sign == RewardSign::positive;
    const bool has_rewards = is_closed && std::ranges::any_of(component, [&](State state) {
                               return game_.earns(choices_[state]);
                             });
    const bool is_earning = has_rewards ? may_earn : tilted_.tilt > 0;
    Predecessors::Edge exit{none, none};
    double best = -HUGE_VAL;
    for (const State state : is_closed ? component : component.first(0)) {
      for (const Action action : game_.graph.actions(state)) {
        const bool opens = leaves(action) || (may_earn && !is_earning && game_.earns(action));
        if (game_.is_maximizer(state) == is_earning || !opens) continue;
        const double action_value =
            (is_earning ? -1 : 1) * (tilted_.values[state] + tilted_.surplus(state, action));
        if (action_value > best) exit = {state, action};
        best = std::max(best, action_value);
      }
    }
    for (const State state : component) is_member_[state] = false;
    if (exit.state == none) return is_closed;
    choices_[exit.state] = exit.action;
    residuals[exit.state] = tilted_.surplus(exit.state, exit.action);
    return true;
  }

  const TiltedGame& tilted_;
  const Subgame& game_;
  Choices& choices_;
  bool may_have_traps_;
  const Monitor& monitor_;
  PackedChain chain_;
  PackedSolver solver_;
  PackedChain::Vector corrections_;
  std::optional<SccFinder> finder_;
  std::vector<bool> is_member_;
};

}  // namespace

std::unique_ptr<Evaluator> packed_evaluator(TiltedGame& tilted, bool may_have_traps,
                                            const Monitor& monitor) {
  return std::make_unique<PackedEvaluator>(tilted, may_have_traps, monitor);
}

}  // namespace ssggen
