#include "generator/action_filler.hpp"

#include <algorithm>

namespace ssggen {

ActionFiller::ActionFiller(const Shape& shape, Random& random, Draft& draft)
    : shape_(shape), random_(random), draft_(draft), probabilistic_(shape.probabilistic_share) {
  if (shape.exit_share) exit_.emplace(*shape.exit_share);
}

void ActionFiller::add_action(State source, const SuccessorPool& pool, Aims aims) {
  const std::uint64_t most = random_.happens(probabilistic_) ? shape_.max_transitions : 1;
  fill_action(pool, aims, std::max<std::uint64_t>(most, aims.size()));
  draft_.add_action(source, successors_);
}

void ActionFiller::add_action_between(State source, Aims aims) {
  fill_action({{}, shape_.states}, aims, aims.size());
  draft_.add_action(source, successors_);
}

void ActionFiller::fill_action(const SuccessorPool& pool, Aims aims,
                               std::uint64_t most_transitions) {
  successors_.clear();
  weight_left_ = shape_.grid;
  absorbed_ = 0;
  const auto is_last = [&] { return successors_.size() + 1 == most_transitions; };
  for (const State aim : aims) {
    add_successor(aim, weight_of_aim(aim, aims.size() - successors_.size() - 1, is_last()));
  }
  while (weight_left_ > 0) {
    const std::uint64_t weight = draw_weight(is_last());
    const State successor = draw_successor(pool, weight);
    if (successor == none) {
      // Every state is reached already: the most recent one gets the rest.
      successors_.back().weight += weight_left_;
      return;
    }
    add_successor(successor, weight);
  }
}

/// A random number in (0, 1], cut back where it overshoots or leaves too little for another.
std::uint64_t ActionFiller::draw_weight(bool is_last) {
  if (is_last) return weight_left_;
  const std::uint64_t weight = random_.between(shape_.least_weight, shape_.grid);
  return weight + shape_.least_weight > weight_left_ ? weight_left_ : weight;
}

std::uint64_t ActionFiller::weight_of_aim(State aim, std::uint64_t aims_to_come, bool is_last) {
  const bool is_capped = is_absorbing(aim) && shape_.max_absorbed_weight < shape_.grid;
  const std::uint64_t reserved = std::max<std::uint64_t>(aims_to_come, 1) * shape_.least_weight;
  if (is_last || (aims_to_come == 0 && !is_capped) ||
      weight_left_ < reserved + shape_.least_weight) {
    return draw_weight(is_last);
  }
  std::uint64_t most = weight_left_ - reserved;
  if (is_capped) {
    most = std::min(most, std::max(shape_.max_absorbed_weight, absorbed_) - absorbed_);
  }
  return random_.between(shape_.least_weight, std::max(most, shape_.least_weight));
}

/// A random state that the action does not reach yet, or `none`.
State ActionFiller::draw_successor(const SuccessorPool& pool, std::uint64_t weight) {
  const bool may_absorb = absorbed_ + weight <= shape_.max_absorbed_weight;
  const State exits_end = may_absorb ? shape_.states : shape_.inner.last;
  const IndexRange exits{std::min(pool.first_exit, exits_end), exits_end};
  std::uint64_t free_inside = pool.inside.size();
  std::uint64_t free_exits = exit_ && exit_->parts() == 0 ? 0 : exits.size();
  for (const auto& taken : successors_) {
    if (pool.inside.contains(taken.state)) --free_inside;
    if (exits.contains(taken.state) && free_exits > 0) --free_exits;
  }
  if (free_inside + free_exits == 0) return none;

  bool leaves = free_inside == 0;
  if (free_inside > 0 && free_exits > 0) {
    leaves =
        exit_ ? random_.happens(*exit_) : random_.happens(free_exits, free_inside + free_exits);
  }
  for (;;) {
    const State state = random_.pick(leaves ? exits : pool.inside);
    const auto is_same = [&](const auto& taken) { return taken.state == state; };
    if (std::none_of(successors_.begin(), successors_.end(), is_same)) return state;
  }
}

void ActionFiller::add_successor(State state, std::uint64_t weight) {
  successors_.push_back({state, weight});
  weight_left_ -= weight;
  if (is_absorbing(state)) absorbed_ += weight;
}

}  // namespace ssggen
