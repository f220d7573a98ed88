#include "harness/inspecting/rows.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/game_data.hpp"
#include "core/graph_analysis/mecs.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// An action that may leave a component, and its action value.
struct BestExit {
  State state;
  Action action;
  double value;
};

struct ComponentFacts {
  std::span<const State> states;
  std::uint32_t of_maximizer = 0;
  double least_value = HUGE_VAL;
  double greatest_value = -HUGE_VAL;
  /// Maximizer's and Minimizer's.
  std::array<std::optional<BestExit>, 2> exits;
};

double action_value_in(const GameInterior& interior, State state, Action action) {
  const Game& game = interior.game;
  double mean = 0;
  for (const Transition transition : game.transitions(action))
    mean += std::max(nearest_double(game.probability(transition)), least_double) *
            interior.solution.value().values[game.successor(transition)];
  return nearest_double(game.state_reward(state) + game.action_reward(action)) +
         nearest_double(game.discount()) * mean;
}

ComponentFacts facts_of(const GameInterior& interior, const Components& components,
                        std::uint32_t number) {
  const Game& game = interior.game;
  ComponentFacts facts{components.groups[number]};
  for (const State state : interior.solution ? facts.states : std::span<const State>()) {
    const bool is_maximizer = game.owner(state) == Player::maximizer;
    facts.of_maximizer += is_maximizer ? 1 : 0;
    facts.least_value = std::min(facts.least_value, interior.solution->values[state]);
    facts.greatest_value = std::max(facts.greatest_value, interior.solution->values[state]);
    std::optional<BestExit>& best = facts.exits[is_maximizer ? 0 : 1];
    for (const Action action : game.is_target(state) ? IndexRange() : game.actions(state)) {
      if (stays_in_group(game.data().masked_arena().graph, action, components.of_states, number))
        continue;
      const double value = action_value_in(interior, state, action);
      if (!best ||
          (is_maximizer != game.is_complemented() ? value > best->value : value < best->value))
        best = {state, action, value};
    }
  }
  return facts;
}

/// Such as `x=0..3,done=false`. Empty if the model has no variables.
std::string ranges_in_variables(const Game& game, std::span<const State> states) {
  const StateTable& table = game.data().arena.variables.get();
  std::vector<std::string> parts;
  for (const std::uint32_t index : IndexRange{0, size32(table.variables())}) {
    const Variable& variable = table.variables()[index];
    const auto value_of = [&](State state) { return table.value(state, index); };
    const auto [lowest, highest] = std::ranges::minmax(states, {}, value_of);
    std::string& part =
        parts.emplace_back(variable.name + "=" + variable.text_of(value_of(lowest)));
    if (value_of(lowest) < value_of(highest)) part += ".." + variable.text_of(value_of(highest));
  }
  return join(parts, ",");
}

std::string exit_text(const Game& game, const BestExit& exit) {
  const std::string_view label = game.action_label(exit.action);
  return fmt::format("{} by {} at {}", short_number(exit.value),
                     label.empty()
                         ? fmt::format("action {}", exit.action - game.actions(exit.state).first)
                         : fmt::format("[{}]", label),
                     state_in_variables(game, exit.state));
}

Cell index_cell(std::uint32_t index) {
  return index == none ? Cell() : Cell(static_cast<double>(index));
}

Record in_interior_columns(const Record& fields) {
  Record row = interior_columns();
  for (const Field& field : fields) *std::ranges::find(row, field.name, &Field::name) = field;
  return row;
}

std::string states_text(const Game& game, std::span<const State> states) {
  constexpr std::size_t most_numbers = 8;
  std::string text = ranges_in_variables(game, states);
  if (!text.empty()) return text;
  text = fmt::format("{}", fmt::join(states.first(std::min(states.size(), most_numbers)), " "));
  return states.size() > most_numbers ? text + " ..." : text;
}

}  // namespace

std::string state_in_variables(const Game& game, State state) {
  std::string text = ranges_in_variables(game, {&state, 1});
  return text.empty() ? std::to_string(state) : text;
}

Record interior_columns() {
  Record columns;
  for (const char* name : {"kind",
                           "number",
                           "size",
                           "maximizer_states",
                           "minimizer_states",
                           "value_min",
                           "value_max",
                           "maximizer_exit_state",
                           "maximizer_exit_action",
                           "maximizer_exit_value",
                           "minimizer_exit_state",
                           "minimizer_exit_action",
                           "minimizer_exit_value",
                           "state",
                           "value",
                           "algorithm",
                           "iteration",
                           "late_bound",
                           "scc",
                           "mec",
                           "holding_scc",
                           "holding_mec",
                           "delay",
                           "variables",
                           "states",
                           "valuations"})
    columns.push_back({name, {}, true});
  return columns;
}

Record component_row(const GameInterior& interior, ComponentKind kind, std::uint32_t number) {
  const Game& game = interior.game;
  const ComponentFacts facts = facts_of(interior, components_of(interior, kind), number);
  const auto if_solved = [&](double figure) { return interior.solution ? Cell(figure) : Cell(); };
  const std::string ranges = ranges_in_variables(game, facts.states);
  std::vector<std::string> valuations;
  for (const State state : ranges.empty() ? std::span<const State>() : facts.states)
    valuations.push_back(state_in_variables(game, state));
  Record fields = {{"kind", kind == ComponentKind::mec ? "mec" : "scc"},
                   {"number", index_cell(number)},
                   {"size", index_cell(size32(facts.states))},
                   {"maximizer_states", if_solved(facts.of_maximizer)},
                   {"minimizer_states", if_solved(size32(facts.states) - facts.of_maximizer)},
                   {"value_min", if_solved(facts.least_value)},
                   {"value_max", if_solved(facts.greatest_value)},
                   {"variables", ranges.empty() ? Cell() : Cell(ranges)},
                   {"states", std::vector<State>(facts.states.begin(), facts.states.end())},
                   {"valuations", std::move(valuations)}};
  if (kind == ComponentKind::mec)
    fields.push_back({"scc", index_cell(interior.sccs.of_states[facts.states[0]])});
  for (const auto& [player, exit] :
       {std::pair("maximizer", facts.exits[0]), std::pair("minimizer", facts.exits[1])}) {
    fields.insert(fields.end(),
                  {{fmt::format("{}_exit_state", player), index_cell(exit ? exit->state : none)},
                   {fmt::format("{}_exit_action", player),
                    index_cell(exit ? exit->action - game.actions(exit->state).first : none)},
                   {fmt::format("{}_exit_value", player), exit ? Cell(exit->value) : Cell()}});
  }
  return in_interior_columns(fields);
}

Record slow_state_row(const GameInterior& interior, const SlowState& slow) {
  const std::string variables = ranges_in_variables(interior.game, {&slow.state, 1});
  return in_interior_columns(
      {{"kind", "slow_state"},
       {"state", index_cell(slow.state)},
       {"value", interior.solution.value().values[slow.state]},
       {"algorithm", interior.algorithm},
       {"iteration", slow.iteration ? Cell(static_cast<double>(*slow.iteration)) : Cell()},
       {"late_bound", slow.is_upper_late ? "upper" : "lower"},
       {"scc", index_cell(interior.sccs.of_states[slow.state])},
       {"mec", index_cell(interior.mecs.of_states[slow.state])},
       {"holding_scc", index_cell(slow.holding_scc)},
       {"holding_mec", index_cell(slow.holding_mec)},
       {"delay", static_cast<double>(slow.delay)},
       {"variables", variables.empty() ? Cell() : Cell(variables)}});
}

Table component_table(const GameInterior& interior, ComponentKind kind, std::size_t most_rows) {
  const Components& components = components_of(interior, kind);
  const std::string noun = kind == ComponentKind::mec ? "MEC" : "SCC";
  const std::uint32_t count = components.groups.count();
  Table table{
      .name = lower_case(noun) + "s",
      .caption =
          counted(count, noun) +
          (kind == ComponentKind::mec && interior.solution ? " among the maybe states" : "") +
          (count > most_rows ? fmt::format("; these are the largest {}", most_rows) : ""),
      .columns = {{noun, true}, {"size"}}};
  if (interior.solution)
    table.columns.insert(table.columns.end(), {{"Maximizer's"},
                                               {"Minimizer's"},
                                               {"values", true},
                                               {"states", true},
                                               {"Maximizer's best exit", true},
                                               {"Minimizer's best exit", true}});
  if (!interior.solution) table.columns.push_back({"states", true});
  Table::Group& group = table.groups.emplace_back();
  for (std::uint32_t number = 0; number < std::min<std::size_t>(count, most_rows); ++number) {
    const ComponentFacts facts = facts_of(interior, components, number);
    auto& row = group.rows.emplace_back(
        std::vector<Table::Entry>{{std::to_string(number)}, {with_commas(facts.states.size())}});
    const std::string least = short_number(facts.least_value);
    const std::string greatest = short_number(facts.greatest_value);
    if (interior.solution)
      row.insert(row.end(),
                 {{with_commas(facts.of_maximizer)},
                  {with_commas(facts.states.size() - facts.of_maximizer)},
                  {least == greatest ? least : fmt::format("{} to {}", least, greatest)}});
    row.push_back({printable(states_text(interior.game, facts.states))});
    for (const std::optional<BestExit>& exit : facts.exits) {
      if (interior.solution)
        row.push_back({exit ? printable(exit_text(interior.game, *exit)) : "-"});
    }
  }
  return table;
}

Table slow_state_table(const GameInterior& interior) {
  Table table{
      .name = "slowest",
      .caption = interior.slowest.empty()
                     ? fmt::format("No state needs an iteration of {}", interior.algorithm)
                     : fmt::format("The states whose bounds close last under {}, which ran {}",
                                   interior.algorithm, counted(interior.iterations, "iteration")),
      .columns = {{"state", true},
                  {"closes at"},
                  {"late bound", true},
                  {"value"},
                  {"held up by", true},
                  {"variables", true}}};
  Table::Group& group = table.groups.emplace_back();
  for (const SlowState& slow : interior.slowest) {
    const std::string mec =
        slow.holding_mec == none ? "" : fmt::format("MEC {} in ", slow.holding_mec);
    const std::string variables = ranges_in_variables(interior.game, {&slow.state, 1});
    group.rows.push_back(
        {{std::to_string(slow.state)},
         {slow.iteration ? with_commas(*slow.iteration) : "still open"},
         {slow.is_upper_late ? "upper" : "lower"},
         {short_number(interior.solution.value().values[slow.state])},
         {fmt::format("{}SCC {} ({})", mec, slow.holding_scc,
                      counted(interior.sccs.groups[slow.holding_scc].size(), "state"))},
         {variables.empty() ? "-" : printable(variables)}});
  }
  return table;
}

}  // namespace ssggen
