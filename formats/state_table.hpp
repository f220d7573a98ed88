#pragma once

#include <span>
#include <string>

#include "core/game_graph.hpp"

namespace ssggen {

struct Variable {
  std::string name;
  bool is_boolean = false;
  std::int32_t low = 0;
  std::int32_t high = 1;
};

using Valuation = std::vector<std::int32_t>;

/// The values of the variables in each state, packed into as few bits as their ranges need.
class StateTable {
 public:
  explicit StateTable(std::vector<Variable> variables = {});

  const std::vector<Variable>& variables() const { return variables_; }
  std::uint32_t size() const { return size_; }

  void append(const Valuation& values);
  /// The state with these values; a new one is appended. Not to be mixed with append.
  State find_or_append(const Valuation& values);
  void get(State state, Valuation& values) const;

  /// Orders the states by the first of their variables.
  std::uint64_t sort_key(State state) const { return words_of(state)[0]; }

  /// Sorts the states by their values, first variable first, and returns their old numbers.
  std::vector<State> sort();

  /// Such as `(x=1, done=false)`.
  std::string describe(const Valuation& values) const;

 private:
  struct Field {
    std::int64_t low;
    unsigned bits;
    unsigned word = 0;
    unsigned shift = 0;
  };

  void lay_out();
  void pack(const Valuation& values);
  void widen(std::size_t variable);
  void rebuild_index(std::size_t slot_count);
  std::span<const std::uint64_t> words_of(State state) const {
    return {words_.data() + state * packed_.size(), packed_.size()};
  }
  std::size_t slot_of(std::span<const std::uint64_t> words) const;

  std::vector<Variable> variables_;
  std::vector<Field> fields_;
  std::vector<std::uint64_t> packed_;
  std::vector<std::uint64_t> words_;
  std::uint32_t size_ = 0;
  /// Open addressing, at most half full; or, if that is nearly as small, a slot for each valuation.
  std::vector<State> slots_;
  bool is_direct_ = false;
};

}  // namespace ssggen
