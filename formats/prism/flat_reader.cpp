#include "formats/prism/flat_reader.hpp"

#include <algorithm>
#include <numeric>

#include "core/slices.hpp"
#include "formats/exploring/initial_states.hpp"
#include "formats/exploring/state_writer.hpp"
#include "formats/prism/flat_followers.hpp"
#include "formats/prism/syntax/flat_commands.hpp"
#include "formats/reading/distributions.hpp"
#include "support/text.hpp"

namespace ssggen::prism {
namespace {

/// Empty unless every command may set them all, and the first is an integer.
std::vector<std::string> shared_variables(const Syntax& syntax) {
  std::vector<VariableDeclaration> variables = syntax.globals;
  for (const ModuleSyntax& block : syntax.modules) {
    if (!block.base.empty() || (!block.variables.empty() && syntax.modules.size() > 1)) return {};
    variables.insert(variables.end(), block.variables.begin(), block.variables.end());
  }
  return variables.empty() || variables[0].is_boolean ? std::vector<std::string>()
                                                      : names_of(variables);
}

class FlatModel {
 public:
  FlatModel(const Syntax& syntax, const Program& program, FlatCommands commands,
            Assembler& assembler, const ReadContext& context)
      : syntax_(syntax),
        program_(program),
        context_(context),
        commands_(std::move(commands)),
        assembler_(assembler),
        decider_(program.code, program.variables, context.options, context.findings),
        distributions_(assembler.numbers(), context.findings),
        followers_(program.variables, commands_),
        table_(program.variables) {}

  std::optional<Arena> build() && {
    std::vector<State> initial;
    bool is_flat = followers_.are_well_formed();
    for_each_initial_state(program_, decider_, context_.options, [&](const Valuation& values) {
      is_flat = is_flat && values[0] >= 0 &&
                std::cmp_less_equal(values[0], commands_.greatest_state) &&
                followers_.start_with(values);
      initial.push_back(static_cast<State>(values[0]));
    });
    if (!is_flat) return std::nullopt;
    std::ranges::sort(initial);
    group_by_state();
    if (!(program_.variables.size() > 1 ? find_reachable<true>(initial)
                                        : find_reachable<false>(initial)))
      return std::nullopt;
    if (table_.size() > context_.options.max_states) return std::nullopt;
    Arena arena = is_laid_out() ? take_arrays(std::move(initial)) : copy_states(std::move(initial));
    add_names(program_, std::move(table_), decider_, arena);
    return arena;
  }

 private:
  IndexRange values() const { return {0, commands_.greatest_state + 1}; }
  IndexRange places_of(State state) const { return {first_place_[state], first_place_[state + 1]}; }
  std::uint32_t command_at(std::uint32_t place) const {
    return order_.empty() ? place : order_[place];
  }
  IndexRange transitions_of(std::uint32_t command) const {
    return {commands_.first_transition[command], commands_.first_transition[command + 1]};
  }

  void group_by_state() {
    const std::vector<State> sources = std::move(commands_.sources);
    first_place_.assign(values().size() + 1, 0);
    for (const State state : sources) ++first_place_[state + 1];
    std::partial_sum(first_place_.begin(), first_place_.end(), first_place_.begin());
    if (std::ranges::is_sorted(sources)) return;
    order_.resize(sources.size());
    std::vector<std::uint32_t> next = first_place_;
    for (const std::uint32_t command : IndexRange{0, size32(sources)})
      order_[next[sources[command]]++] = command;
  }

  /// From front to back, since most states follow one that leads to them. False if a state's
  /// number does not tell its other variables.
  template <bool has_followers>
  bool find_reachable(const std::vector<State>& initial) {
    is_reached_.assign(values().size(), 0);
    for (const State state : initial) is_reached_[state] = 1;
    std::vector<State> passed;
    for (const State front : values()) {
      if (is_reached_[front] != 0) passed.push_back(front);
      while (!passed.empty()) {
        const State state = passed.back();
        passed.pop_back();
        for (const std::uint32_t place : places_of(state)) {
          for (const Transition transition : transitions_of(command_at(place))) {
            const State next = commands_.successors[transition];
            if (has_followers && !followers_.follow(state, transition)) return false;
            if ((is_reached_[next] | (next < front ? 0 : 1)) == 0) passed.push_back(next);
            is_reached_[next] = 1;
          }
        }
      }
    }
    Valuation valuation;
    table_.reserve(std::ranges::count(is_reached_, 1));
    for (const State state : values()) {
      if (is_reached_[state] == 0) continue;
      followers_.get(state, valuation);
      table_.append(valuation);
    }
    return true;
  }

  Valuation valuation_of(State state) const {
    Valuation valuation;
    followers_.get(state, valuation);
    return valuation;
  }

  /// True if no state or choice has to be dropped, added, merged or moved.
  bool is_laid_out() const {
    if (!order_.empty() || table_.size() < values().size()) return false;
    const std::uint32_t most_choices = syntax_.type == ModelType::dtmc ? 1 : none;
    return all_slices(values().size(), [&](IndexRange states) {
      for (const State state : states) {
        const IndexRange places = places_of(state);
        if (places.empty() || places.size() > most_choices) return false;
        for (const std::uint32_t command : places) {
          const IndexRange transitions = transitions_of(command);
          const auto successors =
              std::span(commands_.successors).subspan(transitions.first, transitions.size());
          if (std::ranges::adjacent_find(successors, std::greater_equal<>()) != successors.end() ||
              (command > places.first && !follows_in_module(command)))
            return false;
        }
      }
      return true;
    });
  }

  /// With labels that ascend in one module, no choice can repeat another.
  bool follows_in_module(std::uint32_t command) const {
    const std::uint32_t kind = commands_.kinds[command];
    const std::uint32_t before = commands_.kinds[command - 1];
    return before < kind &&
           program_.commands[before].module_index == program_.commands[kind].module_index;
  }

  /// Settles the state's probabilities, lists its choices, and returns its player.
  std::uint32_t settle(State state) {
    const auto where = [&](std::uint32_t command) {
      return fmt::format("{}: in state {}", syntax_.source.place(syntax_.command_offsets[command]),
                         describe(program_.variables, valuation_of(state).data()));
    };
    choices_.clear();
    for (const std::uint32_t place : places_of(state)) {
      const std::uint32_t command = command_at(place);
      const IndexRange transitions = transitions_of(command);
      distributions_.settle(
          std::span(commands_.probabilities).subspan(transitions.first, transitions.size()),
          [&where, command] { return where(command); });
      choices_.push_back(
          {commands_.kinds[command], program_.action_of(commands_.kinds[command]), transitions});
    }
    if (choices_.empty()) note_deadlock(program_, valuation_of(state), context_.findings);
    context_.options.monitor.tick("exploring", state, values().size());
    // On an error the plain explorer takes over, and gives the message.
    return owner_of(program_, choices_, [](std::uint32_t) { return ""; });
  }

  Arena take_arrays(std::vector<State> initial) {
    std::vector<std::uint32_t> players;
    players.reserve(values().size());
    for (const State state : values()) players.push_back(settle(state));
    Arena arena = std::move(assembler_).finish({});
    arena.graph = {std::move(first_place_), std::move(commands_.first_transition),
                   std::move(commands_.successors)};
    arena.probability_ids = std::move(commands_.probabilities);
    arena.players = std::move(players);
    std::vector<std::uint32_t>& labels = arena.action_labels.indices = std::move(commands_.kinds);
    for (std::uint32_t& kind : labels) kind = program_.action_of(kind);
    while (!labels.empty() && labels.back() == none) labels.pop_back();
    arena.labels["deadlock"] = StateSet(values().size(), false);
    arena.labels["init"] = set_of(initial, values().size());
    arena.initial_states = std::move(initial);
    return arena;
  }

  Arena copy_states(std::vector<State> initial) {
    std::vector<State> numbers(values().size());
    std::exclusive_scan(is_reached_.begin(), is_reached_.end(), numbers.begin(), State{0});
    assembler_.reserve(table_.size(), commands_.kinds.size() + table_.size(),
                       commands_.successors.size() + table_.size());
    StateWriter writer(program_, assembler_);
    std::vector<Branch> branches;
    for (const State state : values()) {
      if (is_reached_[state] == 0) continue;
      const std::uint32_t player = settle(state);
      branches.clear();
      for (Choice& choice : choices_) {
        const std::uint32_t first = size32(branches);
        for (const Transition transition : choice.branches)
          branches.push_back(
              {numbers[commands_.successors[transition]], commands_.probabilities[transition]});
        choice.branches = {first, first + merge_branches(std::span(branches).subspan(first),
                                                         assembler_.numbers())};
      }
      writer.add_state(player, choices_, branches);
    }
    for (State& state : initial) state = numbers[state];
    return std::move(assembler_).finish(std::move(initial));
  }

  const Syntax& syntax_;
  const Program& program_;
  const ReadContext& context_;
  FlatCommands commands_;
  Assembler& assembler_;
  Decider decider_;
  Distributions distributions_;
  Followers followers_;
  StateTable table_;
  /// The commands by state; `order_` is empty if the file has them so.
  std::vector<std::uint32_t> first_place_;
  std::vector<std::uint32_t> order_;
  std::vector<std::uint8_t> is_reached_;
  std::vector<Choice> choices_;
};

/// False if commands synchronise, or the variable may leave its range.
bool is_plain(const Program& program, const FlatCommands& commands) {
  const Variable& variable = program.variables[0];
  return std::ranges::all_of(program.sync_vectors,
                             [](SyncVector vector) { return vector.modules == 1; }) &&
         std::cmp_less_equal(variable.low, commands.least_successor) &&
         std::cmp_less_equal(commands.greatest_state, variable.high);
}

/// Nothing if it throws InputError.
template <class Work>
auto unless_faulty(Work work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Arena> read_flat(Syntax& syntax, const ReadContext& context,
                               const std::function<void(const Program&)>& on_linked) {
  const std::vector<std::string> variables = shared_variables(syntax);
  if (variables.empty()) return std::nullopt;
  Assembler assembler;
  auto commands =
      scan_flat_commands(syntax, variables, assembler.numbers(), context.options.monitor);
  // Arrays go by the variable's value, so its values must be dense.
  if (!commands || commands->greatest_state / 4 > commands->successors.size()) return std::nullopt;
  Findings findings = context.findings;
  const ReadContext own{context.options, context.constants, findings};
  const auto program = unless_faulty([&] { return link_program(syntax, own, &commands->samples); });
  if (!program || !is_plain(*program, *commands)) return std::nullopt;
  on_linked(*program);
  auto arena = unless_faulty([&] {
                 return FlatModel(syntax, *program, std::move(*commands), assembler, own).build();
               }).value_or(std::nullopt);
  if (arena) context.findings = std::move(findings);
  return arena;
}

}  // namespace ssggen::prism
