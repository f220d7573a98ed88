// Among its best choices, Maximizer takes one that leads nearer to a target.
#include <cmath>

#include "tests/planted/faults.hpp"
#include "tests/planted/model.hpp"

namespace planted {

std::vector<std::size_t> strategy_of(const Model& model, const std::vector<Real>& values,
                                     const Set& losing, const Set& winning) {
  const Real slack = has("near-tie-is-tie") ? 1e-6L : 1e-13L;
  const bool takes_last = has("last-best-action");
  std::vector<std::vector<std::size_t>> best(model.size());
  std::vector<std::size_t> strategy;
  for (std::size_t state = 0; state < model.size(); ++state) {
    const std::vector<Choice>& choices = model.choices[state];
    const Real sign = model.maximises[state] != 0 ? 1 : -1;
    std::vector<Real> worth;
    for (const Choice& choice : choices) {
      // A state that the graph decides must stay among its like.
      const Set& own = sign > 0 ? winning : losing;
      const bool strays =
          own[state] != 0 && std::any_of(choice.begin(), choice.end(),
                                         [&](const Edge& edge) { return own[edge.to] == 0; });
      worth.push_back(sign * expectation(choice, values) - (strays ? 2 : 0));
    }
    const Real most = *std::max_element(worth.begin(), worth.end());
    for (std::size_t action = 0; action < choices.size(); ++action) {
      if (!(worth[action] < most - slack)) best[state].push_back(action);
    }
    strategy.push_back(takes_last ? best[state].back() : best[state].front());
  }

  Set is_near = model.is_target;
  for (bool has_grown = !takes_last && !has("first-best-action"); has_grown;) {
    has_grown = false;
    for (std::size_t state = model.size(); state-- > 0;) {
      if (is_near[state] != 0) continue;
      const auto nears = [&](std::size_t action) {
        const Choice& choice = model.choices[state][action];
        return std::any_of(choice.begin(), choice.end(),
                           [&](const Edge& edge) { return is_near[edge.to] != 0; });
      };
      const auto first = std::find_if(best[state].begin(), best[state].end(), nears);
      if (model.maximises[state] != 0 ? first == best[state].end()
                                      : !std::all_of(best[state].begin(), best[state].end(), nears))
        continue;
      strategy[state] = *first;
      is_near[state] = 1;
      has_grown = true;
    }
  }

  const Set nobody(model.size(), 0);
  const Set& skipped = has("no-strategy-for-value-1")   ? winning
                       : has("no-strategy-for-value-0") ? losing
                                                        : nobody;
  const std::size_t mask = has("8-bit-strategy") ? 0xff : ~std::size_t{0};
  for (std::size_t state = 0; state < model.size(); ++state)
    strategy[state] = skipped[state] != 0 ? 0 : strategy[state] & mask;
  return strategy;
}

}  // namespace planted
