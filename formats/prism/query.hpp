#pragma once

#include <optional>

#include "core/threshold.hpp"
#include "formats/prism/lexer.hpp"
#include "formats/prism/syntax.hpp"

namespace ssggen::prism {

/// One probability operator, such as `<<coalition>> Pmax=? [ left U right ]`, and what surrounds
/// it.
struct Query {
  enum class Aim : std::uint8_t { maximum, minimum, unstated };
  /// `now` is a condition on the first state alone.
  enum class Path : std::uint8_t { now, eventually, globally, until, weak_until, release };
  enum class Filter : std::uint8_t { absent, min, max, range, state, first, forall, exists };

  std::optional<std::vector<std::string_view>> coalition;
  Aim aim = Aim::unstated;
  std::optional<Threshold::Relation> relation;
  NodeId bound = none;

  Path path = Path::now;
  bool is_negated = false;
  /// True for `1 - P=? [ ... ]`. The aim and the negation have been turned round for it.
  bool is_subtracted = false;
  NodeId left = none;
  NodeId right = none;

  /// For a threshold: the Boolean formula that holds it, or the operator itself.
  NodeId formula = none;
  Filter filter = Filter::absent;
  /// `none` for all states.
  NodeId filter_states = none;

  /// Offsets in the source, of the path formula and of the filter's states.
  IndexRange path_text;
  IndexRange filter_text;
};

/// The property is of a kind that we do not handle. `kind` is in the plural.
struct UnsupportedProperty {
  std::string_view kind;
};

/// Throws InputError or UnsupportedProperty.
Query parse_query(Syntax& syntax, Lexer& lexer);

}  // namespace ssggen::prism
