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

/// In the order of their names; none if the folder cannot be read.
std::vector<fs::path> visible_files_in(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end;
       !error && entry != end; entry.increment(error)) {
    const fs::path name = entry->path().filename();
    if (std::error_code ignored; !name.native().starts_with('.') && entry->is_regular_file(ignored))
      files.push_back(folder / name);
  }
  std::ranges::sort(files);
  return files;
}

/// Those of `parent/props/subfolder`, `parent/queries/subfolder` and the like.
std::vector<fs::path> files_in_property_folders(const fs::path& parent,
                                                const fs::path& subfolder = {}) {
  std::vector<fs::path> files;
  for (const char* name :
       {"props", "Props", "properties", "Properties", "queries", "Queries", "specs", "Specs"}) {
    for (fs::path& file : visible_files_in((parent / name / subfolder).lexically_normal()))
      files.push_back(std::move(file));
  }
  return files;
}

}  // namespace

bool is_property_text(std::string_view property) {
  return property.find_first_of("[=") != std::string_view::npos;
}

FolderProps props_in_folder_of(const fs::path& model) {
  if (model == "-" || model.native().starts_with("/dev/")) return {};
  const fs::path folder = model.parent_path();
  const std::vector<fs::path> neighbours = visible_files_in(folder);
  std::set<fs::path> model_names;
  for (const fs::path& file : neighbours) {
    if (has_readable_format(file))
      model_names.insert({file.filename(), without_extensions(file.filename())});
  }
  FolderProps props;
  const auto add = [&](const std::vector<fs::path>& files, bool may_be_for_any_model) {
    // Only the nearest folder that has unclaimed files gives them.
    const bool takes_unclaimed = may_be_for_any_model && props.unclaimed.empty();
    for (const fs::path& file : files) {
      if (!has_name_of_props(file) || starts_with_maker(file)) continue;
      const fs::path stem = unpacked_name(file).stem();
      // `m.prism.slow.props` is the second file of `m.prism`.
      const bool is_claimed =
          model_names.contains(stem) ||
          (model_names.contains(stem.stem()) && format_of_path(stem.stem()) != nullptr);
      (is_claimed        ? props.claimed
       : takes_unclaimed ? props.unclaimed
                         : props.distant)
          .push_back(file);
    }
  };
  add(neighbours, true);
  add(files_in_property_folders(folder), true);
  add(files_in_property_folders(folder / ".."), true);
  // `models/dice/` may have its properties in `props/dice/`, or among all others in `props/`.
  std::error_code ignored;
  const fs::path own_name =
      (fs::absolute(folder / ".", ignored).lexically_normal() / "").parent_path().filename();
  add(files_in_property_folders(folder / "../..", own_name), true);
  add(files_in_property_folders(folder / "../.."), false);
  return props;
}

fs::path FolderProps::with_prefix_of(const fs::path& model) const {
  fs::path best;
  std::size_t longest = 0;
  for (const auto* files : {&unclaimed, &claimed, &distant}) {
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

}  // namespace ssggen
