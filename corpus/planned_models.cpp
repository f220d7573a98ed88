#include "corpus/planned_models.hpp"

#include <set>

#include "formats/reading/constants.hpp"
#include "properties/read_game.hpp"
#include "sets/instances.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

bool is_model_text(const std::string& text) {
  return text.find('\n') != std::string::npos || text.find("endmodule") != std::string::npos;
}

/// The values of a key that may be a list, or one empty text if it is absent.
std::vector<std::string> alternatives_of(const YamlNode& entry, std::string_view key) {
  const YamlNode* node = find_named(entry.entries(), key);
  if (node == nullptr) return {""};
  if (key != "constants" || node->kind != YamlNode::Kind::map) return node->texts();
  std::vector<std::string> settings;
  for (const YamlNode& constant : node->entries())
    settings.push_back(constant.name + "=" + constant.text());
  return {join(settings, ",")};
}

void add_text(const std::string& text, const std::string& place, ReadOptions options,
              std::vector<PlannedModel>& models) {
  options.format = "prism";
  std::vector<std::string> settings = {options.constants};
  // Without a range the text is not normalised, since it is part of the corpus's identity.
  if (options.constants.find(':') != std::string::npos) {
    settings.clear();
    for (const ConstantSettings& each : combinations_of(parse_settings(options.constants)))
      settings.push_back(text_of(each));
  }
  for (const std::string& setting : settings) {
    options.constants = setting;
    models.push_back({{.name = "model", .path = place + ": model", .options = options}, text});
  }
}

void add_files(const fs::path& path, const ReadOptions& options,
               std::vector<PlannedModel>& models) {
  if (!input_exists(path))
    fail<UsageError>("there is no model, folder or list {}", quote(path.native()));
  for (ModelInstance& instance : list_games({path}, options)) {
    if (instance.is_only_counted) continue;
    if (instance.refusal) throw Refusal(*instance.refusal);
    models.push_back({std::move(instance)});
  }
}

}  // namespace

std::string contents_of(const ModelInstance& instance) {
  std::set<std::uint64_t> hashes;
  for (const fs::path& file : instance.files()) {
    if (std::error_code ignored; fs::is_regular_file(file, ignored))
      hashes.insert(hash_text(read_bytes(file)));
  }
  std::string text;
  for (const std::uint64_t hash : hashes) text += fmt::format("{:016x}", hash);
  return text;
}

std::string PlannedModel::description() const {
  const ReadOptions& options = instance.options;
  return (text.empty() ? contents_of(instance) : text) + "\n" + options.constants +
         (options.property.empty() ? "" : "\n" + options.property);
}

Game PlannedModel::read(const ReadOptions& reading) const {
  ModelInstance monitored = instance;
  monitored.options.monitor = reading.monitor;
  if (!text.empty()) return read_game_from(text, instance.path, monitored.options);
  monitored.options.on_warning = reading.on_warning;
  std::vector<InstanceGame> games;
  try {
    games = read_instance(monitored);
  } catch (const InputError& error) {
    throw InputError(with_replaced(error.what(), "--const ", "constants: "));
  }
  if (games.size() != 1)
    fail<UsageError>("a game has one property, and 'all' stands for {}; list them", games.size());
  return games[0].game;
}

const YamlNode* models_of_entry(const YamlNode& entry) {
  const YamlNode* one = find_named(entry.entries(), "model");
  const YamlNode* several = find_named(entry.entries(), "models");
  if (one != nullptr && several != nullptr) several->fail("give 'model' or 'models', not both");
  return one != nullptr ? one : several;
}

std::vector<PlannedModel> planned_models(const YamlNode& entry, const fs::path& folder) {
  const YamlNode& node = *models_of_entry(entry);
  ReadOptions options;
  if (const YamlNode* props = find_named(entry.entries(), "props"))
    options.props = folder / props->text();
  std::vector<PlannedModel> models;
  for (const std::string& model : node.texts()) {
    for (const std::string& constants : alternatives_of(entry, "constants")) {
      for (const std::string& property : alternatives_of(entry, "property")) {
        options.constants = constants;
        options.property = property;
        is_model_text(model) ? add_text(model, node.place, options, models)
                             : add_files(folder / model, options, models);
      }
    }
  }
  if (models.empty()) node.fail("an empty list leaves no game");
  return models;
}

}  // namespace ssggen
