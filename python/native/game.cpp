#include "core/game_data.hpp"
#include "corpus/game_bytes.hpp"
#include "corpus/game_drawing.hpp"
#include "python/native/module.hpp"
#include "support/numbers.hpp"

namespace ssggen::python {

namespace {

template <auto Member>
py::object graph_array(const Game& game) {
  return view_of(game.data().masked_arena().graph.*Member, std::make_shared<const Game>(game));
}

template <class Number, class Entry>
py::object array_of(std::uint32_t count, Entry entry) {
  std::vector<Number> numbers(count);
  for (const std::uint32_t index : IndexRange{0, count}) numbers[index] = entry(index);
  return to_array(std::move(numbers));
}

template <class IdAt>
py::object doubles_of(const std::vector<Rational>& table, std::uint32_t count, IdAt id_at) {
  std::vector<double> doubles(table.size());
  std::ranges::transform(table, doubles.begin(), nearest_double);
  return array_of<double>(count, [&](std::uint32_t index) { return doubles[id_at(index)]; });
}

void bind_arrays(py::class_<Game>& games) {
  games.def("first_action", graph_array<&Graph::first_action>)
      .def("first_transition", graph_array<&Graph::first_transition>)
      .def("successors", graph_array<&Graph::successors>)
      .def("probabilities",
           [](const Game& game) {
             const Arena& arena = game.data().masked_arena();
             return doubles_of(
                 arena.probabilities, game.transition_count(),
                 [&](Transition transition) { return arena.probability_ids[transition]; });
           })
      .def("is_maximizer",
           [](const Game& game) {
             return array_of<std::uint8_t>(
                 game.state_count(), [&](State state) { return game.data().is_maximizer(state); });
           })
      .def("is_target",
           [](const Game& game) {
             return array_of<std::uint8_t>(game.state_count(),
                                           [&](State state) { return game.is_target(state); });
           })
      .def("state_rewards",
           [](const Game& game) {
             const Rewards& rewards = game.data().rewards();
             return doubles_of(rewards.numbers, game.state_count(),
                               [&](State state) { return rewards.id_of_state(state); });
           })
      .def("action_rewards", [](const Game& game) {
        const Rewards& rewards = game.data().rewards();
        return doubles_of(rewards.numbers, game.action_count(),
                          [&](Action action) { return rewards.id_of_action(action); });
      });
}

State state_in(const Game& game, py::handle state) {
  return index_from(state, game.state_count(), "state");
}

Action action_in(const Game& game, py::handle action) {
  return index_from(action, game.action_count(), "action");
}

py::object to_range(IndexRange range) {
  return py::module_::import("builtins").attr("range")(range.first, range.last);
}

void bind_entries(py::class_<Game>& games) {
  games
      .def("actions",
           [](const Game& game, py::handle state) {
             return to_range(game.actions(state_in(game, state)));
           })
      .def("transitions",
           [](const Game& game, py::handle action) {
             return to_range(game.transitions(action_in(game, action)));
           })
      .def("probability",
           [](const Game& game, py::handle transition) {
             return to_fraction(
                 game.probability(index_from(transition, game.transition_count(), "transition")));
           })
      .def("state_reward",
           [](const Game& game, py::handle state) {
             return to_fraction(game.state_reward(state_in(game, state)));
           })
      .def("action_reward",
           [](const Game& game, py::handle action) {
             return to_fraction(game.action_reward(action_in(game, action)));
           })
      .def("action_label",
           [](const Game& game, py::handle action) {
             return to_text(game.action_label(action_in(game, action)));
           })
      .def("valuation", [](const Game& game, py::handle state) {
        const std::vector<std::int32_t> values = game.valuation(state_in(game, state));
        py::dict valuation;
        for (std::size_t index = 0; index < values.size(); ++index)
          valuation[to_text(game.data().arena.variables.get().variables()[index].name)] =
              values[index];
        return valuation;
      });
}

}  // namespace

void bind_game(py::module_& module) {
  py::class_<Game> games(module, "Game", py::module_local());
  games.def("state_count", &Game::state_count)
      .def("action_count", &Game::action_count)
      .def("transition_count", &Game::transition_count)
      .def("initial_states", &Game::initial_states)
      .def("is_complemented", &Game::is_complemented)
      .def("is_rounded", &Game::is_rounded)
      .def("objective", [](const Game& game) { return static_cast<int>(game.objective()); })
      .def("step_bound", &Game::step_bound)
      .def("discount", [](const Game& game) { return to_fraction(game.discount()); })
      .def("property", [](const Game& game) { return to_text(game.property()); })
      .def("equals", [](const Game& game, const Game& other) { return game == other; })
      .def("svg", draw_small_game)
      .def("to_bytes", [](const Game& game) {
        return py::bytes(long_call({}, [=](LongCall&) { return game_to_bytes(game); }));
      });
  module.def("game_from_bytes", game_from_bytes);
  bind_arrays(games);
  bind_entries(games);
}

}  // namespace ssggen::python
