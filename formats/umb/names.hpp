// What a UMB archive calls its states and actions.
#pragma once

#include "core/arena.hpp"
#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// The states' Boolean and integer variables; none if the archive stores them in another way.
StateTable read_valuations(const Archive& archive, std::uint32_t states);

/// The labels by choice. `actions` is the number that the index promises.
ActionLabels read_action_labels(const Archive& archive, std::uint64_t actions,
                                std::uint32_t choices);

}  // namespace ssggen::umb
