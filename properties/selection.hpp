// Which properties are asked of a model. docs/properties.md has the rules.
#pragma once

#include "core/property.hpp"
#include "formats/reading/model.hpp"
#include "properties/property_search.hpp"

namespace ssggen {

// NOLINTNEXTLINE(bugprone-exception-escape): as for ObjectiveData.
struct SelectedProperty {
  Property property;
  /// From evaluating its conditions.
  Findings findings;
  /// The file whose definitions it may use; else empty.
  std::filesystem::path props;
  std::string property_of_value;
  /// True if PRISM would refuse its text, or that of the definitions.
  bool needs_storm_dialect = false;
};

/// The properties that were asked of a model, resolved or refused.
struct PropertySelection {
  std::vector<SelectedProperty> selected;
  /// Of the properties that the user asked for.
  std::vector<Refusal> refusals;
  /// Why there is no property, where the choice was left to ssggen.
  std::optional<Refusal> no_property;
  /// The faults in the model's own file, whether or not another property took their place.
  std::vector<Refusal> faults_in_own_file;
  std::vector<std::string> warnings;
};

PropertySelection select_properties(const ModelInstance& instance, PropertySearch& search,
                                    const Model& model, const ReadContext& context);

}  // namespace ssggen
