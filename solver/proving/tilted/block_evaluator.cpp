#include "solver/chains/chain.hpp"
#include "solver/proving/tilted/evaluator.hpp"
#include "solver/strategies/proper.hpp"

namespace ssggen {
namespace {

class BlockEvaluator final : public Evaluator {
 public:
  BlockEvaluator(TiltedGame& tilted, ChainContext& context)
      : tilted_(tilted), game_(tilted.game), context_(context) {}

  bool adopt_choices(std::vector<double>& residuals) override {
    // Traps that come back again and again mean that the tilt outweighs a cycle's step rewards.
    constexpr int most_repairs = 60;
    if (chain_ && evaluated_ == tilted_.choices) return chain_->trapped_states().empty();
    build_chain();
    if (!chain_->trapped_states().empty()) {
      if (game_.has_rewards() && ++repairs_ > most_repairs) return false;
      undo_switches(residuals);
      build_chain();
    }
    evaluated_ = tilted_.choices;
    return chain_->trapped_states().empty();
  }

  bool solve(std::vector<double>& residuals, double, double tolerance) override {
    context_.tolerance = tolerance;
    chain_->solve(residuals, context_);
    return true;
  }

 private:
  void build_chain() {
    constexpr std::uint64_t work_of_state = 40;
    chain_.emplace(game_, tilted_.choices, context_.monitor);
    context_.work += work_of_state * game_.inner_count;
  }

  /// Undoes only the switches that have closed a trap.
  void undo_switches(std::vector<double>& residuals) {
    std::vector<bool> was_chosen(game_.graph.action_count(), false);
    for (const Action action : evaluated_) was_chosen[action] = true;
    const Predecessors predecessors(game_.graph);
    if (tilted_.tilt <= 0 || game_.has_rewards())
      make_proper(game_, predecessors, tilted_.choices, was_chosen);
    if (tilted_.tilt > 0)
      lead_out(game_, predecessors, Player::minimizer, tilted_.choices, was_chosen);
    for (const State state : game_.inner())
      residuals[state] = tilted_.surplus(state, tilted_.choices[state]);
  }

  TiltedGame& tilted_;
  const Subgame& game_;
  ChainContext& context_;
  std::optional<Chain<double>> chain_;
  Choices evaluated_;
  int repairs_ = 0;
};

}  // namespace

std::unique_ptr<Evaluator> block_evaluator(TiltedGame& tilted, ChainContext& context) {
  return std::make_unique<BlockEvaluator>(tilted, context);
}

}  // namespace ssggen
