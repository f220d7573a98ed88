// Whatever answers a game: a command, one of our algorithms, or a function.
#pragma once

#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "harness/running/process.hpp"
#include "harness/solvers/game_files.hpp"
#include "harness/solvers/state_answers.hpp"
#include "ssggen/certificate.hpp"
#include "support/lazy.hpp"
#include "support/parallel.hpp"

namespace ssggen {

/// How much of an answer is asked for. Each includes the one before.
enum class Depth : std::uint8_t { result, values, strategy };

/// What a solver is given. A command takes the files, and any other solver the game.
struct SolverInput {
  /// A game whose answer is listed is read only if it is needed.
  Lazy<Game> game;
  /// True if the property asks for true or false.
  bool is_threshold = false;
  GameFiles files;
};

struct Reply {
  /// How the run ended, and what it printed.
  ProcessResult process;
  std::optional<double> value;
  /// For a threshold.
  std::optional<bool> holds;
  StateAnswers states;
  /// On the result.
  PrintedInterval interval;
  std::optional<Certificate> certificate;
};

class Solver {
 public:
  virtual ~Solver() = default;

  virtual const std::string& name() const = 0;
  /// Any thread may ask. Throws UsageError for a mistake in the set-up, which is no crash.
  virtual Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const = 0;

  /// The format to give it in place of this one, which may be null. Null if it takes any.
  virtual const Format* format_for(const Format*) const { return nullptr; }
  /// Nothing unless it says whose dialect it reads.
  virtual std::optional<Dialect> dialect() const { return std::nullopt; }
  /// False if it runs in this process, and so takes the game and not its files.
  virtual bool is_command() const { return false; }
  /// False if it solves MDPs and chains only.
  virtual bool takes_games() const { return true; }
  /// The format in which most of its answer can be judged, if that is not the usual one.
  virtual const Format* fuzz_format() const { return nullptr; }
  /// True if it can be told of a `.lab` that does not lie beside its model.
  virtual bool takes_labels() const { return true; }
  /// How many games it may be asked at the same time.
  virtual unsigned most_at_once() const { return thread_count(); }

  /// Paths that may name a file that it needs.
  virtual std::vector<std::filesystem::path> files() const { return {}; }

  /// A line for a shell that repeats the run `seen` from the folder of the game, which has a
  /// `.props`. With `limits`, the line may be tried out there.
  virtual std::string command_line(const GameFiles& files, Depth depth, const ProcessResult& seen,
                                   const std::optional<Limits>& limits) const = 0;
};

}  // namespace ssggen
