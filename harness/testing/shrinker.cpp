// Delta debugging: each edit is tried on long runs of states first, then on shorter ones. Disguises
// are taken off before and after, one at a time, and no edit may put one on again. So the failure
// does not drift to another cause, and those that are left are the ones that matter.
#include "harness/testing/shrinker.hpp"

#include <bit>
#include <set>

#include "support/hash.hpp"
#include "support/numbers.hpp"
#include "transform/edits.hpp"

namespace ssggen {
namespace {

using cases::Disguise;
using cases::TestCase;

std::uint64_t hash_of(const EditableGame& game) {
  std::uint64_t hash = game.initial;
  for (const EditableGame::Node& node : game.nodes) {
    hash = mix(hash, (node.is_target ? 2 : 0) + (node.owner == Player::maximizer ? 0 : 1));
    hash = mix(hash, hash_rational(node.reward));
    for (const Edges& edges : node.actions) {
      hash = mix(mix(hash, edges.size()), hash_rational(edges.reward));
      for (const auto& [successor, probability] : edges)
        hash = mix(mix(hash, successor), hash_rational(probability));
    }
  }
  return hash;
}

/// A game that fails for its size resists every edit, and each try of it is slow.
class Patience {
 public:
  explicit Patience(std::size_t transitions) : mark_(transitions) {}

  bool is_spent() const { return tries_ >= 1500 || (tries_ >= 24 && work_ > 3'000'000); }
  void count_try(std::size_t transitions, bool has_started_solver) {
    work_ += transitions;
    tries_ += has_started_solver ? 1 : 0;
  }
  void count_success(std::size_t transitions) {
    if (transitions < 200 || transitions <= mark_ - mark_ / 16) *this = Patience(transitions);
  }

 private:
  std::size_t mark_;
  std::size_t tries_ = 0;
  std::size_t work_ = 0;
};

class Shrinker {
 public:
  Shrinker(TestCase test, const std::function<bool(const TestCase&)>& still_fails,
           const std::function<bool()>& must_stop)
      : best_(std::move(test)), still_fails_(still_fails), must_stop_(must_stop) {}

  Shrunk run() && {
    take_off_disguises();
    while (apply_edits() && take_off_disguises()) continue;
    return {std::move(best_), std::move(needed_)};
  }

 private:
  std::size_t transition_count() const { return size_[2]; }
  bool should_stop() const { return patience_.is_spent() || must_stop_(); }

  /// An edit, or taking one disguise off, may put another on again.
  void keep_plain(TestCase& test) const {
    for (const Disguise* disguise : shed_) {
      if (!disguise->is_order) disguise->take_off(test);
    }
  }

  /// True if it took any off.
  bool take_off_disguises() {
    if (must_stop_()) return false;
    bool has_changed = false;
    needed_.clear();
    for (const Disguise& disguise : cases::disguises()) {
      if (must_stop_()) break;
      if (shed_.contains(&disguise)) continue;
      TestCase candidate = best_;
      disguise.take_off(candidate);
      if (candidate != best_) {
        keep_plain(candidate);
        if (!still_fails_(candidate)) {
          if (!must_stop_()) needed_.push_back(&disguise);
          continue;
        }
        best_ = std::move(candidate);
        tried_.clear();
        has_changed = true;
      }
      shed_.insert(&disguise);
    }
    return has_changed;
  }

  /// True if it has shrunk.
  bool apply_edits() {
    bool has_shrunk = false;
    size_ = best_.game.size();
    for (bool goes_on = true; goes_on && !should_stop(); has_shrunk |= goes_on) {
      goes_on = false;
      for (std::uint32_t run = whole_run(); run > 0; run = std::min(run / 2, whole_run())) {
        for (const Edit& edit : edits(best_.game.objective)) goes_on |= apply_in_runs(edit, run);
      }
    }
    return has_shrunk;
  }

  std::uint32_t whole_run() const { return std::bit_ceil(size32(best_.game.nodes)); }

  /// From the far end, since cutting there renumbers few states that are yet to come.
  bool apply_in_runs(const Edit& edit, std::uint32_t run) {
    bool has_shrunk = false;
    for (State end = size32(best_.game.nodes); end > 0 && !should_stop();) {
      const State start = end - std::min(run, end);
      has_shrunk |= adopt(edited(edit, {start, end}));
      end = std::min(start, size32(best_.game.nodes));
    }
    return has_shrunk;
  }

  /// A state that was out of reach stays, unless it is one of `states`.
  TestCase edited(const Edit& edit, IndexRange states) const {
    TestCase candidate = best_;
    EditableGame& game = candidate.game;
    const StateSet is_reached = game.reachable();
    edit(game, states);
    std::vector<State> starts = {game.initial};
    for (const State state : IndexRange{0, size32(is_reached)}) {
      if (!is_reached[state] && !states.contains(state)) starts.push_back(state);
    }
    game.keep_reached_from(std::move(starts));
    if (game.size() < size_) keep_plain(candidate);
    return candidate;
  }

  bool adopt(TestCase candidate) {
    const EditableGame::Size size = candidate.game.size();
    const bool is_new = size < size_ && tried_.insert(hash_of(candidate.game)).second;
    patience_.count_try(transition_count(), is_new);
    if (!is_new || !still_fails_(candidate)) return false;
    best_ = std::move(candidate);
    size_ = size;
    patience_.count_success(transition_count());
    return true;
  }

  TestCase best_;
  const std::function<bool(const TestCase&)>& still_fails_;
  const std::function<bool()>& must_stop_;
  /// Of the best case, as of the last edit.
  EditableGame::Size size_ = best_.game.size();
  Patience patience_{transition_count()};
  /// In the order of their table.
  std::set<const Disguise*> shed_;
  std::vector<const Disguise*> needed_;
  std::set<std::uint64_t> tried_;
};

}  // namespace

Shrunk shrink(TestCase test, const std::function<bool(const TestCase&)>& still_fails,
              const std::function<bool()>& must_stop) {
  return Shrinker(std::move(test), still_fails, must_stop).run();
}

}  // namespace ssggen
