// A corpus file, expanded into the list of its games.
#pragma once

#include <filesystem>

#include "analysis/survey.hpp"
#include "cases/swarm.hpp"
#include "corpus/planned_models.hpp"
#include "corpus/transforming/transformation.hpp"
#include "ssggen/generate.hpp"
#include "support/files/embedded.hpp"

namespace ssggen {

/// The files of presets/corpora/.
const std::vector<EmbeddedFile>& corpus_files();

struct PlannedGame {
  /// Unique in the corpus, and usable as a file name.
  std::string name;
  /// A recipe with its seed, a run of the fuzzer, or a model.
  std::optional<cases::Swarm> swarm;
  std::optional<Recipe> recipe;
  std::uint64_t seed = 0;
  std::optional<PlannedModel> model;
  Transformation transformation;
};

struct Plan {
  std::string name;
  std::vector<std::string> formats;
  std::vector<PlannedGame> games;
  /// Empty for each format's own choice.
  std::string model_type;
  /// The sets whose gaps it fills, and which its report shows too.
  std::vector<GameSet> beside;
  /// As in WriteOptions.
  std::string dialect;

  /// The same for two plans exactly if they make the same files.
  std::string identity() const;
  /// The model type of generated games: the most general one that every format can store.
  ModelType type_of_runs() const;
};

/// `seed`, `formats`, `model_type` and `dialect`, if given, override the file's.
Plan load_plan(const std::string& name_or_path, std::optional<std::uint64_t> seed,
               const std::vector<std::string>& formats, const std::string& model_type = "",
               std::vector<GameSet> beside = {}, const std::string& dialect = "");

}  // namespace ssggen
