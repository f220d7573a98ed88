#include "harness/shrinking/cut_search.hpp"

#include <algorithm>
#include <utility>

#include "support/hash.hpp"
#include "support/numbers.hpp"

namespace ssggen {

std::uint64_t hash_of(const EditableGame& game) {
  std::uint64_t hash = mix(game.initial, hash_rational(game.discount));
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

CutSearch::CutSearch(cases::TestCase test, CutJudge judge,
                     std::function<void(cases::TestCase&)> prepare)
    : best_(std::move(test)),
      size_(best_.game.size()),
      judge_(std::move(judge)),
      prepare_(std::move(prepare)) {}

/// A state that was out of reach stays, unless it is one of `states`.
std::optional<cases::TestCase> CutSearch::edited(const Edit& edit, IndexRange states) const {
  cases::TestCase candidate = best_;
  EditableGame& game = candidate.game;
  const StateSet is_reached = game.reachable();
  edit(game, states);
  std::vector<State> starts = {game.initial};
  for (const State state : IndexRange{0, size32(is_reached)}) {
    if (!is_reached[state] && !states.contains(state)) starts.push_back(state);
  }
  game.keep_reached_from(std::move(starts));
  if (game.size() >= size_) return std::nullopt;
  prepare_(candidate);
  return is_new(candidate) ? std::optional(std::move(candidate)) : std::nullopt;
}

bool CutSearch::is_new(const cases::TestCase& candidate) const {
  return candidate.game.size() < size_ && !tried_.contains(hash_of(candidate.game));
}

bool CutSearch::propose(cases::TestCase candidate) {
  const std::uint64_t hash = hash_of(candidate.game);
  const auto is_same = [&](const cases::TestCase& other) { return hash_of(other.game) == hash; };
  if (!is_new(candidate) || std::ranges::any_of(proposed_, is_same)) return false;
  proposed_.push_back(std::move(candidate));
  return true;
}

std::optional<std::size_t> CutSearch::adopt_first() {
  std::vector<cases::TestCase> candidates = std::exchange(proposed_, {});
  const std::size_t kept = candidates.empty() ? 0 : judge_.first_kept(candidates);
  for (std::size_t passed = 0; passed < kept; ++passed)
    tried_.insert(hash_of(candidates[passed].game));
  try_count_ += std::min(kept + 1, candidates.size());
  if (kept == candidates.size()) return std::nullopt;
  best_ = std::move(candidates[kept]);
  size_ = best_.game.size();
  return kept;
}

}  // namespace ssggen
