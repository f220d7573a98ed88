#include "solver/chains/aggregation.hpp"

#include <cmath>
#include <numeric>

namespace ssggen {
namespace {

/// Lazy steps of the chain. A few get the ratios within a group about right. Weakly coupled parts
/// need them to many digits, so the steps go on while they converge quickly, as they do there.
void spread_visits(const Equations<double>& equations, std::vector<double>& visits) {
  constexpr int steps_per_look = 4;
  constexpr double least_visits = 1e-200;
  constexpr double least_change = 1e-9;
  std::vector<double> next;
  for (double earlier_change = 2;;) {
    for (int step = 0; step < steps_per_look; ++step, visits.swap(next)) {
      next.assign(visits.size(), least_visits);
      for (const std::uint32_t row : equations.rows()) {
        next[row] += visits[row] / 4;
        for (const auto& term : equations.terms_of(row))
          next[term.column] += term.weight * visits[row] * 0.75;
      }
    }
    double change = 0;
    for (const std::uint32_t row : equations.rows()) change += std::abs(visits[row] - next[row]);
    change /= std::accumulate(visits.begin(), visits.end(), 0.0);
    const bool is_quick = change < 0.7 * std::exchange(earlier_change, change);
    if (!is_quick || change < least_change) return;
  }
}

struct Groups {
  std::vector<std::uint32_t> of_row;
  std::uint32_t count = 0;
};

/// A row whose moves weigh less than `least_weight` keeps the play for long. It gets no partner, so
/// that the coarse chain still has that slow mode.
Groups pairs_of(const Equations<double>& equations, std::span<const double> least_weight) {
  constexpr double strong_share = 0.3;
  Groups groups{std::vector<std::uint32_t>(equations.size(), none)};
  std::vector<bool> has_joined(equations.size(), false);
  std::vector<bool> is_apart(equations.size());
  std::vector<bool> is_leaky(equations.size());
  for (const std::uint32_t row : equations.rows()) {
    const double diagonal = equations.diagonal(row);
    is_leaky[row] = least_weight.empty() && equations.leaks[row] > 0.8 * diagonal;
    is_apart[row] = is_leaky[row] || (!least_weight.empty() && diagonal < least_weight[row]);
  }
  // Backwards, since a row's successors tend to come before it, and should still be free.
  for (std::uint32_t row = equations.size(); row-- > 0;) {
    if (groups.of_row[row] != none || is_leaky[row]) continue;
    Equations<double>::Term likeliest{none, 0};
    Equations<double>::Term free{none, 0};
    for (const auto& term :
         is_apart[row] ? equations.terms_of(row).first(0) : equations.terms_of(row)) {
      if (is_leaky[term.column]) continue;
      if (term.weight > likeliest.weight) likeliest = term;
      if (term.weight > free.weight && groups.of_row[term.column] == none) free = term;
    }
    const bool has_partner = free.column != none && free.weight >= strong_share * likeliest.weight;
    if (!has_partner && likeliest.column != none && !has_joined[likeliest.column]) {
      groups.of_row[row] = groups.of_row[likeliest.column];
      has_joined[row] = true;
      continue;
    }
    groups.of_row[row] = groups.count++;
    if (has_partner) groups.of_row[free.column] = groups.of_row[row];
  }
  for (std::uint32_t& group : groups.of_row)
    group = group == none ? none : groups.count - 1 - group;
  return groups;
}

/// Adds up the rows of each group, each times its weight, or times 1 without any.
Equations<double> merged(const Equations<double>& equations, const Groups& groups,
                         std::span<const double> weights) {
  std::vector<std::uint32_t> first_member(groups.count, none);
  std::vector<std::uint32_t> next_member(equations.size());
  for (const std::uint32_t row : equations.rows()) {
    if (groups.of_row[row] != none)
      next_member[row] = std::exchange(first_member[groups.of_row[row]], row);
  }
  Equations<double> sums;
  sums.terms.reserve(equations.terms.size());
  std::vector<std::uint32_t> term_of(groups.count, none);
  for (const std::uint32_t group : IndexRange{0, groups.count}) {
    const std::uint32_t first_term = size32(sums.terms);
    double leak = 0;
    for (std::uint32_t row = first_member[group]; row != none; row = next_member[row]) {
      const double weight = weights.empty() ? 1 : weights[row];
      leak += weight * equations.leaks[row];
      for (const auto& term : equations.terms_of(row)) {
        const std::uint32_t column = groups.of_row[term.column];
        if (column == group) continue;
        if (column == none) {
          leak += weight * term.weight;
        } else if (term_of[column] != none && term_of[column] >= first_term) {
          sums.terms[term_of[column]].weight += weight * term.weight;
        } else {
          term_of[column] = size32(sums.terms);
          sums.terms.push_back({column, weight * term.weight});
        }
      }
    }
    sums.close_row(leak);
  }
  return sums;
}

}  // namespace

Aggregation::Aggregation(const Equations<double>& fine, std::vector<double>& visits) {
  constexpr double least_leaving_share = 0.1;
  spread_visits(fine, visits);
  const Groups pairs = pairs_of(fine, {});
  const Equations<double> paired = merged(fine, pairs, visits);
  std::vector<double> least_weight(pairs.count, 0);
  for (const std::uint32_t row : fine.rows()) {
    if (pairs.of_row[row] != none)
      least_weight[pairs.of_row[row]] += least_leaving_share * visits[row];
  }
  const Groups quartets = pairs_of(paired, least_weight);
  coarse = merged(paired, quartets, {});

  std::vector<double> diagonals = coarse.normalise();
  coarse_row = pairs.of_row;
  shares.assign(fine.size(), 0);
  for (const std::uint32_t row : fine.rows()) {
    if (coarse_row[row] == none) continue;
    coarse_row[row] = quartets.of_row[coarse_row[row]];
    shares[row] = visits[row] / diagonals[coarse_row[row]];
  }
  coarse_visits = std::move(diagonals);
}

}  // namespace ssggen
