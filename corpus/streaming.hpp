// Games that go to their files block by block, and are never in memory as a whole.
#pragma once

#include "formats/format_table.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// Empty if the game can be written so; else what needs all of it.
std::string obstacle_to_streaming(const Recipe& recipe, const Format& format,
                                  const WriteOptions& options, bool wants_certificate);

/// Like Recipe::check, and names the obstacle if the game is too large.
double check_whole(const Recipe& recipe, const std::string& obstacle);

/// Draws the game twice, since a file's head counts what follows. `options` has the first comment.
std::vector<std::filesystem::path> stream_game(const Recipe& recipe, std::uint64_t seed,
                                               const std::filesystem::path& path,
                                               WriteOptions options, OutputFile* certificate);

}  // namespace ssggen
