#pragma once

#include <string>

namespace ssggen {

/// The processor, its cores and the memory, in a line. Equal machines get the same.
const std::string& machine_summary();

/// That and the system, a line each. It does not name the host.
std::string machine_description();

}  // namespace ssggen
