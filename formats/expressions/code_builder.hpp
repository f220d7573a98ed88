#pragma once

#include "formats/expressions/code.hpp"

namespace ssggen::symbolic {

/// An expression in the code, with the measures that limit it.
struct Compiled {
  CodeId id = none;
  std::uint32_t depth = 1;
  /// The instructions in it, with a shared one counted at each use.
  std::uint64_t size = 1;
  /// True for a real number such as `N/2`, which is made of integers. Storm calls it an integer.
  bool is_integer_quotient = false;
};

/// Makes instructions: checks their types, folds constants, and picks faster forms.
class CodeBuilder {
 public:
  struct Place {
    const Source& source;
    std::uint32_t offset;
  };

  explicit CodeBuilder(Code& code) : code_(code) {}

  void stop_simplifying() { simplifies_ = false; }

  Compiled constant(Place place, Type type, double value, const Rational* exact = nullptr);
  Compiled leaf(Place place, Op op, Type type, std::uint32_t index, double constant = 0);
  /// A Boolean that is a fault wherever it is evaluated.
  Compiled fault(Place place, const char* cause);
  /// The value that the user has given a constant. Throws InputError if it does not fit the type.
  Compiled given_constant(Place place, std::string_view name, Type type, const std::string& text);
  Compiled apply(Place place, Op op, std::span<const Compiled> operands);
  /// The same number, with the type real.
  Compiled as_real(Place place, Compiled integer);

  /// Throws InputError unless the expression has this type. An integer passes for a real.
  void require(Place place, CodeId id, Type type) const;

 private:
  Type result_type(Place place, Op op, std::span<const Compiled> operands) const;
  Type common_type(Place place, std::span<const Compiled> operands, bool may_be_boolean) const;
  std::optional<Compiled> shortcut(Place place, Op op, std::span<const Compiled> operands);
  std::optional<Compiled> simplified(Place place, Op op, Type type,
                                     std::span<const Compiled> operands);
  Compiled simplified_chain(Place place, Op op, std::span<const Compiled> operands);
  bool is_constant(Compiled expression, double value) const;
  Compiled combine(Place place, Op op, Type type, std::span<const Compiled> operands);
  Compiled folded(Place place, Compiled expression);
  const Instruction& at(Compiled expression) const { return code_.instructions[expression.id]; }

  Code& code_;
  bool simplifies_ = true;
};

}  // namespace ssggen::symbolic
