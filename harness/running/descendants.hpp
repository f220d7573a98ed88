#pragma once

#include <sys/types.h>

#include <optional>

#include "harness/running/process.hpp"

namespace ssggen {

/// Whether the processes below `root` are too many, or hold more memory than `most_bytes`.
std::optional<ProcessResult::End> excess_of_descendants(pid_t root, std::uint64_t most_bytes);

}  // namespace ssggen
