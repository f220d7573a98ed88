#pragma once

#include <string_view>

namespace ssggen {

/// The release, as `major.minor.patch`.
std::string_view version();

}  // namespace ssggen
