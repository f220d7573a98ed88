// A step earns the value that an expression has after all assignments. An action earns the mean of
// that over its destinations. The commands of a choice pick their destinations independently, so
// those that set nothing which the expression reads can be left out of the mean.
#include "formats/jani/rewards.hpp"

#include "formats/exploring/command_probabilities.hpp"
#include "formats/expressions/exact_rewards.hpp"
#include "support/text.hpp"

namespace ssggen::jani {
namespace {

// Labels are numbered while the model is explored, so blends start above any of them.
constexpr std::uint32_t first_blend_of_earners = 1U << 31;
constexpr std::size_t most_joint_destinations = 100'000;

class RewardEvaluator {
 public:
  RewardEvaluator(Network& network, const Accumulation& accumulation, const ActionLabels& earners,
                  const Arena& arena, const ReadOptions& options, Findings& findings)
      : network_(network),
        program_(network.program),
        accumulation_(accumulation),
        earners_(earners),
        arena_(arena),
        table_(arena.variables.get()),
        where_(accumulation.expression ? *accumulation.expression
                                       : network.transients[accumulation.transient].declaration),
        decider_(program_.code, program_.variables, options, findings),
        builder_(arena.graph, accumulation.name),
        exact_(program_.code, decider_, builder_.numbers(), findings),
        probabilities_(program_, builder_.numbers(), decider_, already_reported_),
        steps_(network.earners.size()) {}

  Rewards evaluate() && {
    const CodeId on_exit = accumulation_.counts_exits ? compile(network_.in_state()) : none;
    if (accumulation_.counts_steps) prepare_steps();
    const StateSet& deadlocks = arena_.labels.at("deadlock");
    for (const State state : arena_.graph.states()) {
      table_.get(state, values_);
      try {
        if (on_exit != none)
          builder_.add_to_state(state, checked(exact_.value_of(on_exit, values_)));
        for (const Action action : accumulation_.counts_steps && !deadlocks[state]
                                       ? arena_.graph.actions(state)
                                       : IndexRange())
          builder_.add_to_action(action,
                                 checked(reads_successor_ ? of_successors(action)
                                                          : of_label(earners_.index_of(action))));
      } catch (const EvaluationFault& fault) {
        program_.code.fail_in(state_text(), fault);
      }
    }
    return exact_.finish(std::move(builder_));
  }

 private:
  /// The reward of one list of earners.
  struct Step {
    std::vector<std::uint32_t> commands;
    /// For each way to pick their updates, with the first command's varying fastest.
    std::vector<CodeId> values;
  };

  std::string state_text() const { return describe(table_.variables(), values_.data()); }

  CodeId compile(const ExpressionCompiler::TransientReader& transients) {
    if (!accumulation_.expression) return transients({true, accumulation_.transient}, where_).id;
    return network_.compiler.scalar_of(where_, Type::real, network_.globals, transients).id;
  }

  ProbabilityId checked(ProbabilityId reward) {
    const Rational& number = builder_.numbers()[reward];
    if (sgn(number) < 0) {
      builder_.note_negative([&] {
        return fmt::format("{}: in state {}, the reward {} of {}", where_.place(), state_text(),
                           nearest_double(number), quote(accumulation_.name));
      });
    }
    return reward;
  }

  void prepare_steps() {
    unassigned_ = compile([&](Slot slot, Json) {
      if (network_.transients[slot.index].is_set_by_edges) read_.insert(slot.index);
      return network_.transients[slot.index].initial;
    });
    // With unknown values for the transient variables, no constant can hide what else it reads.
    const CodeId general = compile([&](Slot slot, Json where) {
      const Transient& transient = network_.transients[slot.index];
      if (!transient.is_set_by_edges) return transient.initial;
      read_.insert(slot.index);
      return network_.compiler.apply(
          where, Op::choice,
          {network_.compiler.fault(where, ""), transient.initial, transient.initial});
    });
    reads_successor_ = program_.code.instructions[general].traits.reads_state;
    if (reads_successor_ && !read_.empty())
      where_.refuse("rewards of steps that read both the state and what edges assign",
                    Cause::no_property);
  }

  std::span<const TransientAssignment> assignments_of(std::uint32_t update) const {
    const auto found = network_.transient_assignments.find(update);
    if (found == network_.transient_assignments.end()) return {};
    return found->second;
  }

  /// True if it sets what the expression reads. Rewards are evaluated in the state before the step.
  bool matters(std::uint32_t command) const {
    bool sets_any = false;
    for (const std::uint32_t update : program_.commands[command].updates) {
      for (const TransientAssignment& assignment : assignments_of(update)) {
        if (!read_.contains(assignment.transient)) continue;
        sets_any = true;
        if (may_read_changes(assignment, command, update))
          refuse_kind(program_.source.place(program_.commands[command].offset),
                      "rewards that read what an earlier index has written", Cause::no_property);
      }
    }
    return sets_any;
  }

  /// True if a lower level of the same step may have changed what the assignment reads.
  bool may_read_changes(const TransientAssignment& assignment, std::uint32_t command,
                        std::uint32_t update) const {
    if (assignment.level == 0) return false;
    const std::vector<std::uint32_t> read =
        program_.code.variables_in(std::array{assignment.value.id, assignment.condition.id});
    if (read.empty()) return false;
    const auto changes = [&](std::uint32_t other) {
      for (const std::uint32_t place : program_.updates[other].assignments) {
        const Assignment& earlier = program_.assignments[place];
        if (earlier.level < assignment.level && std::ranges::binary_search(read, earlier.variable))
          return true;
      }
      return false;
    };
    const Command& own = program_.commands[command];
    bool may = read.back() >= program_.variables.size() || changes(update);
    for (const Command& partner :
         own.sync_vector == none ? std::span<const Command>() : program_.commands) {
      if (partner.sync_vector != own.sync_vector || partner.module_index == own.module_index)
        continue;
      for (const std::uint32_t other : partner.updates) may = may || changes(other);
    }
    return may;
  }

  /// `assignments` are those of one joint destination, by level.
  Compiled assigned_value(std::uint32_t transient,
                          std::span<const TransientAssignment> assignments) {
    ExpressionCompiler& compiler = network_.compiler;
    Compiled result = network_.transients[transient].initial;
    const TransientAssignment* last = nullptr;
    for (const TransientAssignment& next : assignments) {
      if (next.transient != transient) continue;
      const bool is_always_made = next.condition.id == none;
      if (last != nullptr && last->level == next.level && is_always_made &&
          last->condition.id == none) {
        const Compiled agree = compiler.apply(where_, Op::equal, {result, next.value});
        const Compiled clash =
            compiler.fault(where_, "two assignments of one step give this reward different values");
        result = compiler.apply(where_, Op::choice,
                                {compiler.apply(where_, Op::any, {agree, clash}), result, result});
      } else {
        result = is_always_made
                     ? next.value
                     : compiler.apply(where_, Op::choice, {next.condition, next.value, result});
      }
      last = &next;
    }
    return result;
  }

  /// Calls `visit(index of the command, its update)` for the joint destination of this number.
  template <class Visit>
  void for_updates(const Step& step, std::size_t destination, Visit visit) const {
    for (std::size_t index = 0; index < step.commands.size(); ++index) {
      const IndexRange updates = program_.commands[step.commands[index]].updates;
      visit(index, static_cast<std::uint32_t>(destination % updates.size()));
      destination /= updates.size();
    }
  }

  bool are_same(CodeId left, CodeId right) const {
    return left == right || (program_.code.instructions[left].op == Op::constant &&
                             program_.code.instructions[right].op == Op::constant &&
                             exact_constant(program_.code, left).number ==
                                 exact_constant(program_.code, right).number);
  }

  Step step_of(const Earners& earners) {
    Step step;
    std::size_t destinations = 1;
    for (const std::uint32_t command : earners.commands) {
      if (!matters(command)) continue;
      step.commands.push_back(command);
      destinations *= program_.commands[command].updates.size();
      if (step.commands.size() > 1 && destinations > most_joint_destinations)
        where_.fail("this reward depends on too many destinations of one step");
    }
    if (step.commands.empty()) return {{}, {unassigned_}};
    for (std::size_t destination = 0; destination < destinations; ++destination) {
      std::vector<TransientAssignment> made;
      for_updates(step, destination, [&](std::size_t index, std::uint32_t update) {
        std::ranges::copy(
            assignments_of(program_.commands[step.commands[index]].updates.first + update),
            std::back_inserter(made));
      });
      std::ranges::stable_sort(made, {}, &TransientAssignment::level);
      step.values.push_back(
          compile([&](Slot slot, Json) { return assigned_value(slot.index, made); }));
    }
    if (std::ranges::all_of(step.values,
                            [&](CodeId value) { return are_same(value, step.values[0]); }))
      return {{}, {step.values[0]}};
    return step;
  }

  ProbabilityId mean_of(const Step& step) {
    if (step.commands.empty()) return exact_.value_of(step.values[0], values_);
    NumberTable& numbers = builder_.numbers();
    starts_.clear();
    for (const std::uint32_t command : step.commands)
      starts_.push_back(probabilities_.find(command, values_, [&] { return where_.place(); }));
    ProbabilityId mean = NumberTable::zero;
    for (std::size_t destination = 0; destination < step.values.size(); ++destination) {
      ProbabilityId weight = NumberTable::one;
      for_updates(step, destination, [&](std::size_t index, std::uint32_t update) {
        weight = numbers.product(weight, probabilities_[starts_[index] + update]);
      });
      if (weight != NumberTable::zero)
        mean = numbers.sum(
            mean, numbers.product(weight, exact_.value_of(step.values[destination], values_)));
    }
    return mean;
  }

  ProbabilityId of_label(std::uint32_t label) {
    if (label == none || read_.empty()) return exact_.value_of(unassigned_, values_);
    if (label < first_blend_of_earners) {
      if (steps_[label].values.empty()) steps_[label] = step_of(network_.earners[label]);
      return mean_of(steps_[label]);
    }
    return builder_.numbers().mean(earners_.blends[label - first_blend_of_earners],
                                   [&](std::uint32_t part) { return of_label(part); });
  }

  ProbabilityId of_successors(Action action) {
    Rational mean;
    for (const Transition transition : arena_.graph.transitions(action)) {
      table_.get(arena_.graph.successors[transition], next_values_);
      const ProbabilityId reward = exact_.value_of(unassigned_, next_values_);
      mean += arena_.probability(transition) * builder_.numbers()[reward];
    }
    return builder_.numbers().intern(mean);
  }

  Network& network_;
  const Program& program_;
  const Accumulation& accumulation_;
  const ActionLabels& earners_;
  const Arena& arena_;
  const StateTable& table_;
  Json where_;
  Findings already_reported_;
  Decider decider_;
  RewardsBuilder builder_;
  ExactRewards exact_;
  CommandProbabilities probabilities_;

  /// The expression after a step that sets no transient variable.
  CodeId unassigned_ = none;
  bool reads_successor_ = false;
  /// The transient variables that it reads, and that some edge sets.
  std::set<std::uint32_t> read_;
  /// By earners; without values until it is first wanted.
  std::vector<Step> steps_;
  Valuation values_;
  Valuation next_values_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace

std::vector<Accumulation> accumulated_transients(const Network& network) {
  std::vector<Accumulation> all;
  for (const std::uint32_t index : IndexRange{0, size32(network.transients)}) {
    const Transient& transient = network.transients[index];
    const Instruction& initial = network.compiler.at(transient.initial);
    if (transient.type == Type::boolean || initial.op != Op::constant ||
        exact_constant(network.program.code, transient.initial.id).number != 0)
      continue;
    all.push_back({transient.name, std::nullopt, index, transient.is_set_by_locations(),
                   transient.is_set_by_edges});
  }
  return all;
}

void label_by_earners(Network& network) {
  if (network.transient_assignments.empty()) return;
  Program& program = network.program;
  std::vector<bool> earns;
  for (const Command& command : program.commands) {
    earns.push_back(false);
    for (const std::uint32_t update : command.updates) {
      if (network.transient_assignments.contains(update)) earns.back() = true;
    }
  }
  program.first_blend = first_blend_of_earners;
  program.label_of_team = [&network, earns, numbers = std::map<Earners, std::uint32_t>(),
                           key = Earners()](std::span<const std::uint32_t> team) mutable {
    key.action = network.program.action_of(team[0]);
    key.commands.clear();
    std::ranges::copy_if(team, std::back_inserter(key.commands),
                         [&](std::uint32_t command) { return earns[command]; });
    if (key.action == none && key.commands.empty()) return none;
    const auto [entry, is_new] = numbers.try_emplace(key, size32(numbers));
    if (is_new) network.earners.push_back(key);
    return entry->second;
  };
}

void add_rewards(const std::shared_ptr<Network>& network,
                 const std::vector<Accumulation>& accumulations, const ReadOptions& options,
                 Arena& arena) {
  const auto earners = std::make_shared<ActionLabels>();
  if (network->program.label_of_team) {
    *earners = {.indices = arena.action_labels.indices,
                .blends = std::exchange(arena.action_labels.blends, {})};
    std::vector<std::uint32_t>& labels = arena.action_labels.indices;
    for (std::uint32_t& label : labels)
      label = label < first_blend_of_earners ? network->earners[label].action : none;
    while (!labels.empty() && labels.back() == none) labels.pop_back();
  }
  std::vector<RewardStructure> structures;
  for (const Accumulation& accumulation : accumulations) {
    const auto evaluate = [=](const Arena& explored, const ReadOptions& lasting,
                              Findings& findings) {
      const std::lock_guard lock(network->compiling);
      return RewardEvaluator(*network, accumulation, *earners, explored, lasting, findings)
          .evaluate();
    };
    structures.push_back(lazy_reward_structure(accumulation.name, options, evaluate));
  }
  arena.reward_structures = Lazy(std::move(structures));
}

}  // namespace ssggen::jani
