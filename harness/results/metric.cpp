#include "harness/results/metric.hpp"

#include <algorithm>

namespace ssggen {
namespace {

bool all_tell_solving_time(const Results& results) {
  return std::ranges::all_of(results.solved_runs(), [](const Run* run) {
    return run->metric("solve_seconds").has_value();
  });
}

std::string label_of(const std::string& key) {
  const std::map<std::string, std::string> labels = {{"seconds", "seconds from file to answer"},
                                                     {"solve_seconds", "seconds to solve"},
                                                     {"cpu_seconds", "processor seconds"},
                                                     {"peak_megabytes", "peak megabytes"}};
  return labels.contains(key) ? labels.at(key) : key;
}

}  // namespace

Metric::Metric(const std::string& name, const Results& results)
    : key(name), label(label_of(name)), short_name(name) {
  // A solver that prints a time of 0 usually has a clock that counts milliseconds.
  stand_in_for_zero = is_time() ? 0.001 : 1;
  for (const Run* run : results.solved_runs()) {
    if (const double value = run->metric(key).value_or(0); value > 0 && !is_time())
      stand_in_for_zero = std::min(stand_in_for_zero, value);
  }
}

Metric Metric::asked_as(const std::string& name, const Results& results, const Results* baseline) {
  if (name != "time" || std::ranges::count(results.metric_names(), name) > 0)
    return {name, results};
  const bool leaves_out_loading = !results.solved_runs().empty() &&
                                  all_tell_solving_time(results) &&
                                  (baseline == nullptr || all_tell_solving_time(*baseline));
  Metric metric(leaves_out_loading ? "solve_seconds" : "seconds", results);
  metric.short_name = name;
  return metric;
}

std::optional<double> Metric::of(const std::optional<Run>& run) const {
  return run && run->is_solved() ? run->metric(key) : std::nullopt;
}

std::optional<double> Metric::positive_of(const std::optional<Run>& run) const {
  const std::optional<double> value = of(run);
  if (!value || *value < 0) return std::nullopt;
  return *value > 0 ? *value : stand_in_for_zero;
}

}  // namespace ssggen
