// A JANI model as a program: each automaton of the system is a module, and each edge a command.
#pragma once

#include <deque>
#include <mutex>
#include <set>

#include "formats/exploring/program.hpp"
#include "formats/jani/expressions.hpp"

namespace ssggen::jani {

/// A transient variable, or one element of one.
struct Transient {
  std::string name;
  Json declaration;
  Type type;
  Compiled initial;
  /// What the locations make of it.
  Compiled in_state;
  bool is_set_by_edges = false;

  bool is_set_by_locations() const { return in_state.id != initial.id; }
};

struct TransientAssignment {
  std::uint32_t transient;
  Compiled value;
  /// Without an id if it is always made.
  Compiled condition;
  std::uint32_t level;
};

/// The commands of a choice that set transient variables, and the choice's action.
struct Earners {
  std::uint32_t action;
  std::vector<std::uint32_t> commands;

  auto operator<=>(const Earners&) const = default;
};

struct Network {
  /// Throws InputError.
  Network(Source text, const ConstantTexts& constants);

  /// For an expression that is read in a state.
  ExpressionCompiler::TransientReader in_state() const {
    return [this](Slot slot, Json) { return transients[slot.index].in_state; };
  }
  /// A name near this one that no variable, constant or label has yet.
  std::string fresh_name(std::string wanted);
  /// The same, with underscores for the characters that a property cannot have in a name.
  std::string fresh_plain_name(std::string wanted);

  Document document;
  Program program;
  ExpressionCompiler compiler;
  Scope globals;
  /// One for each automaton of the system.
  std::deque<Scope> locals;
  std::set<std::string, std::less<>> taken_names = {"init", "deadlock"};

  std::vector<Transient> transients;
  /// By update, for those that have any.
  std::unordered_map<std::uint32_t, std::vector<TransientAssignment>> transient_assignments;
  /// While the model is explored, a choice's label is an index into these.
  std::vector<Earners> earners;

  /// Rewards add to the code when they are first wanted, by whichever thread.
  std::mutex compiling;
};

/// Declares the variables of the model and of each automaton, and finds the initial states.
/// Returns each automaton's variable for its location, or `none` if it has just one.
std::vector<std::uint32_t> link_variables(Network& network, const std::vector<Json>& automata);
/// Makes the commands and the synchronisation vectors.
void link_edges(Network& network, const std::vector<Json>& automata,
                const std::vector<std::uint32_t>& location_variables, const ReadOptions& options);

/// The locations of one automaton, by name.
class Locations {
 public:
  explicit Locations(Json automaton);
  std::int32_t count() const { return static_cast<std::int32_t>(numbers_.size()); }
  /// Throws InputError for an unknown one.
  std::int32_t operator[](Json name) const;

 private:
  std::unordered_map<std::string_view, std::int32_t> numbers_;
};

/// One scalar of an assignment: where it goes, its value, and the condition, if any, on its
/// indices.
struct ScalarAssignment {
  Slot slot;
  Compiled value;
  Compiled condition;
};

/// Takes an object with a "ref" and a "value".
std::vector<ScalarAssignment> scalar_assignments(
    Json assignment, ExpressionCompiler& compiler, const Scope& scope,
    const ExpressionCompiler::TransientReader& transients);

}  // namespace ssggen::jani
