#pragma once

#include "ssggen/formats.hpp"

namespace ssggen {

/// `usual`, unless another game has that name: then one with a tag that the game's command decides.
/// The options' first comment holds that command. Without a game to compare, any file counts as
/// another.
std::filesystem::path name_free_for(const Game* game, const std::filesystem::path& usual,
                                    const WriteOptions& options);

}  // namespace ssggen
