#include "solver/weights.hpp"

#include "support/numbers.hpp"

namespace ssggen {
namespace {

mpz_class integer_of(Fixed number) {
  const auto size = static_cast<Fraction>(magnitude(number));
  mpz_class integer = static_cast<std::uint64_t>(size >> 64);
  integer <<= 64;
  integer += static_cast<std::uint64_t>(size);
  return number < 0 ? mpz_class(-integer) : integer;
}

Fraction low_bits(const mpz_class& integer) {
  return Fraction{mpz_getlimbn(integer.get_mpz_t(), 1)} << 64 |
         mpz_getlimbn(integer.get_mpz_t(), 0);
}

const mpz_class& fixed_scale() {
  static const mpz_class scale = integer_of(fixed_one);
  return scale;
}

}  // namespace

Rational rational_of(Fixed number) {
  Rational result(integer_of(number), fixed_scale());
  result.canonicalize();
  return result;
}

Fixed fixed_below(const Rational& number) {
  return static_cast<Fixed>(low_bits(number.get_num() * fixed_scale() / number.get_den()));
}

Fixed fixed_above(const Rational& number) { return fixed_one - fixed_below(1 - number); }

Weight::Weight(const Rational& probability)
    : fraction(low_bits((probability.get_num() << fraction_bits) / probability.get_den())),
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

}  // namespace ssggen
