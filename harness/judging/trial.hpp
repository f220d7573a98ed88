// One run of a solver: its files, its answer and the verdict.
#pragma once

#include "corpus/cases/test_case.hpp"
#include "formats/read_game.hpp"
#include "harness/judging/judgement.hpp"
#include "support/scratch_folder.hpp"

namespace ssggen {

/// The game as a solver is to be given it: with the one property that asks for its value.
ListedGame for_a_solver(const ListedGame& listed, const AskedGame& asked);

/// Reads each property's game, solves it, and verifies the certificate.
std::vector<KnownGame> prove_games(const ListedGame& listed);

/// What the user wants the solver to be given, whatever its command suggests.
struct Serving {
  const Format* format = nullptr;
  std::string model_type;
  /// Even a game that has the format, since it may have other labels or more players than ours.
  bool rewrites = false;
};

/// A game in the format that a solver needs: its own files, or else converted ones.
class ServedGame {
 public:
  ServedGame(const ListedGame& game, const Solver& solver, const Serving& serving);

  const ListedGame& listed() const { return listed_; }

 private:
  ListedGame listed_;
  std::optional<ScratchFolder> scratch_;
};

Judgement try_solver(const Solver& solver, const KnownGame& known, const Rules& rules,
                     const Serving& serving = {});

/// Writes `game` and its side files into the folder. The truth of a case is always that of these
/// files read back, so a fault in a shape or a disguise cannot blame a solver.
ListedGame write_case(const cases::TestCase& test, const Format& format,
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
