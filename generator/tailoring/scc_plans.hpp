// The plan for a game's SCCs: their sizes, the values of their states, and their MECs.
#pragma once

#include <algorithm>
#include <array>

#include "core/graph_analysis/qualitative.hpp"
#include "core/random.hpp"
#include "generator/tailoring/totals.hpp"

namespace ssggen::tailoring {

template <class Item>
struct ByVerdict {
  Item& operator[](Verdict verdict) { return items[static_cast<std::size_t>(verdict)]; }
  const Item& operator[](Verdict verdict) const { return items[static_cast<std::size_t>(verdict)]; }

  std::array<Item, 3> items{};
};

/// An SCC is entered at the first of these that it has.
inline constexpr std::array<Verdict, 3> verdicts = {Verdict::unknown, Verdict::zero, Verdict::one};

/// An SCC. Most have states of one verdict only.
struct SccPlan {
  ByVerdict<std::uint32_t> sizes;
  /// Indices into Layout::mec_sizes.
  IndexRange mecs = {0, 0};

  std::uint32_t size() const { return sizes.items[0] + sizes.items[1] + sizes.items[2]; }
  Verdict entry() const {
    using enum Verdict;
    return sizes[unknown] > 0 ? unknown : sizes[zero] > 0 ? zero : one;
  }
};

struct Layout {
  /// It has the initial state, which is unknown if any is.
  SccPlan root;
  /// The others, by the verdict that they are entered at, in topological order. One with several
  /// verdicts comes last.
  ByVerdict<std::vector<SccPlan>> plans;
  std::vector<std::uint32_t> mec_sizes;
};

Layout lay_out(const Totals& totals, Random& random);

}  // namespace ssggen::tailoring
