#include "core/assembler.hpp"

#include <algorithm>

#include "support/fail.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

std::uint64_t pair_key(ProbabilityId left, ProbabilityId right) {
  return std::uint64_t{std::min(left, right)} << 32 | std::max(left, right);
}

}  // namespace

ProbabilityId NumberTable::intern(const Rational& number) {
  const std::uint64_t hash = hash_rational(number);
  for (auto [entry, end] = by_hash_.equal_range(hash); entry != end; ++entry) {
    if (numbers_[entry->second] == number) return entry->second;
  }
  by_hash_.emplace(hash, size());
  numbers_.push_back(number);
  return size() - 1;
}

ProbabilityId NumberTable::sum(ProbabilityId left, ProbabilityId right) {
  const auto [entry, is_new] = sums_.try_emplace(pair_key(left, right));
  if (is_new) entry->second = intern(numbers_[left] + numbers_[right]);
  return entry->second;
}

ProbabilityId NumberTable::product(ProbabilityId left, ProbabilityId right) {
  if (left == one || right == one) return left == one ? right : left;
  const auto [entry, is_new] = products_.try_emplace(pair_key(left, right));
  if (is_new) entry->second = intern(numbers_[left] * numbers_[right]);
  return entry->second;
}

std::uint32_t merge_branches(std::span<Branch> branches, NumberTable& numbers) {
  std::sort(branches.begin(), branches.end(),
            [](Branch left, Branch right) { return left.successor < right.successor; });
  std::uint32_t kept = 0;
  for (const Branch branch : branches) {
    if (kept > 0 && branches[kept - 1].successor == branch.successor) {
      ProbabilityId& total = branches[kept - 1].probability;
      total = numbers.sum(total, branch.probability);
    } else {
      branches[kept++] = branch;
    }
  }
  return kept;
}

void Assembler::reserve(std::size_t states, std::size_t actions, std::size_t transitions) {
  data_.graph.owners.reserve(states);
  data_.graph.first_action.reserve(states + 1);
  data_.graph.first_transition.reserve(actions + 1);
  data_.graph.successors.reserve(transitions);
  data_.probability_ids.reserve(transitions);
}

void Assembler::add_action(std::span<const Branch> branches) {
  const auto out_of_order = [](Branch left, Branch right) {
    return left.successor >= right.successor;
  };
  if (std::adjacent_find(branches.begin(), branches.end(), out_of_order) != branches.end()) {
    merged_.assign(branches.begin(), branches.end());
    branches = std::span(merged_).first(merge_branches(merged_, numbers_));
  }
  if (data_.probability_ids.size() + branches.size() > largest_game_size) {
    fail<UsageError>("a game may have at most {} transitions", largest_game_size);
  }
  for (const Branch branch : branches) {
    data_.graph.successors.push_back(branch.successor);
    data_.probability_ids.push_back(branch.probability);
  }
  data_.graph.close_action();
}

void Assembler::close_state(Player owner, bool is_target) {
  if (data_.graph.first_action.back() == data_.graph.action_count()) add_move(state_count());
  data_.graph.close_state(owner);
  data_.targets.push_back(is_target);
}

GameData Assembler::finish(State initial_state) && {
  data_.probabilities = std::move(numbers_).release();
  data_.initial_state = initial_state;
  return std::move(data_);
}

}  // namespace ssggen
