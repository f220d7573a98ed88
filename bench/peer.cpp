// From file to answer, against the fastest of the peer's ways that gets the answer.
#include <cstdlib>

#include "bench/measure.hpp"
#include "formats/read_game.hpp"
#include "harness/comparing/comparison.hpp"
#include "support/fail.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

namespace fs = std::filesystem;

/// Its defaults are too small for the larger games.
const std::string peer_memory = " -javamaxmem 12g -cuddmaxmem 4g";

std::vector<ListedGame> suite_games() {
  const char* const suite = std::getenv("PRISM_BENCHMARKS");
  if (suite == nullptr) {
    fmt::print("\nSkipped in part: PRISM_BENCHMARKS does not name the benchmark suite\n");
    return {};
  }
  std::vector<ListedGame> games;
  for (const auto& [model, props, constants] :
       {std::tuple("hallway_human/hallway_human.prism", "save.props", "X_MAX=15,Y_MAX=15"),
        {"investors/investors3.prism", "greater.props", "vmax=20"},
        {"dice/dice.prism", "p1wins.props", "N=100"}}) {
    ListedGame& game = games.emplace_back();
    game.path = fs::path(suite) / "models/smgs" / model;
    game.name = fmt::format("{} {}", game.path.stem().native(), constants);
    game.options.props = game.path.parent_path() / props;
    game.options.constants = constants;
  }
  return games;
}

double own_seconds(const ListedGame& listed) {
  std::vector<std::string> words = {"solve", listed.path};
  for (const auto& [flag, value] :
       {std::pair<std::string, std::string>("--property=", listed.options.property),
        {"--props=", listed.options.props},
        {"--const=", listed.options.constants}}) {
    if (!value.empty()) words.push_back(flag + value);
  }
  return measure_command(words, 2).seconds;
}

std::vector<std::string> peer_row(ListedGame listed) {
  const ScratchFolder scratch;
  // PRISM-games reads no gzip.
  write_file(scratch.path() / "game.prism", read_bytes(listed.path));
  listed.path = scratch.path() / "game.prism";
  const ListedGame exported{
      .path = write_game(read_listed(listed).front().game, scratch.path() / "export.tra")[0]};
  const double own = own_seconds(listed);
  Rules rules;
  rules.limits.memory_bytes = 20'000'000'000;
  // It stops early, and that shall not cost it the comparison.
  rules.tolerance = 1e-4;
  std::string fastest;
  std::vector<std::tuple<const char*, const char*, ListedGame>> ways = {
      {"symbolic", "-m", listed},
      {"`.tra`", "-explicit", exported},
      {"explicit", "-explicit", listed}};
  // The likely winner goes first, and sets the others' limit. A long file is a flat one.
  if (file_size(listed.path) > 100'000) std::swap(ways[0], ways[1]);
  // Long enough to show a clear lead.
  rules.limits.seconds = std::max(12.0, 50 * own);
  bool has_timed_out = false;
  for (const auto& [way, flag, game] : ways) {
    const Measurement theirs = Contender(OutsideSolver("prism-games", "", flag + peer_memory))
                                   .run(prepare_games(game).front(), rules);
    has_timed_out |= theirs.verdict == "timeout";
    if (theirs.verdict != "ok" || theirs.seconds > rules.limits.seconds) continue;
    fastest = way;
    rules.limits.seconds = theirs.seconds;
  }
  if (fastest.empty() && !has_timed_out) return {listed.name, figure(own), "", "none is right", ""};
  const std::string above = fastest.empty() ? "> " : "";
  return {listed.name, figure(own), above + figure(rules.limits.seconds), fastest,
          above + figure(rules.limits.seconds / own)};
}

}  // namespace

void bench_peer(const fs::path& list) {
  if (run_process({"sh", "-c", "command -v prism"}, {}).code != 0)
    return fmt::print("\nSkipped: PRISM-games is not on the PATH\n");
  std::vector<ListedGame> games = suite_games();
  for (ListedGame& game : references(list, 0)) games.push_back(std::move(game));
  print_head("From file to answer, in seconds.",
             {"Game", "ssggen", "PRISM-games", "Its fastest way", "Ratio"});
  for (const ListedGame& game : games) print_row(peer_row(game));
}

}  // namespace ssggen::bench
