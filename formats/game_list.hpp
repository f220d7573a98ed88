// Files, folders and CSV lists as one list of games.
#pragma once

#include "ssggen/formats.hpp"
#include "support/csv.hpp"

namespace ssggen {

struct ListedGame {
  std::string name;
  /// The folder or list that it is from; single files share one set.
  std::string set;
  std::filesystem::path path;
  ReadOptions options;
};

/// A list's own properties and constants win over those of `defaults`.
std::vector<ListedGame> list_games(const std::vector<std::string>& inputs,
                                   const ReadOptions& defaults);

/// The games of a CSV list, one for each row. Paths are relative to `folder`.
std::vector<ListedGame> games_in_table(const CsvTable& table, const std::filesystem::path& folder,
                                       const ReadOptions& defaults);

/// `a/b.prism.gz` gives `b`.
std::string name_of_game(const std::filesystem::path& path);

}  // namespace ssggen
