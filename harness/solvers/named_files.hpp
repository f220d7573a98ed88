// The files that a command may need, so that no output takes their place.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

namespace ssggen {

/// Where a shell would find the program; empty if it is not on the PATH.
std::filesystem::path find_on_path(const std::string& program);

/// The words, and each part of them that may be the name of a file.
std::set<std::string> names_in(const std::vector<std::string>& words);

/// The existing files that the words name: alone, behind `--option=`, in a class path or a line for
/// `sh -c`, as a program on the PATH, or as a module of Python or a class of Java.
std::vector<std::filesystem::path> files_named_in(const std::vector<std::string>& words);

}  // namespace ssggen
