// Games that go to their files block by block, and are never in memory as a whole.
#pragma once

#include "formats/format_table.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// The option or format that needs the whole game in memory; empty if the game can be streamed.
std::string obstacle_to_streaming(const Recipe& recipe, const Format& format,
                                  const WriteOptions& options, bool wants_certificate);

/// Like Recipe::check, and names the obstacle if the game is too large.
double check_whole(const Recipe& recipe, const std::string& obstacle);

/// Generates the game twice: once to count for the file's header, and once to write it. `options`
/// must hold the first comment.
std::vector<std::filesystem::path> stream_game(const Recipe& recipe, std::uint64_t seed,
                                               const std::filesystem::path& path,
                                               WriteOptions options, OutputFile* certificate);

}  // namespace ssggen
