#include "formats/exploring/guard_index.hpp"

#include <algorithm>
#include <map>

namespace ssggen::symbolic {
namespace {

constexpr std::size_t largest_leaf = 4;
constexpr std::size_t deepest_tree = 32;

}  // namespace

GuardIndex::GuardIndex(const Program& program) {
  for (const Command& command : program.commands) {
    commands_.push_back(size32(commands_));
    program.code.collect_equalities(command.guard, tests_);
    first_test_.push_back(size32(tests_));
  }
  std::vector<std::uint32_t> used;
  build({0, size32(commands_)}, used);
}

std::span<const Equality> GuardIndex::tests_of(std::uint32_t command) const {
  return std::span(tests_).subspan(first_test_[command],
                                   first_test_[command + 1] - first_test_[command]);
}

std::uint32_t GuardIndex::most_tested_variable(IndexRange commands,
                                               const std::vector<std::uint32_t>& used) const {
  std::map<std::uint32_t, std::size_t> counts;
  for (const std::uint32_t index : commands) {
    for (const Equality test : tests_of(commands_[index])) {
      if (std::find(used.begin(), used.end(), test.variable) == used.end()) ++counts[test.variable];
    }
  }
  const auto best = std::max_element(
      counts.begin(), counts.end(),
      [](const auto& left, const auto& right) { return left.second < right.second; });
  return best == counts.end() || best->second < 2 ? none : best->first;
}

std::uint32_t GuardIndex::build(IndexRange commands, std::vector<std::uint32_t>& used) {
  const std::uint32_t node = size32(nodes_);
  nodes_.push_back({none, commands});
  if (commands.size() <= largest_leaf || used.size() == deepest_tree) return node;
  const std::uint32_t variable = most_tested_variable(commands, used);
  if (variable == none) return node;

  constexpr std::int64_t untested = std::numeric_limits<std::int64_t>::max();
  std::vector<std::pair<std::int64_t, std::uint32_t>> by_value;
  for (const std::uint32_t index : commands) {
    by_value.emplace_back(untested, commands_[index]);
    for (const Equality test : tests_of(commands_[index])) {
      if (test.variable == variable) by_value.back().first = test.value;
    }
  }
  std::sort(by_value.begin(), by_value.end());

  used.push_back(variable);
  std::vector<Arm> arms;
  for (std::uint32_t start = 0, end = 0; start < by_value.size(); start = end) {
    const std::int64_t value = by_value[start].first;
    for (; end < by_value.size() && by_value[end].first == value; ++end)
      commands_[commands.first + end] = by_value[end].second;
    const std::uint32_t child = build({commands.first + start, commands.first + end}, used);
    if (value == untested) {
      nodes_[node].others = child;
    } else {
      arms.push_back({static_cast<std::int32_t>(value), child});
    }
  }
  used.pop_back();
  nodes_[node].variable = variable;
  nodes_[node].parts = {size32(arms_), size32(arms_) + size32(arms)};
  arms_.insert(arms_.end(), arms.begin(), arms.end());
  return node;
}

void GuardIndex::find(const Valuation& values, std::vector<std::uint32_t>& commands) const {
  commands.clear();
  collect(0, values, commands);
  std::sort(commands.begin(), commands.end());
}

void GuardIndex::collect(std::uint32_t node, const Valuation& values,
                         std::vector<std::uint32_t>& commands) const {
  const Branching& here = nodes_[node];
  if (here.variable == none) {
    for (const std::uint32_t index : here.parts) commands.push_back(commands_[index]);
    return;
  }
  const std::int32_t value = values[here.variable];
  const auto arms = std::span(arms_).subspan(here.parts.first, here.parts.size());
  // Where the values have no gaps, as in a flat file, the first guess is right.
  const auto guess = static_cast<std::uint64_t>(std::int64_t{value} - arms.front().value);
  const auto arm = guess < arms.size() && arms[guess].value == value
                       ? arms.begin() + static_cast<std::ptrdiff_t>(guess)
                       : std::partition_point(arms.begin(), arms.end(),
                                              [&](Arm other) { return other.value < value; });
  if (arm != arms.end() && arm->value == value) collect(arm->node, values, commands);
  if (here.others != none) collect(here.others, values, commands);
}

}  // namespace ssggen::symbolic
