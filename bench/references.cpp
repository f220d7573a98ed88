// The authors' models and the case studies, where the reference data is at hand.
#include "bench/measure.hpp"
#include "formats/format_table.hpp"
#include "sets/instances.hpp"
#include "ssggen/features.hpp"
#include "ssggen/solve.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {

namespace fs = std::filesystem;

std::vector<ModelInstance> references(const fs::path& list, double fewest_states) {
  if (!fs::exists(list)) {
    fmt::print("\nSkipped: there is no {}\n", list.native());
    return {};
  }
  const CsvTable table(Source::read(list), "model");
  std::vector<ModelInstance> games;
  std::size_t row = 0;
  for (const ModelInstance& game : games_in_table(table, list.parent_path(), {})) {
    const double states = std::atof(table.cell(table.rows()[row++], "states").c_str());
    const auto* format = format_of_path(game.path);
    if (states >= fewest_states && format != nullptr && format->name == "prism")
      games.push_back(game);
  }
  return games;
}

void bench_references(const fs::path& list) {
  const ScratchFolder scratch;
  const double baseline = bare_printing_rate(scratch.path() / "bare");
  print_head("Reference games. The stages are in multiples of the bare loop.",
             {"Game", "States", "Bare loop, ms", "Load", "Peak MB", "Analyse", "Solve",
              "With certificate"});
  for (const ModelInstance& instance : references(list, 9000)) {
    std::optional<Game> game;
    const Sample loading = measure([&] {
      game.reset();
      game = read_game(instance.path, instance.options);
    });
    const double bare = game->transition_count() / baseline;
    const auto cell = [&](Sample sample) { return figure(sample.seconds / bare); };
    SolveOptions proving;
    proving.certificate = true;
    print_row({instance.name, with_commas(game->state_count()), figure(1000 * bare), cell(loading),
               figure(loading.peak_bytes / 1e6), cell(measure([&] { analyze(*game); })),
               cell(measure([&] { solve(*game); })),
               cell(measure([&] { solve(*game, proving); }))});
  }
}

}  // namespace ssggen::bench
