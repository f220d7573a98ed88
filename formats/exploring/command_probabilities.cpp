#include "formats/exploring/command_probabilities.hpp"

#include "formats/expressions/exact_code.hpp"

namespace ssggen::symbolic {

CommandProbabilities::CommandProbabilities(const Program& program, NumberTable& numbers,
                                           Decider& decider, Findings& findings)
    : program_(program),
      numbers_(numbers),
      decider_(decider),
      findings_(findings),
      distributions_(numbers, findings),
      of_constant_(program.code.numbers.size(), none),
      fixed_start_(program.commands.size(), none) {}

std::uint32_t CommandProbabilities::find(std::uint32_t command, const Valuation& values,
                                         const Distributions::Where& where) {
  if (fixed_start_[command] != none) return fixed_start_[command];
  const Command& details = program_.commands[command];
  auto read = variables_read_.find(command);
  if (read == variables_read_.end()) {
    expressions_.clear();
    for (const std::uint32_t update : details.updates)
      expressions_.push_back(program_.updates[update].probability);
    std::vector<std::uint32_t> variables = program_.code.variables_in(expressions_);
    if (variables.empty()) return fixed_start_[command] = work_out(details, values, where);
    read = variables_read_.emplace(command, std::move(variables)).first;
  }
  key_.clear();
  for (const std::uint32_t variable : read->second) key_.push_back(values[variable]);
  key_.push_back(static_cast<std::int32_t>(command));
  const auto [entry, is_new] = varying_start_.try_emplace(key_);
  if (is_new) entry->second = work_out(details, values, where);
  return entry->second;
}

std::uint32_t CommandProbabilities::work_out(const Command& command, const Valuation& values,
                                             const Distributions::Where& where) {
  const std::uint32_t start = size32(probabilities_);
  for (const std::uint32_t update : command.updates) {
    probabilities_.push_back(probability_of(program_.updates[update].probability, values));
  }
  distributions_.settle(std::span(probabilities_).subspan(start), where);
  return start;
}

ProbabilityId CommandProbabilities::probability_of(CodeId expression, const Valuation& values) {
  if (expression == none) return NumberTable::one;
  const Instruction& instruction = program_.code.instructions[expression];
  if (instruction.op == Op::constant && instruction.type == Type::real &&
      !instruction.traits.is_rounded) {
    ProbabilityId& known = of_constant_[instruction.parts.first];
    if (known == none) known = numbers_.intern(program_.code.numbers[instruction.parts.first]);
    return known;
  }
  if (instruction.op == Op::constant && instruction.type == Type::integer &&
      instruction.constant == 1)
    return NumberTable::one;
  const ExactNumber exact = exact_number(program_.code, expression, [&](CodeId part) {
    return decider_.value(part, {values.data()});
  });
  if (!exact.is_finite())
    throw EvaluationFault{expression, "division by zero or the like leaves no finite probability"};
  if (exact.is_rounded) {
    findings_.add(Findings::rounded_probability, [&] {
      return fmt::format(
          "{}: this probability is irrational or too long, and is rounded to {} digits; all "
          "answers are for the rounded game",
          program_.code.place(expression), ExactNumber::digits);
    });
  }
  if (exact.is_rounded && exact.number == 0) {
    findings_.add(Findings::cancelled_probability, [&] {
      return fmt::format(
          "{}: rounded numbers cancel in this probability, so its transition is dropped; if it is "
          "not 0, the answer may be far off",
          program_.code.place(expression));
    });
  }
  return numbers_.intern(exact.number);
}

}  // namespace ssggen::symbolic
