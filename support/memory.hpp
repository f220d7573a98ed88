#pragma once

#include <cstdint>
#include <string>

namespace ssggen {

/// The bytes this process may use: the least of the machine's memory and the limits set on it.
std::uint64_t memory_limit();

/// Such as "1.5 GB".
std::string bytes_text(double bytes);

}  // namespace ssggen
