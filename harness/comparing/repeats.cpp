#include "harness/comparing/repeats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/judging/judgement.hpp"
#include "support/statistics.hpp"

namespace ssggen {
namespace {

std::size_t count_of(const std::vector<Measurement>& repeats, const std::string& verdict) {
  return std::ranges::count(repeats, verdict, &Measurement::verdict);
}

const Measurement& deciding_repeat(const std::vector<Measurement>& repeats) {
  const bool is_mostly_in_time = 2 * count_of(repeats, "timeout") < repeats.size();
  const auto weight = [&](const Measurement& repeat) {
    if (repeat.verdict == "timeout") return is_mostly_in_time ? 0 : 2;
    return repeat.is_solved() ? 1 : is_wrong_verdict(repeat.verdict) ? 4 : 3;
  };
  return *std::ranges::max_element(repeats, {}, weight);
}

}  // namespace

Measurement median_of_repeats(const std::vector<Measurement>& repeats) {
  if (repeats.size() == 1) return repeats[0];
  Measurement joint = deciding_repeat(repeats);
  joint.repeats = static_cast<double>(repeats.size());
  for (const auto part : {&Measurement::measured, &Measurement::counters}) {
    for (auto& [name, figure] : joint.*part) {
      std::vector<double> told;
      std::size_t untold_timeouts = 0;
      for (const Measurement& repeat : repeats) {
        const std::optional<double> value = number_named(repeat.*part, name);
        if (value) told.push_back(*value);
        untold_timeouts += !value && repeat.verdict == "timeout" ? 1 : 0;
      }
      const auto [least, greatest] = std::ranges::minmax(told);
      joint.spread.emplace_back(name, greatest - least);
      if (name == "seconds")
        std::tie(joint.least_seconds, joint.most_seconds) = std::pair(least, greatest);
      told.resize(told.size() + untold_timeouts, HUGE_VAL);
      figure = std::min(median(told), greatest);
    }
  }
  for (const Measurement& repeat : repeats)
    joint.parallel_runs = std::max(joint.parallel_runs, repeat.parallel_runs);
  if (const std::size_t agreeing = count_of(repeats, joint.verdict); agreeing < repeats.size()) {
    joint.detail += fmt::format("{}{} in {} of {} runs", joint.detail.empty() ? "" : "; ",
                                joint.verdict, agreeing, repeats.size());
  }
  return joint;
}

}  // namespace ssggen
