// Each generation, the best of a few mutants takes over unless it is worse. Ties take over too, and
// so does a slight loss now and then, since most gains need several changes. Estimates steer; one
// is confirmed whenever it has grown fourfold, so confirming costs little more than the last run.
#include "harness/searching/evolution.hpp"

#include "generator/tailoring/totals.hpp"
#include "ssggen/generate.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/parallel.hpp"
#include "support/stopwatch.hpp"

namespace ssggen {
namespace {

// Fixed, so that the result does not depend on the number of threads.
constexpr std::uint64_t mutants_per_generation = 8;
constexpr unsigned most_effort = 6;
// The most work that confirming a game may take, in transitions read: a second's at first, and
// then in step with the search's own. The clock has no part in it, so a run can be repeated.
constexpr double first_ceiling = 3e8;
constexpr double ceiling_per_step_and_state = 300;
constexpr double seconds_after_cancelling = 2;

struct Candidate {
  EditableGame game;
  Estimate estimate;
};

class Evolution {
 public:
  Evolution(const Scorer& scorer, const SearchPlan& plan)
      : scorer_(scorer),
        plan_(plan),
        random_(mix(plan.seed, 0)),
        monitor_(Monitor{.is_cancelled = plan.is_cancelled}.limited_to(plan.seconds)) {}

  SearchResult run(const EditableGame& start) && {
    try {
      begin(start);
    } catch (const Timeout&) {
      return {.game = start, .has_score = false};
    }
    try {
      while (goes_on()) {
        breed();
        if (is_worth_confirming()) confirm_best(monitor_);
        plan_.on_progress(result_.steps, result_.score);
      }
      confirm_best(monitor_);
    } catch (const Timeout&) {
      if (plan_.is_cancelled()) confirm_in_haste();
    }
    return std::move(result_);
  }

 private:
  void begin(const EditableGame& start) {
    const std::optional<Estimate> estimate = scorer_.estimate(start, effort_, monitor_);
    const std::optional<double> score = !estimate            ? std::nullopt
                                        : estimate->is_exact ? estimate->score
                                                             : scorer_.confirm(start, monitor_);
    if (!estimate || !score)
      fail<NotAchieved>("the first game has no score: {}", scorer_.complaint());
    current_ = best_ = {start, *estimate};
    result_.game = start;
    result_.score = result_.start_score = *score;
    ceiling_ = std::max(ceiling_, 4 * estimate->work);
  }

  bool goes_on() const {
    if (plan_.is_cancelled()) throw Timeout();
    if (plan_.steps && result_.steps >= *plan_.steps) return false;
    const double needed = is_best_confirmed_ ? 0 : 2 * best_.estimate.work * seconds_per_work_;
    return !plan_.seconds || clock_.seconds() + needed < *plan_.seconds;
  }

  void breed() {
    const std::uint64_t count = plan_.steps
                                    ? std::min(mutants_per_generation, *plan_.steps - result_.steps)
                                    : mutants_per_generation;
    std::vector<std::optional<EditableGame>> mutants(count);
    std::vector<std::optional<Estimate>> estimates(count);
    parallel_for(count, [&](std::size_t index) {
      Random random(mix(plan_.seed, result_.steps + index + 1));
      mutants[index] = mutant(random);
      if (mutants[index]) estimates[index] = scorer_.estimate(*mutants[index], effort_, monitor_);
    });
    result_.steps += count;
    ceiling_ += ceiling_per_step_and_state * plan_.limits.states * static_cast<double>(count);
    std::optional<Candidate> fittest;
    for (std::size_t index = 0; index < count; ++index) {
      std::optional<EditableGame>& game = mutants[index];
      const std::optional<Estimate>& estimate = estimates[index];
      result_.unscored += game && !estimate ? 1 : 0;
      if (!game || !estimate) continue;
      if (estimate->work > ceiling_) {
        result_.met_ceiling = 2 * current_.estimate.work > ceiling_;
      } else if (!fittest || estimate->score > fittest->estimate.score) {
        fittest = Candidate{std::move(*game), *estimate};
      }
    }
    if (fittest) consider(std::move(*fittest));
  }

  std::optional<EditableGame> mutant(Random& random) const {
    constexpr int most_tries = 20;
    for (int tries = 0; tries < most_tries; ++tries) {
      std::optional<EditableGame> game = mutated(current_.game, plan_.limits, random);
      if (game && *game != current_.game) return game;
    }
    return std::nullopt;
  }

  void consider(Candidate candidate) {
    const double score = candidate.estimate.score;
    const bool is_near_best = score >= best_.estimate.score - std::abs(best_.estimate.score) / 5;
    if (score < current_.estimate.score && !(is_near_best && random_.happens(1, 4))) return;
    current_ = std::move(candidate);
    if (score <= best_.estimate.score) return;
    best_ = current_;
    is_best_confirmed_ = best_.estimate.is_exact;
    if (is_best_confirmed_) keep_if_better(score);
  }

  void keep_if_better(double score) {
    if (score <= result_.score) return;
    result_.game = best_.game;
    result_.score = score;
  }

  bool is_worth_confirming() const {
    // Near the ceiling no estimate grows fourfold any more.
    const bool is_near_ceiling = 2 * best_.estimate.work > ceiling_;
    return best_.estimate.score > (is_near_ceiling ? 1.5 : 4) * result_.score;
  }

  void confirm_best(const Monitor& monitor) {
    if (is_best_confirmed_) return;
    const Stopwatch clock;
    const double score = scorer_.confirm(best_.game, monitor).value_or(0);
    is_best_confirmed_ = true;
    keep_if_better(score);
    const double estimated = best_.estimate.score;
    if (score >= estimated / 2) seconds_per_work_ = clock.seconds() / best_.estimate.work;
    if (score >= estimated / 2 && score <= 2 * estimated) return;
    // The estimates mislead, so go back to what is known, and look more closely.
    effort_ = std::min(effort_ + 1, most_effort);
    const Estimate again = scorer_.estimate(result_.game, effort_, monitor).value_or(Estimate());
    current_ = best_ = {result_.game, again};
  }

  void confirm_in_haste() {
    try {
      confirm_best(Monitor().limited_to(seconds_after_cancelling));
    } catch (const Timeout&) {
      return;
    }
  }

  const Scorer& scorer_;
  const SearchPlan& plan_;
  Random random_;
  double ceiling_ = first_ceiling;
  Monitor monitor_;
  Stopwatch clock_;
  double seconds_per_work_ = 1e-8;
  unsigned effort_ = 0;
  Candidate current_;
  /// The candidate with the highest estimate, which may not be confirmed yet.
  Candidate best_;
  bool is_best_confirmed_ = true;
  SearchResult result_;
};

}  // namespace

EditableGame random_start(const GameLimits& limits, std::uint64_t seed) {
  using tailoring::Wish;
  const double inner = limits.states - 2;
  std::vector<Wish> wishes = {Wish::near("unknown_states", inner),
                              Wish::near("smallest_probability", 1)};
  wishes.back().value = limits.min_probability;
  for (const auto& [name, value] :
       {std::pair("max_transitions", std::min(limits.max_transitions, 4U) * 1.0),
        {"max_actions", std::min(limits.max_actions, 4U)},
        {"probabilistic_actions_pct", 60},
        {"biggest_scc", inner}})
    wishes.push_back(Wish::near(name, value));
  if (limits.sole_owner) wishes.insert(wishes.begin(), Wish::near("min_states", 0));
  Recipe recipe;
  recipe.set("states", std::to_string(limits.states));
  recipe.set("features", nearest_possible(wishes, limits.states).text());
  return EditableGame::of(generate(recipe, seed).game);
}

SearchResult evolve(const EditableGame& start, const Scorer& scorer, const SearchPlan& plan) {
  return Evolution(scorer, plan).run(start);
}

}  // namespace ssggen
