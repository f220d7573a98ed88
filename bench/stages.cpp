// Each command as a user runs it, on one core, at two sizes a factor of ten apart.
#include <fmt/format.h>

#include "bench/measure.hpp"
#include "generator/presets.hpp"
#include "harness/running/process.hpp"
#include "support/fail.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

constexpr std::uint64_t small_states = 100'000;
constexpr std::uint64_t large_states = 10 * small_states;

Sample measure_command(std::vector<std::string> words) {
  words.insert(words.begin(), {program_path(), "--threads", "1"});
  ProcessResult result;
  const Sample sample = measure([&] { result = run_process(words, {600, 16'000'000'000}); });
  if (result.end != ProcessResult::End::exited || result.code != 0)
    fail<Error>("{} failed: {}", join(words, " "), result.errors);
  return {sample.seconds, static_cast<double>(result.peak_bytes)};
}

std::vector<Sample> run_stages(const std::string& preset, std::uint64_t states,
                               const std::filesystem::path& folder) {
  const std::string game = folder / "game.prism";
  const std::string proof = folder / "proof.csv";
  std::vector<Sample> samples = {
      measure_command(
          {"--preset", preset, "--states", std::to_string(states), "--seed", "1", "-o", game}),
      measure_command({"validate", game}), measure_command({"analyze", game}),
      measure_command({"solve", game})};
  // Any certificate of this family needs as many digits for a state as there are states.
  if (preset == "haddad-monmege") return samples;
  samples.push_back(measure_command({"solve", game, "--certificate", proof}));
  samples.push_back(measure_command({"verify", game, "--certificate", proof}));
  return samples;
}

}  // namespace

void bench_stages() {
  const ScratchFolder scratch;
  const double baseline = bare_printing_rate(scratch.path() / "bare");
  const std::vector<std::string> columns = {
      "Preset", "`generate`", "`validate`", "`analyze`", "`solve`", "With certificate", "`verify`"};
  print_head(
      fmt::format(
          "Commands on a `.prism` file of {} states: seconds (times the bare loop; growth from {} "
          "states; peak MB). The bare loop prints {} million transitions a second.",
          with_commas(large_states), with_commas(small_states), figure(baseline / 1e6)),
      columns);
  for (const std::string& preset : names_of(preset_files())) {
    // These are `random` with a condition on the number of sweeps.
    if (!Recipe(preset).get("hardness").empty()) continue;
    const std::vector<Sample> small = run_stages(preset, small_states, scratch.path());
    const std::vector<Sample> large = run_stages(preset, large_states, scratch.path());
    const double bare_seconds =
        generate(sized(preset, large_states), 1).game.transition_count() / baseline;
    std::vector<std::string> row(columns.size());
    row[0] = preset;
    for (std::size_t stage = 0; stage < large.size(); ++stage) {
      const Sample sample = large[stage];
      row[stage + 1] = fmt::format(
          "{} ({}; ×{}; {})", figure(sample.seconds), figure(sample.seconds / bare_seconds),
          figure(sample.seconds / small[stage].seconds), figure(sample.peak_bytes / 1e6));
    }
    print_row(row);
  }
}

}  // namespace ssggen::bench
