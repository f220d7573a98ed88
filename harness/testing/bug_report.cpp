#include "harness/testing/bug_report.hpp"

#include <cmath>

#include "formats/reading/model.hpp"
#include "harness/shrinking/shrinker.hpp"
#include "harness/testing/report_folders.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/values_file.hpp"
#include "ssggen/version.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;
using cases::TestCase;

/// What a report says, once its game is in its folder.
struct Contents {
  fs::path folder;
  Game game;
  GameFiles files;
  /// What follows "Found by ssggen 1.0".
  std::string origin;
  Judgement judgement;
  std::vector<std::string> needs;
};

Solution proved_solution(const Game& game, double seconds_for_exact) {
  SolveOptions options{.exact = true,
                       .certificate = true,
                       .monitor = Monitor().limited_to(seconds_for_exact),
                       .every_state = true};
  if (Solution exact = solve(game, options); exact.converged) return exact;
  options.exact = false;
  options.monitor = Monitor().limited_to(10 * seconds_for_exact);
  return solve(game, options);
}

std::string readme_text(const Contents& contents, const Solution& solution,
                        const std::string& command) {
  const Judgement& judgement = contents.judgement;
  const GameFiles& files = contents.files;
  std::string text = fmt::format("{}{} {}.\n\n", report_opening, version(), contents.origin);
  text += fmt::format("command   {}\n", command);
  text += fmt::format("property  {}\n", printable(files.property));
  text += fmt::format("verdict   {}: {}\n", judgement.verdict, judgement.detail);
  if (!contents.needs.empty()) text += fmt::format("needs     {}\n", join(contents.needs, ", "));
  if (judgement.got) text += fmt::format("got       {}\n", *judgement.got);
  text += solution.lower == HUGE_VAL ? "value     Infinity\n"
          : solution.exact && solution.exact->get_den() == 1
              ? fmt::format("value     {}\n", solution.exact->get_str())
          : solution.exact
              ? fmt::format("value     {} = {}\n", solution.exact->get_str(), solution.value)
              : fmt::format("value     from {} to {}\n", solution.lower, solution.upper);
  text += "states    expected.csv has each one's value and an optimal action\n";
  if (!solution.certificate) return text;
  return text + fmt::format("proof     ssggen verify {}{} --certificate certificate.csv\n",
                            files.model.filename().native(),
                            files.constants.empty() ? ""
                                                    : " --ignore-unknown-constants --const " +
                                                          shell_word(files.constants));
}

BugReport fill_folder(const BugReporter& reporter, const Contents& contents) {
  constexpr std::uint32_t most_states_drawn = 10'000;
  const fs::path& folder = contents.folder;
  const Game& game = contents.game;
  const bool has_time = reporter.seconds > 0 && !reporter.rules.limits.is_cancelled();
  const ProcessResult& process = contents.judgement.process;
  const bool may_try = has_time && process.end != ProcessResult::End::timeout;
  // First, so that no file that the solver writes takes the place of ours.
  const std::string command =
      reporter.solver.command_line(contents.files, reporter.rules.depth, process,
                                   may_try ? std::optional(reporter.rules.limits) : std::nullopt);

  const Solution solution = proved_solution(game, has_time ? 30 : 1);
  if (solution.certificate) {
    require_valid(game, *solution.certificate, {});
    write_certificate(*solution.certificate, folder / "certificate.csv");
  }
  OutputFile expected(folder / "expected.csv");
  write_values(game, solution, expected);
  expected.commit();
  if (game.state_count() <= most_states_drawn)
    write_game(game, folder / (contents.files.model.filename() == "game.dot" ? "drawing.dot"
                                                                             : "game.dot"));
  write_file(folder / "output.txt", process.output + process.errors);
  write_file(folder / "README.txt", readme_text(contents, solution, command));
  return {folder / contents.files.model.filename(), game, contents.needs,
          contents.judgement.complaint().empty() ? contents.judgement.detail
                                                 : contents.judgement.complaint(),
          contents.judgement};
}

}  // namespace

bool fails_alike(const Judgement& again, const Judgement& failure) {
  return again.signature() == failure.signature() && again.error >= failure.error / 100;
}

Rules BugReporter::hurried_after(const Judgement& failure) const {
  Rules hurried = rules;
  hurried.limits.seconds = std::min(rules.limits.seconds, 2 + 10 * failure.process.seconds);
  return hurried;
}

ShrunkFailure BugReporter::shrink(TestCase test, const std::vector<const cases::Disguise*>& worn,
                                  const Format& format, const Judgement& failure) const {
  const Monitor budget = Monitor().limited_to(seconds);
  Rules hurried = hurried_after(failure);
  hurried.limits.is_cancelled = [&] { return budget.expired() || rules.limits.is_cancelled(); };

  std::map<std::string, Judgement> failed_on;
  const auto key_of = [&](const TestCase& one) {
    return fmt::format("{} {}", hash_of(one.game), one.property(format));
  };
  const auto first_failing = [&](const std::vector<TestCase>& candidates) {
    std::vector<Judgement> judgements(candidates.size());
    parallel_jobs(
        candidates.size(),
        [&](std::size_t place) {
          judgements[place] = try_case(solver, candidates[place], format, hurried, budget);
        },
        solver.most_at_once());
    const auto first = std::ranges::find_if(
        judgements, [&](const Judgement& again) { return fails_alike(again, failure); });
    const auto place = static_cast<std::size_t>(first - judgements.begin());
    if (first != judgements.end()) failed_on[key_of(candidates[place])] = std::move(*first);
    return place;
  };
  Shrunk shrunk = ssggen::shrink(
      std::move(test), {first_failing, solver.most_at_once(), hurried.limits.is_cancelled});

  const auto last = failed_on.find(key_of(shrunk.test));
  ShrunkFailure result{std::move(shrunk.test), last != failed_on.end() ? last->second : failure,
                       std::move(shrunk.needed), last != failed_on.end(),
                       hurried.limits.is_cancelled()};
  std::erase_if(result.needs, [&](const cases::Disguise* disguise) {
    return std::ranges::count(worn, disguise) == 0 ||
           (disguise->is_kept && format.has_own_property);
  });
  // If the solver fails only now and then, each disguise would seem to be needed.
  if (!result.has_shrunk && !result.is_cut_short) {
    const Judgement again = try_case(solver, result.test, format, hurried, budget);
    if (!again.is_cancelled() && !fails_alike(again, failure)) {
      result.needs.clear();
      result.judgement.detail += "; it did not fail so when tried again";
    }
  }
  return result;
}

BugReport BugReporter::report(const std::string& name, const ShrunkFailure& shrunk,
                              const Format& format) const {
  std::string origin = fmt::format(
      "on {}, {} {}{}", printable(name), shrunk.has_shrunk ? "and shrunk to" : "which has",
      counted(shrunk.test.game.nodes.size(), "state"),
      shrunk.has_shrunk && shrunk.is_cut_short ? " when the time ran out" : "");
  std::vector<std::string> needs;
  for (const cases::Disguise* disguise : shrunk.needs) needs.emplace_back(disguise->name);
  room.get();
  const fs::path folder = new_report_folder(output, name);
  const SolverInput written = write_case(shrunk.test, format, folder);
  return fill_folder(*this, {folder, written.game.get(), written.files, std::move(origin),
                             shrunk.judgement, std::move(needs)});
}

BugReport BugReporter::report(const Trial& trial, const std::optional<cases::Swarm>& swarm,
                              std::optional<Dialect> dialect, const Judgement& failure) const {
  const std::string& name = trial.instance.name;
  const Game& game = trial.input.game.get();
  const Format* format = format_of_path(trial.input.files.model);
  if (format == nullptr || !format->serves_solvers()) format = &formats().front();

  TestCase test = swarm ? swarm->build(model_type_of(game.data().arena)) : TestCase::of(game);
  test.dialect = dialect.value_or(Dialect::prism);
  std::vector<const cases::Disguise*> worn;
  for (const cases::Disguise& disguise : cases::disguises()) {
    if (swarm ? std::ranges::count(swarm->disguises, &disguise) > 0 : !disguise.is_order)
      worn.push_back(&disguise);
  }
  if ((solver.format_for(format) == nullptr || solver.format_for(format) == format) &&
      is_written_in(*format, test.dialect)) {
    const Judgement again = try_case(solver, test, *format, rules, rules.reference_monitor());
    if (fails_alike(again, failure))
      return report(name, shrink(std::move(test), worn, *format, again), *format);
  }
  const std::string origin = fmt::format(
      "on {}. It is not shrunk, since the solver does not fail in this way once ssggen has written "
      "the game anew, as --format does",
      printable(name));
  room.get();
  const fs::path folder = new_report_folder(output, name);
  return fill_folder(*this, {folder, game, trial.input.files.copied_to(folder), origin, failure});
}

}  // namespace ssggen
