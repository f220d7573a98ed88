#include "properties/expected_properties.hpp"

#include <algorithm>

#include "core/objective.hpp"
#include "properties/property_entries.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

bool has_objective(const PropertyFiles& files, bool (*is_such)(const ObjectiveData&)) {
  return std::ranges::any_of(entries_of(files), [&](const PropertyEntry& entry) {
    return entry.property->query && is_such(entry.property->query->objective());
  });
}

}  // namespace

std::vector<ExpectedProperty> expected_properties(std::string_view asked, PropertySearch& search) {
  const auto expected_of = [](const prism::ParsedProperty& property) {
    return property.query ? ExpectedProperty{property.text, property.query->objective()}
                          : ExpectedProperty();
  };
  if (is_property_text(asked)) {
    const PropertySource typed = PropertySource::of_text(std::string(asked));
    return {{typed.properties[0].text, expected_of(typed.properties[0]).objective}};
  }
  // Nothing is known of those that the model may list itself, and no reward is ruled out.
  if (search.waits_for_model()) return {{"", Objective::reward_fc}};
  const PropertyFiles likely = search.likely();
  const PropertyFiles files = search.likely_or_unclaimed();
  if (asked.empty()) {
    const std::vector<PropertyEntry> entries = by_preference(likely);
    ExpectedProperty first =
        entries.empty() ? ExpectedProperty() : expected_of(*entries[0].property);
    // The model decides which property fits, so any that is at hand may be taken.
    const auto may_be = [&](bool (*is_such)(const ObjectiveData&)) {
      return has_objective(likely, is_such) || has_objective(search.unclaimed(), is_such) ||
             has_objective(search.claimed(), is_such);
    };
    // The objective with the widest trivial bounds is assumed, so that those are sound.
    first.objective = may_be(is_discounted) ? Objective::reward_discounted
                      : may_be(has_rewards) ? Objective::reward_fc
                                            : Objective::reachability;
    return {first};
  }
  if (!asks_for_all(asked, search)) {
    // Among several files that may not fit, the model decides what a number stands for.
    const bool is_known = !likely.empty() || files.size() == 1 || !parse_unsigned(asked);
    const std::optional<PropertyEntry> entry = is_known ? find_entry(files, asked) : std::nullopt;
    return {entry ? expected_of(*entry->property) : ExpectedProperty()};
  }
  std::vector<ExpectedProperty> all;
  for (const PropertyEntry& entry : entries_of(files)) {
    const auto is_repeat = [&](const ExpectedProperty& other) {
      return is_same_text(other.text, entry.property->text);
    };
    if (entry.property->query && std::ranges::none_of(all, is_repeat))
      all.push_back(expected_of(*entry.property));
  }
  if (all.empty()) all.emplace_back();
  return all;
}

}  // namespace ssggen
