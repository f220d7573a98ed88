#pragma once

#include <optional>

#include "core/threshold.hpp"
#include "formats/prism/syntax/lexer.hpp"
#include "formats/prism/syntax/syntax.hpp"

namespace ssggen::prism {

/// One operator P or R, such as `<<coalition>> Pmax=? [ left U right ]`, and what surrounds
/// it.
struct Query {
  enum class Direction : std::uint8_t { maximum, minimum, unstated };
  /// `now` is a condition on the first state alone. The last four are `Fc`, `C`, `Cdiscount` and
  /// `I`.
  enum class Path : std::uint8_t {
    now,
    next,
    eventually,
    globally,
    until,
    weak_until,
    release,
    reward_before,
    total_reward,
    discounted_reward,
    instantaneous_reward
  };
  enum class Filter : std::uint8_t { absent, min, max, range, state, first, forall, exists };

  std::optional<std::vector<std::string_view>> coalition;
  /// P, R, or T for the number of steps.
  char letter = 'P';
  /// What stands in an R's braces: a name, or else a number from 1, or neither.
  std::optional<std::string_view> reward_name;
  NodeId reward_number = none;
  Direction direction = Direction::unstated;
  std::optional<Threshold::Relation> relation;
  NodeId bound = none;
  /// True if the threshold stands outside an operator that asks for a value.
  bool is_compared = false;

  Path path = Path::now;
  bool is_negated = false;
  /// True for `1 - P=? [ ... ]`. The direction and the negation have been turned round for it.
  bool is_subtracted = false;
  NodeId left = none;
  NodeId right = none;
  NodeId discount = none;
  /// Of a step bound. Without a first step, it starts at 0.
  NodeId first_step = none;
  NodeId last_step = none;
  bool is_last_step_excluded = false;

  /// For a threshold: the Boolean formula that holds it, or the operator itself.
  NodeId formula = none;
  Filter filter = Filter::absent;
  /// `none` for all states.
  NodeId filter_states = none;

  /// Offsets in the source, of the path formula and of the filter's states.
  IndexRange path_text;
  IndexRange filter_text;

  Objective objective() const {
    if (letter == 'P')
      return path == Path::next || last_step != none ? Objective::bounded_reachability
                                                     : Objective::reachability;
    if (path == Path::instantaneous_reward) return Objective::reward_instantaneous;
    if (last_step != none) return Objective::reward_cumulative;
    if (path == Path::discounted_reward) return Objective::reward_discounted;
    return path == Path::eventually ? Objective::reward_f : Objective::reward_fc;
  }
};

/// The property is of a kind that we do not handle. `kind` is in the plural.
struct UnsupportedProperty {
  std::string_view kind;
};

/// For a property in which kind_of_property has found nothing unsupported. Throws InputError or
/// UnsupportedProperty.
Query parse_query(Syntax& syntax, Lexer& lexer);

}  // namespace ssggen::prism
