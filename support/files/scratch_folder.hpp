#pragma once

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "support/fail.hpp"

namespace ssggen {

/// A new temporary folder, removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "ssggen-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
      fail<OutputError>("{}: cannot make the folder: {}", pattern,
                        std::generic_category().message(errno));
    }
    path_ = pattern;
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace ssggen
