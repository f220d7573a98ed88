#include "solver/numbers/weights.hpp"

#include "support/numbers.hpp"

namespace ssggen {

Weight::Weight(const Rational& probability)
    : fraction(fixed_of((probability.get_num() << fraction_bits) / probability.get_den())),
      nearest(nearest_double(probability)),
      exact(&probability) {}

std::vector<Weight> weights_of(const GameData& game) {
  return std::vector<Weight>(game.arena.probabilities.begin(), game.arena.probabilities.end());
}

const Weight& LoopFreeWeights::conditioned(ProbabilityId probability, ProbabilityId loop) {
  const std::uint64_t key = std::uint64_t{probability} << 32 | loop;
  auto entry = entries_.find(key);
  if (entry == entries_.end()) {
    entry =
        entries_.try_emplace(key, Rational(*plain_[probability].exact / (1 - *plain_[loop].exact)))
            .first;
  }
  return entry->second.weight;
}

const StepReward& LoopFreeWeights::repeated(std::uint32_t reward, ProbabilityId loop) {
  const auto [entry, is_new] = repeated_rewards_.try_emplace(std::uint64_t{reward} << 32 | loop);
  if (is_new) entry->second = StepReward(rewards_[reward].exact / (1 - *plain_[loop].exact));
  return entry->second;
}

}  // namespace ssggen
