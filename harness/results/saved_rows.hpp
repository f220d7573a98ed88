// Reading what `compare --json` or `--csv` has printed, in this release or an earlier one.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "harness/results/run_row.hpp"
#include "support/files/source.hpp"

namespace ssggen {

constexpr std::string_view journal_heading = "# ssggen comparison journal, format 1";

/// Takes a row as an object, in which numbers may be texts. Throws InputError, without a place.
RunRow row_in(const nlohmann::ordered_json& object);

/// Throws InputError with the line of the first row that is damaged.
std::vector<RunRow> saved_rows_in(const Source& source);

}  // namespace ssggen
