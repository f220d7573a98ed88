#include "harness/solvers/algorithm_solver.hpp"

#include "harness/solvers/shell_line.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Takes a flag of `solve` without its dashes: `relative`, or `epsilon=1e-4`.
void set_option(SolveOptions& options, const std::string& word) {
  const std::vector<std::string> sides = split(word, '=');
  std::vector<std::string> known;
  for (const SolveOption& option : solve_options()) {
    if (option.names_a_file()) continue;
    const bool has_value = !option.placeholder.empty();
    if (option.name == sides[0] && sides.size() == (has_value ? 2 : 1))
      return option.set_in(options, sides.back());
    known.push_back(fmt::format("{}{}{}", option.name, has_value ? "=" : "", option.placeholder));
  }
  fail_unknown("option", word, known);
}

void fill_in(const Solution& solution, Reply& reply) {
  reply.value = solution.value;
  reply.holds = solution.holds;
  reply.process.output = fmt::format("{}\n", solution.value);
  for (std::size_t state = 0; state < solution.values.size(); ++state) {
    reply.states.values.push_back({state, solution.values[state]});
    reply.states.choices.push_back({state, std::to_string(solution.actions[state])});
  }
}

}  // namespace

AlgorithmSolver::AlgorithmSolver(std::string spec) : spec_(std::move(spec)) {
  const std::vector<std::string> words = split(spec_, '+');
  options_.algorithm = words[0];
  for (std::size_t index = 1; index < words.size(); ++index) set_option(options_, words[index]);
  algorithm_for(options_);
}

std::vector<std::string> AlgorithmSolver::flags() const {
  std::vector<std::string> words = split(spec_, '+');
  words[0].insert(0, "algorithm=");
  for (std::string& word : words) word.insert(0, "--");
  return words;
}

Reply AlgorithmSolver::answer(const SolverInput& input, Depth depth, const Limits& limits) const {
  const Game& game = input.game.get();
  const Stopwatch clock;
  SolveOptions options = options_;
  options.every_state = depth > Depth::result;
  options.monitor = Monitor().limited_to(limits.seconds);
  options.monitor.is_cancelled = limits.is_cancelled;
  Reply reply;
  try {
    if (const Solution solution = solve(game, options); solution.converged) {
      fill_in(solution, reply);
    } else {
      reply.process.output = "it stalls\n";
      reply.states.defect = "it stalls";
    }
  } catch (const UsageError&) {
    // The algorithm does not take this objective.
    throw;
  } catch (const Error& error) {
    reply.process = {.code = 2, .errors = error.what()};
  }
  if (!reply.value && options.monitor.expired()) reply.process.end = ProcessResult::End::timeout;
  if (!reply.value && limits.is_cancelled()) reply.process.end = ProcessResult::End::cancelled;
  reply.process.seconds = clock.seconds();
  return reply;
}

std::string AlgorithmSolver::command_line(const GameFiles& files, Depth depth, const ProcessResult&,
                                          const std::optional<Limits>&) const {
  std::vector<std::string> words = flags();
  words.insert(words.begin(), {"ssggen", "solve", files.model.filename()});
  if (!files.constants.empty()) words.push_back("--const=" + files.constants);
  if (depth > Depth::result) words.emplace_back("--values=values.csv");
  return shell_line(std::move(words));
}

}  // namespace ssggen
