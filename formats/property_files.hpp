#pragma once

#include <filesystem>
#include <string_view>

namespace ssggen {

/// The `.props` beside a model; empty if there is none.
std::filesystem::path props_beside(const std::filesystem::path& model);

/// False for a property's number or name.
bool is_property_text(std::string_view property);

/// True if the file holds this property and nothing else, comments and blanks aside.
bool asks_only(const std::filesystem::path& props, std::string_view property);

}  // namespace ssggen
