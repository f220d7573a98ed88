// What a UMB archive calls its actions.
#pragma once

#include "core/arena.hpp"
#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// The labels of the `count` choices or branches, as `entity` says: "choice" or "branch".
ActionLabels read_action_labels(const Archive& archive, const std::string& entity,
                                std::uint32_t count);

/// The label that all these branches have, else `none`.
std::uint32_t shared_label(const ActionLabels& labels, IndexRange branches);

}  // namespace ssggen::umb
