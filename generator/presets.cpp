#include "generator/presets.hpp"

#include "generator/parameters.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The preset's own file first, then those it extends.
std::vector<YamlNode> read_layers(std::string preset, fs::path folder) {
  constexpr std::size_t longest_chain = 32;
  std::vector<YamlNode> layers;
  for (;;) {
    const YamlNode* extends =
        layers.empty() ? nullptr : find_named(layers.back().entries(), "extends");
    if (!layers.empty() && extends == nullptr) return layers;
    if (extends != nullptr) {
      if (layers.size() == longest_chain) extends->fail("presets extend each other in a circle");
      preset = extends->text();
    }
    if (names_yaml_file(preset)) {
      const fs::path path = folder / preset;
      layers.push_back(parse_yaml(Source::read(path)));
      folder = path.parent_path();
      continue;
    }
    try {
      const EmbeddedFile& file = named(preset_files(), preset, "preset");
      layers.push_back(parse_yaml(Source(preset + ".yaml", std::string(file.text))));
    } catch (const UsageError& error) {
      if (extends == nullptr) throw;
      extends->fail(error.what());
    }
  }
}

std::string value_of(const YamlNode& entry) {
  if (entry.name == "require") return join(entry.texts(), " & ");
  if (entry.name != "features" || entry.kind != YamlNode::Kind::map) return entry.text();
  std::vector<std::string> wishes;
  for (const YamlNode& wish : entry.entries())
    wishes.push_back(fmt::format("{}={}", wish.name, wish.text()));
  return join(wishes, ",");
}

}  // namespace

bool names_yaml_file(std::string_view name) {
  return name.find_first_of("./") != std::string_view::npos;
}

std::string_view summary_of(const EmbeddedFile& file) {
  return trim(file.text.substr(1, file.text.find('\n')));
}

void set_from_yaml(Recipe& recipe, const YamlNode& entry) {
  if (find_named(parameters(), entry.name) == nullptr) {
    auto known = names_of(parameters());
    known.emplace_back("extends");
    entry.fail_unknown_key(known);
  }
  try {
    recipe.set(entry.name, value_of(entry));
  } catch (const UsageError& error) {
    entry.fail(error.what());
  }
}

Recipe PresetLoader::load(std::string_view preset, const fs::path& folder) {
  const std::vector<YamlNode> layers = read_layers(std::string(preset), folder);
  Recipe recipe(fs::path(preset).stem().string(), nullptr);
  for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
    for (const YamlNode& entry : layer->entries()) {
      if (entry.name != "extends") set_from_yaml(recipe, entry);
    }
    recipe.overridden_.clear();
  }
  return recipe;
}

}  // namespace ssggen
