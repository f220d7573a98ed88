// One automaton, whose first variable is the state's number. Labels and rewards are transient
// variables, and the property is inside.
#include <nlohmann/json.hpp>

#include <set>

#include "formats/writing/probability_texts.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_rewards.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace jani {
namespace {

std::string operation(std::string_view op, std::string_view left, std::string_view right) {
  return fmt::format(R"({{"op":"{}","left":{},"right":{}}})", op, left, right);
}

/// Readers take a JSON number as a double or a 64-bit integer, so a long one is put together from
/// parts.
std::string whole_number(const mpz_class& number) {
  if (number.fits_sint_p()) return number.get_str();
  const mpz_class base = 1'000'000'000;
  return operation("+", operation("*", whole_number(number / base), "1e9"),
                   whole_number(number % base));
}

std::string number_text(const Rational& number) {
  // Beyond this a quotient overflows in doubles, and only a reader that keeps all digits is of use.
  constexpr std::size_t most_bits = 1000;
  if (number.get_den() == 1 && number.get_num().fits_sint_p()) return number.get_str();
  if (const auto decimal = bits_of(number) > most_bits ? finite_decimal(number) : std::nullopt)
    return *decimal;
  if (bits_of(number) > 20 * most_bits)
    fail<UsageError>("jani cannot hold a fraction of {} bits; write prism or drn",
                     with_commas(bits_of(number)));
  if (const auto decimal = finite_decimal(number);
      decimal && decimal->size() <= 15 && number.get_den() != 1)
    return *decimal;
  return operation("/", whole_number(number.get_num()), whole_number(number.get_den()));
}

class ModelWriter {
 public:
  ModelWriter(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out)
      : game_(game),
        moves_(game.data().masked_arena()),
        type_(type),
        options_(options),
        out_(out),
        names_(game, options),
        written_(game, options),
        number_('"' + names_.state_number + '"') {
    std::set<std::string> taken = {"target", names_.state_number};
    for (const Variable& variable : names_.variables) taken.insert(variable.name);
    const auto fresh = [&](std::string name) {
      while (!taken.insert(name).second) name += '_';
      return name;
    };
    labels_.emplace_back("target", &game.data().property.targets);
    for (const auto& [name, states] : names_.labels) labels_.emplace_back(fresh(name), states);
    for (const SharedRewards& rewards : rewards_)
      reward_names_.push_back(fresh(rewards->name.empty() ? "reward" : rewards->name));
    for (Variable& variable : names_.variables) {
      if (variable.name == "target") variable.name = fresh(variable.name);
    }
  }

  void write() && {
    const std::string property = property_text();
    out_ << "{\n\"jani-version\":1,\n\"name\":\"game\",\n\"type\":\"" << name_of(type_) << "\",\n";
    if (!options_.comments.empty())
      out_ << R"("metadata":{"description":)"
           << nlohmann::json(valid_utf8(join(options_.comments, "\n"))).dump() << "},\n";
    out_ << R"("features":["derived-operators")"
         << (rewards_.empty() ? "" : R"(,"state-exit-rewards")") << "],\n\"actions\":[],\n";
    write_variables();
    out_ << "\"properties\":[" << property << "],\n"
         << R"("automata":[{"name":"game","initial-locations":["l"],)"
         << "\n";
    write_location();
    write_edges();
    out_ << "]}],\n"
         << R"("system":{"elements":[{"automaton":"game"}]})"
         << "\n}\n";
  }

 private:
  bool is_number(const Variable& variable) const { return variable.name == names_.state_number; }

  /// `Fc` has no form of its own: its targets are made absorbing and free, and all reward is asked
  /// for.
  bool stops_in(State state) const {
    return game_.is_target(state) && is_total_reward(game_.data().property.objective);
  }

  std::string property_text() const {
    const bool wants_more =
        (first_choice_of(game_, Player::minimizer) == none) != game_.is_complemented();
    const std::string_view direction = wants_more ? "max" : "min";
    const auto expectation = [&](std::string_view goal) {
      return fmt::format(R"({{"op":"E{}","exp":"{}","accumulate":["steps","exit"]{}}})", direction,
                         reward_names_[written_.asked()], goal);
    };
    const std::string values = match(
        game_.data().property.objective,
        [&](Reachability) {
          return fmt::format(R"({{"op":"P{}","exp":{}}})", direction,
                             game_.is_complemented()
                                 ? R"({"op":"G","exp":{"op":"¬","exp":"target"}})"
                                 : operation("U", "true", R"("target")"));
        },
        [&](const ReachabilityReward&) { return expectation(R"(,"reach":"target")"); },
        [&](const TotalReward&) { return expectation(""); },
        [](const DiscountedReward&) -> std::string {
          fail<UsageError>("jani has no discounts; write prism, drn, umb or npz");
        },
        [](StepBounded) -> std::string { refuse_step_bound("written"); });
    const Property::Selection selection = game_.data().property.selection;
    return fmt::format(
        R"({{"name":"value","expression":{{"op":"filter","fun":"{}","states":{{"op":"initial"}},"values":{}}}}})",
        game_.initial_states().size() == 1 || selection == Property::Selection::range ? "values"
        : selection == Property::Selection::greatest                                  ? "max"
                                                                                      : "min",
        values);
  }

  /// A balanced tree of comparisons, since readers recurse. Each run has its first state.
  void write_by_state(std::span<const std::pair<State, std::string>> runs) {
    if (runs.size() == 1) {
      out_ << runs[0].second;
      return;
    }
    const std::size_t half = runs.size() / 2;
    out_ << R"({"op":"ite","if":)" << operation("<", number_, std::to_string(runs[half].first))
         << R"(,"then":)";
    write_by_state(runs.first(half));
    out_ << R"(,"else":)";
    write_by_state(runs.subspan(half));
    out_ << "}";
  }

  /// Writes an expression of the state's number. States with equal keys have the same text.
  template <class Key, class Spell>
  void write_function(Key key_of, Spell spell) {
    std::vector<std::pair<State, std::string>> runs;
    for (const State state : game_.states()) {
      if (state == 0 || key_of(state) != key_of(state - 1))
        runs.emplace_back(state, spell(key_of(state)));
    }
    write_by_state(runs);
  }

  void write_membership(const StateSet& states) {
    write_function([&](State state) { return states[state]; },
                   [](bool is_in) { return is_in ? "true" : "false"; });
  }

  void write_variables() {
    const bool has_one_start = game_.initial_states().size() == 1;
    const auto declare = [&](const Variable& variable, const std::string& initial) {
      out_ << R"({"name":")" << variable.name << R"(","type":)"
           << (variable.is_boolean
                   ? R"("bool")"
                   : fmt::format(
                         R"({{"kind":"bounded","base":"int","lower-bound":{},"upper-bound":{}}})",
                         variable.low, variable.high))
           << (has_one_start ? R"(,"initial-value":)" + initial : "") << "}";
    };
    out_ << "\"variables\":[\n";
    declare({names_.state_number, false, 0, static_cast<std::int32_t>(game_.state_count() - 1)},
            std::to_string(game_.initial_state()));
    for (const std::uint32_t index : IndexRange{0, size32(names_.variables)}) {
      if (is_number(names_.variables[index])) continue;
      out_ << ",\n";
      declare(names_.variables[index],
              names_.text_of(index, names_.value(game_.initial_state(), index)));
    }
    for (const auto& label : labels_)
      out_ << ",\n"
           << R"({"name":")" << label.first
           << R"(","type":"bool","transient":true,"initial-value":false})";
    for (const std::string& name : reward_names_)
      out_ << ",\n"
           << R"({"name":")" << name << R"(","type":"real","transient":true,"initial-value":0})";
    out_ << "],\n";
    if (!has_one_start) write_initial_states();
  }

  void write_initial_states() {
    const StateSet is_initial = initial_set_of(game_);
    out_ << R"("restrict-initial":{"exp":)";
    write_function([&](State state) { return is_initial[state] ? state : none; },
                   [&](State state) {
                     std::string condition = state == none ? "false" : "true";
                     for (const std::uint32_t index :
                          IndexRange{0, state == none ? 0 : size32(names_.variables)}) {
                       condition =
                           operation("∧", condition,
                                     operation("=", '"' + names_.variables[index].name + '"',
                                               names_.text_of(index, names_.value(state, index))));
                     }
                     return condition;
                   });
    out_ << "},\n";
  }

  void write_location() {
    out_ << R"("locations":[{"name":"l","transient-values":[)";
    for (const auto& [name, states] : labels_) {
      out_ << (name == "target" ? "\n" : ",\n") << R"({"ref":")" << name << R"(","value":)";
      write_membership(*states);
      out_ << "}";
    }
    for (std::size_t index = 0; index < rewards_.size(); ++index) {
      const Rewards& rewards = *rewards_[index];
      if (rewards.of_states.empty()) continue;
      out_ << ",\n"
           << R"({"ref":")" << reward_names_[index] << R"(","value":)";
      write_function(
          [&](State state) {
            return stops_in(state) ? NumberTable::zero : rewards.of_states[state];
          },
          [&](ProbabilityId reward) { return number_text(rewards.numbers[reward]); });
      out_ << "}";
    }
    out_ << "]}],\n";
  }

  std::string reward_assignments(Action action) const {
    std::string text;
    for (std::size_t index = 0; index < rewards_.size(); ++index) {
      if (const Rational& reward = rewards_[index]->of_action(action); reward != 0)
        text +=
            fmt::format(R"(,{{"ref":"{}","value":{}}})", reward_names_[index], number_text(reward));
    }
    return text;
  }

  void write_destination(State state, State next, std::string_view probability,
                         std::string_view earned) {
    out_ << R"({"location":"l","probability":{"exp":)" << probability
         << R"(},"assignments":[{"ref":)" << number_ << R"(,"value":)" << next << "}";
    for (const std::uint32_t index : IndexRange{0, size32(names_.variables)}) {
      const std::int32_t value = names_.value(next, index);
      if (!is_number(names_.variables[index]) && value != names_.value(state, index))
        out_ << R"(,{"ref":")" << names_.variables[index].name << R"(","value":)"
             << names_.text_of(index, value) << "}";
    }
    out_ << earned << "]}";
  }

  void write_edges() {
    const auto texts = probability_texts(moves_, number_text);
    out_ << "\"edges\":[";
    for (const State state : game_.states()) {
      for (const Action action : game_.actions(state)) {
        out_ << (action == 0 ? "\n" : ",\n")
             << R"({"location":"l","guard":{"exp":{"op":"=","left":)" << number_ << R"(,"right":)"
             << state << R"(}},"destinations":[)";
        const IndexRange transitions =
            stops_in(state) ? IndexRange() : moves_.graph.transitions(action);
        if (transitions.empty()) write_destination(state, state, "1", "");
        const std::string earned = reward_assignments(action);
        for (const Transition transition : transitions) {
          if (transition != transitions.first) out_ << ",";
          write_destination(state, moves_.graph.successors[transition],
                            texts[moves_.probability_ids[transition]], earned);
        }
        out_ << "]}";
      }
      options_.monitor.tick("writing", state, game_.state_count());
    }
  }

  const Game& game_;
  const Arena& moves_;
  ModelType type_;
  const WriteOptions& options_;
  OutputFile& out_;
  WrittenNames names_;
  WrittenRewards written_;
  const std::vector<SharedRewards>& rewards_ = written_.structures;
  /// The name of the state's number, in quotes.
  std::string number_;
  std::vector<std::pair<std::string, const StateSet*>> labels_;
  std::vector<std::string> reward_names_;
};

}  // namespace
}  // namespace jani

void write_jani(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  jani::ModelWriter(game, type, options, out).write();
}

}  // namespace ssggen
