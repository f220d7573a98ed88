// From a parsed model to a program: names are resolved, and modules renamed.
#pragma once

#include "formats/exploring/program.hpp"
#include "formats/prism/syntax/syntax.hpp"

namespace ssggen::prism {

/// Parses the commands, and checks all names and types. Throws InputError. With `only`, an
/// ascending list, it leaves all other commands out.
Program link_program(Syntax& syntax, const ReadContext& context,
                     const std::vector<std::uint32_t>* only = nullptr);

}  // namespace ssggen::prism
