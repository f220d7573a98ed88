#pragma once

#include "harness/batch/frontend.hpp"
#include "harness/comparing/artifact/local_paths.hpp"
#include "harness/comparing/comparison.hpp"

namespace ssggen {

/// A game with its names in an artifact.
struct PackedGame {
  const ComparedGame* game;
  std::string name;
  /// Also the name of its folder.
  std::string set;
  /// Of its files and logs.
  std::string stem;
};

/// Writes a folder for each set, with the games' files, their certificates and a `manifest.csv`.
/// Each certificate is made from the copy, and verified. One that cannot be had gets a warning.
void pack_games(const std::vector<PackedGame>& games, const std::filesystem::path& folder,
                const Rules& rules, const LocalPaths& local_paths, Frontend& frontend);

}  // namespace ssggen
