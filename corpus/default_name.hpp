#pragma once

#include "ssggen/formats.hpp"

namespace ssggen {

/// Returns `usual`, unless a different game is stored there. In that case it appends a hash of the
/// generating command, which is taken from the options' first comment. If `game` is null, every
/// existing file counts as a different game.
std::filesystem::path name_free_for(const Game* game, const std::filesystem::path& usual,
                                    const WriteOptions& options);

}  // namespace ssggen
