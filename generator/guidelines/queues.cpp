// A network of bounded queues. In each step a job arrives, or one is served; a served job leaves,
// or moves on to the queue that follows its own. In a state, the owner either routes the arrival or
// chooses the queue to serve. Maximizer wins at an overflow, and Minimizer when all are empty.
//
// Whatever is chosen, an arrival is `load` times as likely as a departure. At a load of 1 the
// number of jobs is therefore a fair walk, and the value is the jobs at the start over the mean
// jobs at an overflow. Maximizer lowers that mean by letting one queue grow alone.
#include <bit>

#include "core/assembler.hpp"
#include "generator/constructions.hpp"
#include "generator/geometry/lattice.hpp"
#include "generator/geometry/roles.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

/// One cell for each way to fill the queues; the overflow is a state beside them.
Lattice queue_lengths(const Recipe& recipe) {
  const auto queues = static_cast<std::uint32_t>(count_of(recipe, "queues"));
  const std::uint64_t states = require_states(recipe, (1U << queues) + 1, "queues");
  return {static_cast<std::uint32_t>(states - 1), queues};
}

class QueueNetwork {
 public:
  QueueNetwork(const Recipe& recipe, Random& random)
      : random_(random), lengths_(queue_lengths(recipe)), overflow_(lengths_.cells().size()) {
    const std::uint32_t count = lengths_.axes().size();
    std::vector<std::uint32_t> order;
    for (const std::uint32_t queue : lengths_.axes()) order.push_back(queue);
    random.shuffle(order);
    follower_.resize(count);
    for (const std::uint32_t place : lengths_.axes())
      follower_[order[place]] = order[(place + 1) % count];

    const Rational moving = count > 1 ? ratio(random.between(2, 8), 20) : 0;
    const Rational load = share_of(recipe, "load");
    const Rational leaving = (1 - moving) / (1 + load);
    for (const std::uint32_t sharers : IndexRange{1, count + 1}) {
      NumberTable& numbers = game_.numbers();
      probabilities_.push_back({numbers.intern(load * leaving / sharers),
                                numbers.intern(leaving / sharers),
                                numbers.intern(moving / sharers)});
    }

    // The initial state has two thirds of one queue's capacity in jobs, spread over all queues.
    const std::uint32_t jobs = std::max(1U, 2 * lengths_.side(0) / 3);
    for (const std::uint32_t queue : lengths_.axes())
      start_ += (jobs + count - 1 - queue) / count * lengths_.stride(queue);
  }

  Game build(Roles roles, const Monitor& monitor) && {
    const std::size_t count = lengths_.axes().size();
    game_.reserve(overflow_ + 1, overflow_ * count, overflow_ * count * (2 * count + 1));
    std::vector<std::uint32_t> cell_of = {start_};
    cell_of.reserve(overflow_ + 1);
    for (const std::uint32_t cell : IndexRange{1, overflow_}) {
      if (cell != start_) cell_of.push_back(cell);
    }
    for (const std::uint32_t cell : cell_of) {
      add_actions(cell, roles.next_has_choice());
      game_.close_state(roles.next_owner());
      monitor.tick("drawing", game_.state_count(), overflow_);
    }
    game_.close_state(roles.next_owner());
    game_.close_state(roles.next_owner(), true);
    cell_of.insert(cell_of.end(), {0, none});

    std::vector<std::string> names;
    for (const std::uint32_t queue : lengths_.axes())
      names.push_back("q" + std::to_string(queue + 1));
    game_.name_states([lengths = lengths_, names, cells = std::move(cell_of)] {
      return lengths.coordinates(names, cells);
    });
    return std::move(game_).finish();
  }

 private:
  /// The probability of each event at one queue.
  struct EventProbabilities {
    ProbabilityId arrival;
    ProbabilityId departure;
    ProbabilityId transfer;
  };
  /// Where each event at one queue leads.
  struct Events {
    State arrival;
    State departure;
    State transfer;
  };

  /// The start comes first, and the empty network and the overflow last.
  State state_of(std::uint32_t cell) const {
    if (cell == none) return overflow_;
    if (cell == 0) return overflow_ - 1;
    return cell == start_ ? 0 : cell < start_ ? cell : cell - 1;
  }

  void add_actions(std::uint32_t cell, bool has_choice) {
    // Sets of queues, as bits.
    const std::uint32_t all = (1U << lengths_.axes().size()) - 1;
    std::uint32_t busy = 0;
    events_.clear();
    for (const std::uint32_t queue : lengths_.axes()) {
      events_.push_back({state_of(lengths_.above(cell, queue)), none, none});
      const std::uint32_t served = lengths_.below(cell, queue);
      if (served == none) continue;
      busy |= 1U << queue;
      events_.back().departure = state_of(served);
      events_.back().transfer = state_of(lengths_.above(served, follower_[queue]));
    }
    if (!has_choice) return add_action(all, busy);
    const bool routes = std::has_single_bit(busy) || random_.happens(1, 2);
    for (const std::uint32_t queue : lengths_.axes()) {
      const std::uint32_t chosen = 1U << queue;
      if (routes || (busy & chosen) != 0) add_action(routes ? chosen : all, routes ? busy : chosen);
    }
  }

  /// A job arrives at one of the first set of queues, and one of the second is served.
  void add_action(std::uint32_t entered, std::uint32_t served) {
    const EventProbabilities& of_entered = probabilities_[std::popcount(entered) - 1];
    const EventProbabilities& of_served = probabilities_[std::popcount(served) - 1];
    branches_.clear();
    for (const std::uint32_t queue : lengths_.axes()) {
      const Events& events = events_[queue];
      if ((entered >> queue & 1) != 0) branches_.push_back({events.arrival, of_entered.arrival});
      if ((served >> queue & 1) == 0) continue;
      branches_.push_back({events.departure, of_served.departure});
      if (of_served.transfer != NumberTable::zero)
        branches_.push_back({events.transfer, of_served.transfer});
    }
    game_.add_action(branches_);
  }

  Random& random_;
  Lattice lengths_;
  State overflow_;
  std::uint32_t start_ = 0;
  std::vector<std::uint32_t> follower_;
  GameAssembler game_;
  /// By the number of queues that share an event, from 1.
  std::vector<EventProbabilities> probabilities_;
  std::vector<Events> events_;
  std::vector<Branch> branches_;
};

}  // namespace

SizeEstimate estimate_queues(const Recipe& recipe) {
  const Lattice lengths = queue_lengths(recipe);
  const double states = lengths.cells().size();
  const double queues = lengths.axes().size();
  return {states, states * queues * (1.5 * queues + 1.5), 0};
}

GeneratedGame make_queues(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Random random(seed);
  return {QueueNetwork(recipe, random).build(Roles(recipe, random), monitor)};
}

}  // namespace ssggen
