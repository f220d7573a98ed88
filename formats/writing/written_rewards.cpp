#include "formats/writing/written_rewards.hpp"

#include <fmt/format.h>

#include "formats/prism/syntax/lexer.hpp"
#include "formats/refusal.hpp"

namespace ssggen {

namespace {

std::vector<SharedRewards> sound_rewards(const Arena& arena, std::vector<std::string>& faults) {
  const auto noting_faults = [&](const std::function<void()>& work) {
    if (const auto fault = refusal_in(work)) faults.emplace_back(fault->what());
  };
  std::vector<SharedRewards> sound;
  noting_faults([&] {
    for (const RewardStructure& structure : arena.reward_structures.get())
      noting_faults([&] { sound.push_back(structure.rewards.get(arena)); });
  });
  return sound;
}

}  // namespace

std::vector<std::string> faults_in_rewards(const Arena& arena) {
  std::vector<std::string> faults;
  sound_rewards(arena, faults);
  return faults;
}

WrittenRewards::WrittenRewards(const Game& game, bool all) {
  std::vector<std::string> faults;
  std::vector<SharedRewards> chosen =
      all ? sound_rewards(game.data().arena, faults) : std::vector<SharedRewards>();
  const SharedRewards& asked = game.data().property.objective.rewards();
  asked_ = std::ranges::find(chosen, asked) - chosen.begin();
  if (asked && asked_ == chosen.size()) chosen.push_back(asked);
  for (SharedRewards& rewards : chosen) add(std::move(rewards));
}

void WrittenRewards::add(SharedRewards rewards) {
  const std::string& name = rewards->name;
  const bool is_taken = std::ranges::any_of(
      structures, [&](const SharedRewards& other) { return other->name == name; });
  if (!name.empty() &&
      (is_taken || is_digit(name[0]) || !std::ranges::all_of(name, prism::continues_name))) {
    Rewards unnamed = *rewards;
    unnamed.name.clear();
    rewards = std::make_shared<const Rewards>(std::move(unnamed));
  }
  structures.push_back(std::move(rewards));
}

std::string WrittenRewards::operator_text() const {
  const std::string& name = structures[asked_]->name;
  return !name.empty() ? fmt::format("R{{\"{}\"}}", name)
         : asked_ > 0  ? fmt::format("R{{{}}}", asked_ + 1)
                       : "R";
}

}  // namespace ssggen
