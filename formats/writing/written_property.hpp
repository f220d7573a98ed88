// The property that is written with a game, so that other tools compute its value.
#pragma once

#include "formats/model_type.hpp"

namespace ssggen {

/// As files have it. Without the label "target", no state is one.
std::string_view reachability_path(bool is_complemented, bool has_label);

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
