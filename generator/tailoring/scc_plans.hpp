// The plan for a game's SCCs: their sizes, the values of their states, and their MECs.
#pragma once

#include <algorithm>
#include <array>

#include "core/graph_analysis/qualitative.hpp"
#include "core/random.hpp"
#include "generator/tailoring/totals.hpp"

namespace ssggen::tailoring {

template <class Item>
struct ByValueClass {
  Item& operator[](ValueClass value_class) { return items[static_cast<std::size_t>(value_class)]; }
  const Item& operator[](ValueClass value_class) const {
    return items[static_cast<std::size_t>(value_class)];
  }

  std::array<Item, 3> items{};
};

/// An SCC is entered at the first of these that it has.
inline constexpr std::array<ValueClass, 3> value_classes = {ValueClass::unknown, ValueClass::zero,
                                                            ValueClass::one};

/// An SCC. Most have states of one value class only.
struct SccPlan {
  ByValueClass<std::uint32_t> sizes;
  /// Indices into Layout::mec_sizes.
  IndexRange mecs = {0, 0};

  std::uint32_t size() const { return sizes.items[0] + sizes.items[1] + sizes.items[2]; }
  ValueClass entry() const {
    using enum ValueClass;
    return sizes[unknown] > 0 ? unknown : sizes[zero] > 0 ? zero : one;
  }
};

struct Layout {
  /// It has the initial state, which is unknown if any is.
  SccPlan root;
  /// The others, by the value class that they are entered at, in topological order. One with
  /// several value classes comes last.
  ByValueClass<std::vector<SccPlan>> plans;
  std::vector<std::uint32_t> mec_sizes;
};

Layout lay_out(const Totals& totals, Random& random);

}  // namespace ssggen::tailoring
