#include "properties/model_instance.hpp"

#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"

namespace ssggen {

namespace fs = std::filesystem;

std::vector<fs::path> ModelInstance::files() const {
  std::vector<fs::path> paths = {path == "-" ? "/dev/stdin" : path,
                                 options.props,
                                 options.labels,
                                 props_beside(path),
                                 file_beside(path, ".lab"),
                                 file_beside(path, ".sta")};
  for (fs::path& file :
       extension_of(path) == ".tra" ? all_of(reward_files_of(path)) : std::vector<fs::path>())
    paths.push_back(std::move(file));
  const FolderProps others = own_props(path).empty() ? folder_props() : FolderProps();
  for (const auto* more : {&indexed_props, &others.unclaimed})
    paths.insert(paths.end(), more->begin(), more->end());
  paths.push_back(others.with_prefix_of(path));
  return paths;
}

}  // namespace ssggen
