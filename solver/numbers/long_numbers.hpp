#pragma once

#include <type_traits>

#include "ssggen/monitor.hpp"

namespace ssggen {

/// For each row of a pass in `Number`s. A pass in the machine's own numbers is quick, and must stay
/// so. In fractions, whose length has no limit, one pass can take minutes.
template <class Number>
void check_if_long(const Monitor& monitor) {
  if constexpr (std::is_class_v<Number>) monitor.check();
}

}  // namespace ssggen
