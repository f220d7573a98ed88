#pragma once

#include "formats/exploring/program.hpp"

namespace ssggen::symbolic {

/// A decision tree over the guards' tests of the form `variable = constant`, so that a state tries
/// only the guards that may hold in it.
class GuardIndex {
 public:
  explicit GuardIndex(const Program& program);

  /// Replaces `commands` by the candidates, in ascending order.
  void find(const Valuation& values, std::vector<std::uint32_t>& commands) const;

 private:
  struct Branching {
    /// `none` in a leaf.
    std::uint32_t variable = none;
    /// Into the arms; in a leaf, into the commands.
    IndexRange parts;
    /// For the commands that do not test the variable.
    std::uint32_t others = none;
  };
  struct Arm {
    std::int32_t value;
    std::uint32_t node;
  };

  std::uint32_t build(IndexRange commands, std::vector<std::uint32_t>& used);
  std::uint32_t most_tested_variable(IndexRange commands,
                                     const std::vector<std::uint32_t>& used) const;
  std::span<const Equality> tests_of(std::uint32_t command) const;
  void collect(std::uint32_t node, const Valuation& values,
               std::vector<std::uint32_t>& commands) const;

  std::vector<Equality> tests_;
  std::vector<std::uint32_t> first_test_{0};
  std::vector<std::uint32_t> commands_;
  std::vector<Branching> nodes_;
  std::vector<Arm> arms_;
};

}  // namespace ssggen::symbolic
