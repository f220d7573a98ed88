// The properties of several files as one list, which `--property` picks from.
#pragma once

#include "properties/property_search.hpp"

namespace ssggen {

struct PropertyEntry {
  const PropertySource* file;
  const prism::ParsedProperty* property;
};

std::vector<PropertyEntry> entries_of(const PropertyFiles& files);

/// Values of F, G and U come first, along with malformed properties, which may have been meant as
/// such. Then come rewards, and last whatever has a step bound.
std::vector<PropertyEntry> by_preference(const PropertyFiles& files);

/// By its number from 1, or its name.
std::optional<PropertyEntry> find_entry(const PropertyFiles& files, std::string_view asked);

/// True for `all`, unless a property has that name.
bool asks_for_all(std::string_view asked, PropertySearch& search);

/// Ignores blanks.
bool is_same_text(std::string left, std::string right);

}  // namespace ssggen
