// RandomTree: node i has exactly k actions, aimed at its children k*i + 1 to k*i + k. Only the
// leaves go through the backward procedure.
#include "generator/constructions.hpp"
#include "generator/procedures.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

struct Tree {
  Tree(const Recipe& recipe, const DrawSettings& settings)
      : k(count_of(recipe, "children")),
        nodes{0, static_cast<State>(
                     std::min<std::uint64_t>((settings.states - 2 + k) / k, settings.inner.last))},
        action_count(k * nodes.size()),
        strays{static_cast<State>(std::min<std::uint64_t>(action_count + 1, settings.states)),
               settings.states} {}

  std::uint64_t k;
  /// The nodes that have children.
  IndexRange nodes;
  std::uint64_t action_count;
  /// Absorbing states that do not fit into the tree as leaves. Each becomes a second successor of
  /// some node's action.
  IndexRange strays;
};

}  // namespace

void check_tree(const Recipe& recipe) {
  const DrawSettings settings(recipe);
  const Tree tree(recipe, settings);
  if (!tree.strays.empty() &&
      (settings.max_transitions < 2 || tree.strays.size() > tree.action_count)) {
    fail<UsageError>(
        "a tree with --children {} has no room for {}; raise --children, or lower "
        "--sinks or --targets",
        tree.k, counted(settings.absorbing().size(), "absorbing state"));
  }
}

GeneratedGame make_tree(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Generation generation(DrawSettings(recipe), seed, monitor);
  const Tree tree(recipe, generation.settings);
  const auto anywhere = SuccessorPool::from(generation.settings.inner);

  IndexRange strays = tree.strays;
  for (std::uint64_t action = 0; action < tree.action_count; ++action) {
    const auto node = static_cast<State>(action / tree.k);
    const auto child = static_cast<State>(action + 1);
    if (action + 1 >= generation.settings.states) {
      generation.filler.add_action(node, anywhere);
    } else if (!strays.empty() &&
               generation.random.happens(strays.size(), tree.action_count - action)) {
      generation.filler.add_action(node, anywhere, {strays.first++, child});
    } else {
      generation.filler.add_action(node, anywhere, {child});
    }
  }
  backward_procedure(generation, {tree.nodes.last, generation.settings.inner.last},
                     [&](State leaf) { generation.filler.add_action(leaf, anywhere); });
  return {std::move(generation.draft).finish()};
}

}  // namespace ssggen
