// A game in which one player or none has a choice can be written as an MDP or a Markov chain.
#pragma once

#include <string>
#include <string_view>

#include "formats/dialect.hpp"
#include "ssggen/formats.hpp"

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

/// The first state in which the player's choice can change a value, or `none`.
State first_choice_of(const Game& game, Player player);

/// False if ssggen cannot write the format in that dialect. The second then throws UsageError.
bool is_written_in(const Format& format, Dialect dialect);
void require_dialect_in(const Format& format, Dialect dialect);

}  // namespace ssggen
