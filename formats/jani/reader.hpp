#pragma once

#include <set>

#include "support/files/source.hpp"

namespace ssggen::jani {

/// The constants that a model leaves to its user. Throws InputError.
std::set<std::string> open_constants_in(Source source);

}  // namespace ssggen::jani
