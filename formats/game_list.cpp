#include "formats/game_list.hpp"

#include <algorithm>
#include <map>

#include "formats/format_table.hpp"
#include "formats/model.hpp"
#include "formats/property_files.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

bool is_list(const fs::path& path) {
  const std::string name = lower_case(without_compression_suffix(path.native()));
  return name.ends_with(".csv") || name.ends_with(".tsv");
}

std::vector<ListedGame> games_in_list(const fs::path& path, const ReadOptions& defaults) {
  return games_in_table(CsvTable(Source::read(path, defaults.max_bytes), "model"),
                        path.parent_path(), defaults);
}

std::vector<ListedGame> games_in_folder(const fs::path& folder, const ReadOptions& defaults) {
  // A corpus lists each game once, though it may hold it in several formats.
  if (fs::exists(folder / "manifest.csv")) return games_in_list(folder / "manifest.csv", defaults);
  std::vector<ListedGame> games;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path& path = entry->path();
    const Format* format = format_of_path(path);
    if (path.filename().native().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (format != nullptr && format->read != nullptr && !fs::is_directory(path)) {
      games.push_back({without_extensions(path.lexically_relative(folder)), "", path, defaults});
    }
  }
  if (error) fail<InputError>("{}: cannot read: {}", display_name(folder), error.message());
  if (games.empty()) fail<InputError>("{}: there is no model in this folder", display_name(folder));
  std::sort(games.begin(), games.end(),
            [](const auto& left, const auto& right) { return left.path < right.path; });
  return games;
}

/// Gives files that would share a name their paths as names.
void tell_apart(std::vector<ListedGame>& games) {
  std::map<std::pair<std::string, std::string>, int> uses;
  for (const ListedGame& game : games) ++uses[{game.set, game.name}];
  for (ListedGame& game : games) {
    if (uses[{game.set, game.name}] > 1 && game.name.ends_with(name_of_game(game.path)))
      game.name = game.path;
  }
}

std::string name_of_set(const fs::path& path, const std::vector<ListedGame>& earlier) {
  const fs::path full = fs::weakly_canonical(fs::absolute(path));
  const std::string name = fs::is_directory(full)      ? full.filename()
                           : full.stem() == "manifest" ? full.parent_path().filename()
                                                       : full.stem();
  const bool is_taken = std::any_of(earlier.begin(), earlier.end(),
                                    [&](const auto& game) { return game.set == name; });
  return is_taken ? path.native() : name;
}

}  // namespace

std::vector<fs::path> ListedGame::files() const {
  return {path == "-" ? "/dev/stdin" : path,
          options.props,
          options.labels,
          props_beside(path),
          file_beside(path, ".lab"),
          file_beside(path, ".sta")};
}

std::string name_of_game(const fs::path& path) {
  return path == "-" ? "stdin" : without_extensions(path).filename();
}

std::vector<ListedGame> games_in_table(const CsvTable& table, const fs::path& folder,
                                       const ReadOptions& defaults) {
  if (defaults.on_warning && valid_utf8(table.source().text()) != table.source().text()) {
    defaults.on_warning(
        table.source().name() +
        ": is not UTF-8, so it is read as Latin-1; if names look wrong, save it as UTF-8");
  }
  std::vector<ListedGame> games;
  for (const CsvTable::Row& row : table.rows()) {
    std::string model = table.cell(row, "model");
    if (model.empty()) table.source().fail_at(row.offset, "this row names no model");
    if (std::error_code ignored; !fs::exists(folder / model, ignored))
      std::replace(model.begin(), model.end(), '\\', '/');
    ListedGame game{table.cell(row, "name"), "",
                    (folder.empty() && model == "-" ? "." : folder) / model, defaults};
    if (game.name.empty()) game.name = name_of_game(game.path);
    if (std::string property = table.cell(row, "property"); !property.empty())
      game.options.property = std::move(property);
    if (std::string props = table.cell(row, "props"); !props.empty())
      game.options.props = folder / props;
    if (std::string constants = table.cell(row, "constants"); !constants.empty()) {
      game.options.constants = std::move(constants);
      game.options.ignore_unknown_constants = false;
    }
    games.push_back(std::move(game));
  }
  if (games.empty()) table.source().fail_at(0, "there is no game in this list");
  return games;
}

std::vector<ListedGame> list_games(const std::vector<std::string>& inputs,
                                   const ReadOptions& defaults,
                                   const std::vector<std::string>& further_properties) {
  // Among several models, a constant may be meant for only some.
  ReadOptions shared = defaults;
  shared.ignore_unknown_constants = true;
  shared.property.clear();
  std::vector<ListedGame> games;
  for (const fs::path path : inputs) {
    std::error_code ignored;
    if (!fs::is_directory(path, ignored) && !is_list(path)) {
      games.push_back({name_of_game(path), "files", path, shared});
      if (inputs.size() == 1)
        games.back().options.ignore_unknown_constants = defaults.ignore_unknown_constants;
      continue;
    }
    const std::string set = name_of_set(path, games);
    for (ListedGame& game :
         fs::is_directory(path) ? games_in_folder(path, shared) : games_in_list(path, shared)) {
      game.set = set;
      games.push_back(std::move(game));
    }
  }
  for (ListedGame& game : games) {
    if (!game.options.property.empty()) continue;
    game.options.property = defaults.property;
    game.further_properties = further_properties;
  }
  tell_apart(games);
  return games;
}

}  // namespace ssggen
