#include "formats/reading/distributions.hpp"

#include <algorithm>

#include "formats/simple_fractions.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

constexpr std::uint64_t short_one = 10'000'000'000'000;

}  // namespace

Distributions::Facts Distributions::facts_of(ProbabilityId id) {
  if (id >= facts_.size()) facts_.resize(numbers_.size(), {0, none});
  if (facts_[id].unrounded == none) {
    const Rational scaled = numbers_[id] * short_one;
    const bool is_short = scaled.get_den() == 1 && scaled >= 0 && scaled <= short_one;
    facts_[id] = is_short ? Facts{scaled.get_num().get_ui(), id}
                          : Facts{short_one + 1, numbers_.intern(unrounded(numbers_[id]))};
  }
  return facts_[id];
}

void Distributions::settle(std::span<ProbabilityId> probabilities, const Where& where) {
  std::uint64_t total = 0;
  for (const ProbabilityId id : probabilities) {
    total = std::min(total + facts_of(id).short_decimal, short_one + 1);
  }
  if (total == short_one) return;

  given_.assign(probabilities.begin(), probabilities.end());
  auto known = repairs_.find(given_);
  if (known == repairs_.end()) {
    constexpr std::size_t most_remembered = 100'000;
    if (repairs_.size() == most_remembered) repairs_.clear();
    known = repairs_.emplace(given_, repair(where)).first;
  }
  const Repair& found = known->second;
  std::copy(found.probabilities.begin(), found.probabilities.end(), probabilities.begin());
  if (found.sum.empty()) return;
  findings_.add(found.is_slight ? Findings::slightly_inexact_sum : Findings::inexact_sum, [&] {
    return fmt::format("{}, the probabilities sum to {}; they are normalised", where(), found.sum);
  });
}

Distributions::Repair Distributions::repair(const Where& where) {
  Rational given_sum;
  Rational unrounded_sum;
  Repair result;
  bool has_repeating_fraction = false;
  for (const ProbabilityId id : given_) {
    if (numbers_[id] < 0) {
      fail<InputError>("{}, the probability {} is negative", where(), nearest_double(numbers_[id]));
    }
    const ProbabilityId simple = facts_of(id).unrounded;
    result.probabilities.push_back(simple);
    given_sum += numbers_[id];
    unrounded_sum += numbers_[simple];
    has_repeating_fraction |= simple != id && !finite_decimal(numbers_[simple]);
  }
  // Long decimals that sum to 1 are meant as they stand, unless they round thirds and the like.
  if (unrounded_sum == 1 && (given_sum != 1 || has_repeating_fraction)) return result;
  if (given_sum == 1) return {given_, ""};

  const Rational error = abs(given_sum - 1);
  const std::string sum_text = fmt::format("{}", nearest_double(given_sum));
  if (error > Rational(1, 100'000)) {
    fail<InputError>("{}, the probabilities sum to {}, not to 1", where(), sum_text);
  }
  result.is_slight = error <= ratio(1, 1'000'000'000'000);
  result.sum = result.is_slight
                   ? fmt::format("1 {} {}", given_sum < 1 ? '-' : '+', rounded_decimal(error, 1))
                   : sum_text;
  for (std::size_t index = 0; index < given_.size(); ++index) {
    result.probabilities[index] = numbers_.intern(numbers_[given_[index]] / given_sum);
  }
  return result;
}

void Distributions::add_action(Assembler& assembler, std::vector<Branch>& branches,
                               const Where& where) {
  of_action_.clear();
  for (const Branch branch : branches) of_action_.push_back(branch.probability);
  settle(of_action_, where);
  for (std::size_t index = 0; index < branches.size(); ++index) {
    branches[index].probability = of_action_[index];
  }
  std::erase_if(branches, [&](Branch branch) { return branch.probability == NumberTable::zero; });
  assembler.add_action(branches);
}

}  // namespace ssggen
