#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "harness/running/process.hpp"
#include "properties/model_instance.hpp"
#include "ssggen/generate.hpp"

namespace ssggen::bench {

struct Sample {
  double seconds;
  /// Of the whole process while the work ran.
  double peak_bytes;
};

/// The one with the median time. Needs an odd number of them.
Sample median_of(std::vector<Sample> samples);

/// The median of three runs; but work that takes more than 20 s runs once.
Sample median_run(const std::function<Sample()>& run);
/// The same for work in this process.
Sample measure(const std::function<void()>& work);

/// Runs each work five times, taking turns so that all meet the same load on the machine, and
/// gives the median of each.
std::vector<Sample> medians_of_each(const std::vector<std::function<Sample()>>& works);

/// The same as an array, for a structured binding.
template <class... Works>
auto medians_in_turns(Works... works) {
  std::array<Sample, sizeof...(Works)> medians{};
  std::ranges::copy(medians_of_each({works...}), medians.begin());
  return medians;
}

/// The folder or file that an environment variable names. Without it, this says what is skipped.
std::optional<std::filesystem::path> path_from(const char* variable, const std::string& what);

/// The arguments of a command on this instance.
std::vector<std::string> words_for(const std::string& command, const ModelInstance& instance);

/// The program beside this one.
std::string built_program();

/// Runs a command of that program on the instance, with further flags.
ProcessResult run_on_instance(const std::string& command, const ModelInstance& instance,
                              const std::vector<std::string>& flags, const Limits& limits);
/// Runs ssggen once, or as `measure` does. Throws if it fails.
Sample run_command(std::vector<std::string> words, unsigned threads,
                   const std::string& program = built_program());
Sample measure_command(const std::vector<std::string>& words, unsigned threads = 1);

std::optional<std::filesystem::path> earlier_program();
/// With an earlier program, the two take turns. Returns this one's seconds and the ratio to that.
std::pair<double, std::string> against_earlier(const std::vector<std::string>& words,
                                               const std::optional<std::filesystem::path>& earlier);

/// These print Markdown, as docs/performance.md has it.
void print_head(const std::string& title, const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);
std::string figure(double number);

/// The reference games in the PRISM language, from this size on.
std::vector<ModelInstance> references(const std::filesystem::path& list, double fewest_states);

Recipe sized(const std::string& preset, std::uint64_t states);

/// Transitions a second of a loop that only draws random transitions and prints them to a file.
double bare_printing_rate(const std::filesystem::path& file);
/// The same for the textbook iteration, with its three nested loops.
double plain_iteration_rate(const Game& game);

void bench_stages();
void bench_million();
void bench_earlier();
void bench_rewards();
void bench_discount();
void bench_shrinking();
void bench_blocks();
void bench_large();
void bench_bellman_operator();
void bench_iteration();
void bench_threads();
void bench_fuzz();
void bench_features();
void bench_structured();
void bench_geometry();
void bench_race(const std::filesystem::path& list);
void bench_hard(const std::filesystem::path& list);
void bench_storm(const std::filesystem::path& list);
void bench_qcomp();
void bench_exploring();
void bench_jani();
void bench_tie();
void bench_friedmann();
void bench_search();
void bench_references(const std::filesystem::path& list);
void bench_peer(const std::filesystem::path& list);

}  // namespace ssggen::bench
