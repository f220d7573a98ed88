#include "generator/rewards/range.hpp"

#include "generator/parameters.hpp"

namespace ssggen {

namespace {

/// Both ends and the numbers of three digits between them, ascending. Neither end is negative.
std::vector<Rational> sizes_between(const Rational& low, const Rational& high) {
  const Rational least = low > 0 ? low : Rational(high / 1000);
  Rational unit = 1;
  while (100 * unit > least) unit /= 10;
  std::vector<Rational> sizes = {low};
  for (; 100 * unit < high; unit *= 10) {
    for (int digits = 100; digits < 1000; ++digits) {
      if (Rational number = digits * unit; number > least && number < high)
        sizes.push_back(std::move(number));
    }
  }
  if (high > low) sizes.push_back(high);
  return sizes;
}

}  // namespace

RewardRange::RewardRange(const Recipe& recipe, NumberTable& numbers) : numbers_(numbers) {
  std::tie(low_, high_) = ends_of(recipe, "rewards");
  if (low_.get_den() == 1 && high_.get_den() == 1 && low_.get_num().fits_slong_p() &&
      high_.get_num().fits_slong_p())
    return;
  const Rational zero;
  if (high_ > 0) listed_ = sizes_between(std::max(low_, zero), high_);
  if (low_ >= 0) return;
  for (const Rational& size : sizes_between(-std::min(high_, zero), -low_)) {
    if (size > 0 || high_ == 0) listed_.emplace_back(-size);
  }
}

ProbabilityId RewardRange::draw(Random& random) {
  // Unsigned numbers wrap round, so their difference is right for ends of any sign.
  const auto word_of = [](const Rational& end) {
    return static_cast<std::uint64_t>(end.get_num().get_si());
  };
  const std::uint64_t key =
      random.between(0, listed_.empty() ? word_of(high_) - word_of(low_) : listed_.size() - 1);
  const auto [entry, is_new] = ids_.try_emplace(key);
  if (is_new)
    entry->second = numbers_.intern(listed_.empty() ? Rational(low_ + key) : listed_[key]);
  return entry->second;
}

ProbabilityId RewardRange::draw_nonzero(Random& random) {
  for (;;) {
    if (const ProbabilityId id = draw(random); id != NumberTable::zero) return id;
  }
}

}  // namespace ssggen
