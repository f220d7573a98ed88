#include "generator/action_filler.hpp"

#include <algorithm>

namespace ssggen {

ActionFiller::ActionFiller(const DrawSettings& settings, Random& random, Draft& draft)
    : settings_(settings),
      random_(random),
      draft_(draft),
      probabilistic_(settings.probabilistic_share) {
  if (settings.exit_share) exit_.emplace(*settings.exit_share);
}

/// The action that is being filled. It keeps running counts, which is faster than a loop over its
/// successors.
struct ActionFiller::Filling {
  SuccessorPool pool;
  std::uint64_t weight_left;
  std::uint64_t absorbed = 0;
  /// Its successors: all, those inside the pool, and the two kinds of exit.
  std::uint32_t count = 0;
  std::uint32_t inside = 0;
  std::uint32_t inner_exits = 0;
  std::uint32_t absorbing_exits = 0;
  /// A bit for each successor's number modulo 64, to rule out most duplicates without a search.
  std::uint64_t residues_seen = 0;
};

void ActionFiller::add_action(State source, const SuccessorPool& pool, Aims aims) {
  const std::uint64_t most = random_.happens(probabilistic_) ? settings_.max_transitions : 1;
  add_filled(source, pool, aims, std::max<std::uint64_t>(most, aims.size()));
}

void ActionFiller::add_action_between(State source, Aims aims) {
  add_filled(source, {{}, settings_.states}, aims, aims.size());
}

[[gnu::flatten]] void ActionFiller::add_filled(State source, const SuccessorPool& pool, Aims aims,
                                               std::uint64_t most_transitions) {
  Filling filling{pool, settings_.grid};
  const auto is_last = [&] { return filling.count + 1 == most_transitions; };
  for (const State aim : aims)
    add_successor(filling, aim,
                  weight_of_aim(filling, aim, aims.size() - filling.count - 1, is_last()));
  while (filling.weight_left > 0) {
    const std::uint64_t weight = draw_weight(filling, is_last());
    const State successor = draw_successor(filling, weight);
    if (successor == none) {
      // Every state of the pool is a successor already, so the last one gets the remaining weight.
      successors_[filling.count - 1].weight += filling.weight_left;
      break;
    }
    add_successor(filling, successor, weight);
  }
  draft_.add_action(source, std::span(successors_).first(filling.count));
}

/// A random weight, or all that is left if the draw exceeds that or leaves less than the least
/// weight.
std::uint64_t ActionFiller::draw_weight(const Filling& filling, bool is_last) {
  if (is_last) return filling.weight_left;
  const std::uint64_t weight = random_.between(settings_.least_weight, settings_.grid);
  return weight + settings_.least_weight > filling.weight_left ? filling.weight_left : weight;
}

std::uint64_t ActionFiller::weight_of_aim(const Filling& filling, State aim,
                                          std::uint64_t aims_to_come, bool is_last) {
  const bool is_capped = is_absorbing(aim) && settings_.max_absorbed_weight < settings_.grid;
  const std::uint64_t reserved = std::max<std::uint64_t>(aims_to_come, 1) * settings_.least_weight;
  if (is_last || (aims_to_come == 0 && !is_capped) ||
      filling.weight_left < reserved + settings_.least_weight)
    return draw_weight(filling, is_last);
  std::uint64_t most = filling.weight_left - reserved;
  if (is_capped)
    most = std::min(most,
                    std::max(settings_.max_absorbed_weight, filling.absorbed) - filling.absorbed);
  return random_.between(settings_.least_weight, std::max(most, settings_.least_weight));
}

/// A random state that the action does not reach yet, or `none`.
State ActionFiller::draw_successor(const Filling& filling, std::uint64_t weight) {
  const SuccessorPool& pool = filling.pool;
  const bool may_absorb = filling.absorbed + weight <= settings_.max_absorbed_weight;
  const State exits_end = may_absorb ? settings_.states : settings_.inner.last;
  const IndexRange exits{std::min(pool.first_exit, exits_end), exits_end};
  const std::uint64_t free_inside = std::uint64_t{pool.inside.size()} - filling.inside;
  const std::uint64_t all_exits = exit_ && exit_->parts() == 0 ? 0 : exits.size();
  const std::uint64_t free_exits =
      all_exits - std::min<std::uint64_t>(
                      all_exits, filling.inner_exits + (may_absorb ? filling.absorbing_exits : 0));
  if (free_inside + free_exits == 0) return none;

  bool leaves = free_inside == 0;
  if (free_inside > 0 && free_exits > 0) {
    leaves =
        exit_ ? random_.happens(*exit_) : random_.happens(free_exits, free_inside + free_exits);
  }
  for (;;) {
    const State state = random_.pick(leaves ? exits : pool.inside);
    const auto is_same = [&](const WeightedSuccessor& taken) { return taken.state == state; };
    if ((filling.residues_seen >> state % 64 & 1) == 0 ||
        std::none_of(successors_.data(), successors_.data() + filling.count, is_same))
      return state;
  }
}

void ActionFiller::add_successor(Filling& filling, State state, std::uint64_t weight) {
  const auto count_within = [state](State first, State last) {
    return state - first < last - first ? 1U : 0U;
  };
  if (filling.count == successors_.size()) successors_.emplace_back();
  successors_[filling.count++] = {state, weight};
  filling.weight_left -= weight;
  filling.absorbed += is_absorbing(state) ? weight : 0;
  filling.inside += count_within(filling.pool.inside.first, filling.pool.inside.last);
  filling.inner_exits +=
      count_within(std::min(filling.pool.first_exit, settings_.inner.last), settings_.inner.last);
  filling.absorbing_exits +=
      count_within(std::max(filling.pool.first_exit, settings_.inner.last), settings_.states);
  filling.residues_seen |= std::uint64_t{1} << state % 64;
}

}  // namespace ssggen
