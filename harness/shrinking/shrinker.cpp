// Each try starts the solver, so the largest cuts come first. All disguises are taken off at once,
// and then by halves. No edit may put one on again, so the failure does not drift to another cause.
// The game is then cut down as far as each invariant allows, and only after that edit by edit.
#include "harness/shrinking/shrinker.hpp"

#include "harness/shrinking/invariants.hpp"

namespace ssggen {
namespace {

using cases::Disguise;
using cases::TestCase;
using Disguises = std::vector<const Disguise*>;

/// Beyond this, to list every cut of a game takes longer than to try some.
constexpr std::size_t most_transitions_for_listing = 400;

/// A game with more states is hard to read, so every edit is tried on it, however long that takes.
constexpr std::size_t most_states_to_read = 8;

bool is_worn(const Disguise* disguise, const TestCase& test) {
  TestCase without = test;
  disguise->take_off(without);
  return without != test;
}

class Shrinker {
 public:
  Shrinker(TestCase test, const CutJudge& judge) : best_(std::move(test)), judge_(judge) {}

  Shrunk run() && {
    take_off_disguises();
    while (cut() && take_off_disguises()) continue;
    return {std::move(best_), std::move(needed_)};
  }

 private:
  bool fails(const TestCase& candidate) const { return judge_.first_kept({candidate}) == 0; }

  /// An edit, or taking one disguise off, may put another on again.
  void keep_plain(TestCase& test) const {
    for (const Disguise* disguise : shed_) {
      if (!disguise->is_order) disguise->take_off(test);
    }
  }

  bool shed(std::span<const Disguise* const> disguises) {
    TestCase candidate = best_;
    for (const Disguise* disguise : disguises) disguise->take_off(candidate);
    for (const Disguise* disguise : disguises) {
      if (!disguise->is_order) disguise->take_off(candidate);
    }
    keep_plain(candidate);
    if (candidate != best_ && !fails(candidate)) return false;
    best_ = std::move(candidate);
    shed_.insert(disguises.begin(), disguises.end());
    return true;
  }

  /// The failure is known to need one of them.
  void find_needed(std::span<const Disguise* const> disguises) {
    if (judge_.must_stop()) return;
    if (disguises.size() == 1) return needed_.push_back(disguises[0]);
    const auto first = disguises.first(disguises.size() / 2);
    const auto second = disguises.subspan(first.size());
    const bool is_in_first = !shed(first);
    if (is_in_first) find_needed(first);
    if (!is_in_first || !shed(second)) find_needed(second);
  }

  /// True if it took any off.
  bool take_off_disguises() {
    if (judge_.must_stop()) return false;
    const TestCase before = best_;
    Disguises worn;
    needed_.clear();
    for (const Disguise& disguise : cases::disguises()) {
      if (shed_.contains(&disguise)) continue;
      is_worn(&disguise, best_) ? (disguise.is_kept ? needed_ : worn).push_back(&disguise)
                                : void(shed_.insert(&disguise));
    }
    if (!worn.empty() && !shed(worn)) find_needed(worn);
    return best_ != before;
  }

  void prepare(TestCase& candidate) const {
    keep_plain(candidate);
    std::uint32_t last = std::ranges::max(candidate.game.nodes, {}, &cases::Node::mark).mark;
    for (cases::Node& node : candidate.game.nodes) {
      if (node.mark == 0) node.mark = ++last;
    }
  }

  CutSearch search_by(const CutJudge& judge, TestCase test) const {
    return {std::move(test), judge, [this](TestCase& candidate) { prepare(candidate); }};
  }

  /// As small as the case gets while it keeps the invariant and the disguises that it needs.
  TestCase cut_down_to(const TestCase& test, const Invariant& invariant) const {
    const auto first_kept = [&](const std::vector<TestCase>& candidates) -> std::size_t {
      const auto wears = [&](const Disguise* needed) { return is_worn(needed, candidates[0]); };
      return std::ranges::all_of(needed_, wears) && invariant(candidates[0]) ? 0 : 1;
    };
    CutSearch search = search_by({first_kept, 1, judge_.must_stop}, test);
    cut_in_runs(search);
    return search.best();
  }

  void try_invariants(CutSearch& search) const {
    const TestCase start = search.best();
    const std::vector<Invariant> invariants = invariants_of(start);
    for (auto invariant = invariants.begin();
         invariant != invariants.end() && !judge_.must_stop();) {
      while (invariant != invariants.end() && !search.has_enough_proposals())
        search.propose(cut_down_to(start, *invariant++));
      if (search.adopt_first()) return;
    }
  }

  /// True if it has shrunk.
  bool cut() {
    for (const State state : best_.game.states()) best_.game.nodes[state].mark = state + 1;
    CutSearch search = search_by(judge_, best_);
    cut_in_runs(search, most_transitions_for_listing);
    if (search.transition_count() <= most_transitions_for_listing && !judge_.must_stop()) {
      try_invariants(search);
      cut_by_expected_gain(search);
      if (search.best().game.nodes.size() > most_states_to_read) cut_in_runs(search);
    }
    const bool has_shrunk = search.best() != best_;
    best_ = search.best();
    for (cases::Node& node : best_.game.nodes) node.mark = 0;
    return has_shrunk;
  }

  TestCase best_;
  const CutJudge& judge_;
  /// In the order of their table.
  std::set<const Disguise*> shed_;
  Disguises needed_;
};

}  // namespace

Shrunk shrink(TestCase test, const CutJudge& judge) {
  return Shrinker(std::move(test), judge).run();
}

}  // namespace ssggen
