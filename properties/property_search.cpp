#include "properties/property_search.hpp"

#include <algorithm>

#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"

namespace ssggen {

namespace fs = std::filesystem;

PropertySearch::PropertySearch(const ModelInstance& instance) : instance_(instance) {
  const fs::path own =
      instance.options.props.empty() ? own_props(instance.path) : instance.options.props;
  const bool takes_index = instance.options.props.empty() && !instance.indexed_props.empty();
  if (takes_index || !own.empty())
    stated_ = files_of(takes_index ? instance.indexed_props : std::vector{own});
  is_binding_ = !own.empty();
  if (const auto& fault = is_binding_ ? stated_[0]->fault : std::nullopt;
      fault && !instance.options.props.empty())
    throw Refusal(*fault);
}

void PropertySearch::take_listed(const std::vector<ListedProperty>& listed) {
  if (listed.empty() || !listed_.empty() || !instance_.options.props.empty()) return;
  listed_ = listed;
  of_model_ = PropertySource::of_listed(instance_.path, listed_);
  stated_ = {&of_model_};
  is_binding_ = true;
}

bool PropertySearch::waits_for_model() const {
  const Format* format = format_of_path(instance_.path);
  return format != nullptr && format->lists_properties && listed_.empty() &&
         instance_.options.props.empty();
}

PropertyFiles PropertySearch::likely() {
  if (!stated_.empty()) return stated_;
  fs::path path = beside();
  if (path.empty()) path = folder().with_prefix_of(instance_.path);
  return path.empty() ? PropertyFiles() : files_of({path});
}

PropertyFiles PropertySearch::unclaimed() {
  return stated_.empty() && beside().empty() ? files_of(folder().unclaimed) : PropertyFiles();
}

PropertyFiles PropertySearch::likely_or_unclaimed() {
  const PropertyFiles files = likely();
  return files.empty() ? unclaimed() : files;
}

bool PropertySearch::declares_constant(std::string_view name) {
  const auto is_in = [&](const PropertyFiles& files) {
    return std::ranges::any_of(files, [&](const auto* file) { return file->declares(name); });
  };
  return is_in(likely()) || is_in(unclaimed());
}

PropertyFiles PropertySearch::files_of(const std::vector<fs::path>& paths) {
  PropertyFiles files;
  for (const fs::path& path : paths) {
    if (!read_.contains(path))
      read_.emplace(path, PropertySource::of_file(path, instance_.options.max_bytes));
    files.push_back(&read_.at(path));
  }
  return files;
}

const fs::path& PropertySearch::beside() {
  if (!beside_) beside_ = props_beside(instance_.path);
  return *beside_;
}

const FolderProps& PropertySearch::folder() {
  if (!folder_) folder_ = instance_.folder_props();
  return *folder_;
}

}  // namespace ssggen
