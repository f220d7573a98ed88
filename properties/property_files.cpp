#include "properties/property_files.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "formats/reading/model.hpp"
#include "formats/writing/side_files.hpp"
#include "properties/property_source.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

fs::path unpacked_name(const fs::path& path) {
  return without_compression_suffix(path.filename().native());
}

}  // namespace

bool is_property_text(std::string_view property) {
  return property.find_first_of("[=") != std::string_view::npos;
}

FolderProps props_in_folder_of(const fs::path& model) {
  if (model == "-" || model.native().starts_with("/dev/")) return {};
  const fs::path folder = model.parent_path();
  std::vector<fs::path> files;
  std::set<fs::path> model_names;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end;
       !error && entry != end; entry.increment(error)) {
    const fs::path name = entry->path().filename();
    if (std::error_code ignored; name.native().starts_with('.') || !entry->is_regular_file(ignored))
      continue;
    if (has_readable_format(name)) model_names.insert({name, without_extensions(name)});
    if (has_name_of_props(name) && !starts_with_maker(folder / name))
      files.push_back(folder / name);
  }
  std::ranges::sort(files);
  FolderProps props;
  for (fs::path& file : files) {
    const fs::path stem = unpacked_name(file).stem();
    // `m.prism.slow.props` is the second file of `m.prism`.
    const bool is_claimed = model_names.contains(stem) || (model_names.contains(stem.stem()) &&
                                                           format_of_path(stem.stem()) != nullptr);
    (is_claimed ? props.claimed : props.unclaimed).push_back(std::move(file));
  }
  return props;
}

fs::path FolderProps::with_prefix_of(const fs::path& model) const {
  fs::path best;
  std::size_t longest = 0;
  for (const auto* files : {&unclaimed, &claimed}) {
    for (const fs::path& file : *files) {
      const std::string stem = unpacked_name(file).stem();
      if (stem.size() <= longest || !model.filename().native().starts_with(stem)) continue;
      longest = stem.size();
      best = file;
    }
  }
  return best;
}

std::string props_text_for(const fs::path& props, std::string_view property) {
  const std::string definitions =
      props.empty() ? "" : PropertySource::of_file(props, std::nullopt).definitions_text;
  return fmt::format("{}{}\n", definitions, property);
}

bool is_reward_property(std::string_view property) {
  bool is_one = false;
  refusal_in([&] {
    is_one = PropertySource::of_text(std::string(property)).properties[0].is_about_rewards;
  });
  return is_one;
}

}  // namespace ssggen
