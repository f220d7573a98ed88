#include "formats/writing/game_parts.hpp"

#include "core/slices.hpp"

namespace ssggen {

void add_to_runs(State state, std::vector<IndexRange>& runs) {
  if (runs.empty() || runs.back().last != state) runs.push_back({state, state});
  ++runs.back().last;
}

void GameOutline::add(const GamePart& part) {
  const GameData& data = part.game.data();
  const Graph& graph = data.masked_arena().graph;
  if (states == 0) initial_states = data.initial_states();
  states += part.size;
  actions += graph.first_action[part.size];
  transitions += graph.first_transition[graph.first_action[part.size]];
  for (const State state : IndexRange{0, part.size}) {
    std::uint32_t& most = most_actions[data.is_maximizer(state) ? 0 : 1];
    most = std::max(most, graph.actions(state).size());
    if (data.property.targets[state]) add_to_runs(part.offset + state, targets);
  }
}

GameOutline outline_of(const Game& game, const WriteOptions& options) {
  GameOutline outline{.names = {game, options}};
  outline.add({game});
  return outline;
}

void write_rows(const GamePart& part, const GameOutline& outline, const Monitor& monitor,
                OutputFile& out, const std::function<void(IndexRange, TextBuffer&)>& spell) {
  std::uint64_t written = part.offset;
  parallel_pipeline<TextBuffer>(
      slice_count(part.size),
      [&](std::size_t index, TextBuffer& text) {
        text.clear();
        spell(slice_of(part.size, index), text);
      },
      [&](const TextBuffer& text) {
        out << text.view();
        written += slice_size;
        if (written < outline.states) monitor.report("writing", written, outline.states);
      });
}

}  // namespace ssggen
