// The operators and types that the expressions of all modelling languages are compiled to.
#pragma once

#include <cstdint>

#include "support/files/source.hpp"

namespace ssggen::symbolic {

/// The deepest that parentheses, operators and formulas may nest.
constexpr std::uint32_t deepest_nesting = 1000;

// clang-format off
enum class Op : std::uint8_t {
  // Only before compiling. A call's first operand is the function's name. A query stands for a
  // property's operator P or R.
  integer, decimal, name, label, call, query,
  // Only after compiling.
  constant, variable, variable_equals, variable_among, state_label, extra_variable,
  minimum, maximum, floor, ceil, round, logarithm,
  // Only after compiling too: a quotient that stands for an integer, and so must be whole.
  whole,
  // A condition that has no value, such as whether an index outside an array is the right one.
  fault,
  // Any number of operands, so that long chains do not nest. `a - b` is a sum of a and the subtrahend
  // b; `a / b` a product of a and the divisor b; a choice has conditions and values in turn.
  all, any, sum, product, choice,
  logical_not, negate, subtrahend, divisor, power, modulo, implies, iff,
  equal, not_equal, less, less_equal, greater, greater_equal,
};
// clang-format on

/// It only marks an operand of a sum or a product, and has no value of its own.
constexpr bool is_wrapper(Op op) { return op == Op::subtrahend || op == Op::divisor; }

enum class Type : std::uint8_t { boolean, integer, real };

/// Counts one level of nesting for as long as it lives.
class Nesting {
 public:
  Nesting(std::uint32_t& depth, const Source& source, std::size_t offset) : depth_(depth) {
    if (depth_ == deepest_nesting) {
      source.fail_at(offset, "the expression nests more than {} levels deep", deepest_nesting);
    }
    ++depth_;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  std::uint32_t& depth_;
};

}  // namespace ssggen::symbolic
