// What is known of the properties before their model has been read.
#pragma once

#include "properties/property_search.hpp"

namespace ssggen {

struct ExpectedProperty {
  /// Empty if it is unknown.
  std::string text;
  /// Nothing if the model may yet decide it.
  std::optional<Objective> objective;
};

/// What `asked` is likely to stand for, as far as that shows without the model. Never empty.
std::vector<ExpectedProperty> expected_properties(std::string_view asked, PropertySearch& search);

}  // namespace ssggen
