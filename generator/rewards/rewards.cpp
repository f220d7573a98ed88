// Why the value is finite. Call targets and sinks terminals. A trap is an end component among the
// states from which Maximizer can keep the play from every terminal. Outside those states Minimizer
// keeps a positive probability of a terminal, so almost every play reaches a terminal or stays in a
// trap. Under Fc, traps earn nothing. Under F, sinks become targets, and so do states of the traps
// until none is left.
//
// The value is not 0 because the initial state earns. Where it lies in a trap itself, other earning
// rules and the other player are tried, until graph analysis finds a finite, positive value.
//
// Under a discount every value is finite, and all of that is left out.
#include "generator/rewards/rewards.hpp"

#include "core/graph_analysis/attractors.hpp"
#include "core/graph_analysis/mecs.hpp"
#include "generator/parameters.hpp"
#include "generator/rewards/planted_discount.hpp"
#include "generator/rewards/planting.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"

namespace ssggen {
namespace {

using Direction = Property::Direction;

/// How a trap is kept from making the value infinite.
enum class TrapRemedy { add_targets, earn_nothing, not_needed };

TrapRemedy remedy_for(const ObjectiveData& objective) {
  return match(
      objective, [](const ReachabilityReward&) { return TrapRemedy::add_targets; },
      [](AnyOf<Reachability, TotalReward>) { return TrapRemedy::earn_nothing; },
      [](const DiscountedReward&) { return TrapRemedy::not_needed; },
      [](StepBounded) { return TrapRemedy::not_needed; });
}

ObjectiveData objective_in(const Recipe& recipe) {
  if (!recipe.get("discount").empty())
    return {Objective::reward_discounted, nullptr, parse_rational(recipe.get("discount")).value()};
  return recipe.get("objective") == "F" ? Objective::reward_f : Objective::reward_fc;
}

bool is_planted(const Recipe& recipe) {
  return recipe.is_random() && recipe.get("guideline") == "planted";
}

class RewardDrawer {
 public:
  RewardDrawer(const Game& game, const Recipe& recipe, std::uint64_t seed, const Monitor& monitor)
      : game_(game),
        graph_(game.data().graph),
        recipe_(recipe),
        monitor_(monitor),
        seed_(mix(hash_text("rewards"), seed)),
        objective_(objective_in(recipe)),
        remedy_(remedy_for(objective_)),
        predecessors_(graph_) {}

  GeneratedGame draw() {
    std::optional<Game> first;
    // If the first player can hold the play in the initial state, the other may have to earn.
    for (const Direction direction : {Direction::maximum, Direction::minimum}) {
      const Game unrewarded = prepare_property(direction);
      const bool is_trapped = trap_of_[game_.initial_state()] != none;
      if (is_planted(recipe_) && is_discounted(objective_))
        return plant_discounted_rewards(unrewarded, recipe_, seed_, monitor_);
      if (is_planted(recipe_) && (!is_trapped || remedy_ == TrapRemedy::earn_nothing))
        return plant_rewards(unrewarded, recipe_, seed_, monitor_);
      for (const EarningRule rule :
           {EarningRule::traps_earn_nothing, EarningRule::start_earns, EarningRule::exits_earn}) {
        Game drawn = with_rewards(game_, objective_, draw_rewards(rule),
                                  unrewarded.data().property.targets, direction);
        if (!is_trapped || analyze_graph(drawn.data(), predecessors_, monitor_)
                                   .value_classes[game_.initial_state()] == ValueClass::unknown)
          return {std::move(drawn)};
        if (!first) first = std::move(drawn);
      }
    }
    return {first.value()};
  }

 private:
  /// Which actions in a trap earn, in the order in which this is tried. Under the first two, all or
  /// none of a state's actions earn, as PRISM-games demands for Fc.
  enum class EarningRule { traps_earn_nothing, start_earns, exits_earn };

  StateGroups find_traps(const std::vector<Player>& owners) const {
    WorkMeter meter(monitor_);
    const Qualitative found =
        find_prob0({graph_, predecessors_, owners, Player::minimizer, terminals_}, meter)
            .qualitative;
    return find_mecs(graph_, predecessors_, found.states_with(ValueClass::zero), monitor_);
  }

  /// Finds the terminals and the traps, and returns the game with its new property but no rewards.
  Game prepare_property(Direction direction) {
    constexpr int rounds_of_one_target = 3;
    const auto nothing = std::make_shared<const Rewards>();
    const Game sides =
        with_rewards(game_, objective_, nothing, game_.data().property.targets, direction);
    terminals_ = game_.data().property.targets;
    for (const State state : graph_.states()) {
      if (graph_.is_absorbing(state)) terminals_[state] = true;
    }
    StateGroups traps =
        remedy_ == TrapRemedy::not_needed ? StateGroups() : find_traps(sides.data().owners);
    for (int round = 0;
         remedy_ == TrapRemedy::add_targets && traps.count() > 0 && round <= rounds_of_one_target;
         ++round) {
      monitor_.check();
      for (const std::uint32_t trap : traps.groups()) {
        const State last = std::ranges::max(traps[trap]);
        for (const State state : traps[trap]) {
          if (state != game_.initial_state() && (state == last || round == rounds_of_one_target))
            terminals_[state] = true;
        }
      }
      traps = find_traps(sides.data().owners);
    }
    trap_of_ = traps.group_of_states(graph_.state_count());
    return remedy_ == TrapRemedy::add_targets
               ? with_rewards(game_, objective_, nothing, terminals_, direction)
               : sides;
  }

  /// The states that earn nothing. Small MECs are drawn as a whole, to make cycles without reward.
  StateSet draw_idle_states(Random& random) const {
    const Rational share = share_of(recipe_, "zero-reward-share");
    StateSet is_idle(graph_.state_count(), false);
    if (share == 0) return is_idle;
    const FixedProbability idles(share);
    std::vector<State> inner;
    for (const State state : graph_.states()) {
      is_idle[state] = random.happens(idles);
      if (!terminals_[state]) inner.push_back(state);
    }
    const StateGroups mecs = find_mecs(graph_, predecessors_, inner, monitor_);
    for (const std::uint32_t mec : mecs.groups()) {
      // A MEC that holds much of the game is drawn state by state, or the game might lose all
      // rewards.
      if (mecs[mec].size() > std::max<std::size_t>(inner.size() / 10, 20)) continue;
      const bool is_free = random.happens(idles);
      for (const State state : mecs[mec]) is_idle[state] = is_free;
    }
    if (share < 1) is_idle[game_.initial_state()] = false;
    return is_idle;
  }

  SharedRewards draw_rewards(EarningRule rule) const {
    Random random(seed_);
    const StateSet is_idle = draw_idle_states(random);
    RewardsBuilder builder(graph_);
    RewardRange range(recipe_, builder.numbers());
    for (const State state : graph_.states()) {
      if (terminals_[state] || is_idle[state]) continue;
      const std::uint32_t trap = remedy_ == TrapRemedy::earn_nothing ? trap_of_[state] : none;
      const bool is_start = state == game_.initial_state();
      for (const Action action : graph_.actions(state)) {
        if (trap == none || (rule == EarningRule::start_earns && is_start) ||
            (rule == EarningRule::exits_earn && !stays_in_group(graph_, action, trap_of_, trap)))
          builder.add_to_action(action, is_start ? range.draw_nonzero(random) : range.draw(random));
      }
      monitor_.tick("drawing rewards", state, graph_.state_count());
    }
    return std::move(builder).share();
  }

  const Game& game_;
  const Graph& graph_;
  const Recipe& recipe_;
  const Monitor& monitor_;
  std::uint64_t seed_;
  ObjectiveData objective_;
  TrapRemedy remedy_;
  Predecessors predecessors_;
  StateSet terminals_;
  std::vector<std::uint32_t> trap_of_;
};

}  // namespace

bool has_rewards(const Recipe& recipe) { return !recipe.get("rewards").empty(); }

void check_rewards(const Recipe& recipe) {
  const bool has_discount = !recipe.get("discount").empty();
  if (!has_rewards(recipe)) {
    if (has_discount) fail<UsageError>("--discount is for rewards; add --rewards 1..10, say");
  } else if (!has_discount && ends_of(recipe, "rewards").first < 0) {
    fail<UsageError>("a negative reward needs a discount; add --discount 0.9, say");
  } else if (has_discount && is_planted(recipe) && share_of(recipe, "zero-reward-share") > 0) {
    fail<UsageError>(
        "planted takes no --zero-reward-share with a discount, since its values give each reward");
  }
}

GeneratedGame add_rewards(const Game& game, const Recipe& recipe, std::uint64_t seed,
                          const Monitor& monitor) {
  return RewardDrawer(game, recipe, recipe.is_random() ? seed : 0, monitor).draw();
}

Game without_rewards(const Game& game) {
  if (!has_rewards(game.objective())) return game;
  return Game(
      GameData(game.data().shared_arena(), {.text = std::string(standard_property(false)),
                                            .coalition = std::vector<std::uint32_t>{0},
                                            .targets = game.data().arena.labels.at("target")}));
}

}  // namespace ssggen
