#include "solver/proving/prover.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <atomic>
#include <deque>

#include "core/graph_analysis/sccs.hpp"
#include "solver/bound_check.hpp"
#include "solver/proving/scc_proof.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"

namespace ssggen {
namespace {

// Less work than this on one level does not pay for waking a thread.
constexpr std::size_t least_parallel_work = 2000;
/// The SCCs, by the length of the longest chain below them. Those of one level are independent.
StateGroups scc_levels(const Graph& graph, const StateGroups& sccs) {
  std::vector<std::uint32_t> levels = chain_lengths(graph, sccs);
  for (std::uint32_t& level : levels) --level;
  return grouped_by(levels);
}

std::vector<State> in_ascending_order(std::span<const State> states) {
  std::vector<State> sorted(states.begin(), states.end());
  boost::sort::spreadsort::integer_sort(sorted.begin(), sorted.end());
  return sorted;
}

std::optional<StepRewards> zero_rewards_for(const Problem& problem, ProbabilityScale scale) {
  if (problem.has_rewards() || scale == ProbabilityScale::fixed) return std::nullopt;
  return StepRewards(problem.game.graph, problem.game.property.is_complemented
                                             ? RewardSign::negative
                                             : RewardSign::positive);
}

}  // namespace

Prover::Prover(const Problem& problem, std::vector<Action> choices, ProbabilityScale scale)
    : problem_(problem),
      zero_rewards_(zero_rewards_for(problem, scale)),
      rewards_(zero_rewards_ ? *zero_rewards_ : problem.rewards),
      choices_(std::move(choices)) {
  if (sign() != RewardSign::absent) {
    const Fixed zero = zero_rewards_ && sign() == RewardSign::negative ? -fixed_one : 0;
    for (const ValueClass value_class : problem.graph_analysis.value_classes) {
      const bool is_decided = value_class == ValueClass::zero || value_class == ValueClass::one;
      lower_.push_back(!is_decided ? 0 : value_class == ValueClass::one ? zero + fixed_one : zero);
      exponents_.push_back(!is_decided ? unproved : lower_.back() == 0 ? exponent_of_zero : 0);
    }
    upper_ = lower_;
    return;
  }
  lower_.reserve(choices_.size());
  upper_.reserve(choices_.size());
  for (const ValueClass value_class : problem.graph_analysis.value_classes) {
    lower_.push_back(value_class == ValueClass::one ? fixed_one : 0);
    upper_.push_back(value_class == ValueClass::zero ? 0 : fixed_one);
  }
}

/// The states of a level are scattered, and most are SCCs of their own.
[[gnu::always_inline]] inline void Prover::prefetch_ahead(std::span<const State> states,
                                                          std::size_t place) const {
  const GameData& game = problem_.game;
  if (game.graph.state_count() < fewest_uncached_states || place + 4 * lookahead >= states.size())
    return;
  game.graph.prefetch_ahead(states, place + lookahead);
  const State soon = states[place + lookahead];
  __builtin_prefetch(&game.arena.probability_ids[game.graph.all_transitions(soon).first]);
  __builtin_prefetch(&game.owners[soon]);
  __builtin_prefetch(&choices_[soon]);
  __builtin_prefetch(&lower_[soon]);
  __builtin_prefetch(&upper_[soon]);
  for (const State next : game.graph.all_successors(soon)) {
    __builtin_prefetch(&lower_[next]);
    __builtin_prefetch(&upper_[next]);
    if (!exponents_.empty()) __builtin_prefetch(&exponents_[next]);
  }
}

void Prover::prove(const StateGroups& sccs, const ProofGoal& goal, Counters& counters) {
  if (sccs.count() == 0) return;
  try {
    prove_by_levels(sccs, goal, counters);
  } catch (...) {
    pass_on_bounds(sccs);
    throw;
  }
}

/// After a proof has broken off: the last single states, among which the initial one often is, get
/// what follows from the bounds so far.
void Prover::pass_on_bounds(const StateGroups& sccs) {
  constexpr std::uint32_t most_states = 10'000;
  Worker worker(problem_, rewards_);
  const auto has_bounds = [&](State state) {
    return bounds(state) || problem_.value_class(state) == ValueClass::infinite;
  };
  for (const std::uint32_t scc :
       IndexRange{sccs.count() - std::min(sccs.count(), most_states), sccs.count()}) {
    const State state = sccs[scc][0];
    if (sccs[scc].size() > 1) continue;
    if (sign() == RewardSign::absent) {
      prove_single_state<false>(state, worker);
    } else if (std::ranges::all_of(problem_.game.graph.all_successors(state),
                                   [&](State next) { return next == state || has_bounds(next); })) {
      prove_single_state<true>(state, worker);
    }
  }
}

void Prover::prove_by_levels(const StateGroups& sccs, const ProofGoal& goal, Counters& counters) {
  const StateGroups levels = scc_levels(problem_.game.graph, sccs);
  const Allowances allowances = share_out(goal.epsilon, sccs, levels);
  // Each SCC's first state and its size, in the order of the levels.
  std::vector<State> leaders(sccs.count());
  std::vector<std::uint32_t> sizes(sccs.count());
  for (const std::uint32_t turn : sccs.groups()) {
    leaders[turn] = sccs[levels.members[turn]][0];
    sizes[turn] = size32(sccs[levels.members[turn]]);
  }
  std::deque<Worker> workers;
  while (workers.size() < thread_count()) workers.emplace_back(problem_, rewards_);

  std::uint64_t done = 0;
  for (const std::uint32_t level : levels.groups()) {
    const auto members = levels[level];
    const auto level_sizes = std::span(sizes).subspan(levels.first[level], members.size());
    std::size_t work = 0;
    for (const std::size_t size : level_sizes) work += size == 1 ? 1 : 50 * size;
    // Only one SCC of a level reports, so that the threads cannot change the order of the reports.
    const auto largest =
        static_cast<std::size_t>(std::ranges::max_element(level_sizes) - level_sizes.begin());
    const std::size_t helpers =
        work < least_parallel_work ? 1 : std::min(workers.size(), members.size());
    const std::size_t batch = 1 + members.size() / 64;
    std::atomic<std::size_t> next = 0;
    const auto work_through = [&](std::size_t worker) {
      for (std::size_t first = next.fetch_add(batch); first < members.size();
           first = next.fetch_add(batch)) {
        for (std::size_t place = first; place < std::min(first + batch, members.size()); ++place) {
          const std::size_t turn = levels.first[level] + place;
          prefetch_ahead(leaders, turn);
          const bool is_done =
              sizes[turn] == 1 && (sign() != RewardSign::absent
                                       ? prove_single_state<true>(leaders[turn], workers[worker])
                                       : prove_single_state<false>(leaders[turn], workers[worker]));
          if (!is_done)
            prove_scc(sccs[members[place]], allowances, goal, place == largest, workers[worker]);
        }
      }
    };
    helpers == 1 ? work_through(0) : parallel_for(helpers, work_through);
    done += members.size();
    if (work > 1 || level % 1024 == 0) goal.monitor.report("solving", done, sccs.count());
  }
  add_count(counters, "sccs", sccs.count());
  for (const Worker& worker : workers) {
    add_count(counters, "proof_rounds", worker.rounds);
    add_count(counters, "high_precision_sccs", worker.precise_sccs);
  }
}

/// Gaps add up along a chain of SCCs. Half of epsilon is kept back for the rounding of the result.
/// Large SCCs are few, and only their time depends on the precision, so they get half of the rest.
Prover::Allowances Prover::share_out(double epsilon, const StateGroups& sccs,
                                     const StateGroups& levels) {
  std::uint32_t large_levels = 0;
  for (const std::uint32_t level : levels.groups()) {
    large_levels += std::ranges::any_of(levels[level],
                                        [&](std::uint32_t scc) {
                                          return sccs[scc].size() >= fewest_states_of_large_scc;
                                        })
                        ? 1
                        : 0;
  }
  const Fixed all = fixed_near(std::min(epsilon, 1.0) / 2);
  if (large_levels == 0) return {all / levels.count(), 0};
  return {all / 2 / levels.count(), all / 2 / large_levels};
}

SccBounds Prover::bounds_so_far(const Subgame& game) const {
  return {game.gather(lower_), game.gather(upper_), game.choices_from(choices_),
          game.has_rewards() ? game.gather(exponents_) : std::vector<int>()};
}

void Prover::keep(State state, const ScaledBounds& bounds) {
  const ScaledBounds kept = bounds.normalised();
  lower_[state] = kept.lower;
  upper_[state] = kept.upper;
  exponents_[state] = kept.exponent;
}

void Prover::keep(const Subgame& game, const SccBounds& bounds) {
  game.store_choices(bounds.choices, choices_);
  if (game.has_rewards()) {
    for (const State state : game.inner()) keep(game.states[state], bounds.scaled(state));
    return;
  }
  game.scatter(bounds.lower, lower_);
  game.scatter(bounds.upper, upper_);
}

/// For a state of the SCC that the worker has cut out last.
bool Prover::is_needed(State state, const ProofGoal& goal, const Worker& worker) const {
  return std::ranges::binary_search(goal.watched, state) ||
         std::ranges::any_of(problem_.predecessors.of(state), [&](Predecessors::Edge edge) {
           return !worker.cutter.is_inner(edge.state) &&
                  problem_.value_class(edge.state) == ValueClass::unknown;
         });
}

void Prover::prove_scc(std::span<const State> states, Allowances allowances, const ProofGoal& goal,
                       bool reports_work, Worker& worker) {
  const bool is_large = states.size() >= fewest_states_of_large_scc;
  const Subgame& game = is_large ? worker.cutter.cut(in_ascending_order(states), SelfLoops::drop)
                                 : worker.cutter.cut(states, SelfLoops::drop);
  SccBounds bounds = bounds_so_far(game);
  SccRequest request{game, is_large ? allowances.large : allowances.small, goal.has_good_guess,
                     goal.needs_certificate, goal.monitor};
  if (!goal.watched.empty())
    request.matters = [&](State state) { return is_needed(game.states[state], goal, worker); };
  request.on_wide_bounds = [&] { keep(game, bounds); };
  if (reports_work) request.on_work = goal.on_work;
  tighten(request, bounds);
  keep(game, bounds);
  worker.rounds += bounds.rounds;
  if (bounds.needed_more_precision) ++worker.precise_sccs;
  if (!goal.needs_certificate || bounds.exact_lower.empty()) return;
  const std::lock_guard lock(exact_mutex_);
  for (const State state : game.inner()) {
    exact_bounds_.try_emplace(game.states[state], std::move(bounds.exact_lower[state]),
                              std::move(bounds.exact_upper[state]));
  }
}

Rational probability_of(const Rational& bound, RewardSign sign) {
  const Rational size = std::min<Rational>(abs(bound), 1);
  return sign == RewardSign::negative ? Rational(1 - size) : size;
}

Certificate Prover::certificate(const Monitor& monitor) const {
  WorkMeter meter(monitor);
  Certificate certificate;
  // Equal bounds tend to be near each other, so a small cache finds most of them.
  std::vector<std::pair<std::pair<Fixed, int>, std::uint32_t>> recent(4096, {{0, unproved}, 0});
  const auto add = [&](Rational number) {
    certificate.numbers.push_back(std::move(number));
    return size32(certificate.numbers) - 1;
  };
  const auto index_of = [&](Fixed bound, int exponent) {
    const std::uint64_t hash =
        mix(static_cast<std::uint64_t>(bound >> 64), static_cast<std::uint64_t>(bound));
    auto& [known, index] = recent[hash % recent.size()];
    if (known != std::pair(bound, exponent)) index = add(rational_of(bound, exponent));
    known = {bound, exponent};
    return index;
  };
  certificate.rows.reserve(choices_.size());
  for (const State state : problem_.game.graph.states()) {
    const std::uint32_t action = choices_[state] - problem_.game.graph.first_action[state];
    meter.add(1);
    const auto exact = exact_bounds_.find(state);
    const auto [lower, upper, exponent] = bounds(state).value_or(ScaledBounds());
    certificate.rows.push_back(
        exact == exact_bounds_.end()
            ? Certificate::Row{index_of(lower, exponent), index_of(upper, exponent), action}
            : Certificate::Row{add(exact->second.first), add(exact->second.second), action});
  }
  if (has_scaled_probabilities()) {
    for (Rational& number : certificate.numbers) number = probability_of(number, sign());
  }
  problem_.restate(certificate);
  return certificate;
}

}  // namespace ssggen
