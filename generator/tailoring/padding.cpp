// Spends what the skeleton has left of the totals: owners, actions, and then successors.
#include "generator/tailoring/sketch.hpp"

namespace ssggen::tailoring {
namespace {

using enum ValueClass;

/// Deals out `total` among `count` takers at random, in proportion to their room and never beyond.
template <class RoomOf, class Give>
void deal(std::int64_t total, std::uint32_t count, Random& random, const RoomOf& room_of,
          const Give& give) {
  if (total <= 0) return;
  std::vector<std::uint32_t> rooms(count);
  std::uint64_t room_left = 0;
  for (const std::uint32_t taker : IndexRange{0, count}) room_left += rooms[taker] = room_of(taker);
  std::uint64_t left = std::min<std::uint64_t>(total, room_left);
  for (std::uint32_t taker = 0; left > 0; ++taker) {
    const std::uint64_t room = rooms[taker];
    if (room == 0) continue;
    std::uint64_t share = left * room / room_left;
    share += random.happens(left * room % room_left, room_left) ? 1 : 0;
    if (const std::uint64_t spread = std::min(share, room - share); spread > 0)
      share += random.between(0, 2 * spread) - spread;
    room_left -= room;
    share = std::clamp(share, left - std::min(left, room_left), std::min(left, room));
    left -= share;
    if (share > 0) give(taker, static_cast<std::uint32_t>(share));
  }
}

class Padding {
 public:
  Padding(Sketch& sketch, Random& random)
      : sketch_(sketch), totals_(sketch.totals), random_(random) {}

  void add_owners() {
    deal(
        sketch_.budget.owners[static_cast<std::size_t>(Player::minimizer)], totals_.states, random_,
        [&](State state) { return sketch_.states[state].owner ? 0U : 1U; },
        [&](State state, std::uint32_t) { sketch_.own(state, Player::minimizer); });
    for (StateSketch& sketched_state : sketch_.states)
      sketched_state.owner = sketched_state.owner.value_or(Player::maximizer);
  }

  void add_actions() {
    const auto room = [&](State state) {
      return totals_.max_actions -
             std::min(totals_.max_actions, sketch_.states[state].action_count);
    };
    const auto add = [&](State state, std::uint32_t count) {
      for (; count > 0; --count) add_action(state);
    };
    const auto busiest = static_cast<State>(
        std::ranges::max_element(sketch_.states, {}, &StateSketch::action_count) -
        sketch_.states.begin());
    add(busiest, room(busiest));
    // A state that can only loop gets more actions only if no other has room.
    deal(
        sketch_.budget.actions, totals_.states, random_,
        [&](State state) { return can_only_loop(state) ? 0 : room(state); }, add);
    deal(sketch_.budget.actions, totals_.states, random_, room, add);
  }

  void add_successors() {
    const std::uint32_t actions = size32(sketch_.actions);
    const auto room = [&](Action action) {
      return sketch_.room_of(sketch_.actions[action]) - sketch_.actions[action].width;
    };
    const auto widen = [&](Action action, std::uint32_t by) { sketch_.widen(action, by); };
    const auto is_probabilistic = [&](Action action) { return sketch_.actions[action].width > 1; };
    Action widest = 0;
    std::pair<std::uint32_t, std::uint32_t> best = {0, 0};
    for (const Action action : IndexRange{0, actions}) {
      const ActionSketch& sketched = sketch_.actions[action];
      if (best.first == totals_.max_transitions && sketched.width <= best.second) continue;
      if (const std::pair rank(sketch_.room_of(sketched), sketched.width); rank > best) {
        best = rank;
        widest = action;
      }
    }
    widen(widest, room(widest));
    deal(
        sketch_.budget.probabilistic_actions, actions, random_,
        [&](Action action) { return is_probabilistic(action) || room(action) == 0 ? 0U : 1U; },
        widen);
    // Any shortfall or excess of probabilistic actions goes into the widths, to keep the mean
    // number of successors.
    deal(
        sketch_.budget.widths + sketch_.budget.probabilistic_actions, actions, random_,
        [&](Action action) { return is_probabilistic(action) ? room(action) : 0; }, widen);
  }

 private:
  bool can_only_loop(State state) const {
    const ValueClass value_class = sketch_.value_class_of(state);
    return value_class != unknown &&
           sketch_.reachable_count(sketch_.scc_of(state), value_class) == 1;
  }

  void add_action(State state) {
    const ValueClass value_class = sketch_.value_class_of(state);
    const StateSketch& sketched_state = sketch_.states[state];
    const Scc& scc = sketch_.scc_of(state);
    const ValueClass lost = sketched_state.owner == Player::maximizer ? zero : one;
    const auto add_within = [&](ValueClass aim) { sketch_.add_action(state, within(aim), {aim}); };
    if (value_class != unknown) {
      // The winner of a decided state also gets losing actions, so that graph analysis must choose.
      if (value_class == lost || sketched_state.is_target || !random_.happens(1, 4))
        return add_within(value_class);
      const ValueClass aim = random_.one_of({unknown, lost});
      return add_within(sketch_.reachable_count(scc, aim) > 0 ? aim : value_class);
    }
    const bool can_go_forward =
        sketch_.forward_in_scc(state).size() + sketch_.later(scc.level, unknown).size() > 0;
    // An action with one possible successor cannot be probabilistic.
    const bool may_give_away = sketch_.reachable_count(scc, lost) > 1 ||
                               totals_.probabilistic_actions < totals_.actions / 8 * 7;
    if (sketched_state.mec != none && sketch_.mecs[sketched_state.mec].size() > 1 &&
        random_.happens(2, 3)) {
      sketch_.add_action(state, Reach::mec, {unknown});
    } else if ((may_give_away && random_.happens(1, 12)) ||
               (!can_go_forward && sketch_.budget.probabilistic_actions <= 0)) {
      add_within(lost);
    } else {
      sketch_.add_action(state, Reach::anywhere,
                         can_go_forward ? Needs{unknown} : Needs{zero, one});
    }
  }

  Sketch& sketch_;
  const Totals& totals_;
  Random& random_;
};

}  // namespace

void pad(Sketch& sketch, Random& random, const Monitor& monitor) {
  Padding padding(sketch, random);
  padding.add_owners();
  padding.add_actions();
  monitor.check();
  padding.add_successors();
}

}  // namespace ssggen::tailoring
