// Games that a reader would expect in the results, and that have no row. Each gives sentences.
#pragma once

#include "harness/results/run_row.hpp"

namespace ssggen {

/// Those that ssggen found no value for, and those of a comparison that was cut short.
std::vector<std::string> gaps_in(const std::vector<RunRow>& rows);

/// For rows that are meant to be of all shards. Empty if none is missing.
std::string missing_shards_in(const std::vector<RunRow>& rows);

}  // namespace ssggen
