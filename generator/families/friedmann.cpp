// Friedmann's binary counter, on which Hoffman-Karp takes 10 * 2^N - 9 rounds. The idea is that of
// his "An exponential lower bound for the parity game strategy improvement algorithm as we know
// it", LICS 2009. The nodes and priorities are those of `switchallexp` in PGSolver.
//
// A bit is set while Even holds its cycle closed. A closing cycle improves by so little that the
// deceleration lane, which offers one better successor in each round, distracts it. Lower bits get
// through the lane first, and each newly set bit resets the lane and the bits below it.
//
// Here an upper helper has an edge to the slow selector of every higher bit. In PGSolver it has one
// to the next bit's alone, so the effect of a set bit moves down by one bit a round. From 7 bits on
// that is too late, and the counter skips some numbers.
#include "core/parity_game.hpp"
#include "generator/constructions.hpp"

namespace ssggen {
namespace {

class BinaryCounter {
 public:
  explicit BinaryCounter(std::uint32_t bits) : bits_(bits), nodes_(14 * bits + 7) {
    add_selectors();
    for (const std::uint32_t step : IndexRange{0, 2 * bits}) add_lane_step(step);
    for (const std::uint32_t bit : IndexRange{0, bits}) add_bit(bit);
  }

  const std::vector<ParityNode>& nodes() const { return nodes_; }
  /// The one node that nothing leads to. It leads to all others.
  State entry() const { return at(slow_selector, 0); }

 private:
  enum Single : State {
    lane_root,
    start_selector,
    start,
    bit_selector,
    lowest_bit,
    higher_bits,
    prize,
    end,
    single_count
  };
  enum BitPart : State {
    cycle,
    centre,
    exit,
    access,
    even_lane_entry,
    odd_lane_entry,
    selector,
    slow_selector,
    upper_selector,
    // The highest bit has none.
    upper_helper,
    part_count
  };

  static State lane(std::uint32_t step) { return single_count + 2 * step; }
  static State lane_entry(std::uint32_t step) { return lane(step) + 1; }
  State at(BitPart part, std::uint32_t bit) const {
    return lane(2 * bits_) + bit * part_count + part;
  }

  void for_even(State node, std::uint32_t priority, std::vector<State> successors) {
    nodes_[node] = {priority, Player::maximizer, std::move(successors)};
  }
  void for_odd(State node, std::uint32_t priority, std::vector<State> successors) {
    nodes_[node] = {priority, Player::minimizer, std::move(successors)};
  }

  void add_selectors() {
    for_odd(end, 1, {end});
    for_odd(prize, 16 * bits_ + 12, {end});
    for_even(start, 2, {prize});
    for_even(start_selector, 3, {bit_selector, start});
    for_even(lowest_bit, 5, {higher_bits, at(selector, 0)});
    for_even(higher_bits, 7, {lowest_bit, prize});
    for_even(lane_root, 12 * bits_ + 8, {start_selector, bit_selector});
    for_even(bit_selector, 12 * bits_ + 10, {higher_bits, lowest_bit});
  }

  void add_lane_step(std::uint32_t step) {
    const std::uint32_t priority = 8 * bits_ + 2 * step + 7;
    for_even(lane(step), priority, {step < 2 ? lane_root : lane(step - 1), bit_selector, start});
    for_odd(lane_entry(step), priority + 1, {lane(step)});
  }

  void add_bit(std::uint32_t bit) {
    const auto own = [&](BitPart part) { return at(part, bit); };
    const std::uint32_t low = 6 * bit + 8;
    const std::uint32_t middle = 6 * bits_ + 2 * bit + 7;
    const std::uint32_t high = 12 * bits_ + 4 * bit + 11;
    for_even(own(cycle), middle,
             {lane_entry(0), bit_selector, start, own(centre), own(even_lane_entry),
              own(odd_lane_entry)});
    for_odd(own(centre), middle + 1, {own(cycle), own(exit)});
    for_even(own(upper_selector), high, {prize});
    for_odd(own(access), high + 2, {own(centre)});
    for_odd(own(exit), high + 3, {own(upper_selector)});
    for_even(own(even_lane_entry), low, {lane_root, lane_entry(2 * bit)});
    for_even(own(odd_lane_entry), low + 2, {lane_root, lane_entry(2 * bit + 1)});
    for_even(own(selector), low + 3, {own(access), own(upper_selector)});
    for_even(own(slow_selector), low + 4, {own(selector), own(upper_selector)});
    nodes_[start].successors.push_back(own(access));
    if (bit + 1 < bits_) {
      const State further = bit + 2 < bits_ ? at(upper_helper, bit + 1) : prize;
      for_even(own(upper_helper), low + 1, {further});
      for (const std::uint32_t higher : IndexRange{bit + 1, bits_})
        nodes_[own(upper_helper)].successors.push_back(at(slow_selector, higher));
      nodes_[own(upper_selector)].successors.push_back(own(upper_helper));
    }
    if (bit == 0) return;
    nodes_[higher_bits].successors.push_back(own(selector));
    for (const BitPart entry : {even_lane_entry, odd_lane_entry})
      nodes_[own(entry)].successors.push_back(at(entry, bit - 1));
  }

  std::uint32_t bits_;
  std::vector<ParityNode> nodes_;
};

}  // namespace

GeneratedGame make_friedmann(const Recipe&, std::uint32_t size) {
  const BinaryCounter counter(size);
  std::vector<ParityNode> nodes = counter.nodes();
  const auto appeal_to_even = [&](State node) {
    const std::int64_t priority = nodes[node].priority;
    return priority % 2 == 0 ? priority : -priority;
  };
  const std::uint32_t highest = std::ranges::max(nodes, {}, &ParityNode::priority).priority;
  GameAssembler game;
  std::vector<ProbabilityId> leaks;
  for (ParityNode& node : nodes) {
    // This order makes the first actions the strategy at which the counter starts.
    std::ranges::sort(node.successors, std::greater<>(), appeal_to_even);
    // No two nodes share a priority, so a factor of 4 puts each leak above all lower ones together.
    leaks.push_back(game.numbers().intern(Rational(1) >> (2UL * (highest - node.priority + 1))));
  }
  add_parity_game(nodes, leaks, game);
  return {std::move(game).finish(counter.entry())};
}

}  // namespace ssggen
