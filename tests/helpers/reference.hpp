// The reference games of ../shared/data/expected.csv, where that folder exists.
#pragma once

#include <functional>

#include "sets/instances.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

/// Gives a cell of the game's row by its column; empty if it is unknown.
using Expected = std::function<std::string(const std::string&)>;

inline void for_each_reference_game(
    const std::function<void(const Game&, const Expected&)>& check) {
  const auto list = source_path("../shared/data/expected.csv");
  if (skipped_without("../shared/data", !std::filesystem::exists(list))) return;
  const CsvTable table(Source::read(list), "model");
  const auto games = games_in_table(table, list.parent_path(), {});
  for (std::size_t index = 0; index < games.size(); ++index) {
    CAPTURE(games[index].name);
    check(read_game(games[index].path, games[index].options),
          [&](const std::string& column) { return table.cell(table.rows()[index], column); });
  }
}

}  // namespace ssggen::test
