#pragma once

#include <sys/types.h>

#include <optional>

#include "harness/running/process.hpp"

namespace ssggen {

/// Whether the processes below `root` are too many, or hold more memory than `most_bytes`.
std::optional<ProcessResult::End> excess_of_descendants(pid_t root, std::uint64_t most_bytes);

/// The kernel keeps the peak of each process, but not of their sum. This gives what several
/// processes below `root` now hold together, if that is clearly more than `so_far`; else `so_far`.
std::uint64_t joint_peak(pid_t root, std::uint64_t so_far);

}  // namespace ssggen
