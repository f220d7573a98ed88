// Dixon's method: factorise the matrix modulo a prime, lift the solution digit by digit, and
// reconstruct its fractions. FLINT has it whole, but for dense matrices and without a deadline.
//
// Why it is right. After k steps, right = rows * residues + prime^k * remainder: each step takes
// the digits that solve the remainder modulo the prime, so what they leave of it divides by the
// prime. The residues are therefore the solution modulo prime^k, and once that exceeds twice the
// square of the largest numerator or denominator, reconstruction finds the fractions. Earlier tries
// may find wrong ones, so a candidate counts only if it solves the integer equations exactly. The
// play leaves the block, so all principal minors of the matrix are positive: that solution is the
// only one, and only finitely many primes fail.
#include "solver/chains/lifting.hpp"

#include "solver/chains/blocks.hpp"
#include "solver/chains/modular_factors.hpp"
#include "support/assert.hpp"
#include "support/parallel.hpp"

// FLINT's macros would upset the standard headers, so it comes last. It declares its
// conversions from GMP's types only if it finds gmp.h included.
// clang-format off
#include <gmp.h>
#include <flint/fmpq.h>
#include <flint/ulong_extras.h>
// clang-format on

namespace ssggen {
namespace {

constexpr std::uint32_t most_rows = 6000;

using Integers = std::vector<mpz_class>;

/// The small fraction that is `residue` modulo `modulus`, if there is one.
std::optional<Rational> reconstruct(const mpz_class& residue, const mpz_class& modulus) {
  fmpz given = 0;
  fmpz base = 0;
  fmpq fraction{0, 1};
  fmpz_set_mpz(&given, residue.get_mpz_t());
  fmpz_set_mpz(&base, modulus.get_mpz_t());
  std::optional<Rational> result;
  if (fmpq_reconstruct_fmpz(&fraction, &given, &base) != 0)
    fmpq_get_mpq(result.emplace().get_mpq_t(), &fraction);
  fmpz_clear(&given);
  fmpz_clear(&base);
  fmpq_clear(&fraction);
  return result;
}

/// The equations in integers: rows * x = right / denominator.
struct IntegerSystem {
  IntegerSystem(const Equations<Rational>& equations, std::vector<Rational> values,
                const Monitor& monitor)
      : rows(equations.size()) {
    for (const std::uint32_t row : equations.rows()) {
      monitor.check();
      const Rational diagonal = equations.diagonal(row);
      SSGGEN_ASSERT(diagonal > 0);
      mpz_class scale = diagonal.get_den();
      for (const auto& term : equations.terms_of(row)) scale = lcm(scale, term.weight.get_den());
      rows[row].emplace_back(row, diagonal * scale);
      for (const auto& term : equations.terms_of(row))
        rows[row].emplace_back(term.column, -term.weight * scale);
      values[row] *= scale;
      denominator = lcm(denominator, values[row].get_den());
    }
    for (const Rational& value : values) {
      monitor.check();
      right.emplace_back(value * denominator);
    }
  }

  bool is_solved_by(const Integers& numerators, const mpz_class& common,
                    const Monitor& monitor) const {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      monitor.check();
      mpz_class sum;
      for (const auto& [column, entry] : rows[row]) sum += entry * numerators[column];
      if (sum != right[row] * common) return false;
    }
    return true;
  }

  std::vector<std::vector<std::pair<std::uint32_t, mpz_class>>> rows;
  Integers right;
  mpz_class denominator = 1;
};

/// The solution from its residues, if they have enough digits.
std::optional<std::vector<Rational>> solution_from(const IntegerSystem& system, Integers residues,
                                                   const mpz_class& modulus,
                                                   const Monitor& monitor) {
  // The fractions share most of their denominator, so few of them need reconstructing.
  const mpz_class small = sqrt(modulus);
  mpz_class common = 1;
  for (const mpz_class& residue : residues) {
    monitor.check();
    const mpz_class scaled = residue * common % modulus;
    if (scaled < small) continue;
    const auto fraction = reconstruct(scaled, modulus);
    if (!fraction) return std::nullopt;
    common *= fraction->get_den();
    if (common > small) return std::nullopt;
  }
  for (mpz_class& residue : residues) {
    monitor.check();
    residue = residue * common % modulus;
    if (2 * residue > modulus) residue -= modulus;
  }
  if (!system.is_solved_by(residues, common, monitor)) return std::nullopt;
  std::vector<Rational> solution;
  for (const mpz_class& numerator : residues) {
    monitor.check();
    solution.emplace_back(numerator, common * system.denominator).canonicalize();
  }
  return solution;
}

/// Nothing if the matrix cannot be factorised modulo this prime.
std::optional<std::vector<Rational>> lift(const IntegerSystem& system, mp_limb_t prime,
                                          const Monitor& monitor) {
  const IndexRange rows{0, size32(system.rows)};
  ModularFactors factors(rows.size(), prime);
  for (const std::uint32_t row : rows) {
    monitor.check();
    for (const auto& [column, entry] : system.rows[row])
      factors.add(row, column, mpz_fdiv_ui(entry.get_mpz_t(), prime));
  }
  if (!factors.factorise(monitor)) return std::nullopt;

  Integers remainder = system.right;
  Integers residues(rows.size());
  mpz_class modulus = 1;
  std::vector<std::uint64_t> digits(rows.size());
  for (std::uint64_t step = 1, next_try = 2;; ++step) {
    monitor.check();
    for (const std::uint32_t row : rows)
      digits[row] = mpz_fdiv_ui(remainder[row].get_mpz_t(), prime);
    factors.solve(digits);
    for (const std::uint32_t row : rows) {
      mpz_addmul_ui(residues[row].get_mpz_t(), modulus.get_mpz_t(), digits[row]);
      for (const auto& [column, entry] : system.rows[row])
        mpz_submul_ui(remainder[row].get_mpz_t(), entry.get_mpz_t(), digits[column]);
      const mp_limb_t left_over =
          mpz_tdiv_q_ui(remainder[row].get_mpz_t(), remainder[row].get_mpz_t(), prime);
      SSGGEN_ASSERT(left_over == 0);
    }
    modulus *= prime;
    if (step < next_try) continue;
    if (auto solution = solution_from(system, residues, modulus, monitor)) return solution;
    next_try += 1 + step / 4;
  }
}

}  // namespace

void solve_by_lifting(const Equations<Rational>& equations, std::vector<Rational>& values,
                      const Monitor& monitor) {
  if (equations.size() > most_rows) throw BlockTooHard();
  // FLINT keeps the memory of its integers for each thread, and loses it if the thread ends without
  // giving it back.
  at_thread_exit<flint_cleanup>();
  const IntegerSystem system(equations, values, monitor);
  for (mp_limb_t prime = mp_limb_t{1} << 59;;) {
    prime = n_nextprime(prime, 0);
    if (auto solution = lift(system, prime, monitor)) {
      values = std::move(*solution);
      return;
    }
  }
}

}  // namespace ssggen
