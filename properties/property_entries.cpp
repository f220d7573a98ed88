#include "properties/property_entries.hpp"

#include <algorithm>

#include "core/objective.hpp"
#include "support/numbers.hpp"

namespace ssggen {

std::vector<PropertyEntry> entries_of(const PropertyFiles& files) {
  std::vector<PropertyEntry> entries;
  for (const PropertySource* file : files) {
    for (const prism::ParsedProperty& property : file->properties)
      entries.push_back({file, &property});
  }
  return entries;
}

std::vector<PropertyEntry> by_preference(const PropertyFiles& files) {
  using prism::Query;
  std::vector<PropertyEntry> entries = entries_of(files);
  std::ranges::stable_sort(entries, {}, [](const PropertyEntry& entry) {
    const std::optional<Query>& query = entry.property->query;
    if (!query) return entry.property->is_malformed && !entry.property->has_reward_operator ? 0 : 5;
    if (has_step_bound(query->objective())) return 4;
    const bool is_plain = !query->relation && query->filter == Query::Filter::absent &&
                          query->path != Query::Path::weak_until &&
                          query->path != Query::Path::release;
    return (is_plain ? 0 : 1) + (entry.property->has_reward_operator ? 2 : 0);
  });
  return entries;
}

std::optional<PropertyEntry> find_entry(const PropertyFiles& files, std::string_view asked) {
  const std::vector<PropertyEntry> entries = entries_of(files);
  if (const auto number = parse_unsigned(asked); number && *number - 1 < entries.size())
    return entries[*number - 1];
  const auto named = std::ranges::find(
      entries, asked, [](const PropertyEntry& entry) { return entry.property->name; });
  return named != entries.end() ? std::optional(*named) : std::nullopt;
}

bool asks_for_all(std::string_view asked, PropertySearch& search) {
  return asked == "all" && !find_entry(search.likely(), asked);
}

bool is_same_text(std::string left, std::string right) {
  std::erase(left, ' ');
  std::erase(right, ' ');
  return left == right;
}

}  // namespace ssggen
