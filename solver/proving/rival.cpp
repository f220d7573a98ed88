#include "solver/proving/rival.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ssggen {
namespace {

// These count passes over the game's transitions.
/// Most proofs end within this, and then the rival costs nothing.
constexpr std::uint64_t head_start = 300;
/// A smaller game counts as this large. The prover then finishes it, and gives more digits.
constexpr std::uint64_t fewest_transitions = 10'000;
/// Cutting out the game, packing its Bellman operator and finding its end components.
constexpr std::uint64_t passes_to_start = 50;

/// The share of the prover's work that the rival gets: when it is about to win, while it may, and
/// when it cannot.
constexpr double winning_share = 1.5;
constexpr double racing_share = 0.3;
constexpr double idle_share = 0.05;

/// `growth` is how many times the iterations so far are still needed. It is only a guess until the
/// bounds of the watched states start to move.
double share_for(double growth, bool is_guess) {
  if (growth <= 6) return winning_share;
  return is_guess || growth <= 30 ? racing_share : idle_share;
}

}  // namespace

Rival::Rival(const Task& task, double epsilon)
    : task_(task),
      // Some of epsilon is kept back for the rounding of the result.
      rule_(task.problem.game.property, 0.9 * epsilon, task.rule.is_relative()),
      options_{.monitor = task.options.monitor.silent()},
      can_win_(!task.problem.has_rewards() && !task.options.exact && !task.options.certificate),
      has_stalled_(!can_win_ && (!task.options.monitor.deadline || task.watched.empty() ||
                                 !rewards_fit_doubles(task.problem))),
      share_(can_win_ ? racing_share : idle_share),
      cutter_(task.problem) {}

void Rival::start() {
  checked_.emplace(task_.problem, rule_, true);
  run_.emplace(checked_->start_run(
      cutter_.cut(task_.problem.graph_analysis.unknown_states(), SelfLoops::drop), options_,
      counters_));
  run_->watch_only(task_.watched);
  own_work_ = passes_to_start * transitions_;
  work_of_iteration_ = 1.5 * static_cast<double>(transitions_);
}

double Rival::widest_gap() const {
  double widest = 0;
  for (const State state : run_->watched)
    widest = std::max(widest, rule_.gap(run_->lower[state], run_->upper[state]));
  return widest;
}

double Rival::sum_of_gaps() const {
  double sum = 0;
  for (const State state : run_->game.inner()) sum += run_->upper[state] - run_->lower[state];
  return sum;
}

void Rival::iterate_probabilities() {
  const std::uint64_t iterations_before = run_->iterations;
  const double gap_before = widest_gap();
  const double sum_before = sum_of_gaps();
  const bool is_close = (iteration_ ? *iteration_ : iteration_.emplace(*run_)).advance();
  has_won_ = is_close && can_win_ && checked_->keep(*run_);
  has_stalled_ = is_close || run_->iterations < run_->most_iterations;
  const double gap = widest_gap();
  stage_ = fmt::format("solving, gap {:.1e}", gap);

  // At first, close bounds spread from the exits at a steady pace. Then the gap falls
  // geometrically.
  const bool is_spreading = gap_before >= 0.9;
  const double sum = sum_of_gaps();
  const double left = is_spreading ? sum : std::log(gap / rule_.epsilon());
  const double gained = is_spreading ? sum_before - sum : std::log(gap_before / gap);
  const double part_of_turn = static_cast<double>(run_->iterations - iterations_before) /
                              static_cast<double>(run_->iterations);
  if (can_win_)
    share_ = share_for(gained > 0 ? left / gained * part_of_turn : HUGE_VAL, is_spreading);
}

/// Only the bound that starts from 0.
void Rival::iterate_rewards() {
  const bool is_mirrored = task_.problem.is_mirrored();
  const auto bellman = run_->make_operator(is_mirrored ? run_->upward() : run_->downward());
  std::vector<double>& bounds = is_mirrored ? run_->upper : run_->lower;
  for (std::vector<double> next = bounds; run_->begin_iteration(); bounds.swap(next)) {
    bellman.apply(bounds, next);
    for (const State state : run_->game.inner())
      next[state] =
          is_mirrored ? std::min(next[state], bounds[state]) : std::max(next[state], bounds[state]);
  }
}

void Rival::take_turn(std::uint64_t earned) {
  if (!run_) start();
  const std::uint64_t work = earned - std::min(earned, own_work_);
  const std::uint64_t iterations_before = run_->iterations;
  const std::uint64_t counted_before = count_in(counters_, "work");
  run_->most_iterations =
      iterations_before + 1 +
      static_cast<std::uint64_t>(static_cast<double>(work) / work_of_iteration_);
  task_.problem.has_rewards() ? iterate_rewards() : iterate_probabilities();
  // Packed iterations read two bounds in less time than the prover reads one.
  const std::uint64_t spent = (count_in(counters_, "work") - counted_before) / 2;
  work_of_iteration_ =
      static_cast<double>(spent) / static_cast<double>(run_->iterations - iterations_before);
  own_work_ += spent;
}

void Rival::follow(std::uint64_t work) {
  if (transitions_ == 0) {
    for (const State state : task_.problem.graph_analysis.unknown_states())
      transitions_ += task_.problem.game.graph.all_transitions(state).size();
  }
  provers_work_ += work;
  const auto earned = static_cast<std::uint64_t>(share_ * static_cast<double>(provers_work_));
  // A turn is long enough to show a rate.
  const std::uint64_t least_turn = std::max(10 * transitions_, own_work_ / 8);
  if (!has_stalled_ && provers_work_ >= head_start * std::max(transitions_, fewest_transitions) &&
      earned >= own_work_ + least_turn)
    take_turn(earned);
  if (has_won_) throw HasWon();
  if (!stage_.empty()) task_.options.monitor.report(stage_, run_->iterations, 0);
}

std::optional<AlgorithmResult> Rival::result() && {
  if (!run_) return std::nullopt;
  if (has_won_) {
    add_count(task_.counters, "proof_rounds", run_->iterations);
  } else {
    checked_->keep(*run_);
  }
  return std::move(*checked_).result(has_won_);
}

}  // namespace ssggen
