// Which rewards are written with a game.
#pragma once

#include "core/game_data.hpp"

namespace ssggen {

struct WrittenRewards {
  /// With `all`, the model's structures but those that have a fault; else only the question's.
  WrittenRewards(const Game& game, bool all);

  /// `R`, with the name or number of the question's structure if it needs one.
  std::string operator_text() const;

  /// In the model's order. A name that PRISM would refuse is left out.
  std::vector<SharedRewards> structures;

 private:
  void add(SharedRewards rewards);

  std::size_t asked_ = 0;
};

/// The first fault of each structure that has one.
std::vector<std::string> faults_in_rewards(const Arena& arena);

}  // namespace ssggen
