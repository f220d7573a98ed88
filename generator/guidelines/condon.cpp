// A stopping game in Condon's normal form, with no trivial part in the sense of Rudich, Rudich and
// Rue: one SCC beside the terminals, no value 0 or 1, no arc from a max or min node to a terminal,
// and no loop or double arc.
//
// A game stops exactly if its nodes can be ordered so that both arcs of a max or min node, and one
// of an average node, lead forward. The nodes are drawn in that order, and each takes a free
// forward arc of an earlier one, which makes it reachable. The last three are average nodes:
//
//   back = (up, the first node)    up = (x, target)    down = (sink, y)
//
// Here x is a node from which Minimizer can force a positive probability of `down`, and y one from
// which Maximizer can force one of `back`. So from these three, either player can force a
// positive probability of winning, and by the forward arcs from every other node too: no value is
// 0 or 1. Every node leads on to `back`, so all form one SCC.
#include <array>

#include "core/assembler.hpp"
#include "generator/constructions.hpp"
#include "generator/parameters.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

constexpr std::uint32_t last_average_nodes = 3;

struct CondonNode {
  std::array<State, 2> arcs = {none, none};
  bool is_average = true;
  Player owner = Player::maximizer;
};

std::vector<CondonNode> draw_kinds(const Recipe& recipe, Random& random) {
  std::vector<CondonNode> nodes(count_of(recipe, "states") - 2);
  const std::uint64_t averages = std::max<std::uint64_t>(
      last_average_nodes, rounded_share(share_of(recipe, "average-share"), nodes.size()));
  const std::uint64_t drawn = nodes.size() - last_average_nodes;
  RandomSubset average_nodes(averages - last_average_nodes, drawn);
  auto min_nodes =
      RandomSubset::of_share(share_of(recipe, "minimizer-share"), nodes.size() - averages);
  for (CondonNode& node : std::span(nodes).first(drawn)) {
    node.is_average = average_nodes.takes_next(random);
    if (!node.is_average && min_nodes.takes_next(random)) node.owner = Player::minimizer;
  }
  return nodes;
}

void make_reachable(std::span<CondonNode> nodes, Random& random) {
  // Each node once for each forward arc that it has free.
  std::vector<State> parents;
  for (const State node : IndexRange{0, size32(nodes)}) {
    if (node > 0) {
      std::swap(random.any_of(parents), parents.back());
      std::array<State, 2>& arcs = nodes[parents.back()].arcs;
      arcs[arcs[0] == none ? 0 : 1] = node;
      parents.pop_back();
    }
    parents.insert(parents.end(), nodes[node].is_average ? 1 : 2, node);
  }
}

void add_free_arcs(State state, CondonNode& node, State sink, Random& random) {
  const IndexRange later = {state + 1, sink};
  if (node.arcs[0] == none) node.arcs[0] = random.pick(later);
  // Each terminal is as likely a successor as one of the later nodes.
  if (node.is_average && random.happens(2, later.size() + 2))
    node.arcs[1] = random.pick({sink, sink + 2});
  while (node.arcs[1] == none || node.arcs[1] == node.arcs[0] || node.arcs[1] == state)
    node.arcs[1] = random.pick(node.is_average ? IndexRange{0, sink} : later);
  // Without this swap, the first action would more often lead to a near node.
  if (!node.is_average && random.happens(1, 2)) std::swap(node.arcs[0], node.arcs[1]);
}

/// The nodes from which the player can force a positive probability of `goal` by forward arcs.
StateSet leading_to(State goal, Player player, const std::vector<CondonNode>& nodes) {
  StateSet leads(nodes.size() + 2, false);
  leads[goal] = true;
  for (State state = size32(nodes) - last_average_nodes; state-- > 0;) {
    const CondonNode& node = nodes[state];
    const int arcs = (leads[node.arcs[0]] ? 1 : 0) + (leads[node.arcs[1]] ? 1 : 0);
    leads[state] = arcs >= (node.is_average || node.owner == player ? 1 : 2);
  }
  return leads;
}

void add_last_arcs(std::vector<CondonNode>& nodes, Random& random) {
  const State sink = size32(nodes);
  const State back = sink - 3;
  const State up = sink - 2;
  const State down = sink - 1;
  // Half of the games are the mirror image, so that neither player is favoured.
  const bool is_mirrored = random.happens(1, 2);
  const Player wants_up = is_mirrored ? Player::minimizer : Player::maximizer;
  const Player wants_down = is_mirrored ? Player::maximizer : Player::minimizer;
  const std::vector<State> forcing_down = members_of(leading_to(down, wants_down, nodes));
  const std::vector<State> forcing_back = members_of(leading_to(back, wants_up, nodes));
  nodes[back].arcs = {up, 0};
  nodes[up].arcs = {random.any_of(forcing_down), is_mirrored ? sink : sink + 1};
  nodes[down].arcs = {random.any_of(forcing_back), is_mirrored ? sink + 1 : sink};
}

}  // namespace

SizeEstimate estimate_condon(const Recipe& recipe) {
  if (share_of(recipe, "average-share") == 0)
    fail<UsageError>("--average-share must be above 0, or every value would be 0 or 1");
  const auto states = static_cast<double>(require_states(recipe, last_average_nodes + 3));
  return {2 * states, 2 * states, 0};
}

GeneratedGame make_condon(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  Random random(seed);
  std::vector<CondonNode> nodes = draw_kinds(recipe, random);
  const State sink = size32(nodes);
  const State back = sink - last_average_nodes;
  make_reachable(std::span(nodes).first(back + 1), random);
  for (const State state : IndexRange{0, back}) add_free_arcs(state, nodes[state], sink, random);
  add_last_arcs(nodes, random);

  GameAssembler game;
  game.reserve(sink + 2, std::size_t{2} * sink + 2, std::size_t{2} * sink + 2);
  const ProbabilityId half = game.numbers().share(2);
  for (const CondonNode& node : nodes) {
    if (node.is_average) {
      game.add_action({{node.arcs[0], half}, {node.arcs[1], half}});
    } else {
      for (const State next : node.arcs) game.add_move(next);
    }
    game.close_state(node.owner);
    monitor.tick("drawing", game.state_count(), sink);
  }
  game.close_state(Player::maximizer);
  game.close_state(Player::maximizer, true);
  return {std::move(game).finish()};
}

}  // namespace ssggen
