#include "solver/proving/tilted/small_mec.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/parallel.hpp"

namespace ssggen {
namespace {

/// Solves the tilted game inside one end component, for given values around it.
class SmallMecSolver {
 public:
  /// No value is larger than `size`.
  SmallMecSolver(TiltedGame& tilted, double size)
      : tilted_(tilted), game_(tilted.game), size_(size) {}

  /// Switches the choices of the `members`, which ascend, until none improves a value by more than
  /// half the accuracy. Returns how many have changed.
  std::uint32_t solve(std::span<const State> members);

 private:
  struct InnerMove {
    std::uint32_t place;
    double weight;
  };
  struct Option {
    IndexRange moves;
    /// The probability of leaving the MEC; and the tilt, the step reward and the expected value
    /// outside, added up.
    double leak;
    double reward;
  };

  void collect_options(const std::vector<double>& values);
  void evaluate();
  bool improve(Player player);

  TiltedGame& tilted_;
  const Subgame& game_;
  double size_;
  std::span<const State> members_;
  std::vector<InnerMove> moves_;
  std::vector<Option> options_;
  // These go by the place among the members. Values count from the first member's.
  std::vector<std::uint32_t> first_option_;
  std::vector<std::uint32_t> chosen_;
  std::vector<double> values_;
  std::vector<double> matrix_;
};

void SmallMecSolver::collect_options(const std::vector<double>& values) {
  moves_.clear();
  options_.clear();
  first_option_.assign(1, 0);
  for (const State state : members_) {
    for (const Action action : game_.graph.actions(state)) {
      Option option{{size32(moves_), 0}, 0, tilted_.tilt + tilted_.reward_of(action)};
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
      from[size + 1] = from[size + 1] > 0 ? 2 * size_ : -2 * size_;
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
    double to_beat = merit(chosen_[place]) + tilted_.accuracy / 2;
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

}  // namespace

SmallMecs::SmallMecs(TiltedGame& tilted, const StateGroups& mecs) : tilted_(tilted) {
  constexpr std::size_t most_states = 64;
  for (const std::uint32_t mec : mecs.groups()) {
    if (mecs[mec].size() <= most_states) mecs_.add(mecs[mec]);
  }
  if (count() > 0) roles_.assign(tilted.game.inner_count, Role::alone);
}

void SmallMecs::unsettle_all() {
  for (const State state : mecs_.members) roles_[state] = Role::unsettled_member;
}

std::uint32_t SmallMecs::settle(std::vector<double>& residuals, double& largest) {
  constexpr std::uint32_t mecs_per_job = 64;
  if (count() == 0) return 0;
  const double size = tilted_.game.has_rewards() ? std::max(1.0, tilted_.largest_size()) : 1;
  std::vector<std::uint32_t> switches(count() / mecs_per_job + 1, 0);
  parallel_for(switches.size(), [&](std::size_t job) {
    SmallMecSolver solver(tilted_, size);
    const auto first = static_cast<std::uint32_t>(job * mecs_per_job);
    for (const std::uint32_t mec : IndexRange{first, std::min(first + mecs_per_job, count())}) {
      const auto members = mecs_[mec];
      if (std::ranges::all_of(members, [&](State state) { return roles_[state] == Role::member; }))
        continue;
      switches[job] += solver.solve(members);
      for (const State state : members) {
        roles_[state] = Role::member;
        residuals[state] = tilted_.surplus(state, tilted_.choices[state]);
      }
    }
  });
  for (const State state : mecs_.members) largest = std::max(largest, std::abs(residuals[state]));
  return std::accumulate(switches.begin(), switches.end(), 0U);
}

}  // namespace ssggen
