#include "harness/solvers/game_files.hpp"

#include "formats/explicit/rewards.hpp"
#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "support/files/output_file.hpp"
#include "support/files/source.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

fs::path absolute_or_empty(const fs::path& path) {
  return path.empty() ? path : fs::absolute(path);
}

/// Each side file but the property file, with the name that it has beside the model `stem`.
std::vector<std::pair<fs::path, fs::path>> side_files_as(const GameFiles& files,
                                                         const fs::path& stem) {
  std::vector<std::pair<fs::path, fs::path>> names;
  if (files.labels.empty() && extension_of(files.model) != ".tra") return names;
  if (!files.labels.empty()) names.emplace_back(files.labels, fs::path(stem) += ".lab");
  if (const fs::path variables = file_beside(files.model, ".sta"); !variables.empty())
    names.emplace_back(variables, fs::path(stem) += ".sta");
  const auto add_rewards = [&](const std::vector<fs::path>& rewards, std::string_view of_prism,
                               std::string_view of_storm) {
    for (std::size_t index = 0; index < rewards.size(); ++index) {
      const std::string_view ending = is_storm_reward_file(rewards[index]) ? of_storm : of_prism;
      names.emplace_back(rewards[index], reward_file_name(stem, index, rewards.size(), ending));
    }
  };
  const auto rewards = reward_files_of(files.model);
  add_rewards(rewards.of_states, ".srew", ".state.rew");
  add_rewards(rewards.of_transitions, ".trew", ".trans.rew");
  return names;
}

}  // namespace

GameFiles GameFiles::of(const ModelInstance& instance) {
  const ReadOptions& options = instance.options;
  GameFiles files{.model = fs::absolute(instance.path),
                  .labels = absolute_or_empty(options.labels),
                  .props = absolute_or_empty(options.props),
                  .property = options.property,
                  .constants = options.constants};
  if (files.labels.empty() && extension_of(files.model) == ".tra")
    files.labels = file_beside(files.model, ".lab");
  if (files.props.empty()) files.props = props_beside(files.model);
  if (!is_property_text(files.property) ||
      (!files.props.empty() && asks_only(files.props, files.property)))
    return files;
  const fs::path definitions = options.props.empty() ? own_props(files.model) : files.props;
  files.scratch = std::make_shared<ScratchFolder>();
  files.props = files.scratch->path() / "game.props";
  write_file(files.props, props_text_for(definitions, files.property));
  return files;
}

GameFiles GameFiles::copied_to(const fs::path& folder, const std::string& name) const {
  const fs::path stem = fs::absolute(folder) / name;
  GameFiles copy{.model = fs::path(stem) += extension_of(model),
                 .labels = labels.empty() ? fs::path() : fs::path(stem) += ".lab",
                 .props = fs::path(stem) += ".props",
                 .property = property,
                 .constants = constants};
  write_file(copy.model, read_bytes(model));
  for (const auto& [file, path] : side_files_as(*this, stem)) write_file(path, read_bytes(file));
  // Without the comments, which may name the files of the original.
  write_file(copy.props, props.empty() || is_property_text(property)
                             ? props_text_for(props, property)
                             : read_bytes(props));
  return copy;
}

std::vector<fs::path> GameFiles::paths() const {
  std::vector<fs::path> all = {model};
  for (const auto& names : side_files_as(*this, "")) all.push_back(names.first);
  if (!props.empty()) all.push_back(props);
  return all;
}

bool GameFiles::have_plain_names() const {
  return std::ranges::all_of(side_files_as(*this, without_extensions(model)),
                             [](const auto& names) {
                               std::error_code ignored;
                               return fs::equivalent(names.first, names.second, ignored);
                             });
}

}  // namespace ssggen
