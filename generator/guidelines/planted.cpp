// Values first, then a game around them. Each state gets a level from 0 to 100, its value in
// hundredths. An action is given its value by two balancing successors, one below and one above,
// whose levels differ by a divisor of 400: so its probabilities are finite decimals.
//
// A state's planted action has its level as value, and its others are worse for its owner. A
// planted action always has a lower and a higher successor, so a play of those almost surely ends
// in a target or a sink. End components of states on one level tie with the planted actions. Each
// has a state of Maximizer's, who must leave to get the value.
#include <array>
#include <numeric>

#include "generator/constructions.hpp"
#include "generator/procedures.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

constexpr std::int64_t top_level = 100;
constexpr CountRange inner_levels{10, 90};
constexpr std::array<std::int64_t, 9> spans = {4, 5, 8, 10, 16, 20, 25, 40, 50};

/// The level of a block's first state. It comes from the seed alone, since the block before needs
/// it too.
std::uint8_t entry_level(std::uint64_t seed) {
  return static_cast<std::uint8_t>(Random(~seed).in(inner_levels));
}

DrawSettings planted_settings(const Recipe& recipe, const BlockLink& link = {}) {
  DrawSettings settings(recipe);
  settings.has_next_block = link.next_seed.has_value();
  const Rational smallest = share_of(recipe, "min-probability");
  if (settings.sinks.empty() || settings.max_transitions < 3 || smallest > Rational(1, 100)) {
    fail<UsageError>(
        "planted values need room to balance; use at least --states 3 --sinks 1 "
        "--max-transitions 3, and --min-probability 0.01 or less");
  }
  settings.grid = std::lcm<std::uint64_t>(40'000, 4 * share_of(recipe, "gap").get_den().get_ui());
  const Rational least = smallest * settings.grid;
  settings.least_weight = mpz_class(least).get_ui() + (least.get_den() == 1 ? 0 : 1);
  return settings;
}

/// An action whose balancing states are not read yet. They are read in batches, so that the cache
/// misses overlap.
struct DrawnAction {
  State source;
  WeightedSuccessor extra;
  const State* below;
  const State* above;
  std::uint64_t upward_weight;
};
constexpr std::size_t batch_size = 32;

class PlantedGame {
 public:
  PlantedGame(const Recipe& recipe, std::uint64_t seed, const BlockLink& link,
              const Monitor& monitor)
      : generation_(planted_settings(recipe, link), seed, monitor),
        grid_(static_cast<std::int64_t>(generation_.settings.grid)),
        gap_value_(mpz_class(share_of(recipe, "gap") * top_level * grid_).get_si()) {
    plant_levels(FixedProbability(
                     generation_.settings.minimizer_share == 1 ? 0 : share_of(recipe, "tie-share")),
                 link.is_entered ? std::optional(entry_level(seed)) : std::nullopt);
    if (link.next_seed) levels_.push_back(entry_level(*link.next_seed));
  }

  GeneratedGame make() && {
    forward_procedure(generation_, {1, generation_.settings.states}, 0,
                      [&](State parent, State child) {
                        add_worse_action(parent, child);
                        flush_drawn_actions();
                      });
    for (const IndexRange cycle : cycles_) {
      for (const State state : cycle) {
        generation_.draft.add_move(state, state + 1 == cycle.last ? cycle.first : state + 1);
      }
    }
    Certificate certificate;
    for (std::int64_t level = 0; level <= top_level; ++level) {
      certificate.numbers.push_back(ratio(level, top_level));
    }
    certificate.rows.reserve(generation_.settings.states);
    for (const std::uint8_t level : levels_) certificate.rows.push_back({level, level, 0});
    for (const State state : generation_.settings.inner) {
      const std::uint32_t worse = generation_.random.in(generation_.settings.actions);
      const std::uint32_t place = generation_.random.in({0, worse});
      certificate.rows[state].action = generation_.draft.action_count(state) + place;
      for (const std::uint32_t index : IndexRange{0, worse + 1}) {
        const State extra = generation_.random.pick(generation_.settings.inner);
        index == place ? add_action(state, extra, 0) : add_worse_action(state, extra);
      }
      if (drawn_.size() >= batch_size) flush_drawn_actions();
    }
    if (const DrawSettings& settings = generation_.settings; settings.has_next_block)
      add_worse_action(generation_.random.pick(settings.inner), settings.states);
    flush_drawn_actions();
    Rational value = certificate.lower(0);
    return {std::move(generation_.draft).finish(), std::move(value), std::move(certificate)};
  }

 private:
  void plant_levels(FixedProbability starts_cycle, std::optional<std::uint8_t> first_level) {
    const DrawSettings& settings = generation_.settings;
    while (levels_.size() < settings.inner.last) {
      const State first = size32(levels_);
      State last = first + 1;
      if (generation_.random.happens(starts_cycle)) {
        last = std::min(first + generation_.random.in({2, 5}), settings.inner.last);
        cycles_.push_back({first, last});
        generation_.draft.set_owner(first, Player::maximizer);
      }
      const auto level = static_cast<std::uint8_t>(generation_.random.in(inner_levels));
      levels_.resize(last, first == 0 ? first_level.value_or(level) : level);
    }
    levels_.resize(settings.sinks.last, 0);
    levels_.resize(settings.states, top_level);
    for (const State state : IndexRange{0, settings.states})
      on_level_[levels_[state]].push_back(state);
  }

  void add_worse_action(State state, State extra) {
    const std::int64_t loss = gap_value_ * generation_.random.in({1, 3});
    add_action(state, extra, generation_.draft.owner(state) == Player::maximizer ? -loss : loss);
  }

  /// Adds an action whose value is the state's plus `surplus`. Values are in levels times weight.
  void add_action(State state, State extra, std::int64_t surplus) {
    const std::int64_t action_value = levels_[state] * grid_ + surplus;
    for (int attempt = 0; attempt < 16; ++attempt) {
      const std::int64_t extra_weight = grid_ / 100 * generation_.random.in({1, 30});
      const std::int64_t span = spans[generation_.random.pick({0, size32(spans)})];
      const std::int64_t middle =
          (action_value - extra_weight * levels_[extra]) / (grid_ - extra_weight);
      const std::int64_t low =
          middle - static_cast<std::int64_t>(generation_.random.between(0, span - 1));
      if (try_action(state, action_value, {extra, static_cast<std::uint64_t>(extra_weight)}, low,
                     span))
        return;
    }
    // A sink and a target can balance any action.
    try_action(state, action_value, {extra, generation_.settings.grid / 100}, 0, top_level);
  }

  bool try_action(State state, std::int64_t action_value, WeightedSuccessor extra, std::int64_t low,
                  std::int64_t span) {
    const std::int64_t high = low + span;
    if (low < 0 || high > top_level || on_level_[low].empty() || on_level_[high].empty())
      return false;
    const auto extra_weight = static_cast<std::int64_t>(extra.weight);
    const std::int64_t rest = grid_ - extra_weight;
    const std::int64_t upward =
        (action_value - extra_weight * levels_[extra.state] - rest * low) / span;
    if (std::min(upward, rest - upward) <
        static_cast<std::int64_t>(generation_.settings.least_weight)) {
      return false;
    }
    const State* const below = any_state_on(low);
    const State* const above = any_state_on(high);
    drawn_.push_back({state, extra, below, above, static_cast<std::uint64_t>(upward)});
    return true;
  }

  const State* any_state_on(std::int64_t level) {
    const State* const state =
        &on_level_[level][generation_.random.pick({0, size32(on_level_[level])})];
    __builtin_prefetch(state);
    return state;
  }

  void flush_drawn_actions() {
    for (const auto& [source, extra, below, above, upward] : drawn_) {
      std::array<WeightedSuccessor, 3> successors = {
          {extra, {*below, generation_.settings.grid - extra.weight - upward}, {*above, upward}}};
      generation_.draft.add_action(source, successors);
    }
    drawn_.clear();
  }

  Generation generation_;
  std::int64_t grid_;
  std::int64_t gap_value_;
  std::vector<std::uint8_t> levels_;
  std::array<std::vector<State>, top_level + 1> on_level_;
  std::vector<IndexRange> cycles_;
  std::vector<DrawnAction> drawn_;
};

}  // namespace

void check_planted(const Recipe& recipe) { planted_settings(recipe); }

GeneratedGame make_planted(const Recipe& recipe, std::uint64_t seed, const BlockLink& link,
                           const Monitor& monitor) {
  return PlantedGame(recipe, seed, link, monitor).make();
}

}  // namespace ssggen
