#pragma once

#include "core/graph.hpp"

namespace ssggen {

/// The linear system of a strongly connected part of a Markov chain:
///   (leak_i + sum_j a_ij) x_i = b_i + sum_j a_ij x_j,   with j != i.
/// Keeping the leak, the probability of leaving, avoids the subtraction 1 - a_ii.
template <class Number>
struct Equations {
  struct Term {
    std::uint32_t column;
    Number weight;
  };

  std::vector<std::uint32_t> first_term{0};
  std::vector<Term> terms;
  std::vector<Number> leaks;

  std::uint32_t size() const { return size32(leaks); }
  std::uint64_t entries() const { return terms.size() + leaks.size(); }
  IndexRange rows() const { return {0, size()}; }
  std::span<const Term> terms_of(std::uint32_t row) const {
    return {terms.data() + first_term[row], first_term[row + 1] - first_term[row]};
  }
  void close_row(Number leak) {
    leaks.push_back(std::move(leak));
    first_term.push_back(size32(terms));
  }
  Number diagonal(std::uint32_t row) const {
    Number sum = leaks[row];
    for (const Term& term : terms_of(row)) sum += term.weight;
    return sum;
  }
  /// Divides each row by its diagonal, and returns those.
  std::vector<Number> normalise() {
    std::vector<Number> diagonals;
    diagonals.reserve(size());
    for (const std::uint32_t row : rows()) {
      const Number& divisor = diagonals.emplace_back(diagonal(row));
      leaks[row] /= divisor;
      for (const std::uint32_t term : IndexRange{first_term[row], first_term[row + 1]})
        terms[term].weight /= divisor;
    }
    return diagonals;
  }
};

}  // namespace ssggen
