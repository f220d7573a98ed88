#pragma once

#include "corpus/maker.hpp"
#include "corpus/manifest.hpp"

namespace ssggen {

/// The games that a solver is tested on.
struct Suite {
  /// Takes what has_answers accepts.
  static Suite of_corpus(const std::filesystem::path& path);

  void keep(Shard shard);
  bool is_corpus() const { return !known.empty(); }

  std::vector<ModelInstance> instances;
  /// For a corpus, the same with their answers. Any other games have to be solved.
  std::vector<KnownGame> known;
};

}  // namespace ssggen
