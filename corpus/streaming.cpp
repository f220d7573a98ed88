#include "corpus/streaming.hpp"

#include "formats/writing/side_files.hpp"
#include "formats/writing/write_game.hpp"
#include "formats/writing/written_property.hpp"
#include "generator/blocks.hpp"
#include "solver/certificates/file.hpp"
#include "support/fail.hpp"

namespace ssggen {

std::string obstacle_to_streaming(const Recipe& recipe, const Format& format,
                                  const WriteOptions& options, bool wants_certificate) {
  for (const std::string key : {"require", "hardness", "rewards"}) {
    if (!recipe.get(key).empty()) return "--" + key;
  }
  if (format.write_parts == nullptr) return fmt::format("the format {}", format.name);
  if (options.model_type == "dtmc") return "--model-type dtmc";
  return wants_certificate && recipe.get("guideline") != "planted" ? "--certificate" : "";
}

double check_whole(const Recipe& recipe, const std::string& obstacle) {
  try {
    return recipe.check();
  } catch (const UsageError& error) {
    fail<UsageError>("{} needs all blocks at once, and {}", obstacle, error.what());
  }
}

std::vector<std::filesystem::path> stream_game(const Recipe& recipe, std::uint64_t seed,
                                               const std::filesystem::path& path,
                                               WriteOptions options, OutputFile* certificate) {
  const Format& format = output_format(options.format, path);
  GameOutline outline;
  WrittenAs shared;
  for_each_block(recipe, seed, options.monitor, [&](const GameBlock& block) {
    options.monitor.report("counting", block.offset, count_of(recipe, "states"));
    const WrittenAs own = written_as(block.made.game, format, options);
    if (block.offset > 0 && own.property != shared.property)
      fail<UsageError>(
          "an MDP has one player, but the blocks' choices are not all the same player's; add "
          "--minimizer-share 0");
    shared = own;
    outline.add({block.made.game, block.size, block.offset});
    if (block.offset == 0 && block.made.value)
      options.comments.push_back(std::string(value_comment) + block.made.value->get_str());
    if (certificate != nullptr && block.made.certificate)
      write_certificate_part(*block.made.certificate, block.size, block.offset, *certificate);
  });
  if (certificate != nullptr) certificate->finish();
  const GameParts parts = [&](const auto& use) {
    for_each_block(recipe, seed, options.monitor, [&](const GameBlock& block) {
      use({block.made.game, block.size, block.offset});
    });
  };
  return write_parts(outline, parts, shared, path, options);
}

}  // namespace ssggen
