// The variables of a network, its initial states, and what its locations make of transient
// variables.
#include "formats/jani/network.hpp"

namespace ssggen::jani {
namespace {

class VariableLinker {
 public:
  VariableLinker(Network& network, const std::vector<Json>& automata)
      : network_(network),
        program_(network.program),
        compiler_(network.compiler),
        automata_(automata) {}

  std::vector<std::uint32_t> link() && {
    const Json model = network_.document.root();
    // Properties use the global names, so those are given out first.
    std::vector<std::string> global_names;
    for (const Json variable : model.items_of("variables"))
      global_names.push_back(network_.fresh_name(std::string(variable["name"].string())));
    for (const Json automaton : automata_) {
      for (const Json variable : automaton.items_of("variables"))
        ++uses_[variable["name"].string()];
    }
    auto name = global_names.begin();
    for (const Json variable : model.items_of("variables"))
      declare(variable, *name++, network_.globals);
    for (const Json automaton : automata_) declare_locals(automaton);
    if (program_.variables.empty()) add_variable({network_.fresh_name("location"), false, 0, 0}, 0);

    for (std::size_t index = 0; index < automata_.size(); ++index) set_by_locations(index);
    restrict_by(model, network_.globals);
    for (std::size_t index = 0; index < automata_.size(); ++index)
      restrict_by(automata_[index], network_.locals[index]);
    settle_initial_states(model);
    return std::move(location_variables_);
  }

 private:
  std::string fresh_local_name(Json automaton, std::string_view name) {
    return network_.fresh_plain_name(fmt::format("{}_{}", automaton["name"].string(), name));
  }

  std::uint32_t add_variable(Variable variable, std::optional<std::int32_t> initial) {
    program_.initial_values.push_back(initial.value_or(variable.low));
    has_initial_value_.push_back(initial.has_value());
    program_.variables.push_back(std::move(variable));
    return size32(program_.variables) - 1;
  }

  Compiled has_value(Json where, std::uint32_t variable, std::int32_t value) {
    const Type type = program_.variables[variable].is_boolean ? Type::boolean : Type::integer;
    return compiler_.apply(
        where, Op::equal,
        {compiler_.variable(where, variable, type), compiler_.literal(where, type, value)});
  }

  void declare_locals(Json automaton) {
    const Locations locations(automaton);
    const Json starts = automaton["initial-locations"];
    std::set<std::int32_t> initial;
    for (const Json start : starts.items()) initial.insert(locations[start]);
    if (initial.empty()) starts.fail("the automaton has no initial location");
    std::uint32_t& location = location_variables_.emplace_back(none);
    if (locations.count() > 1) {
      location =
          add_variable({fresh_local_name(automaton, "location"), false, 0, locations.count() - 1},
                       initial.size() == 1 ? std::optional(*initial.begin()) : std::nullopt);
    }
    if (initial.size() > 1) {
      std::vector<Compiled> any;
      any.reserve(initial.size());
      for (const std::int32_t start : initial) any.push_back(has_value(starts, location, start));
      restrictions_.push_back(compiler_.apply(starts, Op::any, any));
    }

    Scope& scope = network_.locals.emplace_back(Scope{.outer = &network_.globals});
    scope.add_functions(automaton);
    for (const Json variable : automaton.items_of("variables")) {
      const std::string_view name = variable["name"].string();
      const bool is_unique = uses_[name] == 1 && !network_.taken_names.contains(name);
      declare(
          variable,
          is_unique ? network_.fresh_name(std::string(name)) : fresh_local_name(automaton, name),
          scope);
    }
  }

  void declare(Json variable, const std::string& name, Scope& scope) {
    const DeclaredType type = declared_type(variable["type"]);
    const std::optional<Json> start = variable.find("initial-value");
    const bool is_transient = variable.flag("transient");
    if (type.base == Type::real && !is_transient)
      variable["type"].refuse("real variables that are not transient");
    if (!start && is_transient) variable.fail("a transient variable needs an initial value");
    if (!start && type.dimensions > 0) variable.refuse("arrays without an initial value");

    Variable range{name, type.base == Type::boolean};
    if (type.base == Type::integer) {
      range.low = type.low ? compiler_.integer_of(*type.low, scope) : INT32_MIN;
      range.high = type.high ? compiler_.integer_of(*type.high, scope) : INT32_MAX;
      if (range.low > range.high)
        variable.fail("the range {}..{} of {} is empty", range.low, range.high, printable(name));
    }
    Storage storage =
        start ? stored(*start, compiler_.fitted(*start, compiler_.constant_of(*start, scope), type),
                       range, is_transient)
              : Storage{{false, add_variable(range, std::nullopt), type.base}};
    scope.add(variable["name"], {.variable = std::move(storage)});
  }

  /// An element is named as `a_0`, so that a property can use it.
  Storage stored(Json where, const Value& initial, const Variable& range, bool is_transient) {
    Storage storage;
    for (const Value& element : initial.elements) {
      Variable part = range;
      part.name = network_.fresh_name(fmt::format("{}_{}", range.name, storage.elements.size()));
      storage.elements.push_back(stored(where, element, part, is_transient));
    }
    if (storage.is_array()) return storage;
    const Type type = compiler_.at(initial.scalar).type;
    if (is_transient) {
      network_.transients.push_back({range.name, where, type, initial.scalar, initial.scalar});
      return {{true, size32(network_.transients) - 1, type}};
    }
    const std::int32_t value = compiler_.evaluate(initial.scalar);
    if (value < range.low || value > range.high)
      where.fail("the range {}..{} of {} does not hold its initial value {}", range.low, range.high,
                 printable(range.name), value);
    return {{false, add_variable(range, value), type}};
  }

  void set_by_locations(std::size_t index) {
    const Json automaton = automata_[index];
    const ExpressionCompiler::TransientReader refusing = [](Slot, Json where) -> Compiled {
      where.fail("the values of a location may not read a transient variable");
    };
    // By transient variable: conditions and values in turn.
    std::map<std::uint32_t, std::vector<Compiled>> arms;
    std::int32_t number = 0;
    for (const Json location : automaton["locations"].items()) {
      if (const auto invariant = location.find("time-progress"))
        invariant->refuse("time progress conditions", Cause::timed);
      const std::uint32_t variable = location_variables_[index];
      const Compiled is_here = variable == none ? compiler_.literal(location, Type::boolean, 1)
                                                : has_value(location, variable, number++);
      for (const Json entry : location.items_of("transient-values")) {
        for (const auto& [slot, value, condition] :
             scalar_assignments(entry, compiler_, network_.locals[index], refusing)) {
          if (!slot.is_transient) entry.fail("a location may set only transient variables");
          arms[slot.index].push_back(condition.id == none
                                         ? is_here
                                         : compiler_.apply(entry, Op::all, {is_here, condition}));
          arms[slot.index].push_back(value);
        }
      }
    }
    for (auto& [transient, operands] : arms) add_arms(automaton, transient, std::move(operands));
  }

  void add_arms(Json automaton, std::uint32_t transient, std::vector<Compiled> operands) {
    std::vector<Compiled> conditions;
    for (std::size_t index = 0; index < operands.size(); index += 2)
      conditions.push_back(operands[index]);
    Compiled is_set = compiler_.apply(automaton, Op::any, conditions);
    Compiled& in_state = network_.transients[transient].in_state;
    if (const auto earlier = is_set_.find(transient); earlier != is_set_.end()) {
      const Compiled clash = compiler_.fault(
          automaton, "the locations of two automata set the same transient variable");
      operands.insert(
          operands.begin(),
          {compiler_.apply(automaton, Op::all, {earlier->second, is_set, clash}), in_state});
      is_set = compiler_.apply(automaton, Op::any, {earlier->second, is_set});
    }
    is_set_[transient] = is_set;
    operands.push_back(in_state);
    in_state = compiler_.apply(automaton, Op::choice, operands);
  }

  void restrict_by(Json owner, const Scope& scope) {
    const std::optional<Json> restriction = owner.find("restrict-initial");
    if (!restriction) return;
    const Compiled condition =
        compiler_.scalar_of((*restriction)["exp"], Type::boolean, scope, network_.in_state());
    if (compiler_.is_always_true(condition)) return;
    restrictions_.push_back(condition);
    program_.initial_offset = restriction->offset();
  }

  void settle_initial_states(Json model) {
    if (restrictions_.empty() && std::ranges::count(has_initial_value_, false) == 0) return;
    std::vector<Compiled> conditions = {compiler_.literal(model, Type::boolean, 1)};
    for (const std::uint32_t variable : IndexRange{0, size32(program_.variables)}) {
      if (has_initial_value_[variable])
        conditions.push_back(has_value(model, variable, program_.initial_values[variable]));
    }
    conditions.insert(conditions.end(), restrictions_.begin(), restrictions_.end());
    program_.initial_condition = compiler_.apply(model, Op::all, conditions).id;
  }

  Network& network_;
  Program& program_;
  ExpressionCompiler& compiler_;
  const std::vector<Json>& automata_;
  /// How many automata have a variable of this name.
  std::map<std::string_view, int> uses_;
  std::vector<std::uint32_t> location_variables_;
  std::vector<bool> has_initial_value_;
  std::vector<Compiled> restrictions_;
  /// By transient variable, where the automata so far set it.
  std::map<std::uint32_t, Compiled> is_set_;
};

}  // namespace

std::vector<std::uint32_t> link_variables(Network& network, const std::vector<Json>& automata) {
  return VariableLinker(network, automata).link();
}

}  // namespace ssggen::jani
