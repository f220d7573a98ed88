// Public benchmark sets, from file to answer, beside the times that their authors recorded.
#include <nlohmann/json.hpp>

#include <cmath>
#include <map>

#include "bench/measure.hpp"
#include "harness/running/process.hpp"
#include "sets/instances.hpp"
#include "support/fail.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

namespace fs = std::filesystem;

constexpr double hard_limit = 25;

struct HardRun {
  /// Its time is infinite if there was no answer within the limit.
  Sample sample;
  double lower = 0;
  double upper = 0;
};

HardRun run_hard(const ModelInstance& instance) {
  const ProcessResult result = run_on_instance(
      "solve", instance, {"--json"},
      {.seconds = hard_limit, .memory_bytes = 20'000'000'000, .measures_peak = true});
  if (result.end != ProcessResult::End::exited) return {{HUGE_VAL, 0}};
  if (result.code != 0) fail<Error>("{} failed: {}", instance.name, result.errors);
  const auto answer = nlohmann::json::parse(result.output);
  return {
      {result.seconds, static_cast<double>(result.peak_bytes)}, answer["lower"], answer["upper"]};
}

struct HardFamily {
  int instances = 0;
  int solved = 0;
  int wrong = 0;
  /// Solved, and with up to a million states.
  int small = 0;
  int verified = 0;
  /// Of the instances with a million transitions or more.
  double most_bytes = 0;
  std::size_t slowest = 0;
  double slowest_seconds = 0;
};

/// The program verifies a certificate before it writes it, and `verify` reads it back.
bool is_certified(const ModelInstance& instance) {
  const ScratchFolder scratch;
  return std::ranges::all_of(std::array{"solve", "verify"}, [&](const char* command) {
    const ProcessResult result = run_on_instance(
        command, instance, {"--certificate=" + (scratch.path() / "proof.csv").string()},
        {.seconds = 4 * hard_limit});
    const bool is_done = result.end == ProcessResult::End::exited && result.code == 0;
    fmt::print(stderr, "  {} with a certificate: {} s{}\n", command, figure(result.seconds),
               is_done ? "" : ", failed");
    return is_done;
  });
}

void add_instance(const ModelInstance& instance, std::size_t row, const std::string& reference,
                  HardFamily& family) {
  // The references come from iterations to this relative precision.
  constexpr double tolerance = 1e-6;
  const HardRun first = run_hard(instance);
  // Only near the limit can the median decide otherwise than the first run.
  const bool is_near_limit =
      first.sample.seconds > 0.75 * hard_limit && std::isfinite(first.sample.seconds);
  const Sample sample =
      is_near_limit
          ? median_of({first.sample, run_hard(instance).sample, run_hard(instance).sample})
          : first.sample;
  fmt::print(stderr, "{}: {} s\n", instance.name, figure(sample.seconds));
  ++family.instances;
  if (std::isinf(sample.seconds)) return;
  ++family.solved;
  if (!reference.empty()) {
    const double value = std::stod(reference);
    family.wrong +=
        first.lower > value * (1 + tolerance) || first.upper < value * (1 - tolerance) ? 1 : 0;
  }
  if (sample.seconds > family.slowest_seconds)
    std::tie(family.slowest, family.slowest_seconds) = std::pair(row, sample.seconds);
  const Game game = read_game(instance.path, instance.options);
  if (game.transition_count() >= 1'000'000)
    family.most_bytes = std::max(family.most_bytes, sample.peak_bytes / game.transition_count());
  if (game.state_count() > 1'000'000) return;
  ++family.small;
  family.verified += is_certified(instance) ? 1 : 0;
}

/// The least wall time of the tools that gave a result.
std::map<std::string, double> best_recorded_seconds(const fs::path& file) {
  std::map<std::string, double> best;
  for (const auto& instance : nlohmann::json::parse(read_bytes(file))) {
    double& seconds = best[instance["key"]] = HUGE_VAL;
    for (const auto& tool : instance["tools"]) {
      const auto& result = tool["result"];
      if (result.contains("outcome") && result["outcome"].contains("result"))
        seconds = std::min<double>(seconds, result["wall_time"]);
    }
  }
  return best;
}

}  // namespace

void bench_hard(const fs::path& list) {
  const auto folder = path_from("MDPMC", "the repository tquatmann/mdpmc");
  if (!folder) return;
  const CsvTable table(Source::read(list), "model");
  const std::vector<ModelInstance> instances = games_in_table(table, *folder, {});
  std::map<std::string, HardFamily> families;
  for (std::size_t row = 0; row < instances.size(); ++row) {
    add_instance(instances[row], row, table.cell(table.rows()[row], "reference"),
                 families[instances[row].path.parent_path().filename()]);
  }
  print_head("The hard set, with 25 s for each instance.",
             {"Family", "Solved", "Wrong", "Certificates", "Most bytes a transition",
              "Slowest solved", "ssggen, s", "Storm's OVI, s", "Best, s"});
  for (const auto& [name, family] : families) {
    std::vector<std::string> cells = {
        name, fmt::format("{} of {}", family.solved, family.instances),
        std::to_string(family.wrong), fmt::format("{} of {}", family.verified, family.small),
        family.most_bytes > 0 ? figure(family.most_bytes) : ""};
    if (family.solved > 0) {
      const ModelInstance& slowest = instances[family.slowest];
      const Sample again = median_of(
          {{family.slowest_seconds, 0}, run_hard(slowest).sample, run_hard(slowest).sample});
      cells.insert(cells.end(), {slowest.name.substr(name.size() + 1), figure(again.seconds)});
      for (const char* column : {"storm_ovi_seconds", "best_seconds"}) {
        const std::string recorded = table.cell(table.rows()[family.slowest], column);
        cells.push_back(recorded.empty() ? "none" : figure(std::stod(recorded)));
      }
    }
    print_row(cells);
  }
}

void bench_qcomp() {
  const auto folder = path_from("QCOMP_GAMES", "the repository of QComp 2023's games");
  if (!folder) return;
  const std::optional<fs::path> earlier = earlier_program();
  const std::map<std::string, double> recorded = best_recorded_seconds(*folder / "data.json");
  print_head("QComp 2023's games, from file to answer.",
             {"Game", "ssggen, s", "Best recorded, s", "Speed-up on the earlier ssggen"});
  for (ModelInstance& instance : list_games({*folder / "instances.json"}, {})) {
    instance.options.props = instance.indexed_props.at(0);
    const auto [seconds, speed_up] = against_earlier(words_for("solve", instance), earlier);
    const double best = recorded.contains(instance.name) ? recorded.at(instance.name) : HUGE_VAL;
    print_row({instance.name, figure(seconds), std::isinf(best) ? "none" : figure(best), speed_up});
  }
}

void bench_exploring() {
  const auto mdpmc = path_from("MDPMC", "the repository tquatmann/mdpmc");
  const auto suite = path_from("PRISM_BENCHMARKS", "PRISM's benchmark suite");
  if (!mdpmc || !suite) return;
  const std::optional<fs::path> earlier = earlier_program();
  const ScratchFolder scratch;
  print_head("Exploring a model, on two threads.",
             {"Model", "States", "Transitions", "Seconds", "Times the bare loop",
              "Speed-up on the earlier ssggen"});
  const fs::path mdps = *mdpmc / "qcomp/benchmarks/mdp";
  for (const auto& [path, constants] :
       {std::pair(mdps / "firewire/firewire.true.prism", "delay=36,deadline=200"),
        {mdps / "mer/mer.prism", "n=1500,x=0.1"},
        {*suite / "models/dtmcs/herman/herman15.pm", ""}}) {
    const ModelInstance instance{
        .path = path, .options = {.property = "Pmax=? [ F \"deadlock\" ]", .constants = constants}};
    const auto [seconds, speed_up] = against_earlier(words_for("validate", instance), earlier);
    const Game game = read_game(path, instance.options);
    print_row(
        {path.stem().string() + " " + constants, with_commas(game.state_count()),
         with_commas(game.transition_count()), figure(seconds),
         figure(seconds * bare_printing_rate(scratch.path() / "bare") / game.transition_count()),
         speed_up});
  }
}

}  // namespace ssggen::bench
