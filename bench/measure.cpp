#include "bench/measure.hpp"

#include <fmt/format.h>
#include <malloc.h>

#include <algorithm>
#include <fstream>

#include "harness/running/process.hpp"
#include "support/fail.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

double peak_resident_bytes() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return 1024 * kilobytes;
}

}  // namespace

Sample median_of(std::vector<Sample> samples) {
  std::ranges::sort(samples, {}, &Sample::seconds);
  return samples[samples.size() / 2];
}

Sample median_run(const std::function<Sample()>& run) {
  constexpr double longest_to_repeat = 20;
  const Sample first = run();
  return first.seconds > longest_to_repeat ? first : median_of({first, run(), run()});
}

Sample measure(const std::function<void()>& work) {
  return median_run([&] {
    // Returning free memory makes every run pay for its page faults, and not only a large one.
    malloc_trim(0);
    // This resets the kernel's record of the peak.
    std::ofstream("/proc/self/clear_refs") << "5";
    const Stopwatch clock;
    work();
    return Sample{clock.seconds(), peak_resident_bytes()};
  });
}

std::vector<Sample> medians_of_each(const std::vector<std::function<Sample()>>& works) {
  std::vector<std::vector<Sample>> samples(works.size());
  for (int round = 0; round < 5; ++round) {
    for (std::size_t index = 0; index < works.size(); ++index)
      samples[index].push_back(works[index]());
  }
  std::vector<Sample> medians(works.size());
  std::ranges::transform(samples, medians.begin(), median_of);
  return medians;
}

std::optional<std::filesystem::path> path_from(const char* variable, const std::string& what) {
  if (const char* const path = std::getenv(variable)) return path;
  fmt::print("\nSkipped: what needs {}, since {} does not name it\n", what, variable);
  return std::nullopt;
}

std::vector<std::string> words_for(const std::string& command, const ModelInstance& instance) {
  std::vector<std::string> words = {command, instance.path};
  for (const auto& [flag, value] :
       {std::pair<std::string, std::string>("--property=", instance.options.property),
        {"--props=", instance.options.props},
        {"--const=", instance.options.constants}}) {
    if (!value.empty()) words.push_back(flag + value);
  }
  return words;
}

std::string built_program() {
  return std::filesystem::path(own_program()).replace_filename("ssggen");
}

ProcessResult run_on_instance(const std::string& command, const ModelInstance& instance,
                              const std::vector<std::string>& flags, const Limits& limits) {
  std::vector<std::string> words = words_for(command, instance);
  words.insert(words.begin(), built_program());
  words.insert(words.end(), flags.begin(), flags.end());
  return run_process(words, limits);
}

std::pair<double, std::string> against_earlier(
    const std::vector<std::string>& words, const std::optional<std::filesystem::path>& earlier) {
  std::vector<Sample> own;
  std::vector<Sample> others;
  for (int turn = 0; turn < 3; ++turn) {
    own.push_back(run_command(words, 2));
    if (earlier) others.push_back(run_command(words, 2, *earlier));
  }
  const double seconds = median_of(own).seconds;
  return {seconds, earlier ? figure(median_of(others).seconds / seconds) : ""};
}

std::optional<std::filesystem::path> earlier_program() {
  return path_from("SSGGEN_EARLIER", "an earlier ssggen to compare with");
}

void print_row(const std::vector<std::string>& cells) {
  fmt::print("| {} |\n", join(cells, " | "));
  std::fflush(stdout);
}

void print_head(const std::string& title, const std::vector<std::string>& columns) {
  fmt::print("\n{}\n\n", title);
  print_row(columns);
  print_row(std::vector<std::string>(columns.size(), "---"));
}

std::string figure(double number) {
  return number >= 99.5 ? fmt::format("{:.0f}", number)
                        : fmt::format("{:.{}g}", number, number >= 10 ? 3 : 2);
}

Sample run_command(std::vector<std::string> words, unsigned threads, const std::string& program) {
  words.insert(words.begin(), {program, "--threads", std::to_string(threads)});
  const ProcessResult result =
      run_process(words, {.seconds = 1200, .memory_bytes = 16'000'000'000, .measures_peak = true});
  if (result.end != ProcessResult::End::exited || result.code != 0)
    fail<Error>("{} failed: {}", join(words, " "), result.errors);
  return {result.seconds, static_cast<double>(result.peak_bytes)};
}

Sample measure_command(const std::vector<std::string>& words, unsigned threads) {
  return median_run([&] { return run_command(words, threads); });
}

Recipe sized(const std::string& preset, std::uint64_t states) {
  return Recipe(preset).set("states", std::to_string(states));
}

}  // namespace ssggen::bench
