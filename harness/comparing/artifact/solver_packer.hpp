// Solvers as a folder that works on another machine.
#pragma once

#include <set>

#include "harness/batch/frontend.hpp"
#include "harness/comparing/artifact/local_paths.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "support/files/unique_names.hpp"

namespace ssggen {

/// The folder stands in for the current one, so that relative paths keep their meaning there. Files
/// from elsewhere get subfolders. Installed programs are not copied, and must be on the PATH.
class SolverPacker {
 public:
  SolverPacker(std::filesystem::path folder, LocalPaths& local_paths, Frontend& frontend);

  /// Copies its files, and returns its definition with their new paths.
  SolverDefinition pack(const OutsideSolver& solver);

  /// The names of the installed programs that the commands have named.
  const std::set<std::string>& needed_programs() const { return needed_programs_; }

 private:
  bool is_installed(const std::filesystem::path& file) const;
  /// Relative to our folder; empty for one that is not copied.
  std::filesystem::path place_for(const std::filesystem::path& file);
  std::filesystem::path known_place_of(const std::filesystem::path& path) const;
  void make_room_for(const std::filesystem::path& folder);
  /// So that what lies in a class path or the like stays together.
  void place_named_folder(const std::filesystem::path& named,
                          const std::vector<std::filesystem::path>& files);
  void copy_files_of(const OutsideSolver& solver);
  std::string portable_word(std::string word) const;
  void copy(const std::filesystem::path& file, const std::filesystem::path& place);
  std::string with_new_paths(std::string text) const;

  std::filesystem::path folder_;
  LocalPaths& local_paths_;
  Frontend& frontend_;
  /// The folders that have a place in ours. One comes before those that hold it.
  std::map<std::string, std::filesystem::path, std::greater<>> folders_;
  /// What stands for a file that was not named from the current folder.
  std::map<std::string, std::string, std::greater<>> new_spellings_;
  /// They keep their paths in scripts, where a bare name may be a word of the shell.
  std::set<std::filesystem::path> system_programs_;
  UniqueNames folder_names_;
  std::set<std::string> needed_programs_;
};

}  // namespace ssggen
