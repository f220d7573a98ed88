#include "harness/fuzzing/fuzzer.hpp"

#include <bit>
#include <mutex>

#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

constexpr std::uint64_t most_runs_at_once = 4096;
/// Once there is a failure, the search gets this share of `seconds`, and the triage the rest.
constexpr double share_for_search = 2.0 / 3;

/// Of a run's output, since a search may keep very many failures.
constexpr std::size_t kept_output_bytes = 20'000;

template <class Row>
std::vector<std::string> names_in(const std::vector<const Row*>& rows) {
  std::vector<std::string> names;
  names.reserve(rows.size());
  for (const Row* row : rows) names.emplace_back(row->name);
  return names;
}

}  // namespace

Record FuzzRun::record() const {
  Record fields = outcome.record();
  fields.insert(fields.end(),
                {{"run", static_cast<double>(number)},
                 {"states", static_cast<double>(states)},
                 {"shapes", names_in(swarm.shapes)},
                 {"disguises", names_in(swarm.disguises)},
                 {"cause", cause},
                 {"fault", static_cast<double>(reported_run)},
                 {"confirmed", is_confirmed},
                 field_if_any("report", report ? report->model.parent_path().native() : "")});
  return fields;
}

Fuzzer::Fuzzer(FuzzPlan plan, BugReporter reporter)
    : plan_(std::move(plan)),
      reporter_(std::move(reporter)),
      stream_(plan_.seed, plan_.selection, plan_.type, plan_.format) {}

bool Fuzzer::is_search_over() const {
  const double share = failure_count_ > 0 && plan_.most_shrunk > 0 ? share_for_search : 1;
  return reporter_.rules.limits.is_cancelled() ||
         (plan_.seconds && clock_.seconds() > share * *plan_.seconds);
}

Triage::Setup Fuzzer::triage_setup() {
  const auto seconds_left = [this] {
    return plan_.seconds ? std::optional(*plan_.seconds - clock_.seconds()) : std::nullopt;
  };
  BugReporter reporter = reporter_;
  reporter.rules.limits.is_cancelled = [this, seconds_left] {
    listener_->on_progress(progress_text() + ", shrinking and sorting them");
    return reporter_.rules.limits.is_cancelled() || seconds_left().value_or(1) <= 0;
  };
  return {reporter, plan_.format, [this](const FuzzRun& run) { return case_of(run); },
          plan_.most_shrunk, seconds_left};
}

void Fuzzer::run(const FuzzListener& listener) {
  listener_ = &listener;
  const bool is_endless = !plan_.runs && !plan_.seconds;
  for (std::uint64_t done = 0; !is_search_over() && next_run_ <= last_run_ && done != plan_.runs;) {
    // An endless search reports after 16 runs, then whenever their number has doubled.
    const std::uint64_t count =
        std::min(most_runs_at_once, plan_.runs   ? *plan_.runs - done
                                    : is_endless ? std::max<std::uint64_t>(done, 16)
                                                 : most_runs_at_once);
    search(count, listener);
    done += count;
    if (is_endless) report(listener);
  }
  report(listener);
}

cases::TestCase Fuzzer::case_of(const FuzzRun& run) const {
  cases::TestCase test = run.swarm.build(plan_.type);
  test.dialect = plan_.dialect;
  return test;
}

FuzzRun Fuzzer::try_run(std::uint64_t number, const Rules& rules) const {
  FuzzRun run{number, stream_[number]};
  const cases::TestCase test = case_of(run);
  run.states = size32(test.game.nodes);
  run.outcome = {fmt::format("seed-{}-run-{}", plan_.seed, number), test.property(*plan_.format),
                 try_case(reporter_.solver, test, *plan_.format, rules,
                          {.is_cancelled = rules.limits.is_cancelled})};
  run.outcome.judgement.process.keep_last_bytes(kept_output_bytes);
  return run;
}

void Fuzzer::search(std::uint64_t count, const FuzzListener& listener) {
  std::mutex mutex;
  std::map<std::uint64_t, FuzzRun> waiting;
  const std::uint64_t first = next_run_;
  parallel_jobs(
      count,
      [&](std::size_t index) {
        const std::uint64_t number = first + index;
        Rules rules = reporter_.rules;
        rules.limits.is_cancelled = [&] { return number > last_run_ || is_search_over(); };
        if (rules.limits.is_cancelled()) return;
        FuzzRun run = try_run(number, rules);
        const std::lock_guard lock(mutex);
        const Judgement& judgement = run.outcome.judgement;
        if (!judgement.is_cancelled()) ++run_count_;
        if (!judgement.is_cancelled() && !judgement.is_ok()) {
          ++failure_count_;
          if (plan_.fails_fast) last_run_ = std::min(last_run_.load(), number);
        }
        waiting.emplace(number, std::move(run));
        for (; auto due = waiting.extract(next_run_); ++next_run_)
          keep(std::move(due.mapped()), listener);
        listener.on_progress(progress_text());
      },
      reporter_.solver.most_at_once());
  for (auto& [number, run] : waiting) keep(std::move(run), listener);
  next_run_ = first + count;
}

void Fuzzer::keep(FuzzRun run, const FuzzListener& listener) {
  const Judgement& judgement = run.outcome.judgement;
  if (run.number > last_run_) return;
  if (judgement.is_cancelled()) {
    longest_cut_off_ = std::max(longest_cut_off_, judgement.process.seconds);
    return;
  }
  add_count(verdicts_, judgement.verdict);
  listener.on_run(run);
  judgement.is_ok() ? passed_.push_back(traits_of(run.swarm)) : failures_.push_back(std::move(run));
  name_disguise_of_most(listener);
}

void Fuzzer::name_disguise_of_most(const FuzzListener& listener) {
  constexpr std::size_t fewest_failures = 3;
  constexpr std::size_t early_runs = 64;
  const std::size_t runs = passed_.size() + failures_.size();
  if (failures_.size() < fewest_failures ||
      (runs > early_runs && runs % (std::bit_floor(runs) / 8) != 0))
    return;
  const cases::Disguise* disguise = disguise_of_most(failed_runs_in(failures_), passed_);
  if (disguise == nullptr || !disguises_named_.insert(disguise).second) return;
  const auto wearing = std::ranges::count_if(failures_, [&](const FuzzRun& run) {
    return std::ranges::count(run.swarm.disguises, disguise) > 0;
  });
  listener.on_hint(fmt::format("{} of the {} failures so far have the disguise {}; {}", wearing,
                               failures_.size(), disguise->name,
                               disguise->is_optional
                                   ? "take it out of --with to skip it"
                                   : fmt::format("--without {} skips it", disguise->name)));
}

void Fuzzer::report(const FuzzListener& listener) {
  if (failures_told_ == failures_.size()) return;
  triage_.sort(failures_, passed_);
  while (failures_told_ < failures_.size()) listener.on_failure(failures_[failures_told_++]);
}

std::string Fuzzer::progress_text() const {
  return fmt::format("{}, {}", counted(run_count_, "run"), counted(failure_count_, "failure"));
}

std::string Fuzzer::summary() const {
  std::string text;
  for (const SolverFault& fault : faults()) {
    const BugReport& report = failures_[fault.reported].report.value();
    const std::vector<std::string>& cause = failures_[fault.reported].cause;
    const auto guessed = std::ranges::count(
        fault.members, false, [&](std::size_t member) { return failures_[member].is_confirmed; });
    text += fmt::format(
        "{}: {}{}, {}\n  {}\n  {}\n", report.judgement.kind(), counted(fault.members.size(), "run"),
        guessed > 0 ? fmt::format(" ({} by guess)", with_commas(guessed)) : "",
        !fault.needs.empty() ? "gone without " + listing(names_of(fault.needs), "or")
        : cause.empty()      ? "with no shape or disguise that stands out"
                             : "likely from " + join(cause, " with "),
        report_text(report), report.detail);
  }
  if (longest_cut_off_ > std::max(clock_.seconds() / 4, 5.0))
    text += fmt::format(
        "A run had taken {:.0f} s when the search ended; a lower --timeout would judge it.\n",
        longest_cut_off_);
  return text + fmt::format("{} in {:.1f} s: {}\n",
                            counted(passed_.size() + failures_.size(), "run"), clock_.seconds(),
                            verdict_counts(verdicts_));
}

}  // namespace ssggen
