#include "solver/chains/packed_chain.hpp"

#include <numeric>

#include "core/graph_analysis/sccs.hpp"
#include "core/slices.hpp"

namespace ssggen {
namespace {

// A power of two. With more, an iteration converges little faster, and the threads wait for each
// other more often.
constexpr std::uint32_t most_stages = 16;
constexpr std::size_t largest_eliminated_cycle = 64;
/// A strip ends up to a cycle's length before a multiple of this.
constexpr std::uint32_t strip_stride = slice_size - largest_eliminated_cycle;

/// A place shortly before `end` that splits few small cycles: the fewest short moves cross it
/// backwards.
State best_cut_before(const Subgame& game, State end) {
  constexpr State reach = largest_eliminated_cycle;
  std::array<std::uint32_t, reach> crossings{};
  for (const State state : IndexRange{end - reach, std::min(end + reach, game.inner_count)}) {
    for (const State next : game.graph.all_successors(state)) {
      if (next >= state || next + reach < state) continue;
      for (State cut = std::max(next, end - reach) + 1; cut <= std::min(state, end); ++cut)
        ++crossings[end - cut];
    }
  }
  return end - static_cast<State>(std::ranges::min_element(crossings) - crossings.begin());
}

}  // namespace

class PackedChain::Packer {
 public:
  Packer(const PackedChain& chain, Strip& strip)
      : chain_(chain), game_(chain.game_), states_(strip.states), strip_(strip) {}

  void pack() {
    for (Moves* moves : {&strip_.fresh, &strip_.stale, &strip_.within}) {
      moves->sources.clear();
      moves->rows.clear();
    }
    strip_.leaking.clear();
    for (const State state : states_) sort_moves_of(state);
    SccFinder(states_.size())
        .run(
            rows_with_near_moves_,
            [&](std::uint32_t row, auto visit) {
              for (const NearMove move : near_moves_of(row)) visit(move.row);
            },
            [&](std::span<const std::uint32_t> rows) {
              rows.size() > 1 && rows.size() <= largest_eliminated_cycle ? eliminate(rows)
                                                                         : substitute(rows);
            });
  }

 private:
  struct NearMove {
    std::uint32_t row;
    double weight;
  };

  std::uint32_t stage_of(State state) const { return chain_.strip_of(state) % most_stages; }

  std::span<const NearMove> near_moves_of(std::uint32_t row) const {
    return std::span(near_moves_)
        .subspan(first_near_[row], first_near_[row + 1] - first_near_[row]);
  }

  void sort_moves_of(State state) {
    const std::uint32_t row = state - states_.first;
    double leaving = 0;
    const Transition soon = game_.graph.first_transition[chain_.packed_[state]] + 256;
    __builtin_prefetch(game_.graph.successors.data() + soon, 0, 0);
    __builtin_prefetch(game_.weights.data() + soon, 0, 0);
    for (const Transition transition : game_.graph.transitions(chain_.packed_[state])) {
      const State next = game_.graph.successors[transition];
      const double weight = game_.weights[transition]->nearest;
      // A long way back would join many small cycles into one that is too large.
      if (states_.contains(next) && next + largest_eliminated_cycle > state) {
        near_moves_.push_back({next - states_.first, weight});
        continue;
      }
      leaving += weight;
      if (next >= game_.inner_count) {
        strip_.leaking.push_back(static_cast<std::uint16_t>(row));
      } else {
        (stage_of(next) > stage_of(state) ? strip_.fresh : strip_.stale).add(row, next, weight);
      }
    }
    if (near_moves_.size() > first_near_[row]) rows_with_near_moves_.push_back(row);
    first_near_[row + 1] = size32(near_moves_);
    leaving_[row] = leaving;
  }

  /// `moving` is the probability that the row does not come straight back. A trap's number is 0.
  void divide(std::uint32_t row, double moving) {
    if (moving < 1 - 1e-9) strip_.within.add(row, row, moving > 1e-30 ? 1 / moving - 1 : -1);
  }

  /// Row by row. A move to a row that is still to come reads its old number.
  void substitute(std::span<const std::uint32_t> rows) {
    for (const std::uint32_t row : rows) place_[row] = 1;
    for (const std::uint32_t row : rows) {
      double moving = leaving_[row];
      for (const auto [next, weight] : near_moves_of(row)) {
        if (next == row) continue;
        moving += weight;
        place_[next] == 0 ? strip_.within.add(row, next, weight)
                          : strip_.stale.add(row, states_.first + next, weight);
      }
      divide(row, moving);
      place_[row] = 0;
    }
  }

  /// Gaussian elimination that never subtracts, recorded as moves.
  void eliminate(std::span<const std::uint32_t> rows) {
    const std::size_t size = rows.size();
    // Behind its columns, a row has its probability of leaving the cycle.
    matrix_.assign(size * (size + 1), 0);
    const auto line = [&](std::size_t index) { return &matrix_[index * (size + 1)]; };
    for (std::size_t index = 0; index < size; ++index)
      place_[rows[index]] = static_cast<std::uint8_t>(index + 1);
    for (std::size_t index = 0; index < size; ++index) {
      line(index)[size] = leaving_[rows[index]];
      for (const auto [next, weight] : near_moves_of(rows[index])) {
        line(index)[place_[next] == 0 ? size : place_[next] - 1U] += weight;
        if (place_[next] == 0) strip_.within.add(rows[index], next, weight);
      }
    }
    for (std::size_t pivot = 0; pivot < size; ++pivot) {
      place_[rows[pivot]] = 0;
      double* const from = line(pivot);
      const double moving = std::accumulate(from + pivot + 1, from + size + 1, 0.0);
      divide(rows[pivot], moving);
      for (std::size_t column = pivot + 1; column <= size && moving > 0; ++column)
        from[column] /= moving;
      for (std::size_t later = pivot + 1; later < size; ++later) {
        const double weight = line(later)[pivot];
        if (weight == 0) continue;
        strip_.within.add(rows[later], rows[pivot], weight);
        for (std::size_t column = pivot + 1; column <= size; ++column)
          line(later)[column] += weight * from[column];
      }
    }
    for (std::size_t index = size; index-- > 0;) {
      for (std::size_t column = index + 1; column < size; ++column) {
        if (line(index)[column] > 0)
          strip_.within.add(rows[index], rows[column], line(index)[column]);
      }
    }
  }

  const PackedChain& chain_;
  const Subgame& game_;
  IndexRange states_;
  Strip& strip_;
  std::vector<NearMove> near_moves_;
  std::array<std::uint32_t, slice_size + 1> first_near_{};
  std::vector<std::uint32_t> rows_with_near_moves_;
  /// Each row's probability of a move that is not near.
  std::array<double, slice_size> leaving_{};
  /// For the rows of the cycle at hand, from 1; else 0.
  std::array<std::uint8_t, slice_size> place_{};
  std::vector<double> matrix_;
};

void PackedChain::Moves::apply(const float* numbers, float* sums) const {
  for (std::size_t move = 0; move < rows.size(); ++move)
    sums[rows[move]] += sources[move].weight * numbers[sources[move].state];
}

/// The moves are streamed past the caches, which are better spent on the numbers.
void PackedChain::Moves::apply_far(const float* numbers, float* sums) const {
  constexpr std::size_t ahead = 64;
  constexpr std::size_t batch = 8;
  const Source* const from = sources.data();
  const std::uint16_t* const to = rows.data();
  std::size_t move = 0;
  while (move + ahead + batch <= rows.size()) {
    __builtin_prefetch(from + move + 4 * ahead, 0, 0);
    __builtin_prefetch(to + move + 4 * ahead, 0, 0);
    for (const std::size_t end = move + batch; move < end; ++move) {
      __builtin_prefetch(numbers + from[move + ahead].state);
      sums[to[move]] += from[move].weight * numbers[from[move].state];
    }
  }
  for (; move < rows.size(); ++move)
    sums[to[move]] += from[move].weight * numbers[from[move].state];
}

PackedChain::PackedChain(const Subgame& game)
    : game_(game), strips_((game.inner_count - 1) / strip_stride + 1) {
  strips_.back().states.last = game.inner_count;
  for (const std::uint32_t index : IndexRange{1, size32(strips_)})
    strips_[index - 1].states.last = strips_[index].states.first =
        best_cut_before(game, index * strip_stride);
  for (const Strip& strip : strips_) ends_.push_back(strip.states.last);
}

std::uint32_t PackedChain::strip_of(State state) const {
  return state / strip_stride + (state >= ends_[state / strip_stride] ? 1 : 0);
}

bool PackedChain::repack(const Choices& choices) {
  if (packed_ == choices) return false;
  packed_.resize(choices.size(), none);
  parallel_for(strips_.size(), [&](std::size_t index) {
    const IndexRange states = strips_[index].states;
    const auto present = std::span(choices).subspan(states.first, states.size());
    if (std::equal(present.begin(), present.end(), &packed_[states.first])) return;
    std::ranges::copy(present, &packed_[states.first]);
    Packer(*this, strips_[index]).pack();
  });
  return true;
}

PackedChain::Vector PackedChain::zeros() const {
  return Vector(std::size_t{slice_count(game_.inner_count)} * slice_size, 0);
}

void PackedChain::iterate(const Vector* b, const Vector* x, Vector& next) const {
  // Backwards, since most games lead on to higher numbers.
  for (std::uint32_t stage = std::min(most_stages, size32(strips_)); stage-- > 0;) {
    parallel_for((strips_.size() - stage - 1) / most_stages + 1, [&](std::size_t turn) {
      const Strip& strip = strips_[stage + turn * most_stages];
      const IndexRange states = strip.states;
      std::array<float, slice_size> sums{};
      if (b != nullptr) std::copy_n(&(*b)[states.first], states.size(), sums.data());
      if (x != nullptr) strip.stale.apply_far(x->data(), sums.data());
      strip.fresh.apply_far(next.data(), sums.data());
      strip.within.apply(sums.data(), sums.data());
      std::copy_n(sums.data(), states.size(), &next[states.first]);
    });
  }
}

/// Iterates from the exits until few states are still 0. Those may be trapped.
std::vector<State> PackedChain::maybe_trapped_states() {
  auto& [leaks, reached, before] = scratch_;
  leaks.assign(game_.inner_count, 0);
  reached.resize(game_.inner_count);
  before.resize(game_.inner_count);
  for (const Strip& strip : strips_) {
    for (const std::uint16_t row : strip.leaking) leaks[strip.states.first + row] = 1;
  }
  constexpr int most_iterations = 16;
  for (int done = 0; done < most_iterations; ++done) {
    reached.swap(before);
    iterate(&leaks, done == 0 ? nullptr : &before, reached);
    if (std::ranges::count(reached, 0.0F) <= game_.inner_count / 16) break;
  }
  std::vector<State> states;
  for (const State state : game_.inner()) {
    if (!(reached[state] > 0)) states.push_back(state);
  }
  return states;
}

}  // namespace ssggen
