#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "core/graph.hpp"

namespace ssggen {

struct Variable {
  /// Such as `3` or `true`.
  std::string text_of(std::int32_t value) const {
    return !is_boolean ? std::to_string(value) : value != 0 ? "true" : "false";
  }

  std::string name;
  bool is_boolean = false;
  std::int32_t low = 0;
  std::int32_t high = 1;
};

/// A variable that only properties can use: a real number, or one that some states lack.
struct ExtraVariable {
  std::string name;
  bool is_boolean = false;
  bool is_real = false;
  /// Finite where there is one. A Boolean is 0 or 1.
  std::function<std::optional<double>(State)> value;
  /// Why not even a property can use it, if that is so.
  std::string refusal;
};

using Valuation = std::vector<std::int32_t>;

/// Such as `(x=1, done=false)`.
std::string describe(const std::vector<Variable>& variables, const std::int32_t* values);

/// The values of the variables in each state, packed into as few bits as their ranges need.
class StateTable {
 public:
  StateTable() = default;
  explicit StateTable(std::vector<Variable> variables, std::vector<ExtraVariable> extras = {});

  const std::vector<Variable>& variables() const { return variables_; }
  const std::vector<ExtraVariable>& extras() const { return extras_; }
  std::uint32_t size() const { return size_; }

  void reserve(std::size_t states) { words_.reserve(states * width_); }
  void append(const Valuation& values);
  /// Asks for the state with these values, and returns the request's number. Not to be mixed with
  /// append.
  std::uint32_t request(const Valuation& values);
  /// Answers the requests so far, together so that their cache misses overlap. New states are
  /// appended.
  void answer_requests(std::vector<State>& states);
  void get(State state, Valuation& values) const;

  std::int32_t value(State state, std::uint32_t variable) const {
    return fields_[variable].value_in(words_[state * width_ + fields_[variable].word]);
  }

  /// True if a state's sort key holds all its values, and never has all its bits set. The functions
  /// on whole words below require that.
  bool fits_one_word() const;
  std::uint64_t used_bits() const { return ~std::uint64_t{0} << fields_.back().shift; }
  std::uint64_t mask_of(std::span<const std::uint32_t> variables) const;
  /// For values within their ranges.
  std::uint64_t word_of(const Valuation& values) const;
  Valuation values_of(std::uint64_t word) const;
  /// Appends the state if it is new, like a request.
  State state_of_word(std::uint64_t word);
  /// Replaces all states.
  void assign_words(std::vector<std::uint64_t> words);

  /// Orders the states by the first of their variables.
  std::uint64_t sort_key(State state) const { return words_of(state)[0]; }

  /// Sorts the states by their values, first variable first, and returns their old numbers.
  std::vector<State> sort();

 private:
  struct Field {
    std::int64_t low;
    unsigned bits;
    unsigned word = 0;
    unsigned shift = 0;

    std::uint64_t ones() const { return (std::uint64_t{1} << bits) - 1; }
    std::int32_t value_in(std::uint64_t packed) const {
      return static_cast<std::int32_t>(static_cast<std::int64_t>(packed >> shift & ones()) + low);
    }
  };

  void lay_out();
  void push_row(const Valuation& values);
  void widen(std::size_t variable);
  void rebuild_index(std::size_t room);
  std::span<const std::uint64_t> words_of(State state) const {
    return {words_.data() + state * width_, width_};
  }
  std::size_t first_slot_of(std::span<const std::uint64_t> words) const;
  std::size_t slot_of(std::span<const std::uint64_t> words) const;

  std::vector<Variable> variables_;
  std::vector<ExtraVariable> extras_;
  std::vector<Field> fields_;
  std::size_t width_ = 1;
  /// A row for each state, and behind them one for each request.
  std::vector<std::uint64_t> words_;
  std::uint32_t size_ = 0;
  std::uint32_t requests_ = 0;
  /// Open addressing, at most half full; or, if that is nearly as small, a slot for each valuation.
  std::vector<State> slots_;
  bool is_direct_ = false;
};

}  // namespace ssggen
