// Where bug reports go, so that no run loses another's or mixes with them.
#pragma once

#include <filesystem>
#include <functional>

namespace ssggen {

std::string report_name(const std::string& game);

/// Makes a folder in `output` that did not exist, named after a game.
std::filesystem::path new_report_folder(const std::filesystem::path& output,
                                        const std::string& name);

/// Moves the reports in `output` that `should_move` accepts to a new folder beside it, and returns
/// that; empty if there are none. Other files stay.
std::filesystem::path set_reports_aside(
    const std::filesystem::path& output,
    const std::function<bool(const std::filesystem::path&)>& should_move);

/// The same for these entries of `output`.
std::filesystem::path set_aside(const std::filesystem::path& output,
                                std::vector<std::filesystem::path> entries);

}  // namespace ssggen
