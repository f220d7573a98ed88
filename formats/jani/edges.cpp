// Edges as commands. An edge whose action is in several synchronisation vectors gives a command for
// each, and one whose action is in none can never be taken.
#include "formats/jani/network.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::jani {
namespace {

// An edge in many vectors lets a short file ask for any number.
constexpr std::size_t most_repeated_commands = 10'000'000;

class EdgeLinker {
 public:
  EdgeLinker(Network& network, const std::vector<Json>& automata, const ReadOptions& options)
      : network_(network),
        program_(network.program),
        compiler_(network.compiler),
        automata_(automata),
        options_(options),
        vectors_of_(automata.size()) {}

  void link(const std::vector<std::uint32_t>& location_variables) && {
    add_sync_vectors();
    find_levels();
    for (automaton_ = 0; automaton_ < automata_.size(); ++automaton_) {
      const Locations locations(automata_[automaton_]);
      const std::vector<Json> edges = automata_[automaton_]["edges"].items();
      for (const std::uint32_t edge : IndexRange{0, size32(edges)}) {
        add_edge(edges[edge], locations, location_variables[automaton_]);
        options_.monitor.tick("parsing", edge, edges.size());
      }
    }
    add_passed_values();
  }

 private:
  void warn_once(std::string_view kind, Json where, const std::string& message) {
    if (options_.on_warning && warned_.insert(kind).second)
      options_.on_warning(where.place() + ": " + message);
  }

  /// Warns of unknown members, since a misspelt "guard" would silently change the model.
  void check_members(Json object, std::initializer_list<std::string_view> keys) {
    if (const auto unknown = object.unknown_member(keys))
      warn_once("member", *unknown,
                fmt::format("{} is unknown here, and is ignored", quote(unknown->key())));
  }

  std::uint32_t action_named(Json name) const {
    const auto found = actions_.find(name.string());
    if (found == actions_.end()) name.fail("unknown action {}", quote(name.string()));
    return found->second;
  }

  void add_sync_vectors() {
    const Json model = network_.document.root();
    for (const Json action : model.items_of("actions")) {
      const std::string_view name = action["name"].string();
      if (actions_.emplace(name, size32(actions_)).second) program_.action_names.emplace_back(name);
    }
    // As in Storm, an automaton that stands alone takes all its edges.
    if (automata_.size() == 1 && !model["system"].find("syncs")) {
      for (const std::uint32_t action : IndexRange{0, size32(actions_)}) {
        vectors_of_[0][action] = {action};
        program_.sync_vectors.push_back({1, action});
      }
    }
    for (const Json sync : model["system"].items_of("syncs")) {
      const std::vector<Json> entries = sync["synchronise"].items();
      if (entries.size() != automata_.size())
        sync.fail("a vector needs an entry for each of the system's {}",
                  counted(automata_.size(), "element"));
      const std::optional<Json> result = sync.find("result");
      SyncVector vector{0, result && result->kind() != Json::Kind::null && !result->string().empty()
                               ? action_named(*result)
                               : none};
      for (std::size_t index = 0; index < entries.size(); ++index) {
        if (entries[index].kind() == Json::Kind::null) continue;
        vectors_of_[index][action_named(entries[index])].push_back(size32(program_.sync_vectors));
        ++vector.modules;
      }
      program_.sync_vectors.push_back(vector);
    }
  }

  /// Storm also lets an edge have assignments, which count for all its destinations.
  static std::vector<Json> assignments_of(Json edge, Json destination) {
    std::vector<Json> all = destination.items_of("assignments");
    for (const Json assignment : edge.items_of("assignments")) all.push_back(assignment);
    return all;
  }

  static std::int64_t index_of(Json assignment) {
    const std::optional<Json> index = assignment.find("index");
    if (!index) return 0;
    const auto number = parse_rational(index->number());
    if (!number || number->get_den() != 1 || !number->get_num().fits_slong_p())
      index->fail("an index must be an integer");
    return number->get_num().get_si();
  }

  void find_levels() {
    for (const Json automaton : automata_) {
      for (const Json edge : automaton["edges"].items()) {
        for (const Json destination : edge["destinations"].items()) {
          for (const Json assignment : assignments_of(edge, destination))
            levels_.try_emplace(index_of(assignment));
        }
      }
    }
    std::uint32_t level = 0;
    for (auto& entry : levels_) entry.second = level++;
    program_.levels = std::max(level, 1U);
  }

  Compiled read_in_state(Slot slot, Json where) {
    const Transient& transient = network_.transients[slot.index];
    if (transient.is_set_by_locations()) {
      warn_once("transient", where,
                fmt::format("{} has the value that its location gives it, as JANI says; Storm "
                            "would take its initial value",
                            quote(transient.name)));
    }
    return transient.in_state;
  }

  /// At level 0 a transient variable has its initial value. A later level may read an assigned
  /// value, so the variable then gets a slot in the program.
  Compiled read_in_step(Slot slot, Json where, std::uint32_t level) {
    const Transient& transient = network_.transients[slot.index];
    if (level == 0) return transient.initial;
    if (slot.type == Type::real) where.refuse("real values that are passed on to a later index");
    const auto [entry, is_new] =
        passed_.try_emplace(slot.index, size32(program_.variables) + size32(passed_));
    if (is_new) {
      program_.transients.push_back(
          {transient.name, slot.type == Type::boolean, INT32_MIN, INT32_MAX});
      program_.transient_defaults.push_back(compiler_.evaluate(transient.initial));
    }
    return compiler_.variable(where, entry->second, slot.type);
  }

  Compiled in_state(Json holder, Type type) {
    return compiler_.scalar_of(
        holder["exp"], type, network_.locals[automaton_],
        [this](Slot slot, Json where) { return read_in_state(slot, where); });
  }

  void add_assignment(Json assignment) {
    check_members(assignment, {"ref", "value", "index"});
    const std::uint32_t level = levels_.at(index_of(assignment));
    const auto transients = [&](Slot slot, Json where) { return read_in_step(slot, where, level); };
    for (const auto& [slot, value, condition] :
         scalar_assignments(assignment, compiler_, network_.locals[automaton_], transients)) {
      if (slot.is_transient) {
        network_.transients[slot.index].is_set_by_edges = true;
        network_.transient_assignments[size32(program_.updates)].push_back(
            {slot.index, value, condition, level});
      } else {
        program_.assignments.push_back({slot.index, value.id, 0, condition.id, level});
      }
    }
  }

  Compiled guard_of(Json edge, std::int32_t source, std::uint32_t location) {
    std::vector<Compiled> conditions;
    if (location != none) {
      conditions.push_back(compiler_.apply(edge, Op::equal,
                                           {compiler_.variable(edge, location, Type::integer),
                                            compiler_.literal(edge, Type::integer, source)}));
    }
    if (const std::optional<Json> guard = edge.find("guard"))
      conditions.push_back(in_state(*guard, Type::boolean));
    if (conditions.empty()) return compiler_.literal(edge, Type::boolean, 1);
    return conditions.size() == 1 ? conditions[0] : compiler_.apply(edge, Op::all, conditions);
  }

  std::span<const std::uint32_t> vectors_of(Json edge) {
    static constexpr std::array alone = {none};
    const std::optional<Json> action = edge.find("action");
    if (!action) return alone;
    const std::vector<std::uint32_t>& vectors = vectors_of_[automaton_][action_named(*action)];
    if (program_.sync_vectors.empty())
      warn_once(
          "syncs", *action,
          "the system has no synchronisation vectors, so no edge with an action can be taken");
    return vectors;
  }

  void add_edge(Json edge, const Locations& locations, std::uint32_t location) {
    if (const auto rate = edge.find("rate")) rate->refuse("rates", Cause::timed);
    if (const auto priority = edge.find("priority")) priority->refuse("priorities of edges");
    check_members(edge, {"location", "action", "guard", "destinations", "assignments"});
    const std::int32_t source = locations[edge["location"]];
    const CodeId guard = guard_of(edge, source, location).id;
    const std::uint32_t first_update = size32(program_.updates);
    for (const Json destination : edge["destinations"].items()) {
      check_members(destination, {"location", "probability", "assignments"});
      const std::uint32_t first = size32(program_.assignments);
      if (const std::int32_t next = locations[destination["location"]]; next != source)
        program_.assignments.push_back({location, none, next});
      for (const Json assignment : assignments_of(edge, destination)) add_assignment(assignment);
      const std::optional<Json> probability = destination.find("probability");
      program_.updates.push_back({probability ? in_state(*probability, Type::real).id : none,
                                  {first, size32(program_.assignments)}});
    }
    if (program_.updates.size() == first_update) edge.fail("an edge needs a destination");
    for (const std::uint32_t vector : vectors_of(edge))
      program_.commands.push_back({automaton_,
                                   vector,
                                   none,
                                   edge.offset(),
                                   guard,
                                   {first_update, size32(program_.updates)}});
    if (program_.commands.size() > program_.updates.size() + most_repeated_commands)
      edge.fail("the synchronisation vectors make too many commands of the edges");
  }

  /// Which transient variables are read again shows only when all edges are known.
  void add_passed_values() {
    if (passed_.empty()) return;
    const std::vector<Assignment> of_state = std::exchange(program_.assignments, {});
    for (const std::uint32_t update : IndexRange{0, size32(program_.updates)}) {
      const std::uint32_t first = size32(program_.assignments);
      for (const std::uint32_t old : program_.updates[update].assignments)
        program_.assignments.push_back(of_state[old]);
      if (const auto set = network_.transient_assignments.find(update);
          set != network_.transient_assignments.end()) {
        for (const auto& [transient, value, condition, level] : set->second) {
          if (passed_.contains(transient))
            program_.assignments.push_back(
                {passed_.at(transient), value.id, 0, condition.id, level});
        }
      }
      program_.updates[update].assignments = {first, size32(program_.assignments)};
    }
  }

  Network& network_;
  Program& program_;
  ExpressionCompiler& compiler_;
  const std::vector<Json>& automata_;
  const ReadOptions& options_;
  std::uint32_t automaton_ = 0;
  std::unordered_map<std::string_view, std::uint32_t> actions_;
  /// By automaton and action.
  std::vector<std::map<std::uint32_t, std::vector<std::uint32_t>>> vectors_of_;
  /// By the index of an assignment.
  std::map<std::int64_t, std::uint32_t> levels_;
  /// By transient variable, its number in the program.
  std::map<std::uint32_t, std::uint32_t> passed_;
  std::set<std::string_view> warned_;
};

}  // namespace

void link_edges(Network& network, const std::vector<Json>& automata,
                const std::vector<std::uint32_t>& location_variables, const ReadOptions& options) {
  EdgeLinker(network, automata, options).link(location_variables);
}

}  // namespace ssggen::jani
