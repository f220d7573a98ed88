#include "harness/judging/judgement.hpp"

#include <cmath>
#include <set>

#include "core/game_data.hpp"
#include "harness/judging/bounds.hpp"
#include "solver/certificates/checker.hpp"
#include "support/memory.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using End = ProcessResult::End;

/// Its verdict is empty if the process has exited with status 0.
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
      (threshold.bound == 0 && !is_discounted(reference.game.objective())) ||
      (threshold.bound == 1 && is_probability(reference.game.objective()));
  const bool is_close =
      rules.tolerance > 0 && !is_for_the_graph && !rules.excess({bound, bound}, reference.answer());
  if (is_close || reference.solution.holds.value_or(holds) == holds) return {"ok"};
  return {"wrong", std::nullopt, fmt::format("it says {}", holds)};
}

/// Of several initial states, the least or the greatest, as the property asks.
std::optional<double> initial_value(const StateAnswers& states, const Lazy<Game>& game) {
  if (states.values.empty()) return std::nullopt;
  const GameData& data = game.get().data();
  const bool takes_greatest = data.property.selection == Property::Selection::greatest;
  std::set<std::uint64_t> missing(data.initial_states().begin(), data.initial_states().end());
  std::optional<double> selected;
  for (const StateAnswers::Value& row : states.values) {
    if (missing.erase(row.state) == 0) continue;
    if (!selected || std::isnan(row.value) ||
        (takes_greatest ? row.value > *selected : row.value < *selected))
      selected = row.value;
  }
  return missing.empty() ? selected : std::nullopt;
}

/// For a solver that prints no number.
std::optional<double> result_elsewhere(const Reply& reply, const Lazy<Game>& game) {
  if (const auto value = initial_value(reply.states, game)) return value;
  if (!reply.certificate || reply.certificate->rows.size() != game.get().state_count())
    return reply.interval.middle();
  if (verify(game.get(), *reply.certificate)) return std::nullopt;
  const auto [lower, upper] = proved_amounts(game.get(), *reply.certificate);
  return lower.nearest() / 2 + upper.nearest() / 2;
}

/// A listed answer may be too loose for the rules. It stays so if ssggen cannot read the model.
Answer tight_answer(const Trial& trial, const Rules& rules) {
  Answer answer = trial.answer;
  if (rules.is_tight(answer) || refusal_in([&] { trial.input.game.get(); })) return answer;
  const Answer proved = trial.reference.get().answer();
  const Answer both = {std::max(answer.lower, proved.lower), std::min(answer.upper, proved.upper)};
  return both.lower <= both.upper ? both : answer;
}

/// In PRISM, a filter has the same value in every state, and that is what it exports.
bool repeats_filtered_result(const StateAnswers& states, const Game& game, Answer answer,
                             const Rules& rules) {
  const bool has_filter =
      !game.data().property.filtered.empty() || game.initial_states().size() > 1;
  if (!has_filter || !states.are_values_exported || states.values.size() != game.state_count())
    return false;
  const double result = states.values.front().value;
  for (const State state : game.states()) {
    if (states.values[state].state != state || states.values[state].value != result) return false;
  }
  return !rules.excess({result, result}, answer);
}

void blame(const char* verdict, Fault fault, Judgement& judgement) {
  judgement.verdict = verdict;
  judgement.detail = std::move(fault.detail);
  judgement.error = fault.error;
}

/// A false claim of soundness outweighs any other fault.
void judge_bounds(const Reply& reply, const Trial& trial, const Rules& rules,
                  Judgement& judgement) {
  if (!reply.interval.is_given() && reply.states.bounds.empty() && !reply.certificate) return;
  BoundFaults faults = faults_in_bounds(reply, trial.reference.get(), rules);
  if (faults.unsound) return blame("unsound", std::move(*faults.unsound), judgement);
  if (faults.wrong && (judgement.is_ok() || judgement.got == std::nullopt))
    return blame("wrong", std::move(*faults.wrong), judgement);
  if (faults.is_any_open)
    judgement.absent.emplace_back("a bound is too near to the value for ssggen to tell its side");
}

/// For a right result. It changes the verdict if a state's value or the strategy is wrong.
void judge_states(const StateAnswers& states, const Trial& trial, const Rules& rules,
                  Judgement& judgement) {
  if (rules.depth >= Depth::values && !states.values.empty()) {
    if (auto fault = fault_in_values(states.values, trial.reference.get(), rules)) {
      if (!repeats_filtered_result(states, trial.input.game.get(), judgement.answer, rules))
        return blame("wrong-state", std::move(*fault), judgement);
      judgement.absent.emplace_back("it gives the filter's result as the value of every state");
    }
  }
  if (rules.depth >= Depth::strategy && !states.choices.empty()) {
    if (auto fault = fault_in_strategy(states.choices, trial.reference.get(), rules))
      return blame("wrong-strategy", std::move(*fault), judgement);
  }
  judgement.absent.insert(judgement.absent.end(), states.absent.begin(), states.absent.end());
}

}  // namespace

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
  constexpr double most_rounding = 1e-12;
  // A bound that is off in its last bits must not hide one that is far off.
  if (verdict == "unsound" && error > 0 && error < most_rounding) return "unsound by rounding";
  std::string text = kind();
  for (const std::string& word : split(complaint(), ' ')) {
    if (word.find_first_of("/0123456789") == std::string::npos) (text += ' ') += word;
  }
  return text;
}

Judgement judge_result(ProcessResult process, std::optional<double> got, Answer answer,
                       const Rules& rules, bool allows_infinity) {
  Judgement judgement = judge_ending(process, rules.limits);
  if (judgement.verdict.empty()) {
    if (!got || std::isnan(*got) || (std::isinf(*got) && !allows_infinity)) {
      judgement = {"no-result", std::nullopt,
                   got ? "its result is NaN or infinite" : "its output holds no result"};
    } else if (const auto error = rules.excess({*got, *got}, answer)) {
      judgement = {"wrong",
                   got,
                   !std::isinf(*error)        ? fmt::format("off by {:.3g}", *error)
                   : std::isinf(answer.lower) ? "the value is infinite"
                                              : "the value is finite",
                   {},
                   rules.share_of(*error, answer)};
    } else {
      judgement = {"ok", got};
    }
  }
  judgement.process = std::move(process);
  judgement.answer = answer;
  return judgement;
}

Judgement judge(Reply reply, const Trial& trial, const Rules& rules) {
  if (!judge_ending(reply.process, rules.limits).verdict.empty())
    return judge_result(std::move(reply.process), std::nullopt, trial.answer, rules);
  const Lazy<Game>& game = trial.input.game;
  if (reply.holds) {
    if (const auto& threshold = game.get().data().property.threshold) {
      Judgement judgement = judge_threshold(*reply.holds, *threshold, trial.reference.get(), rules);
      judgement.process = std::move(reply.process);
      judgement.answer = trial.answer;
      return judgement;
    }
  }

  const StateAnswers& states = reply.states;
  const std::optional<double> got = reply.value ? reply.value : result_elsewhere(reply, game);
  Judgement judgement =
      judge_result(std::move(reply.process), got, got ? tight_answer(trial, rules) : trial.answer,
                   rules, got && std::isinf(*got) && may_be_infinite(game.get().objective()));
  if (!judgement.is_wrong() && !states.defect.empty()) {
    judgement.verdict = "no-result";
    judgement.detail = states.defect;
  }
  if (states.defect.empty()) judge_bounds(reply, trial, rules, judgement);
  if (judgement.is_ok()) judge_states(states, trial, rules, judgement);
  return judgement;
}

Judgement try_solver(const Solver& solver, const Trial& trial, const Rules& rules) {
  constexpr std::size_t kept_bytes = 4'000'000;
  Judgement judgement = judge(solver.answer(trial.input, rules.depth, rules.limits), trial, rules);
  judgement.process.keep_last_bytes(kept_bytes);
  return judgement;
}

}  // namespace ssggen
