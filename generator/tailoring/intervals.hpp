// Interval constraint propagation: each quantity has an interval, which the rules narrow.
#pragma once

#include <functional>
#include <vector>

namespace ssggen::tailoring {

struct Interval {
  double low = 0;
  double high = 1e30;
};

class Network;

/// A number of a network, never negative.
struct Quantity {
  Network* network = nullptr;
  std::size_t index = 0;
};

/// What is still possible for each quantity of a network.
class Ranges {
 public:
  Interval operator[](Quantity quantity) const { return intervals_[quantity.index]; }
  /// Keeps what also lies from `low` to `high`.
  void narrow(Quantity quantity, double low, double high);

 private:
  friend class Network;

  std::vector<Interval> intervals_;
  bool has_changed_ = false;
  bool is_empty_ = false;
};

class Network {
 public:
  using Rule = std::function<void(Ranges&)>;

  Network() = default;
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  Quantity whole() { return add(true); }
  Quantity real() { return add(false); }
  Quantity constant(double value);
  bool is_whole(Quantity quantity) const { return is_whole_[quantity.index]; }

  void add_rule(Rule rule) { rules_.push_back(std::move(rule)); }

  /// With nothing narrowed but the constants.
  const Ranges& start() const { return start_; }
  /// Applies the rules until no interval changes. False proves that no values fit. True proves that
  /// some do only once each quantity that was not computed from others has one value left.
  bool settle(Ranges& ranges) const;

 private:
  Quantity add(bool is_whole);

  Ranges start_;
  std::vector<bool> is_whole_;
  std::vector<Rule> rules_;
};

// Each of these adds a rule, and the operators a quantity too. A difference cannot be negative.
Quantity operator+(Quantity left, Quantity right);
Quantity operator-(Quantity left, Quantity right);
Quantity operator*(Quantity left, Quantity right);
Quantity operator/(Quantity left, Quantity right);
/// 0 for 0, and else 1.
Quantity any(Quantity count);
void at_most(Quantity less, Quantity more);
void equal(Quantity left, Quantity right);

}  // namespace ssggen::tailoring
