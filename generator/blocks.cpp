#include "generator/blocks.hpp"

#include "core/assembler.hpp"
#include "generator/constructions.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/memory.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

State first_state_of(const Recipe& recipe, std::uint32_t index) {
  const std::uint64_t states = count_of(recipe, "states");
  const std::uint32_t blocks = block_count(recipe);
  return static_cast<State>(states / blocks * index +
                            std::min<std::uint64_t>(index, states % blocks));
}

/// These differ from the seeds of `--count`, so that the games of a set share no block.
std::uint64_t seed_of_block(std::uint64_t seed, std::uint32_t index) {
  return index == 0 ? seed : mix(mix(hash_text("block"), seed), index);
}

/// One block for each thread and one for the consumer, as far as a quarter of the memory allows.
std::size_t blocks_at_once(const Recipe& recipe, double bytes_of_block) {
  constexpr double share_of_memory = 0.25;
  if (thread_count() == 1) return 1;
  const double affordable =
      std::max(2.0, share_of_memory * static_cast<double>(memory_limit()) / bytes_of_block);
  return static_cast<std::size_t>(
      std::min({affordable, thread_count() + 1.0, 1.0 * block_count(recipe)}));
}

}  // namespace

std::uint32_t block_count(const Recipe& recipe) {
  if (!takes_blocks(recipe) || recipe.get("block-size").empty()) return 1;
  return static_cast<std::uint32_t>(
      (count_of(recipe, "states") - 1) / count_of(recipe, "block-size") + 1);
}

Recipe recipe_of_block(const Recipe& recipe, std::uint32_t index) {
  return Recipe(recipe).set(
      "states", std::to_string(first_state_of(recipe, index + 1) - first_state_of(recipe, index)));
}

double check_in_blocks(const Recipe& recipe) {
  double bytes = 0;
  for (const std::uint32_t index : {block_count(recipe) - 1, 0U}) {
    const Recipe block = recipe_of_block(recipe, index);
    try {
      bytes = block.check();
    } catch (const UsageError& error) {
      fail<UsageError>("{} (with --block-size, each block is a game of its own, here of {})",
                       error.what(), counted(count_of(block, "states"), "state"));
    }
  }
  return static_cast<double>(blocks_at_once(recipe, bytes)) * bytes;
}

void for_each_block(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor,
                    const std::function<void(const GameBlock&)>& use) {
  const std::uint32_t count = block_count(recipe);
  std::vector<std::optional<GameBlock>> slots(
      blocks_at_once(recipe, recipe_of_block(recipe, 0).check()));
  const auto draw = [&](std::size_t turn, std::size_t slot) {
    const auto index = static_cast<std::uint32_t>(turn);
    const BlockLink link{index > 0, index + 1 < count
                                        ? std::optional(seed_of_block(seed, index + 1))
                                        : std::nullopt};
    const Recipe own = recipe_of_block(recipe, index);
    slots[slot] = {
        guideline_of(recipe).make_block(own, seed_of_block(seed, index), link, monitor.silent()),
        static_cast<State>(count_of(own, "states")), first_state_of(recipe, index)};
  };
  parallel_pipeline(count, slots.size(), draw, [&](std::size_t slot) {
    if (const auto block = std::exchange(slots[slot], std::nullopt)) use(*block);
  });
}

GeneratedGame join_blocks(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  GameAssembler whole;
  std::optional<Rational> value;
  std::optional<Certificate> certificate;
  std::vector<Branch> branches;
  for_each_block(recipe, seed, monitor, [&](const GameBlock& block) {
    monitor.report("drawing", block.offset, count_of(recipe, "states"));
    const GameData& part = block.made.game.data();
    std::vector<ProbabilityId> ids;
    for (const Rational& probability : part.arena.probabilities)
      ids.push_back(whole.numbers().intern(probability));
    for (const State state : IndexRange{0, block.size}) {
      for (const Action action : part.graph.actions(state)) {
        branches.clear();
        for (const Transition transition : part.graph.transitions(action))
          branches.push_back({block.offset + part.graph.successors[transition],
                              ids[part.arena.probability_ids[transition]]});
        whole.add_action(branches);
      }
      whole.close_state(part.owners[state], part.property.targets[state]);
    }
    if (block.offset == 0) value = block.made.value;
    // The certificates of all planted blocks have the same table of numbers.
    if (const auto& own = block.made.certificate) {
      if (!certificate) certificate = Certificate{own->numbers, {}};
      certificate->rows.insert(certificate->rows.end(), own->rows.begin(),
                               own->rows.begin() + block.size);
    }
  });
  return {std::move(whole).finish(), std::move(value), std::move(certificate)};
}

}  // namespace ssggen
