// Testing and fuzzing a solver that is a function. docs/testing.md and docs/fuzzing.md have the
// rules.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "ssggen/game.hpp"
#include "ssggen/solve.hpp"

namespace ssggen {

/// What a solver says of a game. All that it gives is judged. Values answer the property as it is
/// asked, so for a complemented game they are one minus the probability of reaching a target.
struct SolverAnswer {
  /// Leaves the choice to the state's owner.
  static constexpr std::uint32_t no_action = ~std::uint32_t{0};

  SolverAnswer() = default;
  /// The value of the initial state; or a `bool`, for a threshold.
  template <class Number>
  requires std::is_arithmetic_v<Number> SolverAnswer(Number number)
      : value(static_cast<double>(number)) {
    if constexpr (std::is_same_v<Number, bool>) holds = number;
  }
  SolverAnswer(std::vector<double> state_values, std::vector<std::uint32_t> state_actions = {})
      : values(std::move(state_values)), actions(std::move(state_actions)) {}
  SolverAnswer(const Solution& solution)
      : value(solution.value),
        holds(solution.holds),
        values(solution.values),
        actions(solution.actions) {}

  /// By default it is taken from `values`.
  std::optional<double> value;
  std::optional<bool> holds;
  /// Each is empty, or has an entry for every state. Actions count from 0 among their state's.
  std::vector<double> values;
  std::vector<std::uint32_t> actions;
  /// Bounds that it claims to be sound, likewise. They are not taken from a Solution unasked.
  std::vector<double> lower_bounds;
  std::vector<double> upper_bounds;
};

/// It is called for one game at a time, on the caller's thread. An exception is a crash.
using SolverFunction = std::function<SolverAnswer(const Game&)>;

struct TestOptions {
  double tolerance = 1e-6;
  bool relative = false;
  /// `result`, `values` or `strategy`.
  std::string judge = "strategy";
  /// In seconds, for the function and for the reference solution. A function cannot be interrupted:
  /// one that took longer gets the verdict `timeout` once it has returned.
  std::optional<double> timeout;
};

struct TestResult {
  /// The game's, if it has one.
  std::string name;
  /// ok, wrong, wrong-state, wrong-strategy, unsound, crash, timeout or no-result.
  std::string verdict;
  std::string detail;
  std::optional<double> got;
  /// Proved bounds on the right result.
  double lower = 0;
  double upper = 0;

  bool is_ok() const { return verdict == "ok"; }
};

/// Throws Timeout or NotAchieved if ssggen itself cannot solve the game.
TestResult test_solver(const SolverFunction& solver, const Game& game,
                       const TestOptions& options = {});

struct TestReport {
  std::vector<TestResult> results;
  /// A message for each game that could not be read, or solved in time.
  std::vector<std::string> left_out;
};

/// Takes a corpus, a folder, a list or a model, as `ssggen test` does.
TestReport test_solver(const SolverFunction& solver, const std::filesystem::path& games,
                       const TestOptions& options = {});

/// The flags of `ssggen fuzz`.
struct FuzzOptions {
  /// With neither this nor `seconds`, there are 400.
  std::optional<std::uint64_t> runs;
  std::optional<double> seconds;
  std::uint64_t seed = 0;
  std::uint64_t first = 1;
  bool fail_fast = false;
  /// Shapes, disguises and their groups.
  std::vector<std::string> with;
  std::vector<std::string> without;
  std::string model_type = "smg";
  TestOptions judging;
  std::optional<std::uint64_t> shrink;
  std::optional<double> shrink_seconds;
  /// Where bug reports go. Without it, no file is kept.
  std::filesystem::path output;
};

/// The failed runs of one fault.
struct FuzzFailure {
  /// The smallest that was found, and the function's result on it.
  Game game;
  TestResult result;
  /// The run that was shrunk, and how many failed in this way.
  std::uint64_t run = 0;
  std::uint64_t runs = 0;
  /// The disguises that it needs; else the shapes and disguises that set those runs apart.
  std::vector<std::string> cause;
  /// The disguises without which the game does not fail.
  std::vector<std::string> needs;
  /// What the function threw, for a crash.
  std::string error;
  /// With `output`, the folder of its bug report.
  std::filesystem::path report;
};

/// The smallest failure comes first. Throws UsageError for an option that is out of range.
std::vector<FuzzFailure> fuzz_solver(const SolverFunction& solver, const FuzzOptions& options = {});

}  // namespace ssggen
