#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/files/scratch_folder.hpp"

namespace ssggen::test {

struct RunResult {
  int status;
  std::string out;
  std::string err;
};

/// A temporary folder in which a test writes files and runs commands.
class Sandbox {
 public:
  Sandbox();

  std::filesystem::path operator/(const std::string& name) const { return root_ / "work" / name; }
  std::filesystem::path write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;
  /// The sorted names in a folder, hidden ones too.
  std::vector<std::string> list(const std::string& folder = "") const;

  /// Runs a bash script in the folder, with the built ssggen on the PATH.
  RunResult run(const std::string& script) const;

 private:
  ScratchFolder scratch_;
  std::filesystem::path root_ = scratch_.path();
};

std::string file_text(const std::filesystem::path& path);
std::filesystem::path source_path(const std::string& relative);

/// Tells ctest that the test is skipped, if `is_missing`.
bool skipped_without(const std::string& what, bool is_missing);

}  // namespace ssggen::test
