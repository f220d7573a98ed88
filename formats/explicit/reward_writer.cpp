#include "formats/explicit/reward_writer.hpp"

#include <algorithm>

#include "formats/explicit/rewards.hpp"
#include "formats/reward_numbers.hpp"

namespace ssggen {
namespace {

/// Simple importers refuse comments, so only a named structure gets a heading.
void write_heading(const Rewards& rewards, std::string_view kind, OutputFile& out) {
  if (!rewards.name.empty())
    out << reward_name_heading << " \"" << rewards.name << "\"\n# " << kind << " rewards\n";
}

std::vector<std::string> row_ends(const Rewards& rewards) {
  std::vector<std::string> texts;
  texts.reserve(rewards.numbers.size());
  for (const Rational& number : rewards.numbers)
    texts.push_back(" " + reward_decimal(number) + "\n");
  return texts;
}

}  // namespace

void write_state_rewards(const Game& game, const Rewards& rewards, OutputFile& out) {
  const std::vector<std::string> texts = row_ends(rewards);
  write_heading(rewards, "State", out);
  out << game.state_count() << " "
      << std::to_string(std::ssize(rewards.of_states) -
                        std::ranges::count(rewards.of_states, NumberTable::zero))
      << "\n";
  for (const State state : IndexRange{0, size32(rewards.of_states)}) {
    if (rewards.of_states[state] != NumberTable::zero)
      out << state << texts[rewards.of_states[state]];
  }
}

void write_transition_rewards(const Game& game, ModelType type, const Rewards& rewards,
                              OutputFile& out) {
  const Graph& graph = game.data().masked_arena().graph;
  const std::vector<std::string> texts = row_ends(rewards);
  const auto earning = [&](Action action) {
    return rewards.id_of_action(action) == NumberTable::zero ? std::span<const State>()
                                                             : graph.successors_of(action);
  };
  std::uint32_t rows = 0;
  for (const Action action : IndexRange{0, graph.action_count()}) rows += size32(earning(action));
  write_heading(rewards, "Transition", out);
  out << graph.state_count() << " ";
  if (type != ModelType::dtmc) out << graph.action_count() << " ";
  out << rows << "\n";
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      for (const State successor : earning(action)) {
        out << state << " ";
        if (type != ModelType::dtmc) out << action - graph.first_action[state] << " ";
        out << successor << texts[rewards.of_actions[action]];
      }
    }
  }
}

}  // namespace ssggen
