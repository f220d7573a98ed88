#include "generator/tailoring/intervals.hpp"

#include <cmath>

namespace ssggen::tailoring {
namespace {

// Covers the rounding error of a quotient, and is too small to move a bound past a whole number.
constexpr double slack = 1e-12;
constexpr double unbounded = Interval().high;

void add_sum(Quantity left, Quantity right, Quantity sum) {
  sum.network->add_rule([=](Ranges& at) {
    at.narrow(sum, at[left].low + at[right].low, at[left].high + at[right].high);
    for (const auto& [part, other] : {std::pair(left, right), {right, left}}) {
      const double most = at[sum].high < unbounded ? at[sum].high - at[other].low : unbounded;
      at.narrow(part, at[sum].low - at[other].high, most);
    }
  });
}

void add_product(Quantity left, Quantity right, Quantity product) {
  product.network->add_rule([=](Ranges& at) {
    at.narrow(product, at[left].low * at[right].low, at[left].high * at[right].high);
    for (const auto& [factor, other] : {std::pair(left, right), {right, left}}) {
      const bool is_bounded = at[other].low > 0 && at[product].high < unbounded;
      at.narrow(factor, at[other].high > 0 ? at[product].low / at[other].high : 0,
                is_bounded ? at[product].high / at[other].low : unbounded);
    }
  });
}

Quantity result_of(Quantity left, Quantity right) {
  Network& network = *left.network;
  return network.is_whole(left) && network.is_whole(right) ? network.whole() : network.real();
}

}  // namespace

void Ranges::narrow(Quantity quantity, double low, double high) {
  Interval& interval = intervals_[quantity.index];
  if (low <= interval.low && high >= interval.high) return;
  low *= 1 - slack;
  high *= 1 + slack;
  if (quantity.network->is_whole(quantity)) {
    low = std::ceil(low);
    high = std::floor(high);
  }
  has_changed_ |= low > interval.low || high < interval.high;
  interval = {std::max(interval.low, low), std::min(interval.high, high)};
  is_empty_ |= interval.low > interval.high;
}

Quantity Network::add(bool is_whole) {
  start_.intervals_.emplace_back();
  is_whole_.push_back(is_whole);
  return {this, is_whole_.size() - 1};
}

Quantity Network::constant(double value) {
  const Quantity quantity = add(value == std::floor(value));
  start_.intervals_.back() = {value, value};
  return quantity;
}

bool Network::settle(Ranges& ranges) const {
  // Cyclic rules may narrow an interval by only 1 a round, so the rounds are limited.
  constexpr int most_rounds = 40;
  for (int round = 0; round < most_rounds && !ranges.is_empty_; ++round) {
    ranges.has_changed_ = false;
    for (const Rule& rule : rules_) rule(ranges);
    if (!ranges.has_changed_) break;
  }
  return !ranges.is_empty_;
}

Quantity operator+(Quantity left, Quantity right) {
  const Quantity sum = result_of(left, right);
  add_sum(left, right, sum);
  return sum;
}

Quantity operator-(Quantity left, Quantity right) {
  const Quantity difference = result_of(left, right);
  add_sum(difference, right, left);
  return difference;
}

Quantity operator*(Quantity left, Quantity right) {
  const Quantity product = result_of(left, right);
  add_product(left, right, product);
  return product;
}

Quantity operator/(Quantity left, Quantity right) {
  const Quantity quotient = left.network->real();
  add_product(quotient, right, left);
  return quotient;
}

Quantity any(Quantity count) {
  const Quantity flag = count.network->whole();
  count.network->add_rule([=](Ranges& at) {
    at.narrow(flag, std::min(at[count].low, 1.0), std::min(at[count].high, 1.0));
    at.narrow(count, at[flag].low, at[flag].high * unbounded);
  });
  return flag;
}

void at_most(Quantity less, Quantity more) {
  less.network->add_rule([=](Ranges& at) {
    at.narrow(less, 0, at[more].high);
    at.narrow(more, at[less].low, unbounded);
  });
}

void equal(Quantity left, Quantity right) {
  at_most(left, right);
  at_most(right, left);
}

}  // namespace ssggen::tailoring
