#include "harness/testing/suite.hpp"

namespace ssggen {

Suite Suite::of_corpus(const std::filesystem::path& path) {
  Suite suite{.known = read_manifest(path)};
  for (const KnownGame& game : suite.known) suite.instances.push_back(game.game);
  return suite;
}

void Suite::keep(Shard shard) {
  const auto keep_in = [&](auto& games) {
    std::size_t index = 0;
    std::erase_if(games, [&](const auto&) { return !shard.holds(index++); });
  };
  keep_in(instances);
  keep_in(known);
}

}  // namespace ssggen
