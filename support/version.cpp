#include "ssggen/version.hpp"

namespace ssggen {

std::string_view version() { return SSGGEN_VERSION; }

}  // namespace ssggen
