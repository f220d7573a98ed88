#include "generator/rewards/range.hpp"

#include "generator/parameters.hpp"

namespace ssggen {

RewardRange::RewardRange(const Recipe& recipe, NumberTable& numbers) : numbers_(numbers) {
  std::tie(low_, high_) = ends_of(recipe, "rewards");
  if (low_.get_den() == 1 && high_.get_den() == 1 && high_.get_num().fits_slong_p()) return;
  const Rational least = low_ > 0 ? low_ : Rational(high_ / 1000);
  Rational unit = 1;
  while (100 * unit > least) unit /= 10;
  listed_ = {low_};
  for (; 100 * unit < high_; unit *= 10) {
    for (int digits = 100; digits < 1000; ++digits) {
      if (Rational number = digits * unit; number > least && number < high_)
        listed_.push_back(std::move(number));
    }
  }
  if (high_ > low_) listed_.push_back(high_);
}

ProbabilityId RewardRange::draw(Random& random) {
  const std::uint64_t key = listed_.empty()
                                ? random.between(low_.get_num().get_ui(), high_.get_num().get_ui())
                                : random.between(0, listed_.size() - 1);
  const auto [entry, is_new] = ids_.try_emplace(key);
  if (is_new) entry->second = numbers_.intern(listed_.empty() ? Rational(key) : listed_[key]);
  return entry->second;
}

ProbabilityId RewardRange::draw_positive(Random& random) {
  for (;;) {
    if (const ProbabilityId id = draw(random); id != NumberTable::zero) return id;
  }
}

}  // namespace ssggen
