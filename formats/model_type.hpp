// A game in which one player or none has a choice can be written as an MDP or a Markov chain.
#pragma once

#include <string>
#include <string_view>

#include "ssggen/game.hpp"

namespace ssggen {

struct Arena;
struct Format;

/// From the richest to the simplest.
enum class ModelType : std::uint8_t { smg, mdp, dtmc };

std::string_view name_of(ModelType type);
/// For no name, the richest type that the format can hold. Throws UsageError for an unknown name,
/// and for a type that it cannot hold.
ModelType model_type_in(const Format& format, std::string_view name);
/// The type of a model as it was read.
ModelType model_type_of(const Arena& arena);

/// What a game is written as, and the question that has its answer there.
struct WrittenAs {
  ModelType type;
  std::string property;
};

/// `asked` is a type's name, or empty for the format's own choice. Throws UsageError if the game
/// has choices that the type lacks. `all_rewards` is as in WriteOptions.
WrittenAs written_as(const Game& game, const Format& format, std::string_view asked,
                     bool all_rewards = false);
/// True for each property that written_as may give.
bool is_written_property(std::string_view text);

}  // namespace ssggen
