// Delta debugging: each edit is tried on long runs of states first, then on shorter ones.
#include "harness/testing/shrinker.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "analysis/census.hpp"
#include "core/graph.hpp"
#include "generator/editing/edits.hpp"

namespace ssggen {
namespace {

class Shrinker {
 public:
  Shrinker(const Game& game, const std::function<bool(const Game&)>& still_fails,
           const Monitor& monitor)
      : best_(game), still_fails_(still_fails), monitor_(monitor) {}

  void run() {
    // Tidying alone is an edit: it merges the sinks and the targets.
    is_new_failure(best_);
    for (bool has_shrunk = true; has_shrunk;) {
      has_shrunk = false;
      for (std::uint32_t run = std::bit_ceil(inner_count()); run > 0;
           run = std::min(run / 2, std::bit_ceil(inner_count()))) {
        for (const Edit& edit : edits()) has_shrunk |= apply_in_runs(edit, run);
      }
    }
  }

 private:
  std::uint32_t inner_count() const { return size32(best_.nodes) - EditableGame::first_inner; }

  /// From the far end, since cutting there renumbers no state that is yet to come.
  bool apply_in_runs(const Edit& edit, std::uint32_t run) {
    bool has_shrunk = false;
    for (State end = size32(best_.nodes); end > EditableGame::first_inner && !monitor_.expired();) {
      const State start = end - std::min(run, end - EditableGame::first_inner);
      EditableGame candidate = best_;
      edit(candidate, {start, end});
      candidate.tidy();
      if (candidate.size() < best_.size() && is_new_failure(candidate)) {
        best_ = std::move(candidate);
        has_shrunk = true;
      }
      end = std::min(start, size32(best_.nodes));
    }
    return has_shrunk;
  }

  bool is_new_failure(const EditableGame& candidate) {
    const Game game = candidate.to_game();
    return tried_.insert(fingerprint(game)).second && still_fails_(game);
  }

  EditableGame best_;
  const std::function<bool(const Game&)>& still_fails_;
  const Monitor& monitor_;
  std::set<std::uint64_t> tried_;
};

}  // namespace

void shrink(const Game& game, const std::function<bool(const Game&)>& still_fails,
            const Monitor& monitor) {
  Shrinker(game, still_fails, monitor).run();
}

}  // namespace ssggen
