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
  /// The mean of `number_of(item)` over the items.
  template <class Items, class NumberOf>
  ProbabilityId mean(const Items& items, NumberOf number_of) {
    ProbabilityId total = zero;
    for (const auto& item : items) total = sum(total, number_of(item));
    return product(total, share(size32(items)));
  }

  std::vector<Rational> release() && { return std::move(numbers_); }

 private:
  std::vector<Rational> numbers_;
  std::unordered_multimap<std::uint64_t, ProbabilityId> by_hash_;
  std::unordered_map<std::uint64_t, ProbabilityId> sums_;
  std::unordered_map<std::uint64_t, ProbabilityId> products_;
  std::unordered_map<std::uint32_t, ProbabilityId> shares_;
};

}  // namespace ssggen
