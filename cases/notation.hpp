// A test case's probabilities, in its notation.
#pragma once

#include "cases/test_case.hpp"
#include "core/number_table.hpp"

namespace ssggen::cases {

/// Spells each distinct probability once.
class ProbabilityTexts {
 public:
  ProbabilityTexts(Notation notation, bool allows_fractions)
      : notation_(notation), allows_fractions_(allows_fractions) {}

  const std::string& operator()(const Rational& probability);

 private:
  std::string spell(const Rational& probability) const;

  Notation notation_;
  bool allows_fractions_;
  NumberTable numbers_;
  std::vector<std::string> texts_;
};

}  // namespace ssggen::cases
