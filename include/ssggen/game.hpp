// The simple stochastic game that every other part makes, reads or solves.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ssggen {

using Rational = mpq_class;

/// States, actions and transitions are each numbered from 0 through the whole game.
using State = std::uint32_t;
using Action = std::uint32_t;
using Transition = std::uint32_t;

enum class Player : std::uint8_t { maximizer, minimizer };

/// The payoff of a play. Maximizer wants it large.
enum class Objective : std::uint8_t {
  /// 1 if it reaches a target, else 0.
  reachability,
  /// The reward before the first target; infinity if it reaches none. This is `R [ F t ]`.
  reward_f,
  /// The reward before the first target, or all of it. This is `R [ Fc t ]`, and `R [ C ]`.
  reward_fc,
  /// All reward, where each step counts `discount` times as much as the one before. Rewards may be
  /// negative, and no state is a target. This is `R [ Cdiscount=0.9 ]`.
  reward_discounted,
  /// 1 if it is in a target at one of some steps. This is `P [ F<=k t ]`, and `X`.
  bounded_reachability,
  /// The reward of its first steps. This is `R [ C<=k ]`.
  reward_cumulative,
  /// The reward of the state that it is in after so many steps. This is `R [ I=k ]`.
  reward_instantaneous
};

/// The numbers from `first` up to, but without, `last`.
struct IndexRange {
  struct Iterator {
    std::uint32_t index;
    std::uint32_t operator*() const { return index; }
    Iterator& operator++() {
      ++index;
      return *this;
    }
    bool operator==(const Iterator&) const = default;
  };

  std::uint32_t first = 0;
  std::uint32_t last = 0;

  Iterator begin() const { return {first}; }
  Iterator end() const { return {last}; }
  std::uint32_t size() const { return last - first; }
  bool empty() const { return first == last; }
  bool contains(std::uint32_t index) const { return first <= index && index < last; }
};

struct GameData;

/// A model with a property. It is immutable, and copies share their storage. Every state has an
/// action. An action's successors are distinct and ascending, and its probabilities are positive
/// and sum to exactly 1. Under `U`, the actions of a state that breaks it are shown as self-loops.
class Game {
 public:
  std::uint32_t state_count() const;
  std::uint32_t action_count() const;
  std::uint32_t transition_count() const;

  IndexRange states() const;
  IndexRange actions(State state) const;
  IndexRange transitions(Action action) const;

  /// In ascending order. Under a filter, they are its states.
  const std::vector<State>& initial_states() const;
  /// The first of them.
  State initial_state() const;
  Player owner(State state) const;
  bool is_target(State state) const;
  State successor(Transition transition) const;
  const Rational& probability(Transition transition) const;

  /// True if the property is to avoid the targets (`G`), so that its answer is one
  /// minus the value of this game.
  bool is_complemented() const;
  /// As text in the property language.
  const std::string& property() const;
  /// True if a probability or reward had to be rounded, as an irrational one must be. All
  /// answers are then for the rounded game.
  bool is_rounded() const;

  /// The model's own words; empty where it has none. A `.sta` file is read at the first call, which
  /// may throw InputError.
  std::vector<std::string> variable_names() const;
  /// The variables' values, in that order. A Boolean is 0 or 1.
  std::vector<std::int32_t> valuation(State state) const;
  std::string_view action_label(Action action) const;

  Objective objective() const;
  /// A step earns its state's reward plus its action's. Both are 0 for reachability.
  const Rational& state_reward(State state) const;
  const Rational& action_reward(Action action) const;
  /// Above 0 and below 1; for an objective without one, it is 1.
  const Rational& discount() const;
  /// The last step that counts, if the objective has a step bound.
  std::optional<std::uint32_t> step_bound() const;

  /// The same states, owners, targets, actions, probabilities and rewards, in the same order.
  bool operator==(const Game& other) const;

  /// For the libraries themselves: GameData is not public.
  explicit Game(GameData&& data);
  const GameData& data() const { return *data_; }

 private:
  std::shared_ptr<const GameData> data_;
};

/// Makes a game from states and actions given in any order.
class GameBuilder {
 public:
  struct Outcome {
    State successor;
    Rational probability;
  };

  State add_state(Player owner);
  /// Adds a target. Unless it is given actions, it loops.
  State add_target();
  /// Adds a state that loops and is no target.
  State add_sink();
  void add_action(State state, std::vector<Outcome> outcomes);

  void add_action(State state, std::vector<Outcome> outcomes, const Rational& reward);
  void set_reward(State state, const Rational& reward);
  /// Rewards count only once this has chosen an objective that has them.
  void set_objective(Objective objective) { objective_ = objective; }
  /// Chooses the objective `reward_discounted`. Call it before any reward is negative.
  void set_discount(const Rational& discount);

  /// Throws UsageError unless the result is a game.
  Game build(State initial_state = 0) const;

 private:
  struct Entry {
    Player owner;
    bool is_target;
    std::vector<std::vector<Outcome>> actions;
    Rational reward;
    std::vector<Rational> action_rewards;
  };
  std::vector<Entry> states_;
  Objective objective_ = Objective::reachability;
  Rational discount_ = 1;
};

}  // namespace ssggen
