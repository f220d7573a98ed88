// An artifact is published, so it must not tell where things lie on the author's machine.
#pragma once

#include <filesystem>
#include <set>
#include <string>

namespace ssggen {

class LocalPaths {
 public:
  /// Knows the current folder, the home folder and the one for temporary files.
  LocalPaths();

  /// Only a known folder is recognised if its path has blanks or other unusual characters.
  void add_folder(const std::filesystem::path& folder);

  /// With `...` for the start of each absolute path, but for those of devices.
  std::string removed_from(std::string text) const;

 private:
  /// A folder comes before those that hold it.
  std::set<std::string, std::greater<>> folders_;
};

/// Replaces the absolute path wherever it stands whole, or as the folder of a longer one.
std::string with_path_replaced(const std::string& text, const std::string& path,
                               const std::string& replacement);

}  // namespace ssggen
