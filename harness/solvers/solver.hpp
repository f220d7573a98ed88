// Whatever answers a game: a command, or one of our algorithms.
#pragma once

#include <memory>

#include "formats/format_table.hpp"
#include "harness/running/process.hpp"
#include "harness/solvers/state_answers.hpp"
#include "properties/model_instance.hpp"
#include "support/parallel.hpp"

namespace ssggen {

/// How much of an answer is asked for. Each includes the one before.
enum class Depth : std::uint8_t { result, values, strategy };

struct Reply {
  /// How the run ended, and what it printed.
  ProcessResult process;
  std::optional<double> value;
  /// For a threshold.
  std::optional<bool> holds;
  StateAnswers states;
};

class Solver {
 public:
  virtual ~Solver() = default;

  virtual const std::string& name() const = 0;
  /// Any thread may ask. The game's property is given as text.
  virtual Reply answer(const ModelInstance& game, Depth depth, const Limits& limits) const = 0;

  /// The format to give it in place of this one, which may be null. Null if it takes any.
  virtual const Format* format_for(const Format*) const { return nullptr; }
  /// How many games it may be asked at the same time.
  virtual unsigned most_at_once() const { return thread_count(); }

  /// Paths that may name a file that it needs.
  virtual std::vector<std::filesystem::path> files() const { return {}; }

  /// A line for a shell that repeats the run `seen` from the folder of the game, which has a
  /// `.props`. With `limits`, the line may be tried out there.
  virtual std::string command_line(const ModelInstance& game, Depth depth,
                                   const ProcessResult& seen,
                                   const std::optional<Limits>& limits) const = 0;
};

}  // namespace ssggen
