// One run of a solver: its files, its answer and the verdict.
#pragma once

#include "cases/test_case.hpp"
#include "harness/judging/judgement.hpp"
#include "properties/read_game.hpp"
#include "support/files/scratch_folder.hpp"

namespace ssggen {

/// The game as a solver is to be given it: with the one property that asks for its value.
ModelInstance for_a_solver(const ModelInstance& instance, const InstanceGame& asked);

/// Reads each property's game, solves it, and verifies the certificate.
std::vector<KnownGame> prove_games(const ModelInstance& instance);

/// What the user wants the solver to be given, whatever its command suggests.
struct InputConversion {
  const Format* format = nullptr;
  std::string model_type;
  /// Even a game that has the format, since it may have other labels or more players than ours.
  bool rewrites = false;
};

/// A game in the format that a solver needs: its own files, or else converted ones.
class ServedGame {
 public:
  ServedGame(const ModelInstance& game, const Solver& solver, const InputConversion& conversion);

  const ModelInstance& instance() const { return instance_; }

 private:
  ModelInstance instance_;
  std::optional<ScratchFolder> scratch_;
};

Judgement try_solver(const Solver& solver, const KnownGame& known, const Rules& rules,
                     const InputConversion& conversion = {});

/// Writes `game` and its side files into the folder. The truth of a case is always that of these
/// files read back, so a fault in a shape or a disguise cannot blame a solver.
ModelInstance write_case(const cases::TestCase& test, const Format& format,
                         const std::filesystem::path& folder);

struct CaseResult {
  Answer answer;
  std::string property;
  Judgement judgement;
};

/// The run is cancelled if the case cannot be solved before the monitor's deadline.
CaseResult try_case(const Solver& solver, const cases::TestCase& test, const Format& format,
                    const Rules& rules, const Monitor& monitor = {});

}  // namespace ssggen
