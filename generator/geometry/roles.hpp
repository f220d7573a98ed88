#pragma once

#include "generator/parameters.hpp"

namespace ssggen {

/// Draws for each state in turn its owner and whether it has a choice, in the shares of the recipe.
class Roles {
 public:
  Roles(const Recipe& recipe, Random& random)
      : random_(random),
        minimizers_(subset(recipe, "minimizer-share")),
        choosers_(subset(recipe, "choice-share")) {}

  Player next_owner() {
    return minimizers_.takes_next(random_) ? Player::minimizer : Player::maximizer;
  }
  bool next_has_choice() { return choosers_.takes_next(random_); }

 private:
  static RandomSubset subset(const Recipe& recipe, std::string_view key) {
    return RandomSubset::of_share(share_of(recipe, key), count_of(recipe, "states"));
  }

  Random& random_;
  RandomSubset minimizers_;
  RandomSubset choosers_;
};

}  // namespace ssggen
