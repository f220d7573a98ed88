#pragma once

#include "formats/format_table.hpp"
#include "formats/writing/written_property.hpp"

namespace ssggen {

/// Like write_game, in a format that has `write_parts`.
std::vector<std::filesystem::path> write_parts(const GameOutline& outline, const GameParts& parts,
                                               const WrittenAs& kind,
                                               const std::filesystem::path& path,
                                               const WriteOptions& options);

}  // namespace ssggen
