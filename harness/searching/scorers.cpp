#include "harness/searching/scorers.hpp"

#include <cmath>

#include "harness/judging/trial.hpp"
#include "harness/solvers/algorithm_solver.hpp"
#include "solver/forecast.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// One side may have nothing to do.
double score_of(const std::vector<double>& iterations) {
  return iterations.size() == 1 ? iterations[0] : iterations[0] / std::max(1.0, iterations[1]);
}

std::string cause_in(const ProcessResult& process) {
  if (process.end == ProcessResult::End::timeout) return "the solver ran out of time";
  const std::string_view printed =
      trim(trim(process.errors).empty() ? process.output : process.errors);
  const std::string_view last_line = printed.substr(printed.rfind('\n') + 1);
  const bool has_failed = process.end != ProcessResult::End::exited || process.code != 0;
  return fmt::format(
      "the solver {}; {}", has_failed ? "failed" : "printed no score",
      printed.empty() ? "it printed nothing" : "its last line is " + quote(last_line));
}

}  // namespace

AlgorithmScorer::AlgorithmScorer(const std::string& spec) {
  const std::vector<std::string> sides = split(spec, '/');
  if (sides.size() > 2)
    fail<UsageError>("{} is neither an algorithm nor a ratio of two", quote(spec));
  for (const std::string& side : sides) sides_.push_back(AlgorithmSolver(side).options());
}

std::optional<Estimate> AlgorithmScorer::estimate(const EditableGame& game, unsigned effort,
                                                  const Monitor& monitor) const {
  // What an iteration costs beside its transitions.
  constexpr double overhead = 50;
  const Game made = game.to_game();
  Estimate estimate;
  std::vector<double> iterations;
  for (SolveOptions options : sides_) {
    options.monitor = monitor;
    const Forecast forecast =
        forecast_iterations(made, options, std::uint64_t{256 + 8 * made.state_count()} << effort);
    iterations.push_back(forecast.iterations);
    estimate.is_exact &= forecast.is_exact;
    estimate.work += forecast.iterations * (made.transition_count() + overhead);
  }
  estimate.score = score_of(iterations);
  return estimate;
}

std::optional<double> AlgorithmScorer::confirm(const EditableGame& game,
                                               const Monitor& monitor) const {
  const Game made = game.to_game();
  std::vector<double> iterations;
  for (SolveOptions options : sides_) {
    options.monitor = monitor;
    const Solution solution = solve(made, options);
    // It ends quietly at a deadline.
    if (!solution.converged) monitor.check();
    iterations.push_back(static_cast<double>(solution.iterations));
  }
  return score_of(iterations);
}

std::optional<Estimate> SolverScorer::estimate(const EditableGame& game, unsigned,
                                               const Monitor& monitor) const {
  const Game made = game.to_game();
  SolverInput input{Lazy(made)};
  if (format_ != nullptr) input.files = write_for_a_solver(made, *format_, writing_);
  Limits limits = limits_;
  limits.is_cancelled = [&] { return monitor.expired() || limits_.is_cancelled(); };
  const Reply reply = solver_->answer(input, Depth::result, limits);
  if (limits.is_cancelled()) throw Timeout();
  if (reply.value && std::isfinite(*reply.value) && reply.process.code == 0)
    return Estimate{*reply.value};
  const std::lock_guard lock(mutex_);
  complaint_ = reply.states.defect.empty() ? cause_in(reply.process) : reply.states.defect;
  return std::nullopt;
}

std::optional<double> SolverScorer::confirm(const EditableGame& game,
                                            const Monitor& monitor) const {
  const std::optional<Estimate> found = estimate(game, 0, monitor);
  return found ? std::optional(found->score) : std::nullopt;
}

std::string SolverScorer::complaint() const {
  const std::lock_guard lock(mutex_);
  return complaint_;
}

}  // namespace ssggen
