// Each command as a user runs it, on one core, at two sizes a factor of ten apart.
#include <fmt/format.h>

#include "bench/measure.hpp"
#include "generator/presets.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

constexpr std::uint64_t small_states = 100'000;
constexpr std::uint64_t large_states = 10 * small_states;

std::vector<std::string> row_of(const std::string& preset, const std::filesystem::path& folder) {
  const std::string small = folder / "small.prism";
  const std::string game = folder / "game.prism";
  const std::string proof = folder / "proof.csv";
  const double bare = generate(sized(preset, large_states), 1).game.transition_count() /
                      bare_printing_rate(folder / "bare");
  const auto cell = [&](const std::vector<std::string>& words) {
    return figure(measure_command(words).seconds / bare);
  };
  const auto making = [&](std::uint64_t states, const std::string& path) {
    return cell(
        {"--preset", preset, "--states", std::to_string(states), "--seed", "1", "-o", path});
  };
  making(small_states, small);
  std::vector<std::string> row = {preset, figure(bare), making(large_states, game),
                                  cell({"validate", game}), cell({"analyze", game})};
  const auto [of_small, of_large] = medians_in_turns(
      [&] {
        return run_command({"solve", small}, 1);
      },
      [&] {
        return run_command({"solve", game}, 1);
      });
  row.insert(row.end(),
             {figure(of_large.seconds / bare), figure(of_large.seconds / of_small.seconds),
              figure(of_large.peak_bytes / 1e6)});
  for (const char* command : {"solve", "verify"}) {
    // Any certificate of this family needs as many digits for a state as there are states.
    row.push_back(preset == "haddad-monmege" ? "" : cell({command, game, "--certificate", proof}));
  }
  return row;
}

}  // namespace

void bench_stages() {
  const ScratchFolder scratch;
  print_head(fmt::format("Commands on a `.prism` file of {} states, on one thread, in multiples of "
                         "the bare loop. Growth is from {} states.",
                         with_commas(large_states), with_commas(small_states)),
             {"Preset", "Bare loop, s", "`generate`", "`validate`", "`analyze`", "`solve`",
              "Its growth", "Its peak MB", "With certificate", "`verify`"});
  for (const std::string& preset : names_of(preset_files())) {
    // A preset with a hardness class is `random` again. The probabilities of `friedmann` grow with
    // the square of its size, so it does not fit in memory with so many states.
    if (Recipe(preset).get("hardness").empty() && preset != "friedmann")
      print_row(row_of(preset, scratch.path()));
  }
}

}  // namespace ssggen::bench
