#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace ssggen {

/// One path a line; nothing for standard output, which holds the model.
inline std::string listing_of(const std::vector<std::filesystem::path>& paths) {
  std::string listing;
  for (const auto& path : paths) {
    if (path != "-" && path != "/dev/stdout") listing += path.native() + "\n";
  }
  return listing;
}

}  // namespace ssggen
