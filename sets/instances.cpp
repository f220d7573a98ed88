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

std::vector<ModelInstance> instances_in_list(const fs::path& path, const ReadOptions& defaults) {
  return games_in_table(CsvTable(Source::read(path, defaults.max_bytes), "model"),
                        path.parent_path(), defaults);
}

/// None for a single model.
std::vector<ModelInstance> instances_in_set(const fs::path& path, const ReadOptions& defaults) {
  if (std::error_code ignored; fs::is_directory(path, ignored)) {
    // A corpus lists each game once, though it may hold it in several formats.
    return input_exists(path / manifest_file) ? instances_in_list(path / manifest_file, defaults)
                                              : instances_in_folder(path, defaults);
  }
  std::vector<ModelInstance> instances = instances_in_index(path, defaults);
  return instances.empty() && is_list(path) ? instances_in_list(path, defaults) : instances;
}

/// Gives files that would share a name their paths as names. A model's instances keep theirs.
void tell_apart(std::vector<ModelInstance>& instances) {
  std::map<std::pair<std::string, std::string>, int> uses;
  const ModelInstance* previous = nullptr;
  for (const ModelInstance& instance : instances) {
    if (previous == nullptr || instance.folder.empty() || instance.path != previous->path)
      ++uses[{instance.set, instance.name}];
    previous = &instance;
  }
  for (ModelInstance& instance : instances) {
    if (uses[{instance.set, instance.name}] > 1 &&
        instance.name.ends_with(name_of_game(instance.path)))
      instance.name = instance.path;
  }
}

/// An instance for each combination of its ranges. Where it may ignore constants, it ignores a
/// range that it has no use for.
void add_combinations(const ModelInstance& instance, std::vector<ModelInstance>& instances) {
  if (instance.options.constants.find(':') == std::string::npos)
    return instances.push_back(instance);
  ConstantSettings settings = parse_settings(instance.options.constants);
  const auto open = instance.options.ignore_unknown_constants
                        ? open_constants(instance.path, instance.options)
                        : std::nullopt;
  std::erase_if(settings, [&](const ConstantSetting& setting) {
    return setting.is_range() && open && !open->contains(setting.name) &&
           !PropertySearch(instance).declares_constant(setting.name);
  });
  const std::vector<ConstantSettings> combinations = combinations_of(settings);
  if (instance.path == "-" && combinations.size() > 1)
    fail<UsageError>("a range reads the model many times, so it needs a file");
  for (const ConstantSettings& combination : combinations) {
    instances.push_back(instance);
    instances.back().options.constants = text_of(combination);
    instances.back().is_instance = true;
  }
}

std::string name_of_set(const fs::path& path, const std::vector<ModelInstance>& earlier) {
  const fs::path full = fs::weakly_canonical(fs::absolute(path));
  const std::string name = fs::is_directory(full) ? full.filename()
                           : full.stem() == "manifest" || full.stem() == "index"
                               ? full.parent_path().filename()
                               : full.stem();
  const bool is_taken = std::any_of(earlier.begin(), earlier.end(),
                                    [&](const auto& instance) { return instance.set == name; });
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
  std::vector<ModelInstance> instances;
  for (const fs::path path : inputs) {
    std::vector<ModelInstance> listed = instances_in_set(path, shared);
    const std::string set = listed.empty() ? "files" : name_of_set(path, instances);
    if (listed.empty()) {
      listed.push_back({name_of_game(path), "", path, shared});
      if (inputs.size() == 1)
        listed[0].options.ignore_unknown_constants = defaults.ignore_unknown_constants;
    }
    for (ModelInstance& instance : listed) {
      instance.set = set;
      instance.options.ignore_unknown_constants |= defaults.ignore_unknown_constants;
      instances.push_back(std::move(instance));
    }
  }
  tell_apart(instances);
  std::map<fs::path, Lazy<FolderProps>> props_by_folder;
  std::vector<ModelInstance> expanded;
  for (ModelInstance& instance : instances) {
    if (instance.path != "-") {
      const auto list_folder = [path = instance.path] { return props_in_folder_of(path); };
      instance.shared_folder_props =
          props_by_folder.try_emplace(instance.path.parent_path(), list_folder).first->second;
    }
    if (instance.options.property.empty()) {
      instance.options.property = defaults.property;
      instance.further_properties = further_properties;
    }
    add_combinations(instance, expanded);
  }
  return expanded;
}

}  // namespace ssggen
