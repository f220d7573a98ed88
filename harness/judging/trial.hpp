// All that one run of a solver needs, built once.
#pragma once

#include "harness/judging/reference.hpp"
#include "properties/read_game.hpp"

namespace ssggen {

struct Trial {
  SolverInput input;
  /// Proved or listed.
  Answer answer;
  /// Where the answer is listed, it is made only if a verdict needs more than that.
  Lazy<ReferenceSolution> reference;
  /// What `input.game` is read from, which may be a converted file.
  ModelInstance instance;

  /// Lets go of the game and its solution. If they are needed again, they are made anew.
  void unload(const Rules& rules);
};

/// What the user wants the solver to be given, whatever its command suggests.
struct InputConversion {
  const Format* format = nullptr;
  std::string model_type;
  /// Nothing for a solver that takes a user's files in whichever dialect they are.
  std::optional<Dialect> dialect;
  /// Even a game that has the format, since it may have other labels or more players than ours.
  bool rewrites = false;
};

/// A game of a set, before it is converted for any solver.
struct SourceGame {
  /// Asks for the value, also where the property has a threshold.
  static SourceGame of(const ModelInstance& instance, InstanceGame read);
  static SourceGame of(const KnownGame& known, const Rules& rules);

  /// Its options have the one property, and the file with that one's definitions.
  ModelInstance instance;
  Lazy<InstanceGame> read;
  bool is_threshold = false;
  /// Nothing if it has yet to be solved.
  std::optional<Answer> answer;
};

/// That of a converted game; empty for the default.
std::string model_type_for(const SourceGame& source, const Solver& solver,
                           const InputConversion& conversion);

/// Null if the solver can be given the game in its own format.
const Format* format_to_convert_to(const SourceGame& source, const Solver& solver,
                                   const InputConversion& conversion);

/// Converts the game if the solver needs that. Unless its answer is known, it solves the game that
/// the solver gets, and verifies the certificate. Throws UsageError if the format cannot hold it.
Trial make_trial(const SourceGame& source, const Solver& solver, const InputConversion& conversion,
                 const Rules& rules);

/// For a game that has no files, and so for a solver in this process.
Trial make_trial(const Game& game, const Rules& rules, const Monitor& monitor);

/// For a solver that names no format.
const Format& default_format_for(Dialect dialect);

/// Writes the game into a temporary folder, which the files keep.
GameFiles write_for_a_solver(const Game& game, const Format& format, const WriteOptions& options,
                             const std::string& name = "game");

}  // namespace ssggen
