#pragma once

#include "formats/prism/syntax/syntax.hpp"

namespace ssggen::prism {

/// Fills `syntax` from its source. Commands are only located.
void parse_model(Syntax& syntax);

}  // namespace ssggen::prism
