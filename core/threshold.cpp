#include "core/threshold.hpp"

namespace ssggen {

std::optional<bool> Threshold::is_met_within(const Amount& lower, const Amount& upper) const {
  const auto is_met = [&](const Amount& value) {
    const int order = value.is_infinite() ? 1 : cmp(value.number(), bound);
    return relation == Relation::less       ? order < 0
           : relation == Relation::at_most  ? order <= 0
           : relation == Relation::at_least ? order >= 0
                                            : order > 0;
  };
  return is_met(lower) == is_met(upper) ? std::optional(is_met(lower)) : std::nullopt;
}

std::optional<bool> Threshold::holds(
    const std::function<std::optional<bool>(State)>& is_met) const {
  bool is_open = false;
  for (const Case& one : cases) {
    const std::optional<bool> met = one.if_met == one.if_missed ? true : is_met(one.state);
    if (!met) {
      is_open = true;
    } else if ((*met ? one.if_met : one.if_missed) != needs_all) {
      return !needs_all;
    }
  }
  return is_open ? std::nullopt : std::optional(needs_all);
}

}  // namespace ssggen
