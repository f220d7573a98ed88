// The rewards of an explicit model: of states (.srew) and of transitions (.trew).
#pragma once

#include <filesystem>

#include "core/game_data.hpp"
#include "formats/model_type.hpp"
#include "support/output_file.hpp"
#include "support/source.hpp"

namespace ssggen {

template <class Item>
struct RewardParts {
  std::vector<Item> of_states;
  std::vector<Item> of_transitions;
};

/// `base.srew`, or else `base1.srew`, `base2.srew` and so on; and the same for `.trew`.
RewardParts<std::filesystem::path> reward_files_at(const std::filesystem::path& base);

/// Those of the model's whole name, or else of its stem.
RewardParts<std::filesystem::path> reward_files_of(const std::filesystem::path& model);
std::vector<std::filesystem::path> all_of(const RewardParts<std::filesystem::path>& files);

/// The name of structure `index` of `count`, from 0.
std::filesystem::path reward_file_name(std::filesystem::path base, std::size_t index,
                                       std::size_t count, std::string_view extension);

/// Pairs the two kinds by their names, or else in order.
std::vector<RewardStructure> read_reward_files(RewardParts<Source> sources, bool is_storm);

void write_state_rewards(const Game& game, const Rewards& rewards, OutputFile& out);
void write_transition_rewards(const Game& game, ModelType type, const Rewards& rewards,
                              OutputFile& out);

}  // namespace ssggen
