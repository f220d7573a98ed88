// What several commands print.
#pragma once

#include <functional>

#include "harness/arguments/record_style.hpp"
#include "harness/batch/instance_loop.hpp"

namespace ssggen::cli {

constexpr std::string_view rounded_line =
    "rounded    a probability had to be rounded, and this is for the rounded game\n";

/// Prints the rows of each game as they come, or for people as one table at the end. `columns` has
/// their fields.
Exit print_rows(const std::vector<ModelInstance>& games, const RecordStyle& style,
                const Record& columns, Frontend& frontend,
                const std::function<std::vector<Record>(const ModelInstance&)>& rows_of);

}  // namespace ssggen::cli
