#include "core/assembler.hpp"

#include <algorithm>

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/prefault.hpp"

namespace ssggen {
std::uint32_t merge_branches(std::span<Branch> branches, NumberTable& numbers) {
  std::sort(branches.begin(), branches.end(),
            [](Branch left, Branch right) { return left.successor < right.successor; });
  std::uint32_t kept = 0;
  for (const Branch branch : branches) {
    if (kept > 0 && branches[kept - 1].successor == branch.successor) {
      ProbabilityId& total = branches[kept - 1].probability;
      total = numbers.sum(total, branch.probability);
    } else {
      branches[kept++] = branch;
    }
  }
  return kept;
}

void Assembler::reserve(std::size_t states, std::size_t actions, std::size_t transitions) {
  arena_.players.reserve(states);
  arena_.graph.first_action.reserve(states + 1);
  arena_.graph.first_transition.reserve(actions + 1);
  arena_.graph.successors.reserve(transitions);
  arena_.probability_ids.reserve(transitions);
}

std::vector<std::span<std::byte>> Assembler::spare_memory() {
  Graph& graph = arena_.graph;
  return {Prefault::spare_of(arena_.players), Prefault::spare_of(graph.first_action),
          Prefault::spare_of(graph.first_transition), Prefault::spare_of(graph.successors),
          Prefault::spare_of(arena_.probability_ids)};
}

void Assembler::add_action(std::span<const Branch> branches) {
  const auto out_of_order = [](Branch left, Branch right) {
    return left.successor >= right.successor;
  };
  if (std::adjacent_find(branches.begin(), branches.end(), out_of_order) != branches.end()) {
    merged_.assign(branches.begin(), branches.end());
    branches = std::span(merged_).first(merge_branches(merged_, numbers_));
  }
  if (arena_.probability_ids.size() + branches.size() > largest_game_size) {
    fail<UsageError>("a game may have at most {} transitions", largest_game_size);
  }
  for (const Branch branch : branches) {
    arena_.graph.successors.push_back(branch.successor);
    arena_.probability_ids.push_back(branch.probability);
  }
  arena_.graph.close_action();
}

void Assembler::label_action(std::uint32_t index) {
  if (index == none) return;
  std::vector<std::uint32_t>& indices = arena_.action_labels.indices;
  if (indices.empty()) indices.reserve(arena_.graph.first_transition.capacity());
  while (indices.size() + 1 < arena_.graph.action_count()) indices.push_back(none);
  indices.push_back(index);
}

void Assembler::label_blend(const std::vector<std::uint32_t>& indices, std::uint32_t name_count) {
  const auto [entry, is_new] = blend_numbers_.try_emplace(indices, size32(blend_numbers_));
  if (is_new) arena_.action_labels.blends.push_back(indices);
  label_action(name_count + entry->second);
}

void Assembler::close_state(std::uint32_t player) {
  deadlocks_.push_back(!has_open_action());
  if (!has_open_action()) add_move(state_count());
  arena_.graph.close_state();
  arena_.players.push_back(player);
}

void Assembler::name_states(std::function<StateTable()> make_variables) {
  arena_.variables = Lazy<StateTable>(std::move(make_variables));
  arena_.are_names_written = true;
}

Arena Assembler::finish(std::vector<State> initial_states) && {
  arena_.probabilities = std::move(numbers_).release();
  arena_.labels["deadlock"] = std::move(deadlocks_);
  arena_.labels["init"] = set_of(initial_states, state_count());
  arena_.initial_states = std::move(initial_states);
  return std::move(arena_);
}

void GameAssembler::close_state(Player owner, bool is_target) {
  if (!has_open_action()) add_move(state_count());
  Assembler::close_state(owner == Player::maximizer ? 0 : 1);
  targets_.push_back(is_target);
}

Arena GameAssembler::finish_arena(std::vector<State> initial_states) && {
  StateSet targets = std::move(targets_);
  Arena arena = std::move(*this).Assembler::finish(std::move(initial_states));
  arena.player_count = 2;
  arena.labels["target"] = std::move(targets);
  return arena;
}

Game GameAssembler::finish(State initial_state, bool is_complemented) && {
  return with_standard_property(std::move(*this).finish_arena({initial_state}), is_complemented);
}

}  // namespace ssggen
