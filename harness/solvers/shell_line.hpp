// A command that works in our folder, as a line that a shell can run in another.
#pragma once

#include <filesystem>

#include "harness/running/process.hpp"

namespace ssggen {

std::string shell_line(std::vector<std::string> words);

/// Spells out each word that names a file from here, also behind `--option=`.
std::vector<std::string> with_absolute_paths(std::vector<std::string> words);

/// True if the command, started in `folder`, ends as `seen` did and with its result. That may fail
/// even with absolute paths, since a script can hold relative ones.
bool repeats_in(const std::filesystem::path& folder, std::vector<std::string> words,
                const ProcessResult& seen, const std::string& pattern, const Limits& limits);

/// Stands for the folder that the shell is in.
constexpr const char* shells_folder = "\x01";
/// A line that starts the command in our folder, wherever the shell is.
std::string shell_line_run_from_here(const std::vector<std::string>& words);

}  // namespace ssggen
