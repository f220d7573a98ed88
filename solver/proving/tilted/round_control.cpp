#include "solver/proving/tilted/round_control.hpp"

#include <algorithm>

namespace ssggen {

double Relaxation::share_of(std::span<const double> correction) {
  constexpr double least_share = 0.15;
  double along = 0;
  double square = 0;
  for (std::size_t state = 0; state < last_.size(); ++state) {
    const double change = correction[state] - last_[state];
    along -= last_[state] * change;
    square += change * change;
  }
  if (square > 0) share_ *= along / square;
  share_ = share_ > least_share ? std::min(share_, 1.0) : least_share;
  last_.assign(correction.begin(), correction.end());
  return share_;
}

}  // namespace ssggen
