// One failure is shrunk, and what it needs is found: the disguises and structures without which the
// solver passes. Another failure has the same fault if it goes away without each of those. If it
// stays, it has a fault of its own, and goes on without that need, so that shrinking finds its own.
//
// A fault that needs nothing that can be taken off leaves no such evidence. Nor does a lack of
// time. Those failures are sorted by guess, and say so.
#include "harness/fuzzing/triage.hpp"

#include "support/parallel.hpp"

namespace ssggen {
namespace {

using cases::TestCase;

/// Failures that look alike and need nothing are taken for one fault once so many have been shrunk.
constexpr int most_vain_shrinks = 3;

/// One fault may show in the initial state's value on one game, and in another state's on the next.
bool is_of_one_kind(const Judgement& one, const Judgement& other) {
  const auto has_wrong_value = [](const Judgement& judgement) {
    return judgement.verdict == "wrong" || judgement.verdict == "wrong-state";
  };
  return (has_wrong_value(one) && has_wrong_value(other)) || one.signature() == other.signature();
}

/// Solvers have separate code for each objective. So two objectives share a fault only if it is
/// in reading the file, or is a crash with the same error.
bool may_share_fault(const ShrunkFailure& shrunk, const TestCase& other) {
  const bool is_of_disguise =
      std::ranges::any_of(shrunk.needs, [](const cases::Disguise* disguise) {
        return !disguise->is_kept && disguise->name != "rewards";
      });
  return is_of_disguise || !shrunk.judgement.is_wrong() ||
         shrunk.test.game.objective == other.game.objective;
}

void add_member(SolverFault& fault, std::size_t failure, bool is_confirmed,
                std::vector<FuzzRun>& failures) {
  fault.members.push_back(failure);
  failures[failure].is_confirmed = is_confirmed;
}

bool includes(const std::vector<Need>& needs, const std::vector<Need>& part) {
  return std::ranges::all_of(part,
                             [&](const Need& need) { return std::ranges::count(needs, need) > 0; });
}

bool is_same_game(const TestCase& one, const TestCase& other) {
  const auto plain = [](TestCase test) {
    test.game.number_by_distance();
    return test;
  };
  return plain(one) == plain(other);
}

}  // namespace

std::deque<Triage::Open> Triage::in_order(const std::vector<FuzzRun>& failures) const {
  // For each failure: its rank by size within its group, its number of states, and its index.
  std::vector<std::array<std::size_t, 3>> keys;
  for (const FailureGroup& group : guesses_) {
    std::vector<std::size_t> members = group.members;
    std::erase_if(members, [&](std::size_t failure) { return failure < sorted_count_; });
    std::ranges::stable_sort(members, {},
                             [&](std::size_t failure) { return failures[failure].states; });
    for (std::size_t turn = 0; turn < members.size(); ++turn)
      keys.push_back({turn, failures[members[turn]].states, members[turn]});
  }
  std::ranges::sort(keys);
  std::deque<Open> open;
  for (const auto& key : keys)
    open.push_back({.failure = key[2], .judgement = failures[key[2]].outcome.judgement});
  return open;
}

TestCase Triage::case_of(const Open& open, const std::vector<FuzzRun>& failures) const {
  return open.stripped ? *open.stripped : setup_.case_of(failures[open.failure]);
}

std::optional<Judgement> Triage::try_without(const Need& need, TestCase& test,
                                             const Judgement& failure) const {
  const TestCase before = test;
  need.take_off(test);
  if (test == before) return std::nullopt;
  const Rules rules = setup_.reporter.hurried_after(failure);
  return try_case(setup_.reporter.solver, test, *setup_.format, rules,
                  {.is_cancelled = rules.limits.is_cancelled});
}

bool Triage::goes_away(const SolverFault& fault, Open& open,
                       const std::vector<FuzzRun>& failures) const {
  if (fault.needs.empty() || !is_of_one_kind(fault.shrunk.judgement, open.judgement)) return false;
  const TestCase whole = case_of(open, failures);
  if (!may_share_fault(fault.shrunk, whole)) return false;
  for (const Need& need : fault.needs) {
    TestCase test = whole;
    std::optional<Judgement> again = try_without(need, test, open.judgement);
    if (!again || again->is_cancelled()) return false;
    if (!is_of_one_kind(*again, open.judgement)) continue;
    open.stripped = std::move(test);
    open.judgement = std::move(*again);
    return false;
  }
  return true;
}

void Triage::try_against_faults(Open& open, const std::vector<FuzzRun>& failures) const {
  while (!open.is_explained && open.faults_tried < faults_.size() && !is_time_up()) {
    open.is_explained = goes_away(faults_[open.faults_tried], open, failures);
    if (!open.is_explained && !is_time_up()) ++open.faults_tried;
  }
}

std::vector<Need> Triage::needs_of(const ShrunkFailure& shrunk) const {
  std::vector<Need> needs;
  for (const cases::Disguise* disguise : shrunk.needs) {
    if (!disguise->is_kept) needs.push_back({disguise->name, disguise->take_off});
  }
  if (!shrunk.has_shrunk || shrunk.is_cut_short) return needs;
  const std::vector<cases::Structure>& structures = cases::structures();
  std::vector<std::optional<Judgement>> judgements(structures.size());
  parallel_jobs(
      structures.size(),
      [&](std::size_t place) {
        TestCase test = shrunk.test;
        judgements[place] = try_without(structures[place], test, shrunk.judgement);
      },
      setup_.reporter.solver.most_at_once());
  for (std::size_t place = 0; place < structures.size(); ++place) {
    const std::optional<Judgement>& again = judgements[place];
    // Most faults need choices, so that tells them apart only if they need nothing else.
    const bool is_last_resort = place + 1 == structures.size();
    if (again && !again->is_cancelled() && !is_of_one_kind(*again, shrunk.judgement) &&
        (!is_last_resort || needs.empty()))
      needs.push_back(structures[place]);
  }
  return needs;
}

void Triage::shrink(const Open& open, bool has_others, std::vector<FuzzRun>& failures) {
  ++shrunk_count_;
  BugReporter reporter = setup_.reporter;
  // Half of the time is left for the faults that may follow.
  if (const auto left = setup_.seconds_left())
    reporter.seconds = std::min(reporter.seconds, *left / (has_others ? 2 : 1));
  const ShrunkFailure shrunk =
      reporter.shrink(case_of(open, failures), failures[open.failure].swarm.disguises,
                      *setup_.format, open.judgement);
  std::vector<Need> needs = needs_of(shrunk);
  if (needs.empty()) ++vain_shrinks_[guess_of_[open.failure]];
  for (SolverFault& fault : faults_) {
    if (!fault.is_shrunk || !is_of_one_kind(fault.shrunk.judgement, shrunk.judgement)) continue;
    const bool is_same = is_same_game(fault.shrunk.test, shrunk.test);
    // The earlier fault is this one if it needs all that this one needs.
    const bool is_explained = !needs.empty() && includes(fault.needs, needs) &&
                              may_share_fault(shrunk, fault.shrunk.test);
    const bool looks_alike = needs.empty() && fault.needs.empty() &&
                             guess_of_[fault.reported] == guess_of_[open.failure];
    if (!is_same && !is_explained && !looks_alike) continue;
    add_member(fault, open.failure, is_same || is_explained, failures);
    const bool is_plainer = std::pair(needs.size(), shrunk.test.game.size()) <
                            std::pair(fault.needs.size(), fault.shrunk.test.game.size());
    if (is_plainer && !failures[fault.reported].report) {
      fault.reported = open.failure;
      fault.shrunk = shrunk;
    }
    if (is_explained) fault.needs = std::move(needs);
    return;
  }
  add_member(faults_.emplace_back(SolverFault{open.failure, shrunk, true, std::move(needs)}),
             open.failure, true, failures);
}

void Triage::guess(const Open& open, std::vector<FuzzRun>& failures) {
  std::optional<std::size_t> likeliest;
  std::ptrdiff_t most = 0;
  for (std::size_t known = 0; known < faults_.size(); ++known) {
    if (known < open.faults_tried && !faults_[known].needs.empty()) continue;
    const std::ptrdiff_t alike =
        std::ranges::count(faults_[known].members, guess_of_[open.failure],
                           [&](std::size_t member) { return guess_of_[member]; });
    if (alike > most) std::tie(likeliest, most) = std::pair(known, alike);
  }
  if (likeliest) return add_member(faults_[*likeliest], open.failure, false, failures);
  add_member(
      faults_.emplace_back(SolverFault{open.failure, {case_of(open, failures), open.judgement}}),
      open.failure, true, failures);
}

void Triage::report(SolverFault& fault, std::vector<FuzzRun>& failures) const {
  FuzzRun& run = failures[fault.reported];
  if (!run.report) {
    // Shrinking never takes off a disguise that is kept, so there is no evidence against it.
    for (const cases::Disguise* disguise : fault.shrunk.needs) {
      if (!disguise->is_kept) run.cause.emplace_back(disguise->name);
    }
    if (run.cause.empty()) run.cause = guesses_[guess_of_[fault.reported]].cause;
    BugReporter reporter = setup_.reporter;
    if (!fault.is_shrunk) reporter.seconds = 0;
    run.report = reporter.report(run.outcome.name, fault.shrunk, *setup_.format);
    run.is_confirmed = true;
    if (fault.is_shrunk) run.outcome.shrunk = run.report;
  }
  for (const std::size_t member : fault.members) {
    failures[member].cause = run.cause;
    failures[member].reported_run = run.number;
  }
}

void Triage::sort(std::vector<FuzzRun>& failures, const std::vector<Traits>& passed) {
  guesses_ = group_failures(failed_runs_in(failures), passed);
  guess_of_.resize(failures.size());
  for (std::size_t group = 0; group < guesses_.size(); ++group) {
    for (const std::size_t failure : guesses_[group].members) guess_of_[failure] = group;
  }
  vain_shrinks_.clear();

  std::vector<Open> left;
  for (std::deque<Open> open = in_order(failures); !open.empty(); open.pop_front()) {
    Open& next = open.front();
    if (!next.is_explained && next.faults_tried < faults_.size()) {
      const std::size_t at_once = setup_.reporter.solver.most_at_once();
      parallel_jobs(
          std::min(open.size(), at_once),
          [&](std::size_t place) { try_against_faults(open[place], failures); }, at_once);
    }
    if (next.is_explained) {
      add_member(faults_[next.faults_tried], next.failure, true, failures);
    } else if (is_time_up() || shrunk_count_ >= setup_.most_shrunk ||
               vain_shrinks_[guess_of_[next.failure]] >= most_vain_shrinks) {
      left.push_back(std::move(next));
    } else {
      shrink(next, open.size() > 1, failures);
    }
  }
  for (const Open& open : left) guess(open, failures);
  for (SolverFault& fault : faults_) report(fault, failures);
  sorted_count_ = failures.size();
}

std::vector<FailedRun> failed_runs_in(const std::vector<FuzzRun>& failures) {
  std::vector<FailedRun> failed;
  failed.reserve(failures.size());
  for (const FuzzRun& run : failures)
    failed.push_back({run.outcome.judgement.signature(), traits_of(run.swarm)});
  return failed;
}

}  // namespace ssggen
