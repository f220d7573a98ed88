// Files, folders and CSV lists as one list of model instances.
#pragma once

#include "properties/model_instance.hpp"
#include "support/files/csv.hpp"

namespace ssggen {

/// The list of games in a corpus.
constexpr const char* manifest_file = "manifest.csv";

/// A list's own properties and constants win over those of `defaults`, and over the further ones.
/// Each combination of a range is an instance.
std::vector<ModelInstance> list_games(const std::vector<std::string>& inputs,
                                      const ReadOptions& defaults,
                                      const std::vector<std::string>& further_properties = {});

/// The instances of a CSV list, one for each row. Paths are relative to `folder`.
std::vector<ModelInstance> games_in_table(const CsvTable& table,
                                          const std::filesystem::path& folder,
                                          const ReadOptions& defaults);

/// `a/b.prism.gz` gives `b`.
std::string name_of_game(const std::filesystem::path& path);

}  // namespace ssggen
