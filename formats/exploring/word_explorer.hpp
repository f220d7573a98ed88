#pragma once

#include "formats/exploring/program.hpp"

namespace ssggen::symbolic {

/// The same arena and findings as from `explore`, several times as fast. Nothing, and no finding,
/// if a state does not fit one word, if states have too little in common, or if one has a fault.
std::optional<Arena> explore_words(const Program& program, const ReadOptions& options,
                                   Findings& findings);

}  // namespace ssggen::symbolic
