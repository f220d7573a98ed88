#include "harness/testing/bug_report.hpp"

#include "formats/format_table.hpp"
#include "harness/testing/shrinker.hpp"
#include "solver/certificates/checker.hpp"
#include "ssggen/solve.hpp"
#include "ssggen/version.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr double seconds_for_exact_value = 30;

ListedGame listed(const Game& game, const fs::path& path) {
  ListedGame entry{"game", "", path, {}};
  entry.options.property = format_of_path(path)->property(game);
  return entry;
}

Solution solution_of(const Game& game, bool with_proof, const Monitor& monitor) {
  SolveOptions options;
  options.exact = options.certificate = with_proof;
  options.monitor = monitor;
  return solve(game, options);
}

std::string report_text(const OutsideSolver& solver, const KnownGame& failed, const Game& game,
                        const Solution& solution, const Judgement& judgement,
                        const std::string& file) {
  std::vector<std::string> words = solver.command_for(listed(game, file), "game.props");
  if (words[0].find('/') != std::string::npos) words[0] = fs::absolute(words[0]).lexically_normal();
  for (std::string& word : words) word = shell_word(word);
  std::string text = fmt::format("Found by ssggen {} on {}, and shrunk to {}.\n\n", version(),
                                 printable(failed.game.name), counted(game.state_count(), "state"));
  text += fmt::format("command   {}\n", join(words, " "));
  text += fmt::format("property  {}\n", listed(game, file).options.property);
  text += fmt::format("verdict   {}: {}\n", judgement.verdict, judgement.detail);
  if (judgement.got) text += fmt::format("got       {}\n", *judgement.got);
  if (!solution.exact)
    return text + fmt::format("value     from {} to {}\n", solution.lower, solution.upper);
  return text + fmt::format(
                    "value     {} = {}\nproof     ssggen verify {} --certificate certificate.csv\n",
                    solution.exact->get_str(), solution.value, file);
}

}  // namespace

ShrunkFailure write_bug_report(const OutsideSolver& solver, const KnownGame& failed,
                               const Judgement& failure, const Rules& rules, double seconds,
                               const fs::path& folder) {
  const Format* format = format_of_path(failed.game.path);
  const std::string file =
      "game" +
      std::string((format != nullptr && format->write != nullptr ? *format : formats().front())
                      .extensions.front());
  const Monitor budget = Monitor().limited_to(seconds);
  const ScratchFolder scratch;
  // A candidate on which the solver hangs must not use up the whole budget.
  Rules hurried = rules;
  hurried.limits.seconds = std::min(rules.limits.seconds, 2 + 10 * failure.process.seconds);

  Game smallest = read_game(failed.game.path, failed.game.options);
  Judgement judgement = failure;
  shrink(
      Game(smallest),
      [&](const Game& candidate) {
        const fs::path path = scratch.path() / file;
        try {
          write_game(candidate, path);
        } catch (const UsageError&) {
          // An edit may give both players a choice, which drn cannot hold.
          return false;
        }
        const Solution truth = solution_of(read_game(path), false, budget);
        if (!truth.converged) return false;
        Judgement again = solver.run(listed(candidate, path), {truth.lower, truth.upper}, hurried);
        if (again.verdict != failure.verdict ||
            (again.verdict == "crash" && again.detail != failure.detail))
          return false;
        smallest = candidate;
        judgement = std::move(again);
        return true;
      },
      budget);

  make_folder(folder);
  write_game(smallest, folder / file);
  const Game held = read_game(folder / file);
  Solution solution = solution_of(held, true, Monitor().limited_to(seconds_for_exact_value));
  if (solution.certificate) {
    require_valid(held, *solution.certificate, {});
    write_certificate(*solution.certificate, folder / "certificate.csv");
  }
  write_game(held, folder / "game.dot");
  write_file(folder / "output.txt", judgement.process.output + judgement.process.errors);
  write_file(folder / "README.txt", report_text(solver, failed, held, solution, judgement, file));
  return {folder / file, held.state_count()};
}

}  // namespace ssggen
