// Rewards in formats that have decimals or doubles, but no fractions.
#pragma once

#include <unordered_map>

#include "core/rewards.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// Like parse_rational, but a long decimal stands for the simple fraction that it was rounded from,
/// unless it ends in 0.
std::optional<Rational> parse_reward(std::string_view text);

/// A decimal that parse_reward reads back as this very number.
std::string reward_decimal(const Rational& reward);

/// For a finite double.
Rational reward_of_double(double number);

/// Parses each distinct text once.
class RewardParser {
 public:
  RewardParser(const Source& source, RewardsBuilder& builder)
      : source_(source), builder_(builder) {}

  /// `text` is a part of the source, and a reward of this state. Throws InputError.
  ProbabilityId parse(std::string_view text, State state);

 private:
  const Source& source_;
  RewardsBuilder& builder_;
  std::unordered_map<std::string_view, ProbabilityId> known_;
};

}  // namespace ssggen
