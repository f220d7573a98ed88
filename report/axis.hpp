#pragma once

#include <string>
#include <vector>

namespace ssggen {

/// Maps values that are not negative to the range 0 to 1, with round ticks at both ends.
class Axis {
 public:
  struct Tick {
    double value;
    std::string label;
  };

  /// Logarithmic where the values spread over more than two powers of ten, else linear from 0.
  static Axis fitting(const std::vector<double>& values);
  static Axis linear(const std::vector<double>& values);
  /// If there is a 0 among the values, it gets a tick of its own, before the powers of ten.
  static Axis logarithmic(const std::vector<double>& values);
  static Axis percentage();

  double position(double value) const;
  const std::vector<Tick>& ticks() const { return ticks_; }
  /// The ticks for an axis that runs across so many pixels. A label that would touch the next one
  /// is empty.
  std::vector<Tick> ticks_across(double pixels, double font_size) const;
  bool is_logarithmic() const { return is_logarithmic_; }

 private:
  bool is_logarithmic_ = false;
  /// Exponents, if logarithmic.
  double low_ = 0;
  double high_ = 1;
  std::vector<Tick> ticks_;
};

}  // namespace ssggen
