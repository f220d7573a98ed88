// Sums of probabilities times bounds, without any rounding. Over one denominator for the
// probabilities and one for the bounds they are sums of integers, which saves the gcds.
#pragma once

#include <optional>
#include <vector>

#include "ssggen/game.hpp"

namespace ssggen {

__extension__ using TwoWords = unsigned __int128;

/// high * 2^64 + low. An action's probabilities add up to one word, so neither part overflows.
struct WordSum {
  TwoWords high = 0;
  TwoWords low = 0;

  WordSum& operator=(int number) {
    high = 0;
    low = number;
    return *this;
  }
  std::pair<TwoWords, std::uint64_t> carried() const {
    return {high + (low >> 64), static_cast<std::uint64_t>(low)};
  }
};

inline int cmp(const WordSum& left, const WordSum& right) {
  return left.carried() < right.carried() ? -1 : left.carried() == right.carried() ? 0 : 1;
}

inline void add_product(WordSum& sum, std::uint64_t probability, TwoWords bound) {
  sum.high += (bound >> 64) * probability;
  sum.low += TwoWords{static_cast<std::uint64_t>(bound)} * probability;
}

inline void add_product(mpz_class& sum, const mpz_class& probability, const mpz_class& bound) {
  mpz_addmul(sum.get_mpz_t(), probability.get_mpz_t(), bound.get_mpz_t());
}

inline void add_product(Rational& sum, const Rational& probability, const Rational& bound) {
  sum += probability * bound;
}

template <class Probability, class Bound, class Total>
struct Arithmetic {
  using Sum = Total;

  const std::vector<Probability>& probabilities;
  const std::vector<Bound>& bounds;
  /// The probability 1.
  Probability certain;
};

/// Nothing if it is so long that fractions would be faster.
inline std::optional<mpz_class> common_denominator(const std::vector<Rational>& numbers) {
  mpz_class common = 1;
  for (const Rational& number : numbers) {
    if (mpz_divisible_p(common.get_mpz_t(), number.get_den_mpz_t()) != 0) continue;
    common = lcm(common, number.get_den());
    if (mpz_size(common.get_mpz_t()) > 8) return std::nullopt;
  }
  return common;
}

/// If `Integer` is a machine word, only the numbers from 0 to 1 are right. No others are used then.
template <class Integer>
std::vector<Integer> numerators_over(const mpz_class& denominator,
                                     const std::vector<Rational>& numbers) {
  std::vector<Integer> numerators;
  numerators.reserve(numbers.size());
  mpz_class numerator;
  for (const Rational& number : numbers) {
    mpz_divexact(numerator.get_mpz_t(), denominator.get_mpz_t(), number.get_den_mpz_t());
    numerator *= number.get_num();
    if constexpr (std::is_same_v<Integer, mpz_class>) {
      numerators.push_back(numerator);
    } else {
      numerators.push_back(
          static_cast<Integer>(TwoWords{mpz_getlimbn(numerator.get_mpz_t(), 1)} << 64 |
                               mpz_getlimbn(numerator.get_mpz_t(), 0)));
    }
  }
  return numerators;
}

/// Calls `work` with the fastest Arithmetic that holds these numbers. Only bounds that are
/// probabilities fit in words.
template <class Work>
auto with_exact_arithmetic(const std::vector<Rational>& probabilities,
                           const std::vector<Rational>& bounds, bool are_probabilities, Work work) {
  const auto certain = common_denominator(probabilities);
  const auto whole = certain ? common_denominator(bounds) : std::nullopt;
  if (!whole) return work(Arithmetic<Rational, Rational, Rational>{probabilities, bounds, 1});
  if (mpz_size(certain->get_mpz_t()) == 1 && mpz_size(whole->get_mpz_t()) <= 2 &&
      are_probabilities) {
    return work(Arithmetic<std::uint64_t, TwoWords, WordSum>{
        numerators_over<std::uint64_t>(*certain, probabilities),
        numerators_over<TwoWords>(*whole, bounds), certain->get_ui()});
  }
  return work(Arithmetic<mpz_class, mpz_class, mpz_class>{
      numerators_over<mpz_class>(*certain, probabilities),
      numerators_over<mpz_class>(*whole, bounds), *certain});
}

}  // namespace ssggen
