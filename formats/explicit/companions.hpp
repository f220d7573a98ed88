// The files beside a .tra: labels (.lab) and state variables (.sta).
#pragma once

#include "formats/reading/row_parts.hpp"

namespace ssggen {

bool is_storm_label_file(const Source& source);
/// In PRISM's dialect or in Storm's.
LabelLists read_label_file(const Source& source, std::uint32_t state_count);
StateTable read_state_file(const Source& source, std::uint32_t state_count);

}  // namespace ssggen
