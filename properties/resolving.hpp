// Resolves a parsed property against one model: its coalition, targets, rewards and threshold.
#pragma once

#include "core/property.hpp"
#include "formats/reading/model.hpp"
#include "properties/property_parser.hpp"

namespace ssggen {

/// `syntax` holds the property, and `definitions` is null or a property file. A model without
/// states shows whether the names fit. Throws InputError.
Property resolve_property(const prism::ParsedProperty& parsed, const prism::Syntax& syntax,
                          const prism::Syntax* definitions, const Model& model,
                          const ReadContext& context);

/// A property that asks for the number that ssggen gives as the value: without a
/// threshold, and for the least of several initial states.
std::string property_of_value(const prism::ParsedProperty* parsed, const Property& property,
                              const Arena& arena);

/// "target", or else the model's only label; empty if there is neither.
std::string default_label(const Model& model);
/// The first player is to reach the label.
Property property_of_label(const std::string& label, const Model& model,
                           const ReadContext& context);

}  // namespace ssggen
