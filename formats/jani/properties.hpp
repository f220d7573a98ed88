#pragma once

#include "formats/jani/rewards.hpp"

namespace ssggen::jani {

/// A model's properties in the property language.
struct TranslatedProperties {
  std::vector<ListedProperty> listed;
  /// The constants and formulas that a property may use.
  std::shared_ptr<const prism::Syntax> definitions;
  /// Those of the transient variables, and then those that only a property has.
  std::vector<Accumulation> accumulations;
};

/// Adds the labels that they need to the program. A fault in one spoils no other.
TranslatedProperties translate_properties(Network& network);

}  // namespace ssggen::jani
