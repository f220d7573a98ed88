#pragma once

#include <memory>

#include "properties/model_instance.hpp"
#include "support/files/scratch_folder.hpp"

namespace ssggen {

/// A game as a command gets it. The paths are absolute, so that none can pass for an option.
struct GameFiles {
  /// The files of an instance that has one property. If its property file holds others too, a
  /// temporary one is written.
  static GameFiles of(const ModelInstance& instance);

  /// Copies them, unpacked, to `name.*` in the folder.
  GameFiles copied_to(const std::filesystem::path& folder, const std::string& name = "game") const;
  /// The model, its side files and the property file.
  std::vector<std::filesystem::path> paths() const;
  /// True if every side file has the model's stem and is not packed, as PRISM needs it.
  bool have_plain_names() const;

  std::filesystem::path model;
  /// Empty for a format without a `.lab`.
  std::filesystem::path labels;
  std::filesystem::path props;
  std::string property;
  std::string constants;
  /// Holds those that are temporary.
  std::shared_ptr<ScratchFolder> scratch;
};

}  // namespace ssggen
