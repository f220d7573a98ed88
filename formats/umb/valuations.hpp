// The variables of a UMB archive's states.
#pragma once

#include "core/state_table.hpp"
#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// The table has the Booleans and integers that every state has. All others are its extras.
StateTable read_valuations(std::shared_ptr<const Archive> archive, std::uint32_t states);

}  // namespace ssggen::umb
