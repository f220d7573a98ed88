// The authors' models and the case studies, where the reference data is at hand.
#include "bench/measure.hpp"
#include "formats/format_table.hpp"
#include "harness/comparing/comparison.hpp"
#include "ssggen/features.hpp"
#include "ssggen/solve.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

namespace fs = std::filesystem;

/// Those in the PRISM language, from this size on.
std::vector<ListedGame> references(const fs::path& list, double fewest_states) {
  if (!fs::exists(list)) {
    fmt::print("\nSkipped: there is no {}\n", list.native());
    return {};
  }
  const CsvTable table(Source::read(list), "model");
  std::vector<ListedGame> games;
  std::size_t row = 0;
  for (const ListedGame& game : games_in_table(table, list.parent_path(), {})) {
    const double states = std::atof(table.cell(table.rows()[row++], "states").c_str());
    const auto* format = format_of_path(game.path);
    if (states >= fewest_states && format != nullptr && format->name == "prism")
      games.push_back(game);
  }
  return games;
}

}  // namespace

void bench_references(const fs::path& list) {
  const ScratchFolder scratch;
  const double baseline = bare_printing_rate(scratch.path() / "bare");
  print_head("Reference games: seconds (times the bare loop).",
             {"Game", "States", "Load", "Peak MB", "Analyse", "Solve", "With certificate"});
  for (const ListedGame& listed : references(list, 9000)) {
    std::optional<Game> game;
    const Sample loading = measure([&] {
      game.reset();
      game = read_game(listed.path, listed.options);
    });
    const auto cell = [&](Sample sample) {
      return fmt::format("{} ({})", figure(sample.seconds),
                         figure(sample.seconds * baseline / game->transition_count()));
    };
    SolveOptions proving;
    proving.certificate = true;
    print_row({listed.name, with_commas(game->state_count()), cell(loading),
               figure(loading.peak_bytes / 1e6), cell(measure([&] { analyze(*game); })),
               cell(measure([&] { solve(*game); })),
               cell(measure([&] { solve(*game, proving); }))});
  }
}

void bench_peer(const fs::path& list) {
  if (run_process({"sh", "-c", "command -v prism"}, {}).code != 0)
    return fmt::print("\nSkipped: PRISM-games is not on the PATH\n");
  print_head("From file to answer, in seconds.", {"Game", "ssggen", "PRISM-games", "Ratio"});
  const ScratchFolder scratch;
  const Contender ours = Contender::algorithm("auto", program_path());
  const Contender peer(OutsideSolver("prism-games", ""));
  for (ListedGame listed : references(list, 0)) {
    // PRISM-games reads no gzip.
    write_file(scratch.path() / "game.prism", read_bytes(listed.path));
    listed.path = scratch.path() / "game.prism";
    const ComparedGame game = prepare_games(listed).front();
    Rules rules;
    rules.limits.memory_bytes = 16'000'000'000;
    const double own = std::min(ours.run(game, rules).seconds, ours.run(game, rules).seconds);
    // Long enough to show a lead of 200 times, or of 30 on the largest.
    rules.limits.seconds = std::max({std::min(200 * own, 30.0), 30 * own, 10.0});
    const Measurement theirs = peer.run(game, rules);
    const std::string above = theirs.verdict == "timeout" ? "> " : "";
    const std::string remark =
        theirs.verdict == "ok" || !above.empty() ? "" : " (" + theirs.verdict + ")";
    print_row({listed.name, figure(own),
               fmt::format("{}{}{}", above, figure(theirs.seconds), remark),
               above + figure(theirs.seconds / own)});
  }
}

}  // namespace ssggen::bench
