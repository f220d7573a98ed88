#include "properties/property_search.hpp"

#include <algorithm>

#include "formats/files_beside.hpp"

namespace ssggen {

namespace fs = std::filesystem;

PropertySearch::PropertySearch(const ModelInstance& game) : game_(game) {
  const fs::path own = game.options.props.empty() ? own_props(game.path) : game.options.props;
  const bool takes_index = game.options.props.empty() && !game.indexed_props.empty();
  if (takes_index || !own.empty())
    stated_ = files_of(takes_index ? game.indexed_props : std::vector{own});
  is_binding_ = !own.empty();
  if (const auto& fault = is_binding_ ? stated_[0]->fault : std::nullopt;
      fault && !game.options.props.empty())
    throw Refusal(*fault);
}

PropertySearch::Files PropertySearch::likely() {
  if (!stated_.empty()) return stated_;
  fs::path path = beside();
  if (path.empty()) path = folder().with_prefix_of(game_.path);
  return path.empty() ? Files() : files_of({path});
}

PropertySearch::Files PropertySearch::unclaimed() {
  return stated_.empty() && beside().empty() ? files_of(folder().unclaimed) : Files();
}

bool PropertySearch::declares_constant(std::string_view name) {
  const auto is_in = [&](const Files& files) {
    return std::ranges::any_of(files, [&](const auto* file) { return file->declares(name); });
  };
  return is_in(likely()) || is_in(unclaimed());
}

PropertySearch::Files PropertySearch::files_of(const std::vector<fs::path>& paths) {
  Files files;
  for (const fs::path& path : paths) {
    if (!read_.contains(path))
      read_.emplace(path, PropertySource::of_file(path, game_.options.max_bytes));
    files.push_back(&read_.at(path));
  }
  return files;
}

const fs::path& PropertySearch::beside() {
  if (!beside_) beside_ = props_beside(game_.path);
  return *beside_;
}

const FolderProps& PropertySearch::folder() {
  if (!folder_) folder_ = game_.folder_props();
  return *folder_;
}

}  // namespace ssggen
