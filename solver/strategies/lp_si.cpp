// Strategy iteration in which Minimizer's best response is a linear program: the greatest values
// that none of Minimizer's actions, and none that Maximizer has chosen, undercuts.
#include <glpk.h>

#include <map>

#include "solver/strategies/search.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

// The simplex method's own tolerances are coarser than a chain solver's.
constexpr double smallest_lp_gain = 1e-9;

/// One row for each action; Maximizer's are switched on and off, so that the basis carries over.
class BestResponse {
 public:
  BestResponse(const Subgame& game, const std::vector<double>& values)
      : game_(game), lp_(glp_create_prob(), glp_delete_prob) {
    glp_set_obj_dir(lp_.get(), GLP_MAX);
    glp_add_cols(lp_.get(), static_cast<int>(game.inner_count));
    glp_add_rows(lp_.get(), static_cast<int>(game.graph.action_count()));
    for (const State state : game.inner()) {
      glp_set_col_bnds(lp_.get(), number(state), GLP_DB, 0, 1);
      glp_set_obj_coef(lp_.get(), number(state), 1);
      for (const Action action : game.graph.actions(state)) add_row(state, action, values);
    }
  }

  /// False if the simplex method fails.
  bool solve(const Choices& choices, std::vector<double>& values, const Monitor& monitor) {
    for (const State state : game_.inner()) {
      for (const Action action : game_.graph.actions(state)) {
        const bool binds = !game_.is_maximizer(state) || action == choices[state];
        glp_set_row_bnds(lp_.get(), number(action), binds ? GLP_UP : GLP_FR, 0, gains_[action]);
      }
    }
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.tol_bnd = settings.tol_dj = smallest_lp_gain;
    // In slices, to mind the deadline; and not for ever, since it can circle on awkward numbers.
    settings.it_lim = 500;
    const int last_step = glp_get_it_cnt(lp_.get()) + 10'000 + 20 * glp_get_num_rows(lp_.get());
    int outcome = GLP_EITLIM;
    while (outcome == GLP_EITLIM && glp_get_it_cnt(lp_.get()) < last_step) {
      monitor.check();
      outcome = glp_simplex(lp_.get(), &settings);
    }
    if (outcome != 0 || glp_get_status(lp_.get()) != GLP_OPT) return false;
    for (const State state : game_.inner())
      values[state] = glp_get_col_prim(lp_.get(), number(state));
    return true;
  }

 private:
  /// GLPK counts from 1.
  static int number(std::uint32_t index) { return static_cast<int>(index + 1); }

  void add_row(State state, Action action, const std::vector<double>& values) {
    std::map<State, double> terms = {{state, 1}};
    double& gain = gains_.emplace_back(0);
    for (const Transition transition : game_.graph.transitions(action)) {
      const State next = game_.graph.successors[transition];
      const double probability = game_.weights[transition]->nearest;
      if (next < game_.inner_count) {
        terms[next] -= probability;
      } else {
        gain += probability * values[next];
      }
    }
    std::vector<int> columns = {0};
    std::vector<double> weights = {0};
    for (const auto& [column, weight] : terms) {
      columns.push_back(number(column));
      weights.push_back(weight);
    }
    glp_set_mat_row(lp_.get(), number(action), static_cast<int>(terms.size()), columns.data(),
                    weights.data());
  }

  const Subgame& game_;
  std::unique_ptr<glp_prob, void (*)(glp_prob*)> lp_;
  std::vector<double> gains_;
};

}  // namespace

void search_lp_si(StrategySearch& search) {
  const Subgame& game = search.game;
  const Predecessors predecessors(game.graph);
  BestResponse response(game, search.values);
  for (std::uint64_t round = 0; round < chain_limit(game); ++round) {
    add_count(search.counters, "rounds");
    make_proper(game, predecessors, search.choices);
    if (!response.solve(search.choices, search.values, search.options.monitor)) {
      add_count(search.counters, "failed_programs");
      return;
    }
    if (!improve_choices(game, Player::maximizer, search.values, smallest_lp_gain, search.choices))
      break;
  }
  improve_choices(game, Player::minimizer, search.values, 0.0, search.choices);
}

}  // namespace ssggen
