#pragma once

#include <functional>

#include "solver/proving/tilted/evaluator.hpp"
#include "solver/proving/tilted/improvement.hpp"
#include "solver/proving/tilted/round_control.hpp"

namespace ssggen {

/// What all tilted games of one SCC share.
struct TiltedSearch {
  /// If so, the chains go to the packed evaluator, and the search gives up early.
  bool expects_mixing;
  ChainContext chains;
  std::uint64_t& rounds;
  /// Told after each round how much work it took; may be empty.
  const std::function<void(std::uint64_t)>& on_work;
  /// With one player, the search gives up at a larger correction.
  double most_change = HUGE_VAL;
  /// The largest residual or gain of the last round.
  double error = HUGE_VAL;
};

/// Strategy iteration on a tilted game. It can be run again after the tilt or the exits change.
class TiltedSolver {
 public:
  /// The game's `mecs` have ascending members, and are needed only where mixing is expected.
  TiltedSolver(TiltedGame& tilted, const StateGroups& mecs, TiltedSearch& search);

  /// Gauss-Seidel iterations without the tilt, which make a first guess of the choices better.
  void warm_up();

  /// On success, each state's choice is within the accuracy of its value, and no action beats it by
  /// more. `refine` is called when the values are as good as doubles of their size can be, and must
  /// leave a game with the same strategies and smaller values.
  bool solve(const std::function<void()>& refine);

 private:
  static constexpr Switching no_switching{Movers::nobody, 0};

  /// Of one call of `solve`.
  struct Progress {
    /// If so, the next round switches nothing.
    bool holds_choices;
    /// If so, every evaluation is accurate, and two players take turns.
    bool is_careful = false;
    std::uint64_t round = 0;
    Survey survey;
    /// Gains below this may be due to the last evaluation's errors.
    double inaccuracy = 0;
    StallCount stall_count;
    int stalls = 0;
    int relapses = 0;
    int idle_rounds = 0;
    Relaxation relaxation;
    // The rest is for games with one player.
    Choices evaluated;
    double last_step = 0;
    std::uint64_t next_leap = 0;
    std::uint64_t rounds_per_leap = 1;
  };

  void report_work();
  Survey survey(Switching switching);
  std::uint64_t iterate(Switching switching, double overshoot = 0);
  Survey improve(Switching switching);
  bool leap(double threshold);
  bool is_relapse(const Survey& earlier, const Survey& now) const;
  double tolerance_after(std::uint64_t switches) const;
  bool evaluate(double size, double tolerance);
  bool apply_correction(double share);
  bool is_misled(Progress& progress) const;
  bool correct(Progress& progress);
  bool may_converge(const Survey& now, Progress& progress);
  Survey take_turn(const Progress& progress, double goal);
  double rounding() const;
  bool repair_improper_choices();

  TiltedGame& tilted_;
  const Subgame& game_;
  TiltedSearch& search_;
  SmallMecs small_mecs_;
  std::unique_ptr<Evaluator> evaluator_;
  /// For all states; 0 at the exits.
  std::vector<double> residuals_;
  bool has_two_players_;
  double sign_of_only_player_;
  std::uint64_t work_of_evaluation_ = 0;
  int cut_offs_ = 0;
};

}  // namespace ssggen
