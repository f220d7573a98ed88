// Where a model's properties are looked for. docs/properties.md has the order.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "formats/property_paths.hpp"

namespace ssggen {

/// The property files that ssggen did not write, in a model's folder and in the folders such as
/// `props/` that lie near it. The nearest come first.
struct FolderProps {
  /// Those that no model's name claims, and the others.
  std::vector<std::filesystem::path> unclaimed;
  std::vector<std::filesystem::path> claimed;
  /// Too far away to be used, unless a model's name starts with theirs.
  std::vector<std::filesystem::path> distant;

  /// The one with the longest stem that the model's starts with, as `walk.props` for
  /// `walk2.prism`; else empty.
  std::filesystem::path with_prefix_of(const std::filesystem::path& model) const;
};

FolderProps props_in_folder_of(const std::filesystem::path& model);

/// False for a property's number or name.
bool is_property_text(std::string_view property);

/// A property file with the definitions of `props`, which may be empty, and this one property.
std::string props_text_for(const std::filesystem::path& props, std::string_view property);

}  // namespace ssggen
