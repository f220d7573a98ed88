#pragma once

#include <functional>
#include <optional>

#include "ssggen/game.hpp"
#include "support/amount.hpp"

namespace ssggen {

/// A property that is true or false: `P>=1/2 [ ... ]`, perhaps inside a condition and a filter.
struct Threshold {
  enum class Relation : std::uint8_t { less, at_most, at_least, greater };
  /// What the condition comes to in one state, if its value meets the bound and if not.
  struct Case {
    State state;
    bool if_met = true;
    bool if_missed = false;
  };

  Relation relation = Relation::at_least;
  Rational bound;
  std::vector<Case> cases;
  /// False if one state is enough.
  bool needs_all = true;

  /// For a value from `lower` to `upper`; nothing if it may lie on either side.
  std::optional<bool> is_met_within(const Amount& lower, const Amount& upper) const;
  /// The answer, from what is known of each state; nothing if that is too little.
  std::optional<bool> holds(const std::function<std::optional<bool>(State)>& is_met) const;
};

}  // namespace ssggen
