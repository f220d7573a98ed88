// Every algorithm and option, F and G, in every state, against brute force.
#include <map>

#include "support/record.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/small_games.hpp"
#include "tests/helpers/variants.hpp"

namespace ssggen::test {
namespace {

/// Ends a slow iteration after a number of iterations, the same on every machine.
Monitor with_few_reports() {
  return {[left = std::make_shared<int>(12)](std::string_view stage, std::uint64_t, std::uint64_t) {
    if (stage == "iterations" && --*left < 0) throw Timeout();
  }};
}

/// The answers to a game's property, also where one player's strategy is fixed.
class Oracle {
 public:
  explicit Oracle(const Game& game) : game_(game), answers_(asked(brute_force_values(game))) {}

  /// Empty if the solution is all that it claims to be.
  std::string fault_of(const Solution& solution, const SolveOptions& options) {
    if (count_in(solution.counters, "refused_bounds") > 0) return "the check refused its bounds";
    const Player eager = game_.is_complemented() ? Player::minimizer : Player::maximizer;
    const Player reluctant = game_.is_complemented() ? Player::maximizer : Player::minimizer;
    const std::vector<Rational>& secured = under(eager, solution.actions);
    const std::vector<Rational>& conceded = under(reluctant, solution.actions);
    for (const State state : game_.states()) {
      const double lower = solution.lower_bounds[state];
      const double upper = solution.upper_bounds[state];
      if (lower > answers_[state] || upper < answers_[state]) return "the bounds miss the value";
      if (solution.values[state] < lower || solution.values[state] > upper)
        return "the estimate is out of bounds";
      if (lower > secured[state] || upper < conceded[state]) return "a strategy misses its bound";
      if (!solution.converged || !solution.sound) continue;
      const double allowed = algorithm_for(options).iterate != nullptr ? 1.0000001e-6 : 1e-9;
      if (upper - lower > allowed) return "the bounds are too wide";
      // No relative error is promised where doubles underflow.
      const double underflow = algorithm_for(options).iterate != nullptr ? 1e-301 : 1e-322;
      if (options.relative && !options.exact &&
          upper - lower > std::max(1.0000001e-6 * upper, underflow))
        return "the relative error is too large";
    }
    if (solution.exact && solution.exact != answers_[0]) return "the exact value is wrong";
    if (solution.certificate && verify_strategies(game_, *solution.certificate))
      return "the certificate fails";
    return solution.value == solution.values[0] ? "" : "the initial state has two values";
  }

 private:
  std::vector<Rational> asked(std::vector<Rational> values) const {
    for (Rational& value : values) value = game_.is_complemented() ? 1 - value : value;
    return values;
  }

  const std::vector<Rational>& under(Player player, const std::vector<std::uint32_t>& actions) {
    const auto [known, is_new] = fixed_.try_emplace({player, actions});
    if (is_new) known->second = asked(brute_force_values(with_strategy(game_, player, actions)));
    return known->second;
  }

  Game game_;
  std::vector<Rational> answers_;
  std::map<std::pair<Player, std::vector<std::uint32_t>>, std::vector<Rational>> fixed_;
};

void try_all_variants(Odds odds, std::uint64_t seeds, double least_share_converged) {
  const auto variants = all_variants();
  double runs = 0;
  double converged = 0;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    const Game reaching = small_game(seed, 5, odds);
    for (const Game& game : {reaching, avoiding(reaching)}) {
      Oracle oracle(game);
      for (SolveOptions options : variants) {
        options.every_state = true;
        options.monitor = with_few_reports();
        options.certificate = algorithm_for(options).iterate == nullptr && seed % 3 == 1;
        options.exact = algorithm_for(options).iterate == nullptr && seed % 5 == 1;
        const Solution solution = solve(game, options);
        std::string fault = oracle.fault_of(solution, options);
        if (!solution.converged && !algorithm_for(options).uses_value_iteration)
          fault = "it did not converge";
        if (!fault.empty())
          FAIL("seed " << seed << (game.is_complemented() ? ", G, " : ", F, ") << describe(options)
                       << ": " << fault);
        ++runs;
        converged += solution.converged ? 1 : 0;
      }
    }
  }
  CHECK(converged >= least_share_converged * runs);
}

}  // namespace

TEST_CASE("every state's bounds and action are right") { try_all_variants(Odds::plain, 600, 0.99); }

TEST_CASE("every state's bounds and action are right with probabilities down to 1e-300") {
  try_all_variants(Odds::vanishing, 600, 0.8);
}

}  // namespace ssggen::test
