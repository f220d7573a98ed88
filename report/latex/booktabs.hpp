#pragma once

#include "report/table.hpp"

namespace ssggen {

/// The table with its caption and the label `tab:NAME`, within the text width of LNCS. A long one
/// runs over several pages, and a wide one is split into parts.
std::string booktabs_table(const Table& table);

}  // namespace ssggen
