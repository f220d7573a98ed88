#include "solver/proving/small_mec.hpp"

#include <algorithm>
#include <numeric>

namespace ssggen {

void SmallMecSolver::collect_options(const std::vector<double>& values) {
  moves_.clear();
  options_.clear();
  first_option_.assign(1, 0);
  for (const State state : members_) {
    for (const Action action : game_.graph.actions(state)) {
      Option option{{size32(moves_), 0}, 0, tilted_.tilt_at(state) + tilted_.reward_of(action)};
      for (const Transition transition : game_.graph.transitions(action)) {
        const State next = game_.graph.successors[transition];
        const double weight = game_.weights[transition]->nearest;
        const auto member = std::ranges::lower_bound(members_, next);
        if (member != members_.end() && *member == next) {
          moves_.push_back({static_cast<std::uint32_t>(member - members_.begin()), weight});
        } else {
          option.leak += weight;
          option.reward += weight * (values[next] - values[members_[0]]);
        }
      }
      option.moves.last = size32(moves_);
      options_.push_back(option);
    }
    first_option_.push_back(size32(options_));
  }
}

/// Gaussian elimination that never subtracts. A trap gets a value below that of any way out, or
/// above if it earns.
void SmallMecSolver::evaluate() {
  const std::size_t size = members_.size();
  // Behind its columns, a row has its leak and its step reward.
  const std::size_t width = size + 2;
  matrix_.assign(size * width, 0);
  for (std::size_t place = 0; place < size; ++place) {
    const Option& option = options_[chosen_[place]];
    double* const row = &matrix_[place * width];
    for (const std::uint32_t move : option.moves) row[moves_[move].place] += moves_[move].weight;
    row[size] = option.leak;
    row[size + 1] = option.reward;
  }
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    double* const from = &matrix_[pivot * width];
    double moving = std::accumulate(from + pivot + 1, from + size + 1, 0.0);
    if (moving == 0) {
      moving = from[size] = 1;
      from[size + 1] =
          game_.reward_sign == RewardSign::positive && from[size + 1] > 0 ? 2 * size_ : -2 * size_;
    }
    for (std::size_t column = pivot + 1; column < width; ++column) from[column] /= moving;
    for (std::size_t later = pivot + 1; later < size; ++later) {
      double* const row = &matrix_[later * width];
      if (row[pivot] == 0) continue;
      for (std::size_t column = pivot + 1; column < width; ++column)
        row[column] += row[pivot] * from[column];
    }
  }
  values_.resize(size);
  for (std::size_t place = size; place-- > 0;) {
    const double* const row = &matrix_[place * width];
    values_[place] =
        std::inner_product(row + place + 1, row + size, values_.data() + place + 1, row[size + 1]);
  }
}

bool SmallMecSolver::improve(Player player) {
  bool has_switched = false;
  for (std::size_t place = 0; place < members_.size(); ++place) {
    if (game_.owners[members_[place]] != player) continue;
    const auto merit = [&](std::uint32_t index) {
      const Option& option = options_[index];
      double surplus = option.reward - option.leak * values_[place];
      for (const std::uint32_t move : option.moves)
        surplus += moves_[move].weight * (values_[moves_[move].place] - values_[place]);
      return player == Player::maximizer ? surplus : -surplus;
    };
    double to_beat = merit(chosen_[place]) + std::abs(tilted_.tilt_at(members_[place])) / 8;
    for (const std::uint32_t index : IndexRange{first_option_[place], first_option_[place + 1]}) {
      if (index == chosen_[place] || !(merit(index) > to_beat)) continue;
      to_beat = merit(index);
      chosen_[place] = index;
      has_switched = true;
    }
  }
  return has_switched;
}

std::uint32_t SmallMecSolver::solve(std::span<const State> members) {
  constexpr int most_chains = 100;
  members_ = members;
  collect_options(tilted_.values);
  Choices& choices = tilted_.choices;
  const auto offset = [&](std::size_t place) {
    return game_.graph.first_action[members[place]] - first_option_[place];
  };
  chosen_.clear();
  for (std::size_t place = 0; place < members.size(); ++place)
    chosen_.push_back(choices[members[place]] - offset(place));
  for (int chains = 0; chains < most_chains; ++chains) {
    evaluate();
    if (!improve(Player::minimizer) && !improve(Player::maximizer)) break;
  }
  std::uint32_t changes = 0;
  for (std::size_t place = 0; place < members.size(); ++place) {
    changes += choices[members[place]] == chosen_[place] + offset(place) ? 0 : 1;
    choices[members[place]] = chosen_[place] + offset(place);
  }
  return changes;
}

}  // namespace ssggen
