// Games of a million states and more, through the commands.
#include <fmt/format.h>

#include "bench/measure.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {

constexpr std::array random_presets = {"random", "randommec", "randomscc", "randomtree", "planted"};

void bench_million() {
  const ScratchFolder scratch;
  const std::filesystem::path file = scratch.path() / "game.prism";
  print_head("A `.prism` file of a million states, on one thread unless it says two.",
             {"Preset", "Generating, s", "On two, % of the bare loop's rate",
              "Reading ÷ generating", "Reading's memory ÷ file", "Solving, s",
              "Solving ÷ generating", "Solving: speed-up on two"});
  for (const std::string preset : random_presets) {
    const double transitions = generate(sized(preset, 1'000'000), 1).game.transition_count();
    const auto generating = [&](unsigned threads) {
      return [&, threads] {
        std::filesystem::remove(file);
        return run_command({"--preset", preset, "--states", "1M", "--seed", "1", "-o", file},
                           threads);
      };
    };
    const auto running = [&](const char* command, unsigned threads) {
      return [&, command, threads] { return run_command({command, file}, threads); };
    };
    const auto bare_loop = [&] {
      return Sample{transitions / bare_printing_rate(scratch.path() / "bare"), 0};
    };
    const auto [bare, making, making_on_two, reading, solving, solving_on_two] =
        medians_in_turns(bare_loop, generating(1), generating(2), running("validate", 1),
                         running("solve", 1), running("solve", 2));
    print_row({preset, figure(making.seconds), figure(100 * bare.seconds / making_on_two.seconds),
               figure(reading.seconds / making.seconds),
               figure(reading.peak_bytes / static_cast<double>(file_size(file))),
               figure(solving.seconds), figure(solving.seconds / making.seconds),
               figure(solving.seconds / solving_on_two.seconds)});
  }
}

void bench_earlier() {
  const std::optional<std::filesystem::path> earlier = earlier_program();
  if (!earlier) return;
  const ScratchFolder scratch;
  print_head("Solving random games, from file to answer.",
             {"Preset", "States", "Seconds", "Speed-up on the earlier ssggen"});
  for (const std::string preset : random_presets) {
    for (const std::uint64_t states : {10'000, 1'000'000}) {
      const std::filesystem::path file =
          write_game(generate(sized(preset, states), 1).game, scratch.path() / "game.tra")[0];
      const auto [seconds, speed_up] = against_earlier({"solve", file}, earlier);
      print_row({preset, with_commas(states), figure(seconds), speed_up});
    }
  }
}

void bench_blocks() {
  const ScratchFolder scratch;
  print_head("In blocks of a million states, to `/dev/null`, on two threads.",
             {"Preset", "States", "Transitions", "Seconds", "Times the bare loop", "Peak MB"});
  for (const auto& [preset, millions] : {std::pair("planted", 130), {"randomscc", 200}}) {
    const double transitions =
        1.0 * millions * generate(sized(preset, 1'000'000), 1).game.transition_count();
    const double baseline = bare_printing_rate(scratch.path() / "bare");
    const std::string states = fmt::format("{}M", millions);
    const Sample sample = run_command({"--preset", preset, "--states", states, "--block-size", "1M",
                                       "--seed", "1", "-o", "/dev/null"},
                                      2);
    print_row({preset, states, figure(transitions / 1e6) + "M", figure(sample.seconds),
               figure(sample.seconds * baseline / transitions), figure(sample.peak_bytes / 1e6)});
  }
}

}  // namespace ssggen::bench
