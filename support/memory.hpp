#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

namespace ssggen {

/// The bytes this process may use: the least of the machine's memory and the limits set on it.
std::uint64_t memory_limit();

/// The least limit on this process's cgroup and on those above it, or the greatest number if there
/// is none. `root` is the folder that has `proc/` and `sys/`.
std::uint64_t cgroup_memory_limit(const std::filesystem::path& root);

/// Such as "1.5 GB".
std::string bytes_text(double bytes);

}  // namespace ssggen
