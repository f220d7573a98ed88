#include "generator/tailoring/scc_plans.hpp"

#include <utility>

namespace ssggen::tailoring {
namespace {

using enum ValueClass;
using Count = std::int64_t;

Count divide_up(Count total, Count parts) { return (total + parts - 1) / parts; }

/// `count` sizes that add up to `total`, and differ as far as the bounds allow.
std::vector<std::uint32_t> sizes_of(Count count, Count total, Count least, Count most,
                                    Random& random) {
  std::vector<std::uint32_t> sizes;
  for (Count left = count; left > 0; --left) total -= sizes.emplace_back(total / left);
  for (std::size_t index = 1; index < sizes.size(); index += 2) {
    const Count room = std::min(sizes[index - 1] - least, most - sizes[index]);
    const std::uint32_t moved = room > 0 ? random.in({0, static_cast<std::uint64_t>(room)}) : 0;
    sizes[index - 1] -= moved;
    sizes[index] += moved;
  }
  return sizes;
}

class Allotment {
 public:
  Allotment(const Totals& totals, Random& random)
      : totals_(totals),
        random_(random),
        cyclic_sccs_(totals.cyclic_sccs),
        cyclic_states_(totals.cyclic_states),
        may_leave_zero_(totals.minimizer > 0 && totals.actions > totals.states + totals.mecs) {
    room_[unknown] = totals.unknown;
    room_[zero] = totals.zero;
    room_[one] = totals.one;
  }

  Layout run() && {
    if (cyclic_sccs_ > 0) add_biggest();
    if (cyclic_sccs_ > 1) add_smallest();
    add_cyclic_sccs(unknown, room_[one] + room_[zero]);
    add_cyclic_sccs(one, room_[zero]);
    add_cyclic_sccs(zero, 0);
    const Count single_mecs = place_mecs();
    for (const ValueClass value_class : value_classes) queue_up(value_class, single_mecs);
    choose_root();
    return std::move(layout_);
  }

 private:
  /// Takes the states from the value classes in turn, as far as they have any left.
  void add_cyclic_scc(Count size, std::initializer_list<ValueClass> sources) {
    --cyclic_sccs_;
    cyclic_states_ -= size;
    SccPlan plan;
    for (const ValueClass value_class : sources) {
      if (value_class == zero && plan.size() > 0 && !may_leave_zero_) break;
      plan.sizes[value_class] = static_cast<std::uint32_t>(std::min(size, room_[value_class]));
      size -= plan.sizes[value_class];
    }
    if (plan.size() < 2) return;
    for (const ValueClass value_class : value_classes)
      room_[value_class] -= plan.sizes[value_class];
    cyclic_plans_.push_back(plan);
  }

  void add_biggest() {
    const Count size = totals_.biggest_cyclic_scc;
    const bool needs_zero = size > room_[unknown] + room_[one] || is_path();
    const bool may_hold_no_mec = totals_.biggest_mec <= 1 || !may_leave_zero_;
    if (needs_zero && size <= room_[zero] && may_hold_no_mec) return add_cyclic_scc(size, {zero});
    add_cyclic_scc(size, {unknown, one, zero});
  }

  void add_smallest() {
    const ValueClass roomiest = std::ranges::max(
        value_classes, {}, [&](ValueClass value_class) { return room_[value_class]; });
    if (room_[roomiest] >= 4 * Count{totals_.smallest_cyclic_scc} ||
        (room_[roomiest] >= totals_.smallest_cyclic_scc && cyclic_states_ * 2 < states_left()))
      add_cyclic_scc(totals_.smallest_cyclic_scc, {roomiest});
  }

  Count states_left() const { return room_[unknown] + room_[zero] + room_[one]; }
  bool is_path() const { return totals_.transitions == totals_.states; }

  /// Gives the value class its share of the cyclic SCCs. The others must fit into the `later_room`
  /// states of the classes that follow.
  void add_cyclic_sccs(ValueClass value_class, Count later_room) {
    const Count room = room_[value_class];
    cyclic_states_ = std::min(cyclic_states_, room + later_room);
    cyclic_sccs_ = std::min(cyclic_sccs_, cyclic_states_ / 2);
    if (cyclic_sccs_ <= 0 || room == 0) return;
    const Count small = std::min<Count>(totals_.smallest_cyclic_scc, cyclic_states_ / cyclic_sccs_);
    const Count big =
        std::max<Count>(totals_.biggest_cyclic_scc, divide_up(cyclic_states_, cyclic_sccs_));
    const Count least = std::max<Count>(0, cyclic_states_ - later_room);
    const Count most = std::min(room, cyclic_states_);
    Count wanted = cyclic_states_ * room / (room + later_room);
    if (value_class == unknown) wanted = std::clamp(room_for_mecs(), wanted, most);
    Count count = divide_up(cyclic_sccs_ * wanted, cyclic_states_);
    // A cyclic SCC of unknown states takes a probabilistic action.
    if (value_class == unknown)
      count = std::min<Count>(count, totals_.probabilistic_actions / 2 + totals_.mecs);
    const Count fewest =
        std::max(divide_up(least, big), cyclic_sccs_ - (cyclic_states_ - least) / small);
    const Count most_cyclic_sccs =
        std::min(most / small, cyclic_sccs_ - divide_up(cyclic_states_ - most, big));
    const bool fits = fewest <= most_cyclic_sccs;
    if (fits) {
      count =
          std::clamp(count, std::max<Count>(fewest, 0), std::min(most_cyclic_sccs, cyclic_sccs_));
      const Count others = cyclic_sccs_ - count;
      wanted = std::clamp(wanted, std::max({least, count * small, cyclic_states_ - others * big}),
                          std::min({most, count * big, cyclic_states_ - others * small}));
    } else {
      count = std::min(cyclic_sccs_ - 1, room / (cyclic_states_ / cyclic_sccs_));
      wanted = count * (cyclic_states_ / cyclic_sccs_);
    }
    for (const std::uint32_t size : sizes_of(count, wanted, small, big, random_))
      add_cyclic_scc(size, {value_class});
    if (!fits) add_cyclic_scc(cyclic_states_ / cyclic_sccs_, {unknown, one, zero});
  }

  /// What the MECs need beyond the biggest cyclic SCC, with some to spare.
  Count room_for_mecs() const {
    if (totals_.mec_states == totals_.mecs) return 0;
    return Count{totals_.mec_states} * 5 / 4 - cyclic_plans_.front().sizes[unknown];
  }

  /// Puts the MECs into the cyclic SCCs. Returns how many are left for SCCs of one state.
  Count place_mecs() {
    Count mecs = totals_.mecs;
    Count states = totals_.mec_states;
    Count room = 0;
    for (const SccPlan& plan : cyclic_plans_) room += plan.sizes[unknown];
    if (mecs == 0 || room == 0) return mecs;
    const Count singles = room_[unknown];
    const Count outside =
        std::min({mecs - (states > mecs ? 1 : 0), singles,
                  std::max(states - room, states == mecs ? mecs * singles / (singles + room) : 0)});
    mecs -= outside;
    states -= outside;
    bool has_biggest = false;
    for (SccPlan& plan : cyclic_plans_) {
      Count size = plan.sizes[unknown];
      if (size == 0 || mecs == 0) continue;
      plan.mecs.first = size32(layout_.mec_sizes);
      if (!std::exchange(has_biggest, true)) {
        const Count biggest =
            layout_.mec_sizes.emplace_back(std::min<Count>(totals_.biggest_mec, size));
        for (Count* number : {&size, &room, &states}) *number -= biggest;
        --mecs;
      }
      if (size > 0 && mecs > 0) {
        const Count count = std::min(divide_up(mecs * size, room), size);
        const Count filled = std::clamp(divide_up(states * count, mecs), count,
                                        std::min(size, count * totals_.biggest_mec));
        for (const std::uint32_t mec : sizes_of(count, filled, 1, totals_.biggest_mec, random_))
          layout_.mec_sizes.push_back(mec);
        mecs -= count;
        states -= filled;
      }
      room -= size;
      plan.mecs.last = size32(layout_.mec_sizes);
    }
    return outside + mecs;
  }

  void queue_up(ValueClass value_class, Count single_mecs) {
    // The list ends with single states, so that every earlier SCC has successors in this class.
    const Count held_back =
        std::min<Count>(room_[value_class], std::max(8U, totals_.max_transitions));
    const IndexRange mec_of_one = {size32(layout_.mec_sizes), size32(layout_.mec_sizes) + 1};
    layout_.mec_sizes.push_back(1);
    std::vector<SccPlan>& queue = layout_.plans[value_class];
    std::vector<SccPlan> last;
    for (Count index = 0; index < room_[value_class]; ++index) {
      SccPlan& single = (index < room_[value_class] - held_back ? queue : last).emplace_back();
      single.sizes[value_class] = 1;
      if (value_class == unknown && index < single_mecs) single.mecs = mec_of_one;
    }
    for (std::size_t index = has_biggest_as_root() ? 1 : 0; index < cyclic_plans_.size(); ++index) {
      const SccPlan& cyclic_scc = cyclic_plans_[index];
      if (cyclic_scc.entry() != value_class) continue;
      (cyclic_scc.size() > cyclic_scc.sizes[value_class] || is_path() ? last : queue)
          .push_back(cyclic_scc);
    }
    if (!cyclic_plans_.empty() || single_mecs > 0) random_.shuffle(queue);
    queue.insert(queue.end(), last.begin(), last.end());
  }

  /// The biggest SCC holds the initial state if it can. It may then lead to all others, and every
  /// play passes through it.
  bool has_biggest_as_root() const {
    if (cyclic_plans_.empty() || is_path()) return false;
    const ValueClass needed = totals_.unknown > 0 ? unknown : totals_.one > 0 ? one : zero;
    return cyclic_plans_.front().sizes[needed] > 0;
  }

  void choose_root() {
    if (has_biggest_as_root()) {
      layout_.root = cyclic_plans_.front();
      return;
    }
    for (const ValueClass value_class : {unknown, one, zero}) {
      std::vector<SccPlan>& queue = layout_.plans[value_class];
      if (queue.empty()) continue;
      layout_.root = queue.front();
      queue.erase(queue.begin());
      return;
    }
  }

  const Totals& totals_;
  Random& random_;
  /// What is not allotted yet.
  Count cyclic_sccs_;
  Count cyclic_states_;
  ByValueClass<Count> room_;
  bool may_leave_zero_;
  std::vector<SccPlan> cyclic_plans_;
  Layout layout_;
};

}  // namespace

Layout lay_out(const Totals& totals, Random& random) { return Allotment(totals, random).run(); }

}  // namespace ssggen::tailoring
