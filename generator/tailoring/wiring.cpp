// Draws the successors that a sketch leaves open.
//
// Any successor within an action's reach keeps the features. The choice among them keeps the game
// solvable: an action that may lead back in its SCC may also leave it, unless its state has no
// other. Else a player could hold the play for a time that is exponential in the SCC's size.
#include <utility>

#include "generator/tailoring/probabilities.hpp"
#include "generator/tailoring/successor_picker.hpp"
#include "support/assert.hpp"

namespace ssggen::tailoring {
namespace {

using enum ValueClass;

/// The successors of one action, each once.
class Successors {
 public:
  Successors(const Sketch& sketch, Locality locality, Random& random)
      : states_(sketch.totals.states), picker_(sketch, locality, random) {}

  bool is_steered() const { return picker_.is_steered(); }

  void start(State source, std::uint32_t width) {
    source_ = source;
    branches.clear();
    is_wide_ = width > 16;
    if (is_wide_) marks_.resize(states_);
    ++mark_;
  }

  bool add(State state) {
    if (is_wide_ ? std::exchange(marks_[state], mark_) == mark_
                 : std::ranges::count(branches, state, &Branch::successor) > 0)
      return false;
    branches.push_back({state, NumberTable::one});
    return true;
  }

  /// False if the one drawn is taken.
  bool try_one_of(IndexRange range) {
    return range.size() > 0 && add(picker_.pick(source_, range));
  }

  /// False only if all are taken.
  bool add_one_of(IndexRange range) {
    if (range.size() == 0) return false;
    State state = picker_.pick(source_, range);
    for (std::uint32_t tried = 0; tried < range.size(); ++tried) {
      if (add(state)) return true;
      if (++state == range.last) state = range.first;
    }
    return false;
  }

  std::vector<Branch> branches;

 private:
  std::uint32_t states_;
  SuccessorPicker picker_;
  State source_ = 0;
  bool is_wide_ = false;
  std::vector<std::uint32_t> marks_;
  std::uint32_t mark_ = 0;
};

class Wiring {
 public:
  Wiring(const Sketch& sketch, const Rational& most_leak, Locality locality, Random& random)
      : sketch_(sketch),
        random_(random),
        successors_(sketch, locality, random),
        probabilities_(sketch.totals.smallest_probability, most_leak,
                       sketch.totals.probabilistic_actions - sketch.budget.probabilistic_actions,
                       assembler_.numbers(), random) {
    const IndexRange all = sketch.all[unknown];
    const std::uint32_t level = all.size() > 0 ? sketch.scc_of(all.last - 1).level : 0;
    last_level_ = level > 0 ? sketch.later(level - 1, unknown) : IndexRange{0, 0};
  }

  Game run(const Monitor& monitor) && {
    const Totals& totals = sketch_.totals;
    assembler_.reserve(totals.states, sketch_.actions.size(), totals.transitions);
    std::vector<Action> actions;
    for (state_ = 0; state_ < totals.states; ++state_) {
      monitor.tick("generating", state_, totals.states);
      scc_ = &sketch_.scc_of(state_);
      value_class_ = sketch_.value_class_of(state_);
      actions.clear();
      for (Action action = state_; action != none; action = sketch_.actions[action].next)
        actions.push_back(action);
      // Unshuffled, the first action would never be a losing one.
      random_.shuffle(actions);
      for (const Action action : actions) add_action(action);
      assembler_.close_state(sketched_state().owner.value(), sketched_state().is_target);
    }
    return std::move(assembler_).finish();
  }

 private:
  const StateSketch& sketched_state() const { return sketch_.states[state_]; }
  IndexRange own(ValueClass value_class) const { return scc_->states[value_class]; }
  IndexRange later(ValueClass value_class) const { return sketch_.later(scc_->level, value_class); }

  void add_action(Action action) {
    const ActionSketch& sketched = sketch_.actions[action];
    std::vector<Branch>& branches = successors_.branches;
    successors_.start(state_, sketched.width);
    for (auto index = sketched.first_fixed; index != none; index = sketch_.fixed[index].next)
      successors_.add(sketch_.fixed[index].successor);
    if (sketched.reach == Reach::mec) {
      add_within_mec(sketched, action == state_);
    } else {
      for (const ValueClass value_class : value_classes) {
        if (sketched.needs.has(value_class)) add_needed(value_class, sketched.width);
      }
      while (branches.size() < sketched.width) add_further(sketched);
    }
    if (sketched.width > 1) draw_probabilities(sketched);
    assembler_.add_action(branches);
  }

  void draw_probabilities(const ActionSketch& sketched) {
    std::vector<Branch>& branches = successors_.branches;
    std::uint32_t leaks = 0;
    bool is_final = false;
    if (sketched.reach == Reach::anywhere) {
      std::uint32_t inner = 0;
      for (Branch& branch : branches) {
        if (own(unknown).contains(branch.successor)) std::swap(branch, branches[inner++]);
      }
      leaks = inner > 0 ? sketched.width - inner : 0;
      is_final = std::ranges::none_of(
          branches, [&](Branch branch) { return sketch_.all[unknown].contains(branch.successor); });
    }
    probabilities_.draw(branches, leaks, is_final);
  }

  /// Later states, most often those of the next level, since real models mostly have local
  /// transitions.
  IndexRange some_later(ValueClass value_class) {
    constexpr std::uint32_t fewest_near = 8;
    const IndexRange all = later(value_class);
    if (successors_.is_steered() || all.size() <= fewest_near || random_.happens(1, 8)) return all;
    return {all.first,
            std::max(sketch_.level_ends[scc_->level + 1][value_class], all.first + fewest_near)};
  }

  /// Returns `inner`, a range in the state's SCC, with probability `times` / 8, and else later
  /// states.
  IndexRange inner_or_later(IndexRange inner, ValueClass value_class, std::uint64_t times) {
    const bool stays =
        inner.size() > 0 && (later(value_class).size() == 0 || random_.happens(times, 8));
    return stays ? inner : some_later(value_class);
  }

  IndexRange somewhere(ValueClass value_class) {
    const bool is_only_itself = value_class == value_class_ && own(value_class).size() == 1;
    if (is_only_itself && later(value_class).size() > 0) return some_later(value_class);
    return inner_or_later(own(value_class), value_class, 7);
  }

  /// Adds a successor of this value class. If all candidates are successors already, it adds none,
  /// and add_further fills the place.
  void add_needed(ValueClass value_class, std::uint32_t width) {
    if (value_class != value_class_ || value_class == zero || sketched_state().is_target) {
      successors_.add_one_of(somewhere(value_class));
    } else if (value_class == one) {
      successors_.add_one_of(inner_or_later({state_ + 1, own(one).last}, one, 7));
    } else {
      successors_.add_one_of(
          inner_or_later(sketch_.forward_in_scc(state_), unknown, width == 1 ? 7 : 4));
    }
  }

  /// Only Maximizer's further actions may lead far back, so that the play soon reaches the MEC's
  /// last state.
  void add_within_mec(const ActionSketch& sketched, bool is_first_action) {
    const IndexRange mec = sketch_.mecs[sketched_state().mec];
    const bool is_free = sketched_state().owner == Player::maximizer && !is_first_action;
    if (sketched.needs.has(unknown))
      successors_.add_one_of(is_free ? mec : IndexRange{state_ + 1, mec.last});
    const State first = is_free ? mec.first : std::min(state_, mec.last - sketched.width);
    while (successors_.branches.size() < sketched.width) successors_.add_one_of({first, mec.last});
  }

  void add_further(const ActionSketch& sketched) {
    const bool is_open = sketched.reach == Reach::anywhere;
    if (is_open ? try_further_of_unknown(sketched)
                : successors_.try_one_of(somewhere(static_cast<ValueClass>(sketched.reach))))
      return;
    for (const bool is_later : {true, false}) {
      for (const ValueClass value_class : value_classes) {
        if ((is_open || sketched.reach == within(value_class)) &&
            successors_.add_one_of(is_later ? later(value_class) : own(value_class)))
          return;
      }
    }
    SSGGEN_ASSERT(false);
  }

  bool try_further_of_unknown(const ActionSketch& sketched) {
    const std::vector<Branch>& branches = successors_.branches;
    const std::size_t open = sketched.width - branches.size();
    if (own(unknown).size() == 1) {
      const bool leaks = later(unknown).size() == 0 || random_.happens(1, 3);
      return leaks ? try_leak(open) : successors_.try_one_of(some_later(unknown));
    }
    const bool has_leak = std::ranges::any_of(
        branches, [&](Branch branch) { return !own(unknown).contains(branch.successor); });
    const bool may_go_without = sketched_state().action_count == 1 && open == 1;
    if (!has_leak && !(may_go_without && random_.happens(1, 2))) return try_leak(open);
    return successors_.try_one_of(own(unknown)) || successors_.try_one_of(own(unknown));
  }

  /// A leak goes to value 0 and value 1 together if there is room. With one-sided leaks, a player
  /// could pick the favourable ones, and the values would be near 0 or 1.
  bool try_leak(std::size_t open) {
    const bool has_later_unknown = later(unknown).size() > 0;
    if (open > 2 || (open == 2 && (!has_later_unknown || random_.happens(1, 4)))) {
      const bool has_zero = successors_.try_one_of(somewhere(zero));
      return successors_.try_one_of(somewhere(one)) || has_zero;
    }
    if (!has_later_unknown) return successors_.try_one_of(somewhere(random_.one_of({zero, one})));
    return successors_.try_one_of(successors_.is_steered() ? later(unknown) : last_level_);
  }

  const Sketch& sketch_;
  Random& random_;
  GameAssembler assembler_;
  Successors successors_;
  ProbabilityDrawer probabilities_;
  /// The unknown states of their last level.
  IndexRange last_level_;
  State state_ = 0;
  const Scc* scc_ = nullptr;
  ValueClass value_class_ = unknown;
};

}  // namespace

Game wire(const Sketch& sketch, const Rational& most_leak, Locality locality, Random& random,
          const Monitor& monitor) {
  return Wiring(sketch, most_leak, locality, random).run(monitor);
}

}  // namespace ssggen::tailoring
