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
  /// Works on any case, and changes nothing in one that is free of it.
  void (*take_off)(TestCase&);
  /// Those that can show it; none for all.
  std::vector<std::string_view> formats;
  /// The simplest type that has room for it.
  ModelType needs = ModelType::dtmc;
  /// Off unless it is asked for.
  bool is_optional = false;
  /// An order has no plain form, so taking it off only picks another.
  bool is_order = false;
  /// A smaller game keeps it, since many solvers answer nothing else.
  bool is_kept = false;
  /// Of the runs that have it, however few other disguises they have.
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

/// About half of them, and at least one.
std::vector<State> some_states(const EditableGame& game, Random& random);
void swap_states(EditableGame& game, State first, State second);
void for_each_action(EditableGame& game, const std::function<void(Edges&)>& change);

struct ActionOrder {
  bool operator()(const Edges& left, const Edges& right) const;
};

}  // namespace ssggen::cases
