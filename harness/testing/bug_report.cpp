#include "harness/testing/bug_report.hpp"

#include <cmath>

#include "formats/explicit/rewards.hpp"
#include "formats/files_beside.hpp"
#include "formats/reading/model.hpp"
#include "harness/testing/report_folders.hpp"
#include "harness/testing/shrinker.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/values_file.hpp"
#include "ssggen/version.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;
using cases::TestCase;

/// A much smaller error is likely to have another cause, and would convince nobody.
bool fails_alike(const Judgement& again, const Judgement& failure) {
  return again.signature() == failure.signature() && again.error >= failure.error / 100;
}

/// What a report says, once its game is in its folder.
struct Contents {
  ModelInstance game;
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
  const ReadOptions& options = contents.game.options;
  std::string text = fmt::format("{}{} {}.\n\n", report_opening, version(), contents.origin);
  text += fmt::format("command   {}\n", command);
  text += fmt::format("property  {}\n", printable(options.property));
  text += fmt::format("verdict   {}: {}\n", judgement.verdict, judgement.detail);
  if (!contents.needs.empty()) text += fmt::format("needs     {}\n", join(contents.needs, ", "));
  if (judgement.got) text += fmt::format("got       {}\n", *judgement.got);
  text += std::isinf(solution.lower) ? "value     Infinity\n"
          : solution.exact && solution.exact->get_den() == 1
              ? fmt::format("value     {}\n", solution.exact->get_str())
          : solution.exact
              ? fmt::format("value     {} = {}\n", solution.exact->get_str(), solution.value)
              : fmt::format("value     from {} to {}\n", solution.lower, solution.upper);
  text += "states    expected.csv has each one's value and an optimal action\n";
  if (!solution.certificate) return text;
  return text + fmt::format("proof     ssggen verify {}{} --certificate certificate.csv\n",
                            contents.game.path.filename().native(),
                            options.constants.empty() ? ""
                                                      : " --ignore-unknown-constants --const " +
                                                            shell_word(options.constants));
}

BugReport fill_folder(const BugReporter& reporter, const Contents& contents) {
  constexpr std::uint32_t most_states_drawn = 10'000;
  const fs::path folder = contents.game.path.parent_path();
  const Game game = read_game(contents.game.path, contents.game.options);
  const bool has_time = reporter.seconds > 0 && !reporter.rules.limits.is_cancelled();
  const ProcessResult& process = contents.judgement.process;
  const bool may_try = has_time && process.end != ProcessResult::End::timeout;
  // First, so that no file that the solver writes takes the place of ours.
  const std::string command =
      reporter.solver.command_line(contents.game, reporter.rules.depth, process,
                                   may_try ? std::optional(reporter.rules.limits) : std::nullopt);

  const Solution solution = proved_solution(game, has_time ? 30 : 1);
  if (solution.certificate) {
    require_valid(game, *solution.certificate, {});
    write_certificate(*solution.certificate, folder / "certificate.csv");
  }
  OutputFile expected(folder / "expected.csv");
  write_values(game, solution, expected);
  expected.commit();
  if (game.state_count() <= most_states_drawn) write_game(game, folder / "game.dot");
  write_file(folder / "output.txt", process.output + process.errors);
  write_file(folder / "README.txt", readme_text(contents, solution, command));
  return {contents.game.path, game.state_count(), contents.needs,
          contents.judgement.complaint().empty() ? contents.judgement.detail
                                                 : contents.judgement.complaint(),
          contents.judgement};
}

ModelInstance copy_into(const fs::path& folder, const ModelInstance& game) {
  ModelInstance copy = game;
  copy.path = (folder / "game") += extension_of(game.path);
  write_file(copy.path, read_bytes(game.path, game.options.max_bytes));
  for (const std::string_view extension : {".lab", ".sta"}) {
    const fs::path side = extension == ".lab" && !game.options.labels.empty()
                              ? game.options.labels
                              : file_beside(game.path, extension);
    if (!side.empty()) write_file((folder / "game") += extension, read_bytes(side));
  }
  const auto copy_rewards = [&](const std::vector<fs::path>& files, std::string_view extension) {
    for (std::size_t index = 0; index < files.size(); ++index)
      write_file(reward_file_name(folder / "game", index, files.size(), extension),
                 read_bytes(files[index]));
  };
  if (extension_of(game.path) == ".tra") {
    const auto rewards = reward_files_of(game.path);
    copy_rewards(rewards.of_states, ".srew");
    copy_rewards(rewards.of_transitions, ".trew");
  }
  copy.options.labels.clear();
  copy.options.props = folder / "game.props";
  copy.options.property = is_property_text(game.options.property)
                              ? game.options.property
                              : read_game(game.path, game.options).property();
  write_file(copy.options.props,
             props_text_for(game.options.props.empty() ? own_props(game.path) : game.options.props,
                            copy.options.property));
  return copy;
}

}  // namespace

BugReport BugReporter::report(const std::string& name, TestCase test,
                              const std::vector<const cases::Disguise*>& worn, const Format& format,
                              Judgement failure) const {
  const Monitor budget = Monitor().limited_to(seconds);
  // A candidate on which the solver hangs must not use up the whole budget.
  Rules hurried = rules;
  hurried.limits.seconds = std::min(rules.limits.seconds, 2 + 10 * failure.process.seconds);
  hurried.limits.is_cancelled = [&] { return budget.expired() || rules.limits.is_cancelled(); };

  Contents contents{.judgement = failure};
  bool has_shrunk = false;
  const auto still_fails = [&](const TestCase& candidate) {
    Judgement again = try_case(solver, candidate, format, hurried, budget).judgement;
    if (!fails_alike(again, failure)) return false;
    contents.judgement = std::move(again);
    return has_shrunk = true;
  };
  const Shrunk shrunk = shrink(std::move(test), still_fails, hurried.limits.is_cancelled);
  for (const cases::Disguise* disguise : shrunk.needed) {
    if (std::ranges::count(worn, disguise) > 0) contents.needs.emplace_back(disguise->name);
  }
  // If it fails only by chance, each disguise would seem to be needed.
  if (!has_shrunk && !hurried.limits.is_cancelled()) {
    const Judgement again = try_case(solver, shrunk.test, format, hurried, budget).judgement;
    if (!again.is_cancelled() && !fails_alike(again, failure)) {
      contents.needs.clear();
      contents.judgement.detail += "; it did not fail so when tried again";
    }
  }
  contents.origin =
      fmt::format("on {}, {} {}{}", printable(name), has_shrunk ? "and shrunk to" : "which has",
                  counted(shrunk.test.game.nodes.size(), "state"),
                  has_shrunk && hurried.limits.is_cancelled() ? " when the time ran out" : "");
  contents.game = write_case(shrunk.test, format, new_report_folder(output, name));
  return fill_folder(*this, contents);
}

BugReport BugReporter::report(const KnownGame& failed, const InputConversion& conversion,
                              const Judgement& failure) const {
  const ServedGame served(failed.game, solver, conversion);
  const ModelInstance& instance = served.instance();
  const Game game = read_game(instance.path, instance.options);
  const Format* format = format_of_path(instance.path);
  if (format == nullptr || !format->is_read_and_written()) format = &formats().front();

  const bool is_fuzzed = failed.swarm && instance.path == failed.game.path;
  TestCase test =
      is_fuzzed ? failed.swarm->build(model_type_of(game.data().arena)) : TestCase::of(game);
  std::vector<const cases::Disguise*> worn;
  for (const cases::Disguise& disguise : cases::disguises()) {
    if (is_fuzzed ? std::ranges::count(failed.swarm->disguises, &disguise) > 0 : !disguise.is_order)
      worn.push_back(&disguise);
  }
  if (solver.format_for(format) == nullptr || solver.format_for(format) == format) {
    Judgement again = try_case(solver, test, *format, rules).judgement;
    if (fails_alike(again, failure))
      return report(failed.game.name, std::move(test), worn, *format, std::move(again));
  }
  const std::string origin = fmt::format(
      "on {}. It is not shrunk, since the solver does not fail in this way once ssggen has written "
      "the game anew, as --format does",
      printable(failed.game.name));
  return fill_folder(
      *this, {copy_into(new_report_folder(output, failed.game.name), instance), origin, failure});
}

}  // namespace ssggen
