#include "generator/tailoring/cycles.hpp"

#include <numeric>

namespace ssggen::tailoring {
namespace {

using enum ValueClass;

class Cycle {
 public:
  Cycle(Sketch& sketch, Scc& scc) : sketch_(sketch), scc_(scc) {}

  void add_unknown_states(std::span<const std::uint32_t> mec_sizes) {
    const IndexRange states = scc_.states[unknown];
    scc_.forward_end = states.last;
    if (states.size() == 0) return;
    add_mecs(states, mec_sizes);
    const State last = states.last - 1;
    const State last_unit = in_mec(last) ? sketch_.mecs.back().first : last;
    const bool is_mixed = has(zero) || has(one);
    const bool must_return = last_unit != states.first && !is_mixed;
    const bool has_later = !is_mixed && later(unknown);
    // With only two successors, one action cannot lead back, to value 0 and to value 1.
    const bool ends_in_a_row = must_return && !has_later && sketch_.totals.max_transitions < 3;
    if (ends_in_a_row) scc_.forward_end = last_unit;

    for (const State state : IndexRange{states.first, last}) {
      const bool stays =
          in_mec(state) && sketch_.states[state + 1].mec == sketch_.states[state].mec;
      const bool has_end = ends_in_a_row && state + 1 == last_unit;
      sketch_.add_action(state, stays ? Reach::mec : Reach::anywhere,
                         has_end ? Needs{one} : Needs{}, {state + 1});
    }
    const Needs exit = has_later ? Needs{unknown} : ends_in_a_row ? Needs{zero} : Needs{zero, one};
    const Action action = must_return
                              ? sketch_.add_action(last, Reach::anywhere, exit, {states.first})
                              : sketch_.add_action(last, Reach::anywhere, exit);
    for (const ValueClass value_class : {zero, one}) {
      if (!has(value_class)) continue;
      sketch_.actions[action].needs.drop(value_class);
      sketch_.fix(action, scc_.states[value_class].first);
    }
    for (const IndexRange mec : std::span(sketch_.mecs).last(mec_sizes.size()))
      sketch_.add_action(mec.last - 1, Reach::mec, {}, {mec.first});
  }

  void add_states_of_value_zero() {
    if (!has(zero)) return;
    const IndexRange states = scc_.states[zero];
    const State last = add_path(zero);
    const bool is_mixed = has(unknown) || has(one);
    if (states.size() == 1 && !is_mixed) {
      sketch_.add_action(last, Reach::zero, {zero});
    } else {
      sketch_.add_action(last, Reach::zero, {}, {states.first});
    }
    if (!is_mixed) return;
    sketch_.own(last, Player::minimizer);
    sketch_.add_action(last, Reach::nowhere, {}, {scc_.states[has(unknown) ? unknown : one].first});
  }

  void add_states_of_value_one() {
    if (!has(one)) return;
    const IndexRange states = scc_.states[one];
    const State last = add_path(one);
    const bool is_mixed = has(unknown) || has(zero);
    const bool is_single = states.size() == 1 && !is_mixed;
    sketch_.states[last].is_target = !is_single || !later(one);
    if (is_single) {
      sketch_.add_action(last, Reach::one, {one});
    } else if (is_mixed) {
      sketch_.add_action(last, Reach::nowhere, {},
                         {scc_.states[has(unknown) ? unknown : zero].first});
    } else {
      sketch_.add_action(last, Reach::one, {}, {states.first});
    }
  }

 private:
  bool has(ValueClass value_class) const { return scc_.states[value_class].size() > 0; }
  bool later(ValueClass value_class) const {
    return sketch_.later(scc_.level, value_class).size() > 0;
  }
  bool in_mec(State state) const { return sketch_.states[state].mec != none; }

  void add_mecs(IndexRange states, std::span<const std::uint32_t> sizes) {
    const std::uint32_t outside = states.size() - std::reduce(sizes.begin(), sizes.end());
    State next = states.first;
    for (const std::uint32_t size : sizes) {
      next += outside / (size32(sizes) + 1);
      const IndexRange mec = sketch_.mecs.emplace_back(IndexRange{next, next + size});
      for (const State state : mec) sketch_.states[state].mec = size32(sketch_.mecs) - 1;
      sketch_.own(mec.last - 1, Player::maximizer);
      next = mec.last;
    }
  }

  /// Returns its last state, which has no action yet.
  State add_path(ValueClass value_class) {
    const IndexRange states = scc_.states[value_class];
    for (const State state : IndexRange{states.first, states.last - 1})
      sketch_.add_action(state, within(value_class), {}, {state + 1});
    return states.last - 1;
  }

  Sketch& sketch_;
  Scc& scc_;
};

}  // namespace

void add_cycle(Sketch& sketch, std::uint32_t scc, std::span<const std::uint32_t> mec_sizes) {
  Cycle cycle(sketch, sketch.sccs[scc]);
  cycle.add_unknown_states(mec_sizes);
  cycle.add_states_of_value_zero();
  cycle.add_states_of_value_one();
}

}  // namespace ssggen::tailoring
