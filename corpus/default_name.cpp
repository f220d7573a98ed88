#include "corpus/default_name.hpp"

#include "formats/writing/side_files.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/files/source.hpp"
#include "support/hash.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The command in a file's first comment, without the version of ssggen that precedes it.
std::string command_in(const std::string& comment) {
  return comment.substr(std::min(comment.find(": "), comment.size()));
}

bool stores_game(const fs::path& path, const Game& game, const WriteOptions& options) {
  try {
    if (output_format(options.format, path).read != nullptr) {
      ReadOptions reading;
      reading.max_states = game.state_count();
      reading.monitor = options.monitor;
      if (read_game(path, reading) == game) return true;
    }
    // If the format rounds or cannot be read, write the game again and compare the bytes.
    const ScratchFolder scratch;
    const fs::path rewritten = write_game(game, scratch.path() / path.filename(), options)[0];
    return read_bytes(rewritten) == read_bytes(path);
  } catch (const InputError&) {
    return false;
  }
}

bool is_taken(const fs::path& path, const Game* game, const WriteOptions& options) {
  const bool exists = fs::is_regular_file(path);
  const std::string maker = maker_of_props(without_extensions(path) += ".props");
  if (!maker.empty() && command_in(maker) != command_in(options.comments[0]))
    return exists || !models_sharing_stem(path).empty();
  return exists && (game == nullptr || !stores_game(path, *game, options));
}

}  // namespace

fs::path name_free_for(const Game* game, const fs::path& usual, const WriteOptions& options) {
  fs::path path = usual;
  for (std::uint64_t tag = hash_text(command_in(options.comments[0]));
       is_taken(path, game, options);) {
    tag = mix(tag, 0);
    path = without_extensions(usual) +=
        fmt::format("-{:06x}{}", tag >> 40, usual.extension().native());
  }
  return path;
}

}  // namespace ssggen
