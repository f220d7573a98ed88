// Writing .srew and .trew.
#pragma once

#include "core/game_data.hpp"
#include "formats/model_type.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

void write_state_rewards(const Game& game, const Rewards& rewards, OutputFile& out);
void write_transition_rewards(const Game& game, ModelType type, const Rewards& rewards,
                              OutputFile& out);

}  // namespace ssggen
