#include "formats/exploring/guard_memory.hpp"

#include <algorithm>
#include <bit>

namespace ssggen::symbolic {
namespace {

struct Condition {
  StateWord mask;
  CodeId code;
  /// The command whose whole guard it is, or `none`.
  std::uint32_t command;
};

/// Only the finder may evaluate real numbers, since it notes where their rounding matters.
void split_condition(const Code& code, const StateTable& layout, Condition condition,
                     int too_many_bits, std::vector<Condition>& conditions) {
  const Instruction& instruction = code.instructions[condition.code];
  condition.mask = layout.mask_of(code.variables_in(condition.code));
  const bool is_connective = instruction.op == Op::all || instruction.op == Op::any ||
                             instruction.op == Op::logical_not || instruction.op == Op::implies ||
                             instruction.op == Op::iff;
  if (std::popcount(condition.mask) < too_many_bits || !is_connective ||
      instruction.traits.has_reals)
    return conditions.push_back(condition);
  for (const CodeId operand : code.operands_of(instruction))
    split_condition(code, layout, {0, operand, none}, too_many_bits, conditions);
}

}  // namespace

GuardMemory::GuardMemory(const Program& program, const StateTable& layout) : program_(program) {
  // Each part makes more situations to learn, so a guard is split only if it is far too wide. One
  // that is a little wider stays whole if many groups then become one, since each costs a look-up.
  constexpr int too_many_bits = 17;
  constexpr int far_too_many_bits = 21;
  form_groups(layout, far_too_many_bits);
  const std::size_t fewest_groups = groups_.size();
  form_groups(layout, too_many_bits);
  if (groups_.size() > 2 * fewest_groups) form_groups(layout, far_too_many_bits);
}

void GuardMemory::form_groups(const StateTable& layout, int too_many_bits) {
  groups_.clear();
  group_of_command_.assign(program_.commands.size(), none);
  std::vector<Condition> conditions;
  for (const std::uint32_t command : IndexRange{0, size32(program_.commands)})
    split_condition(program_.code, layout, {0, program_.commands[command].guard, command},
                    too_many_bits, conditions);
  std::ranges::stable_sort(conditions, std::greater<>(), [](const Condition& condition) {
    return std::popcount(condition.mask);
  });
  for (const Condition& condition : conditions) {
    if (!is_promising()) return;
    auto group = std::ranges::find_if(groups_, [&](const Group& other) {
      return std::popcount(other.mask | condition.mask) <=
             std::max(std::popcount(other.mask), few_bits);
    });
    if (group == groups_.end()) group = groups_.insert(group, Group{});
    group->mask |= condition.mask;
    if (condition.command == none) {
      group->parts.push_back(condition.code);
    } else {
      group_of_command_[condition.command] = static_cast<std::uint32_t>(group - groups_.begin());
    }
  }
}

/// A part may have no value in a state where its guard does not look at it. That is a third result.
std::uint32_t GuardMemory::result_of(std::uint32_t group, const ChoiceFinder& finder) {
  std::vector<std::uint32_t> facts = finder.enabled_commands();
  std::erase_if(facts, [&](std::uint32_t command) { return group_of_command_[command] != group; });
  for (const CodeId part : groups_[group].parts) {
    const std::uint32_t fact = size32(program_.commands) + 2 * part;
    try {
      if (program_.code.holds(part, {finder.values().data()})) facts.push_back(fact);
    } catch (const EvaluationFault&) {
      facts.push_back(fact + 1);
    }
  }
  if (facts.empty()) return 0;
  facts.push_back(group);
  return result_numbers_.try_emplace(std::move(facts), size32(result_numbers_) + 1).first->second;
}

std::uint32_t GuardMemory::learn(StateWord state, const ChoiceFinder& finder) {
  std::uint32_t node = 0;
  for (const std::uint32_t index : IndexRange{0, size32(groups_)}) {
    Group& group = groups_[index];
    if (group.results.find(state & group.mask) == nullptr)
      group.results[state & group.mask] = result_of(index, finder);
    const std::uint32_t result = group.results[state & group.mask];
    if (result == 0) continue;
    std::uint32_t& next = steps_[std::uint64_t{node} << 32 | result];
    if (next == 0) next = node_count_++;
    node = next;
  }
  return node;
}

}  // namespace ssggen::symbolic
