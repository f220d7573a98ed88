// Delta debugging: each edit is tried on long runs of states first, then on shorter ones.
#include <bit>

#include "harness/shrinking/cut_search.hpp"

namespace ssggen {
namespace {

/// Limits the tries without progress. If a solver fails because the game is large, no edit helps,
/// and each try is slow.
class Patience {
 public:
  explicit Patience(std::size_t transitions) : mark_(transitions) {}

  bool is_spent() const { return tries_ >= 1500 || (tries_ >= 24 && work_ > 3'000'000); }
  void count_try(std::size_t transitions, bool is_judged) {
    work_ += transitions;
    tries_ += is_judged ? 1 : 0;
  }
  void count_success(std::size_t transitions) {
    if (transitions < 200 || transitions <= mark_ - mark_ / 16) *this = Patience(transitions);
  }

 private:
  std::size_t mark_;
  std::size_t tries_ = 0;
  std::size_t work_ = 0;
};

class RunCutter {
 public:
  RunCutter(CutSearch& search, std::size_t enough_transitions)
      : search_(search), enough_transitions_(enough_transitions) {}

  void cut() && {
    for (bool goes_on = true; goes_on && !should_stop();) {
      goes_on = false;
      for (std::uint32_t run = whole_run(); run > 0; run = std::min(run / 2, whole_run()))
        goes_on |= apply_edits(run);
    }
  }

 private:
  /// An edit, and the end of the run that it is to get next.
  struct Cursor {
    std::size_t edit = 0;
    State end = none;
  };

  std::uint32_t state_count() const { return size32(search_.best().game.nodes); }
  std::uint32_t whole_run() const { return std::bit_ceil(state_count()); }
  bool should_stop() const {
    return search_.transition_count() <= enough_transitions_ || patience_.is_spent() ||
           search_.judge().must_stop();
  }

  /// Goes from the last states to the first, so that a cut does not renumber those still to come.
  bool apply_edits(std::uint32_t run) {
    const std::vector<Edit>& all = edits(search_.best().game.objective);
    bool has_shrunk = false;
    for (Cursor cursor; cursor.edit < all.size() && !should_stop();) {
      // Where the search stands once each has been tried.
      std::vector<std::pair<Cursor, Patience>> marks;
      while (!search_.has_enough_proposals() && cursor.edit < all.size() && !should_stop()) {
        const State end = std::min(cursor.end, state_count());
        const State start = end - std::min(run, end);
        std::optional<cases::TestCase> candidate = search_.edited(all[cursor.edit], {start, end});
        cursor = start > 0 ? Cursor{cursor.edit, start} : Cursor{cursor.edit + 1};
        const bool is_new = candidate && search_.propose(std::move(*candidate));
        patience_.count_try(search_.transition_count(), is_new);
        if (is_new) marks.emplace_back(cursor, patience_);
      }
      if (const auto kept = search_.adopt_first()) {
        std::tie(cursor, patience_) = marks[*kept];
        patience_.count_success(search_.transition_count());
        has_shrunk = true;
      }
    }
    return has_shrunk;
  }

  CutSearch& search_;
  std::size_t enough_transitions_;
  Patience patience_{search_.transition_count()};
};

}  // namespace

void cut_in_runs(CutSearch& search, std::size_t enough_transitions) {
  RunCutter(search, enough_transitions).cut();
}

}  // namespace ssggen
