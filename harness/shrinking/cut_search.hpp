// The state of a search for a smaller case, and the two orders in which it tries edits.
#pragma once

#include <set>

#include "cases/test_case.hpp"
#include "transform/edits.hpp"

namespace ssggen {

/// Who says whether a smaller case will do.
struct CutJudge {
  /// The place of the first of the candidates that will; their number if none does.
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
  bool is_new(const cases::TestCase& candidate) const;
  /// Takes the first that the judge keeps, and returns its place.
  std::size_t adopt_first(std::vector<cases::TestCase> candidates);

 private:
  cases::TestCase best_;
  EditableGame::Size size_;
  CutJudge judge_;
  std::function<void(cases::TestCase&)> prepare_;
  std::set<std::uint64_t> tried_;
  std::size_t try_count_ = 0;
};

std::uint64_t hash_of(const EditableGame& game);

/// Tries every edit on ever shorter runs of states, until none helps or the game has no more than
/// so many transitions.
void cut_in_runs(CutSearch& search, std::size_t enough_transitions = 0);

/// For a small game and a judge that is dear: tries only what is likely to gain much.
void cut_by_odds(CutSearch& search);

}  // namespace ssggen
