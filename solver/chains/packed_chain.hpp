// The chain of a large subgame as one Gauss-Seidel iteration, in single precision and without
// branches.
//
// The states are cut into strips, and the strips dealt out to stages. A strip reads the new numbers
// of earlier stages and the old ones of all others, so the strips of a stage run in parallel. Its
// own moves are solved outright: in topological order, and a small cycle by elimination. That
// removes the slow modes of end components, whose states tend to be numbered together.
#pragma once

#include <array>

#include "solver/subgame.hpp"

namespace ssggen {

class PackedChain {
 public:
  /// A number for each inner state, then zeros up to a whole slice.
  using Vector = std::vector<float>;

  explicit PackedChain(const Subgame& game);

  /// Must come before the first iteration. Later it costs only the strips in which a choice has
  /// changed. False if none has.
  bool repack(const Choices& choices);

  Vector zeros() const;

  /// One iteration of x = b + P x, where exits count as 0, as do `b` and `x` if they are null.
  void iterate(const Vector* b, const Vector* x, Vector& next) const;

  /// In ascending order: all states from which no exit can be reached, and perhaps some others.
  std::vector<State> maybe_trapped_states();

 private:
  /// Each adds its weight times a state's number to a row of the strip.
  struct Moves {
    struct Source {
      State state;
      float weight;
    };
    std::vector<Source> sources;
    std::vector<std::uint16_t> rows;

    void add(std::uint32_t row, State state, double weight) {
      sources.push_back({state, static_cast<float>(weight)});
      rows.push_back(static_cast<std::uint16_t>(row));
    }
    void apply(const float* numbers, float* sums) const;
    void apply_far(const float* numbers, float* sums) const;
  };
  struct Strip {
    IndexRange states;
    Moves fresh;
    Moves stale;
    /// From row to row, to be run in order.
    Moves within;
    /// The rows that move to an exit.
    std::vector<std::uint16_t> leaking;
  };
  class Packer;

  std::uint32_t strip_of(State state) const;

  const Subgame& game_;
  Choices packed_;
  std::vector<Strip> strips_;
  std::vector<State> ends_;
  /// Members only so that their memory is reused.
  std::array<Vector, 3> scratch_;
};

}  // namespace ssggen
