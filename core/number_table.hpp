#pragma once

#include <unordered_map>

#include "core/graph.hpp"

namespace ssggen {

/// An index into a table of distinct probabilities, or of rewards.
using ProbabilityId = std::uint32_t;

/// Gives each distinct rational one index.
class NumberTable {
 public:
  static constexpr ProbabilityId one = 0;
  static constexpr ProbabilityId zero = 1;

  NumberTable() {
    intern(1);
    intern(0);
  }

  ProbabilityId intern(const Rational& number);
  const Rational& operator[](ProbabilityId id) const { return numbers_[id]; }
  std::uint32_t size() const { return size32(numbers_); }

  ProbabilityId sum(ProbabilityId left, ProbabilityId right);
  ProbabilityId product(ProbabilityId left, ProbabilityId right);

  /// One over `count`.
  ProbabilityId share(std::uint32_t count);

  std::vector<Rational> release() && { return std::move(numbers_); }

 private:
  std::vector<Rational> numbers_;
  std::unordered_multimap<std::uint64_t, ProbabilityId> by_hash_;
  std::unordered_map<std::uint64_t, ProbabilityId> sums_;
  std::unordered_map<std::uint64_t, ProbabilityId> products_;
  std::unordered_map<std::uint32_t, ProbabilityId> shares_;
};

}  // namespace ssggen
