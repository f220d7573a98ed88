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

/// As files have it. Without the label "target", no state is one.
std::string_view reachability_path(bool is_complemented, bool has_label);

/// The first state in which the player's choice can change a value, or `none`.
State first_choice_of(const Game& game, Player player);

/// False if ssggen cannot write the format in that dialect. The second then throws UsageError.
bool is_written_in(const Format& format, Dialect dialect);
void require_dialect_in(const Format& format, Dialect dialect);

/// What a game is written as, and the property that gives its value there.
struct WrittenAs {
  ModelType type;
  std::string property;
};

/// Goes by the options' `model_type`, `all_rewards` and `dialect`. Throws UsageError if the game
/// has choices that the type lacks.
WrittenAs written_as(const Game& game, const Format& format, const WriteOptions& options);
/// True for each property that written_as may give.
bool is_written_property(std::string_view text);

}  // namespace ssggen
