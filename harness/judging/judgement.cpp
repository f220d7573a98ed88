#include "harness/judging/judgement.hpp"

#include <cmath>

#include "core/game_data.hpp"
#include "harness/judging/states.hpp"
#include "solver/task.hpp"
#include "support/flag_values.hpp"
#include "support/memory.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using End = ProcessResult::End;

/// Empty if the process has ended well.
Judgement judge_ending(const ProcessResult& process, const Limits& limits) {
  const auto verdict = [](const char* word, std::string detail) {
    return Judgement{word, std::nullopt, std::move(detail)};
  };
  switch (process.end) {
    case End::cancelled:
      return verdict("cancelled", "");
    case End::timeout:
      return verdict("timeout", fmt::format("no answer within {} s", limits.seconds));
    case End::flood:
      return verdict("no-result", "it floods its output");
    case End::out_of_memory:
      return verdict("crash",
                     "it needs more than " + bytes_text(static_cast<double>(limits.memory_bytes)));
    case End::too_many_processes:
      return verdict("crash", "it starts too many processes");
    case End::signalled:
      return verdict("crash", fmt::format("signal {}", process.code));
    case End::exception:
      return verdict("crash", process.exception);
    case End::exited:
      break;
  }
  return process.code != 0 ? verdict("crash", fmt::format("exit status {}", process.code))
                           : Judgement();
}

/// A bound within the tolerance of the value may go either way, unless the graph decides it.
Judgement judge_threshold(bool holds, const Threshold& threshold,
                          const ReferenceSolution& reference, const Rules& rules) {
  const double bound = nearest_double(threshold.bound);
  const bool is_for_the_graph =
      threshold.bound == 0 ||
      (threshold.bound == 1 && reference.game.objective() == Objective::reachability);
  const bool is_close =
      rules.tolerance > 0 && !is_for_the_graph && !rules.excess({bound, bound}, reference.answer());
  if (is_close || reference.solution.holds.value_or(holds) == holds) return {"ok"};
  return {"wrong", std::nullopt, fmt::format("it says {}", holds)};
}

std::optional<double> initial_value(const StateAnswers& states,
                                    const Lazy<ReferenceSolution>& reference) {
  if (states.values.empty() || reference.get().game.initial_states().size() > 1)
    return std::nullopt;
  const auto row = std::ranges::find(states.values, reference.get().game.initial_state(),
                                     &StateAnswers::Value::state);
  return row != states.values.end() ? std::optional(row->value) : std::nullopt;
}

}  // namespace

double tolerance_from(std::string_view text) {
  return parse_rational(text) == 0 ? 0 : positive_value("tolerance", text);
}

Depth depth_named(std::string_view name) {
  const std::vector<std::string> names = {"result", "values", "strategy"};
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) fail_unknown("part of an answer", name, names);
  return static_cast<Depth>(found - names.begin());
}

std::optional<double> Rules::excess(Answer got, Answer answer) const {
  if (got.upper >= answer.lower && got.lower <= answer.upper) return std::nullopt;
  const double error =
      got.upper < answer.lower ? answer.lower - got.upper : got.lower - answer.upper;
  const double size = is_relative ? answer.upper : std::max(answer.upper, 1.0);
  return std::isinf(error) || error > tolerance * size ? std::optional(error) : std::nullopt;
}

std::string Judgement::complaint() const {
  constexpr std::size_t bytes_searched = 4000;
  constexpr std::size_t longest = 200;
  if (verdict != "crash" && verdict != "no-result") return "";
  for (const std::string_view text :
       {std::string_view(process.errors), std::string_view(process.output)}) {
    const std::vector<std::string> lines = split(last_bytes(text, bytes_searched), '\n');
    const auto found = std::find_if(lines.rbegin(), lines.rend(), [](const std::string& line) {
      const std::string plain = lower_case(line);
      return plain.find("error:") != std::string::npos ||
             plain.find("exception") != std::string::npos ||
             plain.find("assert") != std::string::npos;
    });
    if (found != lines.rend()) return printable(found->substr(0, longest));
  }
  return "";
}

std::string Judgement::signature() const {
  std::string text = kind();
  for (const std::string& word : split(complaint(), ' ')) {
    if (word.find_first_of("/0123456789") == std::string::npos) (text += ' ') += word;
  }
  return text;
}

ReferenceSolution::ReferenceSolution(Game solved, const Rules& rules, const Monitor& monitor)
    : game(std::move(solved)) {
  constexpr std::uint32_t most_states_for_exact = 500;
  SolveOptions options{.monitor = monitor, .every_state = true};
  if (rules.is_relative || rules.tolerance < 10 * default_proof_epsilon) {
    options.epsilon = 1e-15;
    options.exact = game.state_count() <= most_states_for_exact;
  }
  solution = solve(game, options);
}

Judgement judge_result(ProcessResult process, std::optional<double> got, Answer answer,
                       const Rules& rules, bool is_reward) {
  Judgement judgement = judge_ending(process, rules.limits);
  if (judgement.verdict.empty()) {
    if (!got || std::isnan(*got) || (std::isinf(*got) && !is_reward)) {
      judgement = {"no-result", std::nullopt,
                   got ? "its result is NaN or infinite" : "its output holds no result"};
    } else if (const auto error = rules.excess({*got, *got}, answer)) {
      judgement = {"wrong",
                   got,
                   !std::isinf(*error)        ? fmt::format("off by {:.3g}", *error)
                   : std::isinf(answer.lower) ? "the value is infinite"
                                              : "the value is finite",
                   {},
                   std::isinf(*error) ? *error : *error / std::max(answer.upper, 1.0)};
    } else {
      judgement = {"ok", got};
    }
  }
  judgement.process = std::move(process);
  return judgement;
}

Judgement judge(Reply reply, Answer answer, const Lazy<ReferenceSolution>& reference,
                const Rules& rules) {
  if (!judge_ending(reply.process, rules.limits).verdict.empty())
    return judge_result(std::move(reply.process), std::nullopt, answer, rules);
  if (reply.holds) {
    if (const auto& threshold = reference.get().game.data().property.threshold) {
      Judgement judgement = judge_threshold(*reply.holds, *threshold, reference.get(), rules);
      judgement.process = std::move(reply.process);
      return judgement;
    }
  }
  if (rules.is_relative && answer.upper - answer.lower > rules.tolerance * answer.upper / 10) {
    const Answer closer = reference.get().answer();
    answer = {std::max(answer.lower, closer.lower), std::min(answer.upper, closer.upper)};
  }
  const StateAnswers& states = reply.states;
  const std::optional<double> got = reply.value ? reply.value : initial_value(states, reference);
  const bool is_infinite_reward =
      got && std::isinf(*got) && reference.get().game.objective() != Objective::reachability;
  Judgement judgement =
      judge_result(std::move(reply.process), got, answer, rules, is_infinite_reward);
  const auto blame = [&](const char* verdict, std::optional<Fault> fault) {
    if (!fault) return;
    judgement.verdict = verdict;
    judgement.detail = std::move(fault->detail);
    judgement.error = fault->error;
  };
  if (judgement.is_wrong()) return judgement;
  if (!states.defect.empty()) blame("no-result", Fault{states.defect, 0});
  if (judgement.is_ok() && rules.depth >= Depth::values && !states.values.empty())
    blame("wrong-state", fault_in_values(states.values, reference.get(), rules));
  if (judgement.is_ok() && rules.depth >= Depth::strategy && !states.choices.empty())
    blame("wrong-strategy", fault_in_strategy(states.choices, reference.get(), rules));
  if (judgement.is_ok()) judgement.absent = states.absent;
  return judgement;
}

}  // namespace ssggen
