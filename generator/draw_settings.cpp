#include "generator/draw_settings.hpp"

#include <algorithm>
#include <numbers>

#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

DrawSettings::DrawSettings(const Recipe& recipe)
    : states(static_cast<std::uint32_t>(count_of(recipe, "states"))),
      minimizer_share(share_of(recipe, "minimizer-share")),
      actions(range_of(recipe, "actions")),
      grid(share_of(recipe, "min-probability").get_den().get_ui()),
      least_weight(share_of(recipe, "min-probability").get_num().get_ui()),
      max_transitions(std::min(count_of(recipe, "max-transitions"), grid / least_weight)),
      max_absorbed_weight(mpz_class(share_of(recipe, "max-absorption") * grid).get_ui()),
      probabilistic_share(share_of(recipe, "probabilistic-share")) {
  if (recipe.get("exit-share") != "auto") exit_share = share_of(recipe, "exit-share");

  std::uint64_t sink_count = amount_of(recipe, "sinks");
  const std::uint64_t target_count = amount_of(recipe, "targets");
  if (sink_count == 1 && is_percentage(recipe, "sinks") && target_count + 1 >= states)
    sink_count = 0;
  const bool is_lone_target = states == 1 && target_count == 1 && sink_count == 0;
  if (sink_count + target_count >= states && !is_lone_target) {
    fail<UsageError>(
        "{} and {} leave none of the {} to start from; lower --sinks or --targets, or "
        "raise --states",
        counted(sink_count, "sink"), counted(target_count, "target"), counted(states, "state"));
  }
  targets = {static_cast<State>(states - target_count), states};
  sinks = {static_cast<State>(targets.first - sink_count), targets.first};
  inner = {0, sinks.first};
}

double DrawSettings::expected_transitions() const {
  // On average, it takes e uniform draws from 0 to 1 for their sum to exceed 1.
  const double filled = std::min(std::numbers::e, static_cast<double>(max_transitions));
  return 1 + probabilistic_share.get_d() * (filled - 1);
}

}  // namespace ssggen
