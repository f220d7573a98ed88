// From file to answer, against the fastest engine of PRISM-games that gives the right answer.
#include "bench/measure.hpp"
#include "harness/comparing/comparison.hpp"
#include "properties/read_game.hpp"
#include "support/fail.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

namespace fs = std::filesystem;

/// The defaults of PRISM-games are too small for the larger games.
const std::string peer_memory = " -javamaxmem 12g -cuddmaxmem 4g";

std::vector<ModelInstance> suite_games() {
  const auto suite = path_from("PRISM_BENCHMARKS", "PRISM's benchmark suite");
  if (!suite) return {};
  std::vector<ModelInstance> games;
  for (const auto& [model, props, constants] :
       {std::tuple("hallway_human/hallway_human.prism", "save.props", "X_MAX=15,Y_MAX=15"),
        {"investors/investors3.prism", "greater.props", "vmax=20"},
        {"dice/dice.prism", "p1wins.props", "N=100"}}) {
    ModelInstance& game = games.emplace_back();
    game.path = *suite / "models/smgs" / model;
    game.name = fmt::format("{} {}", game.path.stem().native(), constants);
    game.options.props = game.path.parent_path() / props;
    game.options.constants = constants;
  }
  return games;
}

std::vector<std::string> peer_row(ModelInstance instance) {
  const ScratchFolder scratch;
  // PRISM-games reads no gzip.
  write_file(scratch.path() / "game.prism", read_bytes(instance.path));
  instance.path = scratch.path() / "game.prism";
  const ModelInstance exported{
      .path = write_game(read_instance(instance).front().game, scratch.path() / "export.tra")[0]};
  const double own = measure_command(words_for("solve", instance), 2).seconds;
  Rules rules;
  rules.limits.memory_bytes = 20'000'000'000;
  // Its value iteration stops early. This tolerance keeps that from counting as a wrong answer.
  rules.tolerance = 1e-4;
  std::string fastest;
  std::vector<std::tuple<const char*, const char*, ModelInstance>> ways = {
      {"symbolic", "-m", instance},
      {"`.tra`", "-explicit", exported},
      {"explicit", "-explicit", instance}};
  // The likely winner goes first, and sets the others' limit. A long file lists its states one by
  // one, and loads faster as a `.tra`.
  if (file_size(instance.path) > 100'000) std::swap(ways[0], ways[1]);
  // Long enough to show a clear lead.
  rules.limits.seconds = std::max(12.0, 50 * own);
  bool has_timed_out = false;
  for (const auto& [way, flag, game] : ways) {
    const ComparedSolver peer(OutsideSolver("prism-games", "", flag + peer_memory));
    const auto prepared = prepare_game(game, read_instance(game).front(), {peer}, rules);
    const auto run = [&] {
      return peer.run(prepared.inputs[0].trial, prepared.objective, rules).measurement;
    };
    const Measurement theirs = run();
    has_timed_out |= theirs.verdict == "timeout";
    if (theirs.verdict != "ok" || theirs.seconds() > rules.limits.seconds) continue;
    fastest = way;
    // A repeat that times out counts as the limit, which is above the time of the first run.
    const auto again = [&] { return Sample{run().seconds(), 0}; };
    rules.limits.seconds = median_of({{theirs.seconds(), 0}, again(), again()}).seconds;
  }
  if (fastest.empty() && !has_timed_out)
    return {instance.name, figure(own), "", "none is right", ""};
  const std::string above = fastest.empty() ? "> " : "";
  return {instance.name, figure(own), above + figure(rules.limits.seconds), fastest,
          above + figure(rules.limits.seconds / own)};
}

}  // namespace

void bench_peer(const fs::path& list) {
  if (run_process({"sh", "-c", "command -v prism"}, {}).code != 0)
    return fmt::print("\nSkipped: PRISM-games is not on the PATH\n");
  std::vector<ModelInstance> games = suite_games();
  for (ModelInstance& game : references(list, 0)) {
    if (game.path.parent_path().filename() == "random") games.push_back(std::move(game));
  }
  print_head("From file to answer, in seconds; medians of 3 runs.",
             {"Game", "ssggen", "PRISM-games", "Its fastest way", "Ratio"});
  for (const ModelInstance& game : games) print_row(peer_row(game));
}

}  // namespace ssggen::bench
