#include "sets/instances.hpp"

#include <algorithm>
#include <map>

#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "formats/reading/constants.hpp"
#include "properties/property_search.hpp"
#include "sets/folder.hpp"
#include "sets/open_constants.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

bool is_list(const fs::path& path) {
  const std::string name = lower_case(without_compression_suffix(path.native()));
  return name.ends_with(".csv") || name.ends_with(".tsv");
}

std::vector<ModelInstance> games_in_list(const fs::path& path, const ReadOptions& defaults) {
  return games_in_table(CsvTable(Source::read(path, defaults.max_bytes), "model"),
                        path.parent_path(), defaults);
}

/// None for a single model.
std::vector<ModelInstance> games_in_set(const fs::path& path, const ReadOptions& defaults) {
  if (std::error_code ignored; fs::is_directory(path, ignored)) {
    // A corpus lists each game once, though it may hold it in several formats.
    return fs::exists(path / manifest_file) ? games_in_list(path / manifest_file, defaults)
                                            : games_in_folder(path, defaults);
  }
  std::vector<ModelInstance> games = games_in_index(path, defaults);
  return games.empty() && is_list(path) ? games_in_list(path, defaults) : games;
}

/// Gives files that would share a name their paths as names. A model's instances keep theirs.
void tell_apart(std::vector<ModelInstance>& games) {
  std::map<std::pair<std::string, std::string>, int> uses;
  const ModelInstance* previous = nullptr;
  for (const ModelInstance& game : games) {
    if (previous == nullptr || game.folder.empty() || game.path != previous->path)
      ++uses[{game.set, game.name}];
    previous = &game;
  }
  for (ModelInstance& game : games) {
    if (uses[{game.set, game.name}] > 1 && game.name.ends_with(name_of_game(game.path)))
      game.name = game.path;
  }
}

/// A game for each combination of its ranges. Where it may ignore constants, it ignores a range
/// that it has no use for.
void add_combinations(const ModelInstance& game, std::vector<ModelInstance>& games) {
  if (game.options.constants.find(':') == std::string::npos) return games.push_back(game);
  ConstantSettings settings = parse_settings(game.options.constants);
  const auto open = game.options.ignore_unknown_constants ? open_constants(game.path, game.options)
                                                          : std::nullopt;
  std::erase_if(settings, [&](const ConstantSetting& setting) {
    return setting.is_range() && open && !open->contains(setting.name) &&
           !PropertySearch(game).declares_constant(setting.name);
  });
  const std::vector<ConstantSettings> combinations = combinations_of(settings);
  if (game.path == "-" && combinations.size() > 1)
    fail<UsageError>("a range reads the model many times, so it needs a file");
  for (const ConstantSettings& combination : combinations) {
    games.push_back(game);
    games.back().options.constants = text_of(combination);
    games.back().is_instance = true;
  }
}

std::string name_of_set(const fs::path& path, const std::vector<ModelInstance>& earlier) {
  const fs::path full = fs::weakly_canonical(fs::absolute(path));
  const std::string name = fs::is_directory(full) ? full.filename()
                           : full.stem() == "manifest" || full.stem() == "index"
                               ? full.parent_path().filename()
                               : full.stem();
  const bool is_taken = std::any_of(earlier.begin(), earlier.end(),
                                    [&](const auto& game) { return game.set == name; });
  return is_taken ? path.native() : name;
}

}  // namespace

std::string name_of_game(const fs::path& path) {
  return path == "-" ? "stdin" : without_extensions(path).filename();
}

std::vector<ModelInstance> list_games(const std::vector<std::string>& inputs,
                                      const ReadOptions& defaults,
                                      const std::vector<std::string>& further_properties) {
  // Among several models, a constant may be meant for only some.
  ReadOptions shared = defaults;
  shared.ignore_unknown_constants = true;
  shared.property.clear();
  std::vector<ModelInstance> games;
  for (const fs::path path : inputs) {
    std::vector<ModelInstance> listed = games_in_set(path, shared);
    const std::string set = listed.empty() ? "files" : name_of_set(path, games);
    if (listed.empty()) {
      listed.push_back({name_of_game(path), "", path, shared});
      if (inputs.size() == 1)
        listed[0].options.ignore_unknown_constants = defaults.ignore_unknown_constants;
    }
    for (ModelInstance& game : listed) {
      game.set = set;
      games.push_back(std::move(game));
    }
  }
  tell_apart(games);
  std::map<fs::path, Lazy<FolderProps>> props_by_folder;
  std::vector<ModelInstance> instances;
  for (ModelInstance& game : games) {
    if (game.path != "-") {
      const auto list_folder = [path = game.path] { return props_in_folder_of(path); };
      game.shared_folder_props =
          props_by_folder.try_emplace(game.path.parent_path(), list_folder).first->second;
    }
    if (game.options.property.empty()) {
      game.options.property = defaults.property;
      game.further_properties = further_properties;
    }
    add_combinations(game, instances);
  }
  return instances;
}

}  // namespace ssggen
