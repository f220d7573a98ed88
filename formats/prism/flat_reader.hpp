#pragma once

#include "formats/prism/linker.hpp"

namespace ssggen::prism {

/// For a model with one variable, whose commands each list one state's successors: the same arena
/// as from exploring, with the same findings in the order of the states. Nothing, and no finding,
/// for any other model, and for one with an error. It calls `on_linked` before it looks at states.
std::optional<Arena> read_flat(Syntax& syntax, const ReadContext& context,
                               const std::function<void(const Program&)>& on_linked);

}  // namespace ssggen::prism
