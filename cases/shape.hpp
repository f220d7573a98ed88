// Shapes are the structures that break solvers. A new one is a file in shapes/ and a row in
// shape.cpp.
//
// A shape must not be slow for a solver without faults. So its probabilities are short decimals, a
// cycle leaks at least 1e-5 unless graph analysis decides it, and a large shape converges in few
// iterations.
#pragma once

#include <algorithm>

#include "core/random.hpp"
#include "formats/format_table.hpp"
#include "support/numbers.hpp"
#include "transform/editable_game.hpp"

namespace ssggen::cases {

/// Adds one shape to a game. Its exits are `win` and `lose`, either of which may lead on to an
/// earlier shape.
class ShapeBuilder {
 public:
  static constexpr State sink = 0;
  static constexpr State target = 1;

  ShapeBuilder(EditableGame& game, std::uint64_t seed, std::uint32_t room)
      : random(seed), size(room), game_(game) {}

  State add_state(Player owner = Player::maximizer);
  IndexRange add_states(std::uint32_t count, Player owner = Player::maximizer);
  void add_action(State state, Edges edges);
  /// At a random place among the state's actions.
  void insert_action(State state, Edges edges);
  /// A new state with this one action.
  State add_probabilistic_state(Edges edges);
  State add_target_before(State next);

  Player any_player() { return random.one_of({Player::maximizer, Player::minimizer}); }
  /// From `least` up to the size, but at most `most`.
  std::uint32_t count(std::uint32_t least, std::uint32_t most) {
    return random.in({least, std::clamp(size, least, most)});
  }
  Rational tenths(std::uint32_t low = 1, std::uint32_t high = 9) {
    return ratio(random.between(low, high), 10);
  }
  Rational hundredths(std::uint32_t low, std::uint32_t high) {
    return ratio(random.between(low, high), 100);
  }
  /// 10^-k, for a random k from `low` to `high`.
  Rational small(std::uint32_t low, std::uint32_t high) {
    return {1, power_of_ten(random.between(low, high))};
  }

  /// Wins with this probability, and else loses.
  Edges gamble(const Rational& probability) const {
    return {{win, probability}, {lose, 1 - probability}};
  }
  Edges any_gamble() { return gamble(hundredths(5, 95)); }
  /// Random tenths for up to ten states.
  Edges spread(const std::vector<State>& states);

  Random random;
  /// About how many states it may add.
  std::uint32_t size;
  /// True if the game has no other shape.
  bool is_alone = false;
  State win = target;
  State lose = sink;

 private:
  EditableGame& game_;
};

/// `first` with this probability, and else `second`.
Edges blend(const Rational& probability, Edges first, const Edges& second);
/// The next state of a cycle.
inline State after(State state, IndexRange cycle) {
  return state + 1 < cycle.last ? state + 1 : cycle.first;
}

struct Shape {
  enum class Cost : std::uint8_t {
    low,
    /// Value iteration is slow on it, so it is never combined with a large shape.
    slow,
    /// Hundreds of states or actions, whatever the size of the run.
    large,
    /// Tens of thousands. Not for the PRISM language, in which PRISM-games refuses so long a sum,
    /// nor for dense arrays.
    huge
  };

  std::string_view name;
  std::string_view help;
  /// Returns the state by which it is entered, which leads to all its others.
  State (*build)(ShapeBuilder&);
  Cost cost = Cost::low;
  /// How often it is drawn, relative to other small shapes.
  std::uint32_t weight = 2;
  /// The same in the first runs, which matter most to a solver that is slow to start.
  std::uint32_t early_weight = weight;
  bool needs_choices = false;

  bool is_small() const { return cost < Cost::large; }
  bool suits(ModelType type) const { return !needs_choices || type != ModelType::dtmc; }
  bool suits(const Format& format) const {
    return cost != Cost::huge || (format.name != "prism" && format.name != "npz");
  }
};

const std::vector<Shape>& shapes();

}  // namespace ssggen::cases
