#pragma once

#include <map>
#include <mutex>

#include "solver/bound_check.hpp"
#include "solver/proving/scc_bounds.hpp"
#include "ssggen/certificate.hpp"
#include "support/record.hpp"

namespace ssggen {

struct ProofGoal {
  /// The widest that any state's bounds may be; with a scale, as a share of its value.
  double epsilon;
  bool has_good_guess;
  bool needs_certificate;
  const Monitor& monitor;
  /// The states that are asked for, ascending; empty if all are. A large SCC may leave wide bounds
  /// in states that neither these nor other SCCs need.
  std::vector<State> watched;
  /// As in SccRequest. The calls do not depend on the number of threads.
  std::function<void(std::uint64_t)> on_work;
};

/// How the prover holds a probability. Rewards are always scaled.
enum class ProbabilityScale : std::uint8_t {
  /// With 36 decimals.
  fixed,
  /// With 36 digits of the answer, however small. The game is solved as one whose steps earn 0, and
  /// whose plays end in the value 0 or 1. If it is complemented, they end in -1 or 0 instead, so
  /// that the size of a value is the answer. Rewards with that sign give a play that never ends the
  /// payoff minus infinity, which changes no value: Maximizer has an optimal strategy that ends
  /// every play.
  scaled
};

/// A scaled bound as one on the probability of a target. Cutting it off at 0 or 1 keeps both rules
/// of a certificate.
Rational probability_of(const Rational& bound, RewardSign sign);

/// Proves bounds SCC by SCC, those that are led to first, and independent ones in parallel.
class Prover {
 public:
  /// `choices` is a first guess for the whole game.
  Prover(const Problem& problem, std::vector<Action> choices,
         ProbabilityScale scale = ProbabilityScale::fixed);

  /// The bounds are sound even if this throws, Timeout or BlockTooHard.
  void prove(const StateGroups& sccs, const ProofGoal& goal, Counters& counters);

  /// Of the values that `bounds` is about; absent for fixed probabilities.
  RewardSign sign() const { return rewards_.sign(); }
  bool has_scaled_probabilities() const { return zero_rewards_.has_value(); }
  /// With a scale, a state that is not proved yet has none.
  std::optional<ScaledBounds> bounds(State state) const {
    if (exponents_.empty()) return ScaledBounds{lower_[state], upper_[state], 0};
    return exponents_[state] == unproved ? std::nullopt : std::optional(scaled(state));
  }
  const std::vector<Action>& choices() const { return choices_; }

  /// Once all unknown states are proved.
  Certificate certificate(const Monitor& monitor) const;

 private:
  struct Worker {
    Worker(const Problem& problem, const StepRewards& rewards) : cutter(problem, rewards) {}

    SubgameCutter cutter;
    std::vector<Term> lower_terms;
    std::vector<Term> upper_terms;
    std::uint64_t rounds = 0;
    std::uint64_t precise_sccs = 0;
  };

  /// The exponent of a state without bounds. It is below all others, so no maximum picks it.
  static constexpr int unproved = exponent_of_zero - 1;

  ScaledBounds scaled(State state) const {
    return {lower_[state], upper_[state], exponents_[state]};
  }
  void keep(State state, const ScaledBounds& bounds);

  /// How much an SCC may add to the gap of its exits.
  struct Allowances {
    Fixed small;
    Fixed large;
  };

  static Allowances share_out(double epsilon, const StateGroups& sccs, const StateGroups& levels);
  void prove_by_levels(const StateGroups& sccs, const ProofGoal& goal, Counters& counters);
  void pass_on_bounds(const StateGroups& sccs);
  void prefetch_ahead(std::span<const State> states, std::size_t place) const;
  SccBounds bounds_so_far(const Subgame& game) const;
  void keep(const Subgame& game, const SccBounds& bounds);
  bool is_needed(State state, const ProofGoal& goal, const Worker& worker) const;
  void prove_scc(std::span<const State> states, Allowances allowances, const ProofGoal& goal,
                 bool reports_work, Worker& worker);
  int unit_of_single_state(State state, Worker& worker) const;
  /// False if a scaled value is so much smaller than a successor's that it keeps too few digits.
  template <bool has_rewards>
  bool prove_single_state(State state, Worker& worker);

  const Problem& problem_;
  std::optional<StepRewards> zero_rewards_;
  const StepRewards& rewards_;
  std::vector<Fixed> lower_;
  std::vector<Fixed> upper_;
  /// As in SccBounds.
  std::vector<int> exponents_;
  std::vector<Action> choices_;
  std::mutex exact_mutex_;
  std::map<State, std::pair<Rational, Rational>> exact_bounds_;
};

}  // namespace ssggen
