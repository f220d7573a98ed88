// The property file that goes with a model by its name. Writers need it, to leave it intact.
#pragma once

#include <filesystem>
#include <string_view>

namespace ssggen {

/// The `walk.2.prism.props` that ssggen wrote, or else `walk.2.props`; empty if there is neither.
std::filesystem::path own_props(const std::filesystem::path& model);
/// That one, or else one that is likely to be meant: a user's `walk.2.prism.props`, or
/// `walk.props`.
std::filesystem::path props_beside(const std::filesystem::path& model);

bool has_name_of_props(const std::filesystem::path& path);

/// True if the file holds this property and nothing else, comments and blanks aside.
bool asks_only(const std::filesystem::path& props, std::string_view property);

}  // namespace ssggen
