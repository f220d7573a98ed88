#pragma once

#include "formats/prism/syntax/syntax.hpp"
#include "formats/reading/model.hpp"

namespace ssggen::prism {

/// The model's `rewards` blocks. Each is evaluated in all states when it is first wanted.
std::vector<RewardStructure> reward_structures(const std::shared_ptr<const Syntax>& syntax,
                                               const ReadContext& context);

}  // namespace ssggen::prism
