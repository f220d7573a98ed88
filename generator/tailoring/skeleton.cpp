// Puts the planned SCCs on levels. The longest chain, which sets the depth, starts with SCCs of
// unknown states and goes on with those of value 0 or 1. If too few transitions can lead into a
// level, later levels get more SCCs; if that fails too, the game gets deeper than asked.
#include "generator/tailoring/cycles.hpp"
#include "generator/tailoring/entrances.hpp"

namespace ssggen::tailoring {
namespace {

using enum ValueClass;
using Count = std::int64_t;
using Effort = Entrances::Effort;

// The usual number of unknown SCCs on their last level. All other unknown values are averages of
// theirs, 0 and 1.
constexpr Count usual_last_level = 8;

class Skeleton {
 public:
  Skeleton(Sketch& sketch, const Layout& layout, Random& random)
      : sketch_(sketch), totals_(sketch.totals), layout_(layout), entrances_(sketch, random) {
    for (const ValueClass value_class : value_classes)
      next_state_[value_class] = sketch.all[value_class].first;
    reserve_budget();
    plan_levels();
  }

  void run(const Monitor& monitor) {
    place(layout_.root);
    close_level();
    while (left(unknown) + left(zero) + left(one) > 0) {
      monitor.tick("generating", level(), 0);
      const ValueClass lead = leader();
      continue_chain(lead);
      for (const ValueClass value_class : value_classes) {
        Count quota = quota_of(value_class, value_class == lead);
        for (; quota > 0 && entrances_.enter(next_state_[value_class]); --quota)
          place_next(value_class);
      }
      close_level();
    }
  }

 private:
  Count level() const { return std::ssize(sketch_.level_ends); }
  Count left(ValueClass value_class) const {
    return std::ssize(layout_.plans[value_class]) - placed_[value_class];
  }

  bool needs_probabilistic_action(const SccPlan& plan) const {
    const bool is_one_mec =
        plan.mecs.size() == 1 && layout_.mec_sizes[plan.mecs.first] == plan.sizes[unknown];
    return plan.sizes[unknown] > 1 && !is_one_mec;
  }

  /// Sets aside an action and a state of Maximizer's for each MEC. close_level releases them.
  void reserve_budget() {
    sketch_.budget.actions -= totals_.mecs;
    maximizers() -= totals_.mecs;
    Count cyclic_sccs = needs_probabilistic_action(layout_.root) ? 1 : 0;
    for (const SccPlan& plan : layout_.plans[unknown])
      cyclic_sccs += needs_probabilistic_action(plan) ? 1 : 0;
    last_level_ =
        std::clamp<Count>((totals_.probabilistic_actions - cyclic_sccs) / 2, 1, usual_last_level);
    entrances_.owed_probabilistic_actions = totals_.unknown > 0 ? cyclic_sccs + last_level_ : 0;
  }

  Count& maximizers() { return sketch_.budget.owners[static_cast<std::size_t>(Player::maximizer)]; }

  void plan_levels() {
    const Budget& budget = sketch_.budget;
    const Count plans = left(unknown) + left(zero) + left(one);
    const Count decided = left(zero) + left(one);
    const Count spare_successors = budget.actions + budget.probabilistic_actions + budget.widths -
                                   entrances_.owed_probabilistic_actions;
    // Each chain of SCCs beside the first takes a spare successor. If there are too few, the game
    // is planned deeper than asked, for all value classes alike.
    const Count levels = std::min(
        plans,
        std::max<Count>(totals_.depth - 1, plans / std::max<Count>(spare_successors + 1, 1)));
    depth_ = levels + 1;
    const Count tail = decided == 0 ? 0 : std::max<Count>(1, levels * decided / plans / 4);
    const Count unknown_levels = std::min(left(unknown), std::max<Count>(1, levels - tail));
    const Count rest = levels - unknown_levels;
    ends_[unknown] = 1 + unknown_levels;
    ends_[zero] = ends_[one] = depth_;
    next_leader_ = left(zero) > left(one) ? zero : one;
    // A target can lead on to value 0, if both value classes are needed for the depth or nothing
    // else can.
    const bool has_no_way_to_zero = totals_.unknown == 0 && layout_.root.sizes[zero] == 0 &&
                                    (budget.actions <= 0 || maximizers() <= 0);
    if (decided == 0 || (rest <= left(next_leader_) && !has_no_way_to_zero)) return;
    next_leader_ = one;
    const Count share = std::max<Count>(1, rest * left(one) / decided);
    ends_[one] = ends_[unknown] + std::min(left(one), std::max(rest - left(zero), share));
  }

  ValueClass leader() const {
    return left(unknown) > 0        ? unknown
           : left(next_leader_) > 0 ? next_leader_
           : next_leader_ == one    ? zero
                                    : one;
  }

  void continue_chain(ValueClass lead) {
    const Scc last = sketch_.sccs[chain_end_];
    const State entry = next_state_[lead];
    chain_end_ = size32(sketch_.sccs);
    if (!entrances_.enter_from(last, entry, Effort::within_budget) &&
        !(level() < depth_ && entrances_.enter_from(last, entry, Effort::overspend)) &&
        !entrances_.enter(entry) && !entrances_.enter_from(last, entry, Effort::overspend))
      entrances_.enter_from(last, entry, Effort::any);
    place_next(lead);
  }

  /// How many more SCCs this level should get. The leader has one already.
  Count quota_of(ValueClass value_class, bool is_leader) const {
    const Count has = is_leader ? 1 : 0;
    const Count plans = left(value_class) + has;
    Count levels = std::max<Count>(1, ends_[value_class] - level());
    // Unknown states need states of value 0 and 1 after them, even if those share an SCC with the
    // last of them.
    const bool has_unknown = value_class != unknown && is_unknown_open();
    const bool must_wait =
        value_class == unknown && plans > 1 && is_mixed(layout_.plans[unknown].back());
    if (has_unknown || must_wait) levels = std::max<Count>(levels, 2);
    if (plans == 0) return 0;
    if (levels == 1 && value_class != unknown) return plans - has;
    if (levels == 1) {
      const Count affordable =
          last_level_ + std::max<Count>(0, sketch_.budget.probabilistic_actions -
                                               entrances_.owed_probabilistic_actions);
      return (plans <= affordable ? plans : plans - last_level_) - has;
    }
    const Count widest_last = must_wait                ? 1
                              : value_class == unknown ? last_level_
                                                       : totals_.max_transitions;
    const Count last = std::clamp<Count>(plans / levels, 1, widest_last);
    if (!is_leader) return (plans - last) / (levels - 1);
    return std::min((plans - last + levels - 2) / (levels - 1), plans - (levels - 1)) - 1;
  }

  static bool is_mixed(const SccPlan& plan) { return plan.sizes[plan.entry()] < plan.size(); }

  /// True if this level or a later one has unknown states.
  bool is_unknown_open() const {
    return sketch_.level_ends.back()[unknown] < sketch_.all[unknown].last;
  }

  void place_next(ValueClass value_class) {
    place(layout_.plans[value_class][placed_[value_class]++]);
  }

  void place(const SccPlan& plan) {
    Scc& scc = sketch_.sccs.emplace_back();
    scc.level = size32(sketch_.level_ends);
    for (const ValueClass value_class : value_classes) {
      scc.states[value_class] = {next_state_[value_class],
                                 next_state_[value_class] + plan.sizes[value_class]};
      next_state_[value_class] += plan.sizes[value_class];
      for (const State state : scc.states[value_class])
        sketch_.states[state].scc = size32(sketch_.sccs) - 1;
    }
    on_level_.push_back(&plan);
  }

  void close_level() {
    sketch_.level_ends.push_back(next_state_);
    std::uint32_t scc = size32(sketch_.sccs) - size32(on_level_);
    for (const SccPlan* plan : on_level_) {
      const IndexRange mecs = plan->mecs;
      sketch_.budget.actions += mecs.size();
      maximizers() += mecs.size();
      if (needs_probabilistic_action(*plan)) --entrances_.owed_probabilistic_actions;
      add_cycle(sketch_, scc, std::span(layout_.mec_sizes).subspan(mecs.first, mecs.size()));
      add_first_choices(sketch_.sccs[scc]);
      entrances_.open(sketch_.sccs[scc++]);
    }
    if (left(unknown) == 0) entrances_.owed_probabilistic_actions = 0;
    on_level_.clear();
  }

  /// However few the choices are, each player has one near the start that decides the game.
  void add_first_choices(const Scc& scc) {
    for (const State state : scc.states[unknown]) {
      if (has_chosen_[zero] && has_chosen_[one]) return;
      if (sketch_.states[state].action_count > 1) {
        has_chosen_[zero] = true;
        continue;
      }
      for (const auto& [lost, player] :
           {std::pair(zero, Player::maximizer), {one, Player::minimizer}}) {
        if (has_chosen_[lost] || sketch_.budget.actions <= 0 || !sketch_.may_own(state, player))
          continue;
        has_chosen_[lost] = true;
        sketch_.own(state, player);
        sketch_.add_action(state, within(lost), {lost});
        break;
      }
    }
  }

  Sketch& sketch_;
  const Totals& totals_;
  const Layout& layout_;
  Entrances entrances_;
  Count last_level_ = 1;
  Count depth_ = 1;
  /// The level after each value class's last, as planned.
  ByValueClass<Count> ends_;
  /// The value class that continues the longest chain after the unknown states.
  ValueClass next_leader_ = one;
  std::uint32_t chain_end_ = 0;
  ByValueClass<Count> placed_;
  ByValueClass<State> next_state_;
  ByValueClass<bool> has_chosen_;
  std::vector<const SccPlan*> on_level_;
};

}  // namespace

void build_skeleton(Sketch& sketch, const Layout& layout, Random& random, const Monitor& monitor) {
  Skeleton(sketch, layout, random).run(monitor);
}

}  // namespace ssggen::tailoring
