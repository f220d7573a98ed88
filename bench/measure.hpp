#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "ssggen/generate.hpp"

namespace ssggen::bench {

struct Sample {
  double seconds;
  /// Of the whole process while the work ran.
  double peak_bytes;
};

/// Work that takes under a second is repeated, and the best time counts.
Sample measure(const std::function<void()>& work);

/// Print Markdown, as docs/performance.md has it.
void print_head(const std::string& title, const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);
std::string figure(double number);

/// The ssggen that was built with this benchmark.
std::string program_path();

Recipe sized(const std::string& preset, std::uint64_t states);

/// Transitions a second of a loop that only draws random transitions and prints them to a file.
double bare_printing_rate(const std::filesystem::path& file);
/// The same for the textbook sweep, with its three nested loops.
double plain_sweep_rate(const Game& game);

void bench_stages();
void bench_large();
void bench_sweeps();
void bench_threads();
void bench_fuzz();
void bench_features();
void bench_search();
void bench_references(const std::filesystem::path& list);
void bench_peer(const std::filesystem::path& list);

}  // namespace ssggen::bench
