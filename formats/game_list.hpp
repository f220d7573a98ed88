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
  /// Asked after the property of the options.
  std::vector<std::string> further_properties;

  std::vector<std::string> properties() const {
    std::vector<std::string> all = further_properties;
    all.insert(all.begin(), options.property);
    return all;
  }
  /// The model and its side files, whether or not this question needs them. Some may not exist.
  std::vector<std::filesystem::path> files() const;
};

/// A list's own properties and constants win over those of `defaults`, and over the further ones.
std::vector<ListedGame> list_games(const std::vector<std::string>& inputs,
                                   const ReadOptions& defaults,
                                   const std::vector<std::string>& further_properties = {});

/// The games of a CSV list, one for each row. Paths are relative to `folder`.
std::vector<ListedGame> games_in_table(const CsvTable& table, const std::filesystem::path& folder,
                                       const ReadOptions& defaults);

/// `a/b.prism.gz` gives `b`.
std::string name_of_game(const std::filesystem::path& path);

}  // namespace ssggen
