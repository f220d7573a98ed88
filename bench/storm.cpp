// Storm beside ssggen on the hard set, from file to answer, in one run and on one thread each.
#include <nlohmann/json.hpp>

#include <cmath>
#include <map>

#include "bench/measure.hpp"
#include "harness/running/process.hpp"
#include "sets/instances.hpp"
#include "support/parallel.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

/// The artifact counts an answer as wrong beyond this relative error.
constexpr double most_error = 1e-3;

struct Answer {
  double seconds = HUGE_VAL;
  double value = NAN;
};

/// ssggen, Storm with `--sound`, and Storm with its defaults.
using Answers = std::array<Answer, 3>;

const Limits limits_of_a_run = {.seconds = 20, .memory_bytes = 11'000'000'000};

Answer ask_ssggen(const ModelInstance& instance) {
  const ProcessResult result =
      run_on_instance("solve", instance, {"--json", "--threads=1"}, limits_of_a_run);
  if (result.end != ProcessResult::End::exited || result.code != 0) return {};
  return {result.seconds, nlohmann::json::parse(result.output)["value"]};
}

Answer ask_storm(const std::string& storm, const ModelInstance& instance, bool is_sound) {
  const auto& options = instance.options;
  std::vector<std::string> words = {storm,    "--prism",     instance.path,
                                    "--prop", options.props, options.property};
  if (!options.constants.empty()) words.insert(words.end(), {"--constants", options.constants});
  if (is_sound) words.emplace_back("--sound");
  const ProcessResult result = run_process(words, limits_of_a_run);
  if (result.end != ProcessResult::End::exited) return {};
  constexpr std::string_view marker = "Result (for initial states): ";
  const std::size_t at = result.output.find(marker);
  if (at != std::string::npos)
    return {result.seconds, std::stod(result.output.substr(at + marker.size()))};
  fmt::print(stderr, "Storm gave no result on {}:\n{}\n", instance.name, result.output);
  return {};
}

struct Tally {
  /// `reference` is NaN if there is none. An answer then counts as neither solved nor wrong.
  void add(const Answers& answers, double reference) {
    ++instances;
    for (std::size_t tool = 0; tool < answers.size(); ++tool) {
      if (std::isinf(answers[tool].seconds)) continue;
      if (std::isnan(reference)) {
        ++unchecked[tool];
        continue;
      }
      if (!(std::abs(answers[tool].value - reference) <= most_error * reference)) {
        ++wrong[tool];
        continue;
      }
      ++solved[tool];
      if (std::isfinite(answers[0].seconds))
        ratios[tool].push_back(answers[tool].seconds / answers[0].seconds);
    }
  }

  std::vector<std::string> cells(const std::string& name) const {
    std::vector<std::string> row = {name, std::to_string(instances)};
    for (std::size_t tool = 0; tool < solved.size(); ++tool) {
      row.push_back(
          std::to_string(solved[tool]) +
          (wrong[tool] > 0 ? fmt::format(", and {} wrong", wrong[tool]) : "") +
          (unchecked[tool] > 0 ? fmt::format(", and {} unchecked", unchecked[tool]) : ""));
    }
    for (std::size_t tool = 1; tool < ratios.size(); ++tool)
      row.push_back(ratios[tool].empty() ? "" : figure(median(ratios[tool])));
    return row;
  }

  int instances = 0;
  std::array<int, 3> solved{};
  std::array<int, 3> wrong{};
  std::array<int, 3> unchecked{};
  /// To ssggen's time, on the instances that both solve.
  std::array<std::vector<double>, 3> ratios;
};

}  // namespace

void bench_storm(const std::filesystem::path& list) {
  const auto folder = path_from("MDPMC", "the repository tquatmann/mdpmc");
  const auto storm = path_from("STORM", "the program storm");
  if (!folder || !storm) return;
  const CsvTable table(Source::read(list), "model");
  const std::vector<ModelInstance> instances = games_in_table(table, *folder, {});
  std::vector<Answers> answers(instances.size());
  parallel_jobs(
      instances.size(),
      [&](std::size_t row) {
        const ModelInstance& instance = instances[row];
        answers[row] = {ask_ssggen(instance), ask_storm(*storm, instance, true),
                        ask_storm(*storm, instance, false)};
        const auto& [ours, sound, plain] = answers[row];
        fmt::print(stderr, "{}: {} s, {} s, {} s; {}, {}, {}\n", instance.name,
                   figure(ours.seconds), figure(sound.seconds), figure(plain.seconds), ours.value,
                   sound.value, plain.value);
      },
      2);

  std::map<std::string, Tally> families;
  Tally all;
  for (std::size_t row = 0; row < instances.size(); ++row) {
    const std::string listed = table.cell(table.rows()[row], "reference");
    // Where the artifact has no value, ssggen's proved one stands in, if it had one in time.
    const double reference = listed.empty() ? answers[row][0].value : std::stod(listed);
    families[instances[row].path.parent_path().filename()].add(answers[row], reference);
    all.add(answers[row], reference);
  }
  print_head("The instances solved in 20 s, and the median of Storm's time over ssggen's.",
             {"Family", "Instances", "ssggen", "Storm `--sound`", "Storm", "`--sound` ÷ ssggen",
              "Storm ÷ ssggen"});
  for (const auto& [name, family] : families) print_row(family.cells(name));
  print_row(all.cells("All"));
}

}  // namespace ssggen::bench
