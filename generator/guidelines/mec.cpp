// RandomMEC. The inner states form a row of units: MECs and single states. Every action either
// stays in its MEC or may reach a later unit, so there is no other end component.
//
// All inner states are unknown. A MEC is a cycle that Minimizer cannot stay in without coming to
// Maximizer's exit, and the last state moves to a target or a sink.
#include <algorithm>

#include "generator/constructions.hpp"
#include "generator/procedures.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::uint64_t mec_count(const Recipe& recipe, const DrawSettings& settings) {
  if (settings.sinks.empty() || settings.max_transitions < 2) {
    fail<UsageError>(
        "MECs of unknown value need a sink and actions with two successors; use at "
        "least --states 3 --sinks 1 --max-transitions 2, and --min-probability 0.5 or less");
  }
  const std::uint64_t least_size = range_of(recipe, "mec-size").low;
  const std::uint64_t most = (settings.inner.size() - 1) / least_size;
  const std::uint64_t count = amount_of(recipe, "mecs");
  if (count > most) {
    if (count == 1 && is_percentage(recipe, "mecs") && least_size <= 2) return 0;
    fail<UsageError>(
        "{} of at least {} and one state behind them do not fit into the {} beside {}; "
        "lower --mecs or --mec-size, or raise --states",
        counted(count, "MEC"), counted(least_size, "state"),
        counted(settings.inner.size(), "state"),
        counted(settings.absorbing().size(), "absorbing one"));
  }
  if (count > 0 && settings.minimizer_share == 1) {
    fail<UsageError>(
        "a MEC without Maximizer has value 0; lower --minimizer-share, or use --mecs 0");
  }
  return count;
}

class MecGame {
 public:
  MecGame(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor)
      : generation_(DrawSettings(recipe), seed, monitor),
        anywhere_(SuccessorPool::from(generation_.settings.inner)) {
    lay_out(draw_sizes(mec_count(recipe, generation_.settings), range_of(recipe, "mec-size")));
  }

  Game make() && {
    forward_procedure(generation_, {1, generation_.settings.states}, 0,
                      [&](State parent, State child) { connect(parent, child); });
    for (const IndexRange mec : mecs_) close_cycle(mec);
    backward_procedure(generation_, generation_.settings.inner, [&](State state) {
      if (mec_of_[state] != none && generation_.random.happens(3, 4)) {
        add_inner_action(state);
      } else {
        add_onward_action(state);
      }
    });
    return std::move(generation_.draft).finish();
  }

 private:
  std::vector<std::uint32_t> draw_sizes(std::uint64_t count, CountRange range) {
    std::vector<std::uint32_t> sizes;
    std::uint64_t room = generation_.settings.inner.size() - 1;
    for (std::uint64_t later = count; later-- > 0;) {
      sizes.push_back(
          generation_.random.in({range.low, std::min(range.high, room - later * range.low)}));
      room -= sizes.back();
      // The last draws are the most constrained, so each goes to a random place.
      std::swap(sizes.back(), sizes[generation_.random.pick({0, size32(sizes)})]);
    }
    return sizes;
  }

  void lay_out(std::vector<std::uint32_t> sizes) {
    std::uint64_t singles = generation_.settings.inner.size() - 1;
    for (const std::uint32_t size : sizes) singles -= size;
    while (!sizes.empty()) {
      if (generation_.random.happens(singles, singles + sizes.size())) {
        mec_of_.push_back(none);
        --singles;
        continue;
      }
      const IndexRange mec{size32(mec_of_), size32(mec_of_) + sizes.back()};
      mec_of_.resize(mec.last, size32(mecs_));
      mecs_.push_back(mec);
      sizes.pop_back();
    }
    mec_of_.resize(generation_.settings.states, none);
  }

  State any_target() { return generation_.random.pick(generation_.settings.targets); }
  State any_sink() { return generation_.random.pick(generation_.settings.sinks); }
  bool is_last(State state) const { return state + 1 == generation_.settings.inner.last; }

  /// A nearby state of a later unit. With distant ones, the last state would decide most values.
  State draw_onward_state(State state) {
    constexpr std::uint32_t reach = 32;
    const State first = mec_of_[state] == none ? state + 1 : mecs_[mec_of_[state]].last;
    return generation_.random.pick(
        {first, std::min(first + reach, generation_.settings.inner.last)});
  }

  void connect(State parent, State child) {
    if (generation_.settings.inner.contains(child)) {
      // The cycle leads to the other states of a MEC.
      const bool starts_unit = mec_of_[child] == none || mecs_[mec_of_[child]].first == child;
      if (starts_unit) generation_.filler.add_action(parent, anywhere_, {child});
    } else if (is_last(parent)) {
      const State opposite = generation_.settings.sinks.contains(child) ? any_target() : any_sink();
      generation_.filler.add_action(parent, anywhere_, {child, opposite});
    } else {
      generation_.filler.add_action(parent, anywhere_, {child, draw_onward_state(parent)});
    }
  }

  void add_onward_action(State state) {
    if (is_last(state)) return connect(state, any_target());
    generation_.filler.add_action(state, anywhere_, {draw_onward_state(state)});
  }

  void add_inner_action(State state) {
    const IndexRange mec = mecs_[mec_of_[state]];
    const State next = state + 1 == mec.last ? mec.first : state + 1;
    generation_.filler.add_action(state, {mec, generation_.settings.states}, {next});
  }

  void close_cycle(IndexRange mec) {
    State keeper = mec.last - 1;
    State other = mec.size() > 1 ? generation_.random.pick({mec.first, keeper}) : keeper;
    if (generation_.settings.minimizer_share > 0)
      generation_.draft.set_owner(other, Player::minimizer);
    generation_.draft.set_owner(keeper, Player::maximizer);
    for (const State state : mec) add_inner_action(state);

    // One exit has a higher value than the onward state, the other a lower one.
    const State onward = draw_onward_state(keeper);
    if (generation_.random.happens(1, 2)) std::swap(keeper, other);
    generation_.filler.add_action_between(keeper, {any_target(), onward});
    generation_.filler.add_action_between(other, {any_sink(), onward});
  }

  Generation generation_;
  SuccessorPool anywhere_;
  std::vector<IndexRange> mecs_;
  std::vector<std::uint32_t> mec_of_;
};

}  // namespace

void check_mec(const Recipe& recipe) { mec_count(recipe, DrawSettings(recipe)); }

GeneratedGame make_mec(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  return {MecGame(recipe, seed, monitor).make()};
}

}  // namespace ssggen
