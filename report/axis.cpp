#include "report/axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "report/text_fitting.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr int most_steps = 5;
/// Smaller numbers are drawn there too.
constexpr double least_on_an_axis = 1e-300;

std::string tick_label(double value) {
  if (value >= 1e12 || (value > 0 && value < 0.000'99))
    return with_replaced(with_short_exponent(value, 1), ".0e", "e");
  for (const auto& [scale, suffix] :
       {std::pair(1e9, "G"), std::pair(1e6, "M"), std::pair(1e3, "k")}) {
    if (value >= scale) return fmt::format("{:g}{}", value / scale, suffix);
  }
  return fmt::format("{:g}", value);
}

/// The least and the greatest of the positive values; 1 and 1 if there are none.
std::pair<double, double> positive_extremes(std::vector<double> values) {
  std::erase_if(values, [](double value) { return value <= 0; });
  if (values.empty()) return {1, 1};
  const auto [least, greatest] = std::minmax_element(values.begin(), values.end());
  return {std::max(*least, least_on_an_axis), std::max(*greatest, least_on_an_axis)};
}

}  // namespace

Axis Axis::fitting(const std::vector<double>& values) {
  const auto [least, greatest] = positive_extremes(values);
  return greatest > 100 * least || least == least_on_an_axis ? logarithmic(values) : linear(values);
}

Axis Axis::linear(const std::vector<double>& values) {
  const double greatest = positive_extremes(values).second;
  const bool is_whole = std::all_of(values.begin(), values.end(),
                                    [](double value) { return value == std::floor(value); });
  const double power = std::pow(10, std::floor(std::log10(greatest / most_steps)));
  double step = 10 * power;
  for (const double factor : {5, 2, 1}) {
    if (factor * power * most_steps >= greatest) step = factor * power;
  }
  if (is_whole) step = std::max(step, 1.0);
  const auto steps = static_cast<int>(std::ceil(greatest / step - 1e-9));
  Axis axis;
  axis.high_ = steps * step;
  for (int index = 0; index <= steps; ++index)
    axis.ticks_.push_back({index * step, tick_label(index * step)});
  return axis;
}

Axis Axis::logarithmic(const std::vector<double>& values) {
  const auto [least, greatest] = positive_extremes(values);
  const auto first = static_cast<int>(std::floor(std::log10(least) + 1e-9));
  const int decades = std::max(1, static_cast<int>(std::ceil(std::log10(greatest) - 1e-9)) - first);
  const int stride = (decades + most_steps) / (most_steps + 1);
  const int steps = (decades + stride - 1) / stride;
  Axis axis;
  axis.is_logarithmic_ = true;
  // Probabilities keep 1 as their top.
  axis.high_ = greatest <= 1 ? first + decades : first + steps * stride;
  axis.low_ = axis.high_ - steps * stride;
  for (int index = 0; index <= steps; ++index) {
    const double value = std::pow(10, axis.low_ + index * stride);
    if (value > 0) axis.ticks_.push_back({value, tick_label(value)});
  }
  if (least == least_on_an_axis) axis.ticks_[0].label.insert(0, "≤");
  if (std::count(values.begin(), values.end(), 0.0) > 0) {
    axis.low_ -= stride;
    axis.ticks_.insert(axis.ticks_.begin(), {0, "0"});
  }
  return axis;
}

Axis Axis::percentage() {
  Axis axis;
  axis.high_ = 100;
  for (const double value : {0, 25, 50, 75, 100})
    axis.ticks_.push_back({value, tick_label(value) + "%"});
  return axis;
}

std::vector<Axis::Tick> Axis::ticks_across(double pixels, double font_size) const {
  // The widest usual font has digits of 0.64 em.
  const auto width_of = [&](const Tick& tick) {
    return 0.66 * font_size *
           static_cast<double>(std::ranges::count_if(tick.label, starts_character));
  };
  const auto are_apart = [&](const Tick& left, const Tick& right) {
    return (position(right.value) - position(left.value)) * pixels >=
           (width_of(left) + width_of(right)) / 2 + 2;
  };
  std::vector<Tick> ticks = ticks_;
  for (std::size_t stride = 1;; ++stride) {
    bool all_fit = true;
    for (std::size_t index = stride; index < ticks.size(); index += stride)
      all_fit &= are_apart(ticks[index - stride], ticks[index]);
    if (!all_fit) continue;
    for (std::size_t index = 0; index < ticks.size(); ++index) {
      if (index % stride != 0) ticks[index].label.clear();
    }
    return ticks;
  }
}

double Axis::position(double value) const {
  const double scaled = !is_logarithmic_ ? value : value > 0 ? std::log10(value) : low_;
  return std::clamp((scaled - low_) / (high_ - low_), 0.0, 1.0);
}

}  // namespace ssggen
