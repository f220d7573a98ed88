// The entries of a corpus file that name models: as PRISM text, or by path, folder or list.
#pragma once

#include "properties/model_instance.hpp"
#include "support/files/yaml.hpp"

namespace ssggen {

struct PlannedModel {
  /// With one value for each constant.
  ModelInstance instance;
  /// The model itself, if the corpus file holds it. The instance's path then names that place.
  std::string text;

  /// Everything that the game depends on, for the corpus's identity.
  std::string description() const;
  /// Of `reading`, only the monitor and the warning callback are used.
  Game read(const ReadOptions& reading) const;
};

/// The entry's `model` or `models`; null if it has none.
const YamlNode* models_of_entry(const YamlNode& entry);

/// One for each model and each combination of constants. Paths are relative to `folder`.
std::vector<PlannedModel> planned_models(const YamlNode& entry,
                                         const std::filesystem::path& folder);

/// Hashes of the contents of a model's files. They do not depend on the paths.
std::string contents_of(const ModelInstance& instance);

}  // namespace ssggen
