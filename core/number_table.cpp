#include "core/number_table.hpp"

#include <algorithm>

#include "support/numbers.hpp"

namespace ssggen {

namespace {

std::uint64_t pair_key(ProbabilityId left, ProbabilityId right) {
  return std::uint64_t{std::min(left, right)} << 32 | std::max(left, right);
}

}  // namespace

ProbabilityId NumberTable::intern(const Rational& number) {
  const std::uint64_t hash = hash_rational(number);
  for (auto [entry, end] = by_hash_.equal_range(hash); entry != end; ++entry) {
    if (numbers_[entry->second] == number) return entry->second;
  }
  by_hash_.emplace(hash, size());
  numbers_.push_back(number);
  return size() - 1;
}

ProbabilityId NumberTable::sum(ProbabilityId left, ProbabilityId right) {
  const auto [entry, is_new] = sums_.try_emplace(pair_key(left, right));
  if (is_new) entry->second = intern(numbers_[left] + numbers_[right]);
  return entry->second;
}

ProbabilityId NumberTable::product(ProbabilityId left, ProbabilityId right) {
  if (left == one || right == one) return left == one ? right : left;
  const auto [entry, is_new] = products_.try_emplace(pair_key(left, right));
  if (is_new) entry->second = intern(numbers_[left] * numbers_[right]);
  return entry->second;
}

ProbabilityId NumberTable::share(std::uint32_t count) {
  const auto [entry, is_new] = shares_.try_emplace(count);
  if (is_new) entry->second = intern(ratio(1, count));
  return entry->second;
}

}  // namespace ssggen
