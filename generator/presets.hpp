#pragma once

#include <filesystem>

#include "ssggen/generate.hpp"
#include "support/files/embedded.hpp"
#include "support/files/yaml.hpp"

namespace ssggen {

/// The files of presets/.
const std::vector<EmbeddedFile>& preset_files();

/// True if this stands for a YAML file, not for something built in.
bool names_yaml_file(std::string_view name);

/// A built-in file's first comment line.
std::string_view summary_of(const EmbeddedFile& file);

/// Recipe::set for one entry of a YAML map, with its place in any error.
void set_from_yaml(Recipe& recipe, const YamlNode& entry);

class PresetLoader {
 public:
  /// A relative path is looked up in `folder`.
  static Recipe load(std::string_view preset, const std::filesystem::path& folder = {});
};

}  // namespace ssggen
