// The format has one terminal of each kind, as its last two nodes, and the play starts in node 1.
// The other states keep their order, so a game that is laid out like that keeps its numbers.
#include <array>

#include "formats/writing/writers.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

struct WrittenNode {
  enum Kind : std::uint8_t { maximizer, minimizer, average };

  Kind kind;
  std::array<State, 2> arcs;
};

WrittenNode node_of(const Game& game, State state) {
  const Arena& moves = game.data().masked_arena();
  const auto arcs = moves.graph.all_successors(state);
  const std::uint32_t actions = game.actions(state).size();
  const bool is_fair =
      arcs.size() == 1 ||
      moves.probability(moves.graph.all_transitions(state).first) == Rational(1, 2);
  if (arcs.size() > 2 || (actions == 1 && !is_fair)) {
    fail<UsageError>(
        "ssg holds only max, min and average nodes, and state {} of this game is none; 'ssggen "
        "transform --condon' makes them",
        state);
  }
  return {actions == 1                             ? WrittenNode::average
          : game.owner(state) == Player::maximizer ? WrittenNode::maximizer
                                                   : WrittenNode::minimizer,
          {arcs.front(), arcs.back()}};
}

void require_fit_for_ssg(const Game& game, ModelType type) {
  if (type != ModelType::smg) fail<UsageError>("ssg has no other model type; drop --model-type");
  if (has_rewards(game.objective()))
    fail<UsageError>("ssg has no rewards; write prism, explicit or umb");
  require_one_initial_state(game, "ssg");
}

}  // namespace

void write_ssg(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  require_fit_for_ssg(game, type);
  const Graph& graph = game.data().masked_arena().graph;
  const auto is_terminal = [&](State state) {
    return game.is_target(state) || graph.is_absorbing(state);
  };
  const State start = game.initial_state();
  std::vector<WrittenNode> nodes = {is_terminal(start)
                                        ? WrittenNode{WrittenNode::average, {start, start}}
                                        : node_of(game, start)};
  std::vector<std::uint32_t> numbers(game.state_count(), 1);
  for (const State state : game.states()) {
    if (state == start || is_terminal(state)) continue;
    nodes.push_back(node_of(game, state));
    numbers[state] = size32(nodes);
  }
  const std::uint32_t sink = size32(nodes) + 1;
  for (const State state : game.states()) {
    if (is_terminal(state)) numbers[state] = game.is_target(state) ? sink + 1 : sink;
  }

  for (const std::string& line : options.comments) out << "# " << printable(line) << "\n";
  constexpr std::array count_names = {"NMAX: ", "NMIN: ", "NAVG: "};
  constexpr std::array line_ends = {" maximizer\n", " minimizer\n", " average\n"};
  for (const auto kind : {WrittenNode::maximizer, WrittenNode::minimizer, WrittenNode::average}) {
    out << count_names[kind]
        << static_cast<std::uint32_t>(std::ranges::count(nodes, kind, &WrittenNode::kind)) << "\n";
  }
  out << "\n";
  for (const std::uint32_t index : IndexRange{0, size32(nodes)}) {
    const auto [kind, arcs] = nodes[index];
    out << index + 1 << " " << numbers[arcs[0]] << " " << numbers[arcs[1]] << line_ends[kind];
    options.monitor.tick("writing", index, nodes.size());
  }
  out << sink << " 0 0 terminal0\n" << sink + 1 << " 0 0 terminal1\n";
}

}  // namespace ssggen
