// A folder of tables and figures for a paper, with a document that shows them all.
#pragma once

#include <filesystem>

#include "report/plot.hpp"
#include "report/table.hpp"

namespace ssggen {

/// Makes the folder. Throws UsageError if its document would replace a file that is not ours.
void prepare_latex_folder(const std::filesystem::path& folder);

/// Writes a file for each table and plot, `ssggen-preamble.tex`, and `comparison.tex`. Throws
/// UsageError, before it writes any, if one would replace a file that is not ours. Returns the
/// other `.tex` files of ours that the folder has.
std::vector<std::filesystem::path> write_latex_folder(const std::filesystem::path& folder,
                                                      const std::vector<Table>& tables,
                                                      const std::vector<Plot>& plots);

}  // namespace ssggen
