// The files whose contents decide what a solver does.
#pragma once

#include "harness/solvers/outside_solver.hpp"

namespace ssggen {

/// Those that its commands name, other than to redirect output to them; the programs in the folders
/// that they name; its `files`; and the programs and modules that its scripts name, unless
/// `is_opaque` says so of the script. Throws InputError if one of its `files` is missing.
std::vector<std::filesystem::path> program_files_of(
    const OutsideSolver& solver,
    const std::function<bool(const std::filesystem::path&)>& is_opaque = nullptr);

/// Empty for a file that is large or binary.
std::string short_text_in(const std::filesystem::path& path);

/// A hash of the files' bytes in this order, whatever their names.
std::uint64_t hash_of_files(const std::vector<std::filesystem::path>& paths);

/// Tells whether files have changed since it was made. It reads them again only if their times or
/// sizes say so.
class WatchedFiles {
 public:
  explicit WatchedFiles(std::vector<std::filesystem::path> paths = {});

  std::uint64_t first_hash() const { return hash_; }
  std::uint64_t hash_now() const { return stamp() == stamp_ ? hash_ : hash_of_files(paths_); }

 private:
  std::uint64_t stamp() const;

  std::vector<std::filesystem::path> paths_;
  std::uint64_t stamp_;
  std::uint64_t hash_;
};

}  // namespace ssggen
