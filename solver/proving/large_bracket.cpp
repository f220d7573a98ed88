// The first method of bracket.cpp, which says why it is right, with a search in doubles. Its tilt
// is as large as the allowance is likely to bear, since each digit costs as much as the first.
#include "core/mecs.hpp"
#include "core/slices.hpp"
#include "solver/bound_check.hpp"
#include "solver/proving/bracket.hpp"
#include "solver/proving/large_tilted_game.hpp"
#include "solver/proving/quotient.hpp"

namespace ssggen {
namespace {

/// The expected steps, of both games together, that the first tilt has room for; and the fewest
/// that are worth a try.
constexpr double likely_steps = 5000;
constexpr double fewest_steps = 200;

double number_of(Fixed bound) { return units_of(bound) / 1e36; }

Fixed bound_of(double value) {
  return value > 0 ? value < 1 ? std::min(fixed_near(value), fixed_one) : fixed_one : 0;
}

class LargeBracket {
 public:
  LargeBracket(const BracketRequest& request, Bracket& bracket)
      : request_(request),
        game_(request.game),
        bracket_(bracket),
        below_(bracket.lower.size()),
        predecessors_(game_.graph),
        mecs_(find_mecs(game_.graph, predecessors_, game_.inner_states())) {
    for (const std::uint32_t mec : mecs_.groups())
      std::sort(mecs_.members.begin() + mecs_.first[mec],
                mecs_.members.begin() + mecs_.first[mec + 1]);
    for (const State exit : game_.exits()) below_[exit] = number_of(bracket.lower[exit]);
  }

  bool tighten() {
    const Fixed inherited = widest_gap(bracket_, game_.exits());
    const double allowance = number_of(request_.allowance);
    for (double tilt = std::max(allowance / likely_steps, smallest_tilt_in_doubles);;) {
      if (!bound_below(tilt) || !bound_above(tilt)) return false;
      const Fixed added = widest_gap(bracket_, game_.inner()) - inherited;
      if (added <= request_.allowance) break;
      tilt *= allowance / number_of(added) / 2;
      if (tilt < smallest_tilt_in_doubles) return false;
    }
    return BoundCheck(game_, bracket_.upper).are_upper_bounds(fixed_one, bracket_.choices);
  }

 private:
  bool solve(const Subgame& game, const StateGroups& mecs, double tilt, std::vector<double>& values,
             Choices& choices) {
    return solve_large_tilted(game, mecs, tilt, values, choices, request_.monitor, bracket_.rounds);
  }

  /// Checks the bounds too, while another thread makes the quotient.
  bool bound_below(double tilt) {
    if (!solve(game_, mecs_, -tilt, below_, bracket_.choices)) return false;
    const Choices found = bracket_.choices;
    bool holds = false;
    parallel_for(mecs_.count() > 0 ? 2 : 1, [&](std::size_t job) {
      if (job == 1) {
        quotient_ = std::make_unique<Quotient>(game_, predecessors_, mecs_.members, found);
        return;
      }
      for (const State state : game_.inner()) bracket_.lower[state] = bound_of(below_[state]);
      holds = BoundCheck(game_, bracket_.lower).are_lower_bounds(0, bracket_.choices);
    });
    return holds;
  }

  /// Without end components, the game with a bonus needs no quotient.
  bool bound_above(double tilt) {
    const auto class_of = [&](State state) {
      return quotient_ ? quotient_->class_of[state] : state;
    };
    std::vector<double> above = quotient_ ? quotient_->game.gather(below_) : below_;
    for (const State exit : game_.exits()) above[class_of(exit)] = number_of(bracket_.upper[exit]);
    Choices choices = quotient_ ? quotient_->first_guess : bracket_.choices;
    if (!solve(quotient_ ? quotient_->game : game_, {}, tilt, above, choices)) return false;
    for_slices(game_.inner_count, [&](IndexRange slice) {
      for (const State state : slice) bracket_.upper[state] = bound_of(above[class_of(state)]);
    });
    return true;
  }

  const BracketRequest& request_;
  const Subgame& game_;
  Bracket& bracket_;
  /// The values of the game with a cost.
  std::vector<double> below_;
  Predecessors predecessors_;
  StateGroups mecs_;
  std::unique_ptr<Quotient> quotient_;
};

}  // namespace

bool tighten_large(const BracketRequest& request, Bracket& bracket) {
  return number_of(request.allowance) >= fewest_steps * smallest_tilt_in_doubles &&
         LargeBracket(request, bracket).tighten();
}

}  // namespace ssggen
