// A corpus file, spelled out game by game.
#pragma once

#include <filesystem>

#include "ssggen/generate.hpp"
#include "support/embedded.hpp"

namespace ssggen {

/// The files of presets/corpora/.
const std::vector<EmbeddedFile>& corpus_files();

struct PlannedGame {
  /// Unique in the corpus, and fit for a file.
  std::string name;
  /// Either a recipe with its seed, or a model in the PRISM language.
  std::optional<Recipe> recipe;
  std::uint64_t seed = 0;
  std::string model;
  std::string constants;
  /// How messages name the model.
  std::string origin;
};

struct Plan {
  std::string name;
  std::vector<std::string> formats;
  std::vector<PlannedGame> games;

  /// The same for two plans exactly if they make the same files.
  std::string identity() const;
};

/// `seed` and `formats`, if given, override the file's.
Plan load_plan(const std::string& name_or_path, std::optional<std::uint64_t> seed,
               const std::vector<std::string>& formats);

}  // namespace ssggen
