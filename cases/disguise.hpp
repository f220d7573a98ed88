// Disguises change the file or the property, but not the structure of the game. A new one is a file
// in disguises/ and a row in disguise.cpp. It may only write what PRISM-games loads.
#pragma once

#include <algorithm>

#include "cases/test_case.hpp"
#include "core/random.hpp"

namespace ssggen::cases {

struct Disguise {
  std::string_view name;
  std::string_view help;
  void (*put_on)(TestCase&, Random&);
  /// Works on any test case, and changes nothing in one that does not have the disguise.
  void (*take_off)(TestCase&);
  /// The formats that can express it; empty for all.
  std::vector<std::string_view> formats;
  /// The simplest model type that can have it.
  ModelType needs = ModelType::dtmc;
  /// Off unless it is asked for.
  bool is_optional = false;
  /// True if it only reorders. No order is the plain one, so taking it off just sorts.
  bool is_order = false;
  /// True if shrinking never takes it off, since many solvers accept only games that have it.
  bool is_kept = false;
  /// At least so many eighths of the runs have it, once it is switched on.
  std::uint64_t least_eighths = 0;

  bool suits(ModelType type) const { return type <= needs; }
  bool suits(const Format& format) const {
    return formats.empty() || std::ranges::count(formats, format.name) > 0;
  }
};

/// In the order in which they are put on.
const std::vector<Disguise>& disguises();
const Disguise& disguise_named(std::string_view name);

using Node = EditableGame::Node;

/// In a large game, a disguise changes only so many states or actions.
constexpr std::size_t most_touched = 64;

/// About half of the states, or of `most_touched` in a large game, and at least one.
std::vector<State> some_states(const EditableGame& game, Random& random);
/// A factor for all rewards of a game: mostly 1, and else 1/10 or 1000.
Rational draw_reward_scale(Random& random);
void swap_states(EditableGame& game, State first, State second);
void for_each_action(EditableGame& game, const std::function<void(Edges&)>& change);

struct ActionLess {
  bool operator()(const Edges& left, const Edges& right) const;
};

}  // namespace ssggen::cases
