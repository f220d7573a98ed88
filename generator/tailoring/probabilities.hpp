// The probabilities of a game that is built to features.
#pragma once

#include <span>

#include "core/assembler.hpp"
#include "core/random.hpp"

namespace ssggen::tailoring {

/// Gives short decimals, none below the smallest probability and some equal to it.
class ProbabilityDrawer {
 public:
  /// `probabilistic_actions` is how often `draw` will be called.
  ProbabilityDrawer(Rational smallest, const Rational& most_leak,
                    std::uint64_t probabilistic_actions, NumberTable& numbers, Random& random);

  /// For two or more branches. The last `leaks` of them leave a cycle, and share at most
  /// `most_leak` if the smallest probability allows. `is_final` says that all branches lead to
  /// decided states.
  void draw(std::span<Branch> branches, std::uint32_t leaks, bool is_final);

 private:
  ProbabilityId id_of(std::uint64_t weight, bool takes_the_rest = false);
  void share_equally(std::span<Branch> branches, bool with_smallest);

  Rational smallest_;
  std::uint64_t grid_ = 100;
  /// In steps of the grid.
  std::uint64_t least_;
  std::uint64_t most_leak_;
  std::uint64_t draws_left_;
  bool has_smallest_ = false;
  NumberTable& numbers_;
  Random& random_;
  ProbabilityId smallest_id_;
  std::vector<ProbabilityId> ids_;
  std::vector<std::uint64_t> weights_;
};

}  // namespace ssggen::tailoring
