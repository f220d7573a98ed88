#include "solver/values_file.hpp"

#include <algorithm>

#include "core/game_data.hpp"
#include "support/files/csv.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// A variable with the name of a fixed column gets underscores behind it.
std::vector<std::string> columns_of(const std::vector<Variable>& variables, bool has_labels) {
  const std::vector<std::string> fixed = {"state", "value", "action", "label"};
  std::vector<std::string> columns(fixed.begin(), fixed.end() - (has_labels ? 0 : 1));
  for (const Variable& variable : variables) {
    std::string name = variable.name;
    if (std::ranges::count(fixed, name) > 0) {
      while (find_named(variables, name) != nullptr) name += '_';
    }
    columns.push_back(csv_text(name));
  }
  // A variable called lower or upper keeps its name, and these columns get the underscore.
  for (std::string name : {"lower", "upper"}) {
    while (std::ranges::count(columns, name) > 0) name += '_';
    columns.push_back(name);
  }
  return columns;
}

}  // namespace

void write_values(const Game& game, const Solution& solution, OutputFile& out) {
  const Arena& arena = game.data().arena;
  const StateTable& table = arena.variables.get();
  const std::vector<Variable>& variables = table.variables();
  const bool has_labels = !arena.action_labels.indices.empty();
  out << join(columns_of(variables, has_labels), ",") << "\n";
  Valuation values;
  for (const State state : game.states()) {
    out << state << "," << full_number(solution.values[state]) << "," << solution.actions[state];
    if (has_labels)
      out << ","
          << csv_text(game.action_label(game.actions(state).first + solution.actions[state]));
    if (!variables.empty()) table.get(state, values);
    for (std::size_t index = 0; index < variables.size(); ++index)
      out << "," << variables[index].text_of(values[index]);
    out << "," << full_number(solution.lower_bounds[state]) << ","
        << full_number(solution.upper_bounds[state]) << "\n";
  }
}

void write_trace(const std::vector<Solution::Iterate>& trace, OutputFile& out) {
  out << "iteration,lower,upper\n";
  for (std::size_t iteration = 0; iteration < trace.size(); ++iteration)
    out << std::to_string(iteration) << "," << full_number(trace[iteration].lower) << ","
        << full_number(trace[iteration].upper) << "\n";
}

}  // namespace ssggen
