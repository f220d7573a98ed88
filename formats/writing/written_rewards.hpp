// Which rewards are written with a game.
#pragma once

#include "core/game_data.hpp"
#include "ssggen/formats.hpp"

namespace ssggen {

struct WrittenRewards {
  /// With `all_rewards`, the model's structures but those that have a fault; else only the
  /// property's. The options must name the format.
  WrittenRewards(const Game& game, const WriteOptions& options);

  /// `R`, with the name or number of the property's structure if it needs one.
  std::string operator_text() const;
  /// The index of the property's structure.
  std::size_t asked() const { return asked_; }

  /// In the model's order. Their names are changed where the format's readers need it.
  std::vector<SharedRewards> structures;

 private:
  bool has_name(std::string_view name) const;
  /// Adds underscores until no other structure has the name. An empty one stays so.
  void rename(std::size_t index, std::string name);

  std::size_t asked_ = 0;
};

/// The first fault of each structure that has one.
std::vector<std::string> faults_in_rewards(const Arena& arena);

}  // namespace ssggen
