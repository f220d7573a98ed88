// A game in outline: its states, and what each action must and may lead to.
//
// Why the features come out right. SCCs stand on levels. A cycle runs through all states of each,
// and every other transition stays in the SCC or goes to a later level. That settles the SCCs and
// bounds their depth, and one chain through all levels meets the bound.
//
// Value 0: each action stays among these states, but for some further ones of Minimizer.
// Value 1: each action stays among these states, and may lead forward, which ends in a target;
// again but for some further ones of Maximizer.
// Unknown: each action may lead forward among the unknown states, or else to both value 0 and
// value 1. So whatever is chosen, both keep a positive probability, and no set of states can hold
// the play. There are three exceptions. A player may have a further action into the other player's
// winning states. In an SCC that has no unknown one after it, the transitions to value 0 and to
// value 1 may start at two states in a row, the first of which no forward step skips. And the last
// state of each MEC is Maximizer's, with one action back to the first and one out. An action of a
// MEC's state stays within it, or may lead past its end, so no end component is larger.
#pragma once

#include <bit>

#include "generator/tailoring/scc_plans.hpp"

namespace ssggen::tailoring {

/// Where an action may lead, beside what it needs.
enum class Reach : std::uint8_t { zero, unknown, one, anywhere, mec, nowhere };

constexpr Reach within(ValueClass value_class) { return static_cast<Reach>(value_class); }

class Needs {
 public:
  Needs() = default;
  Needs(std::initializer_list<ValueClass> needed) {
    for (const ValueClass value_class : needed) add(value_class);
  }

  bool has(ValueClass value_class) const { return (bits_ & bit(value_class)) != 0; }
  void add(ValueClass value_class) { bits_ |= bit(value_class); }
  void drop(ValueClass value_class) { bits_ &= static_cast<std::uint8_t>(~bit(value_class)); }
  std::uint32_t count() const { return std::popcount(bits_); }

 private:
  static std::uint8_t bit(ValueClass value_class) {
    return static_cast<std::uint8_t>(1 << static_cast<int>(value_class));
  }

  std::uint8_t bits_ = 0;
};

struct ActionSketch {
  State source = none;
  /// Its number of successors.
  std::uint32_t width = 0;
  /// The head of its list of successors that are known already.
  std::uint32_t first_fixed = none;
  /// The next action of the same state.
  Action next = none;
  Reach reach = Reach::nowhere;
  /// The value classes in which a successor is still to be chosen. One in the state's own class
  /// must lie forward.
  Needs needs;
};

struct StateSketch {
  std::uint32_t scc = none;
  std::uint32_t mec = none;
  std::uint32_t action_count = 0;
  std::optional<Player> owner;
  bool is_target = false;
};

struct Scc {
  ByValueClass<IndexRange> states;
  std::uint32_t level = 0;
  /// A forward step among its unknown states ends before this one.
  State forward_end = 0;
};

/// What the totals have left. It turns negative where the structure needs more.
struct Budget {
  std::int64_t actions;
  std::int64_t probabilistic_actions;
  /// Successors beyond an action's second.
  std::int64_t widths;
  std::array<std::int64_t, 2> owners;
};

class Sketch {
 public:
  /// The states of a value class are numbered in a row, and those of `first` come first.
  Sketch(const Totals& wanted, ValueClass first);

  ValueClass value_class_of(State state) const {
    using enum ValueClass;
    return all[unknown].contains(state) ? unknown : all[zero].contains(state) ? zero : one;
  }
  const Scc& scc_of(State state) const { return sccs[states[state].scc]; }
  /// The states on the levels after this one.
  IndexRange later(std::uint32_t level, ValueClass value_class) const {
    return {level_ends[level][value_class], all[value_class].last};
  }
  /// How many states of the value class an action of this SCC can lead to.
  std::uint32_t reachable_count(const Scc& scc, ValueClass value_class) const {
    return scc.states[value_class].size() + later(scc.level, value_class).size();
  }
  /// Where a forward step of an unknown state may end within its SCC. That is past its MEC.
  IndexRange forward_in_scc(State state) const;
  /// The most successors that the action can have.
  std::uint32_t room_of(const ActionSketch& sketched) const;

  /// A state's first action has the state's number.
  Action add_action(State source, Reach reach, Needs needs,
                    std::initializer_list<State> known = {});
  void fix(Action action, State successor);
  void widen(Action action, std::uint32_t by = 1);

  bool may_own(State state, Player player) const;
  void own(State state, Player player);

  const Totals& totals;
  /// If true, an SCC is entered from the level before it wherever possible.
  bool enters_from_last_level = false;
  Budget budget;
  ByValueClass<IndexRange> all;
  std::vector<StateSketch> states;
  std::vector<ActionSketch> actions;
  struct Fixed {
    State successor;
    std::uint32_t next;
  };
  std::vector<Fixed> fixed;
  std::vector<Scc> sccs;
  std::vector<IndexRange> mecs;
  std::vector<ByValueClass<State>> level_ends;
};

/// How a successor is drawn from those that keep the features. By default, each is as likely.
struct Locality {
  /// If positive, it lies within so many states of its source, or of the next SCC's entry. That
  /// makes shortest paths longer.
  std::uint32_t window = 0;
  /// If positive, it is one that is not yet within so many steps of the initial state. That makes
  /// shortest paths shorter.
  std::uint32_t radius = 0;
};

/// The stages. The first adds the states and what their structure needs; the second spends the rest
/// of the budget; the third draws the open successors and the probabilities.
void build_skeleton(Sketch& sketch, const Layout& layout, Random& random, const Monitor& monitor);
void pad(Sketch& sketch, Random& random, const Monitor& monitor);
Game wire(const Sketch& sketch, const Rational& most_leak, Locality locality, Random& random,
          const Monitor& monitor);

Game tailor(const Totals& totals, const Rational& most_leak, std::uint64_t seed,
            const Monitor& monitor);

}  // namespace ssggen::tailoring
