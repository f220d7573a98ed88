#include "generator/tailoring/probabilities.hpp"

#include "support/numbers.hpp"

namespace ssggen::tailoring {

ProbabilityDrawer::ProbabilityDrawer(Rational smallest, const Rational& most_leak,
                                     std::uint64_t probabilistic_actions, NumberTable& numbers,
                                     Random& random)
    : smallest_(std::move(smallest)),
      draws_left_(probabilistic_actions),
      numbers_(numbers),
      random_(random),
      smallest_id_(numbers.intern(smallest_)) {
  constexpr std::uint64_t finest_grid = 10'000;
  while (grid_ < finest_grid && smallest_ * grid_ < 1) grid_ *= 10;
  least_ = grid_ - mpz_class((1 - smallest_) * grid_).get_ui();
  most_leak_ = mpz_class(most_leak * grid_).get_ui();
  ids_.assign(2 * (grid_ + 1), none);
}

/// Where the smallest probability is off the grid, one other branch takes the difference.
ProbabilityId ProbabilityDrawer::id_of(std::uint64_t weight, bool takes_the_rest) {
  ProbabilityId& id = ids_[2 * weight + (takes_the_rest ? 1 : 0)];
  if (id == none) {
    id = numbers_.intern(takes_the_rest ? Rational(ratio(weight + least_, grid_) - smallest_)
                                        : ratio(weight, grid_));
  }
  return id;
}

void ProbabilityDrawer::share_equally(std::span<Branch> branches, bool with_smallest) {
  Rational total = 1;
  if (with_smallest && smallest_ * branches.size() <= 1) {
    branches.back().probability = smallest_id_;
    branches = branches.first(branches.size() - 1);
    total -= smallest_;
  }
  const ProbabilityId share = numbers_.intern(total / branches.size());
  for (Branch& branch : branches) branch.probability = share;
}

void ProbabilityDrawer::draw(std::span<Branch> branches, std::uint32_t leaks, bool is_final) {
  const std::size_t inner = branches.size() - leaks;
  // The smallest probability goes to a branch inside the SCC. On one that leaves, it would decide
  // the hardness, and on a step into decided states, the value.
  const bool suits_smallest = inner > 1 && !is_final;
  const bool is_last_draw = --draws_left_ == 0 && !has_smallest_;
  const bool with_smallest =
      is_last_draw || (suits_smallest && (!has_smallest_ || random_.happens(1, 8)));
  const bool is_first = with_smallest && !has_smallest_;
  has_smallest_ |= with_smallest;
  if (branches.size() * least_ > grid_) return share_equally(branches, is_first);

  const std::size_t small = !with_smallest ? branches.size() : inner > 1 ? inner - 1 : inner;
  std::uint64_t spare = grid_ - branches.size() * least_;
  weights_.assign(branches.size(), least_);
  for (std::size_t index = branches.size(); index-- > 1;) {
    if (index == small) continue;
    std::uint64_t more = 0;
    if (index >= inner) {
      const std::uint64_t most = std::max(most_leak_ / leaks, least_);
      more = random_.between(std::max(most / 4, least_), most) - least_;
    } else {
      more = random_.between(0, 2 * spare / (index + 1));
    }
    more = std::min(more, spare);
    weights_[index] += more;
    spare -= more;
  }
  weights_[0] += spare;
  for (std::size_t index = 0; index < branches.size(); ++index) {
    branches[index].probability =
        index == small ? smallest_id_ : id_of(weights_[index], index == 0 && with_smallest);
  }
}

}  // namespace ssggen::tailoring
