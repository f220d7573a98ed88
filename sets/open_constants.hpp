#pragma once

#include <optional>
#include <set>

#include "ssggen/formats.hpp"

namespace ssggen {

/// The constants that a model leaves to its user, found without exploring it. Nothing if it cannot
/// be parsed, or not be read twice.
std::optional<std::set<std::string>> open_constants(const std::filesystem::path& model,
                                                    const ReadOptions& options);

}  // namespace ssggen
