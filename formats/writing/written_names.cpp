#include "formats/writing/written_names.hpp"

#include <set>

#include "formats/prism/syntax/keywords.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Gives out names that are new and fit for every format, as near to the wanted ones as can be.
class FreshNames {
 public:
  explicit FreshNames(std::set<std::string> taken) : taken_(std::move(taken)) {}

  std::string like(std::string name) {
    std::ranges::replace_if(
        name, [](char letter) { return !is_letter(letter) && !is_digit(letter); }, '_');
    if (!prism::is_identifier(name)) name.insert(0, "_");
    while (prism::is_prism_keyword(name) || prism::is_storm_keyword(name) ||
           !taken_.insert(name).second)
      name += '_';
    return name;
  }

 private:
  std::set<std::string> taken_;
};

}  // namespace

WrittenNames::WrittenNames(const Game& game, const WriteOptions& options) {
  const Arena& arena = game.data().arena;
  if (!options.names && !arena.are_names_written) return;
  FreshNames label_names({"target", "deadlock"});
  for (const auto& [name, states] : arena.labels) {
    // In the file a deadlock has a loop, so its label needs another name.
    const bool says_nothing_new =
        name == "init" || (name == "target" && states == game.data().property.targets) ||
        (name == "deadlock" && std::ranges::find(states, true) == states.end());
    if (!says_nothing_new) labels.emplace_back(label_names.like(name), &states);
  }

  table_ = &arena.variables.get();
  FreshNames variable_names({"game", "P1", "P2"});
  for (Variable variable : table_->variables()) {
    variable.name = variable_names.like(variable.name);
    variable.low = variable.high = value(0, size32(variables));
    for (const State state : game.states()) {
      variable.low = std::min(variable.low, value(state, size32(variables)));
      variable.high = std::max(variable.high, value(state, size32(variables)));
    }
    variables.push_back(std::move(variable));
  }
  bool first_is_number = !variables.empty() && !variables[0].is_boolean;
  for (State state = 0; first_is_number && state < game.state_count(); ++state)
    first_is_number = std::cmp_equal(value(state, 0), state);
  state_number = first_is_number ? variables[0].name : variable_names.like("s");
}

}  // namespace ssggen
