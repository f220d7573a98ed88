// The state of a search for a smaller case, and the two orders in which it tries edits.
#pragma once

#include <set>

#include "cases/test_case.hpp"
#include "transform/edits.hpp"

namespace ssggen {

/// Decides whether a smaller case may replace the present one.
struct CutJudge {
  /// The index of the first candidate that it accepts; their number if it accepts none.
  std::function<std::size_t(const std::vector<cases::TestCase>&)> first_kept;
  /// How many candidates that may be given. It changes no result.
  std::size_t at_once = 1;
  std::function<bool()> must_stop;
};

class CutSearch {
 public:
  /// `prepare` makes an edited case fit to be tried.
  CutSearch(cases::TestCase test, CutJudge judge, std::function<void(cases::TestCase&)> prepare);

  const cases::TestCase& best() const { return best_; }
  std::size_t transition_count() const { return size_[2]; }
  /// How many candidates have been judged.
  std::size_t try_count() const { return try_count_; }
  const CutJudge& judge() const { return judge_; }

  /// Nothing unless that gives a smaller case, which has not been tried.
  std::optional<cases::TestCase> edited(const Edit& edit, IndexRange states) const;
  /// Adds a candidate to those that are judged next. False, and it is dropped, if it is no smaller,
  /// has been tried, or is among them already.
  bool propose(cases::TestCase candidate);
  /// True if the judge takes no more candidates at once.
  bool has_enough_proposals() const { return proposed_.size() >= judge_.at_once; }
  /// Judges the proposals. The first that is kept becomes the best case, and its index is returned.
  std::optional<std::size_t> adopt_first();

 private:
  bool is_new(const cases::TestCase& candidate) const;

  cases::TestCase best_;
  EditableGame::Size size_;
  CutJudge judge_;
  std::function<void(cases::TestCase&)> prepare_;
  std::vector<cases::TestCase> proposed_;
  std::set<std::uint64_t> tried_;
  std::size_t try_count_ = 0;
};

std::uint64_t hash_of(const EditableGame& game);

/// Tries every edit on ever shorter runs of states, until none helps or the game has no more than
/// so many transitions.
void cut_in_runs(CutSearch& search, std::size_t enough_transitions = 0);

/// For a small game and a slow judge: tries only the cuts with a large expected gain.
void cut_by_expected_gain(CutSearch& search);

}  // namespace ssggen
