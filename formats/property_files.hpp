#pragma once

#include <filesystem>
#include <string_view>

namespace ssggen {

/// The property file with the model's name or stem; empty if there is none.
std::filesystem::path own_props(const std::filesystem::path& model);
/// That one, or else the one for a shorter stem: `walk.props` for `walk.2.prism`.
std::filesystem::path props_beside(const std::filesystem::path& model);

/// False for a property's number or name.
bool is_property_text(std::string_view property);

/// True if the file holds this property and nothing else, comments and blanks aside.
bool asks_only(const std::filesystem::path& props, std::string_view property);

}  // namespace ssggen
