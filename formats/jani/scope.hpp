// What the names of a JANI model stand for.
#pragma once

#include <unordered_map>

#include "formats/expressions/code_builder.hpp"
#include "formats/jani/json.hpp"

namespace ssggen::jani {

using namespace symbolic;  // NOLINT(google-build-using-namespace)

/// A scalar, or an array, which is never empty.
template <class Scalar>
struct Nested {
  Scalar scalar{};
  std::vector<Nested> elements;

  bool is_array() const { return !elements.empty(); }
};

using Value = Nested<Compiled>;

/// Where a variable, or one of its elements, is kept.
struct Slot {
  bool is_transient = false;
  /// Among the state's variables, or among the transient ones.
  std::uint32_t index = 0;
  Type type = Type::integer;
};

using Storage = Nested<Slot>;

struct DeclaredType {
  Type base = Type::integer;
  std::optional<Json> low;
  std::optional<Json> high;
  std::uint32_t dimensions = 0;
};

/// Refuses clocks and the like.
DeclaredType declared_type(Json type);

struct Scope {
  /// Exactly one of the three is set.
  struct Symbol {
    std::optional<Storage> variable;
    std::optional<Json> constant;
    std::optional<Value> argument;
  };

  const Symbol* find(std::string_view name) const;
  /// Each throws InputError if the name is taken.
  void add(Json name, Symbol symbol);
  void add_functions(Json owner);

  const Scope* outer = nullptr;
  std::unordered_map<std::string_view, Symbol> names;
  std::unordered_map<std::string_view, Json> functions;
};

}  // namespace ssggen::jani
