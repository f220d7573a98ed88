#pragma once

#include <functional>

#include "formats/expressions/code.hpp"
#include "formats/expressions/exact_number.hpp"

namespace ssggen::symbolic {

/// Gives the value of an expression that is a Boolean or an integer.
using Decide = std::function<double(CodeId)>;

/// The value of any expression in fractions, with the parts that are not real left to `decide`.
/// Both throw EvaluationFault.
ExactNumber exact_number(const Code& code, CodeId id, const Decide& decide);
/// The value of a Boolean or an integer, with all its parts in fractions.
double exact_outcome(const Code& code, CodeId id, Code::Point point);

inline ExactNumber exact_constant(const Code& code, CodeId id) {
  return exact_number(code, id, [&](CodeId part) { return exact_outcome(code, part, {}); });
}

}  // namespace ssggen::symbolic
