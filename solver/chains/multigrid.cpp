#include "solver/chains/multigrid.hpp"

#include <cmath>

#include "solver/chains/dot.hpp"

namespace ssggen {
namespace {

constexpr std::uint32_t largest_coarsest_level = 100;

void smooth(const Equations<double>& equations, const Multigrid::Vector& right,
            Multigrid::Vector& values) {
  for (const std::uint32_t row : equations.rows()) {
    double sum = right[row];
    for (const auto& term : equations.terms_of(row)) sum += term.weight * values[term.column];
    values[row] = sum;
  }
}

/// The row's left-hand side. Differences keep the leak's digits where the values are nearly equal.
double left_side(const Equations<double>& equations, std::uint32_t row,
                 const Multigrid::Vector& values) {
  double sum = equations.leaks[row] * values[row];
  for (const auto& term : equations.terms_of(row))
    sum += term.weight * (values[row] - values[term.column]);
  return sum;
}

double dot(const Multigrid::Vector& left, const Multigrid::Vector& right) {
  return ssggen::dot(left.data(), right.data(), left.size());
}

void add_multiple(Multigrid::Vector& sums, double factor, const Multigrid::Vector& terms) {
  for (std::size_t row = 0; row < sums.size(); ++row) sums[row] += factor * terms[row];
}

}  // namespace

void Multigrid::add_coarse_levels(const Monitor& monitor) {
  constexpr std::uint64_t passes_of_aggregation = 16;
  is_coarsened_ = true;
  levels_[0].visits.assign(levels_[0].equations->size(), 1);
  // A level gets two steps only if the work of all levels still falls geometrically.
  double affordable = static_cast<double>(levels_[0].equations->entries());
  while (levels_.back().equations->size() > largest_coarsest_level) {
    monitor.check();
    Level& level = levels_.back();
    work_ += passes_of_aggregation * level.equations->entries();
    const Equations<double>& coarse =
        level.aggregation.emplace(*level.equations, level.visits).coarse;
    if (coarse.size() == 0 || coarse.size() > level.equations->size() / 10 * 9) {
      level.aggregation.reset();
      return;
    }
    affordable *= 0.8;
    const int steps = 2 * static_cast<double>(coarse.entries()) <= affordable ? 2 : 1;
    affordable /= steps;
    levels_.push_back({.equations = &coarse,
                       .steps = steps,
                       .visits = std::move(level.aggregation->coarse_visits)});
  }
  factors_.emplace(*levels_.back().equations).factorise(*levels_.back().equations, monitor);
}

void Multigrid::cycle(std::size_t depth, const Vector& residual, Vector& correction,
                      const Monitor& monitor) {
  const Level& level = levels_[depth];
  const Equations<double>& equations = *level.equations;
  if (factors_ && depth + 1 == levels_.size()) {
    correction = residual;
    work_ += factors_->entries();
    return factors_->solve(correction);
  }
  correction.assign(equations.size(), 0);
  smooth(equations, residual, correction);
  work_ += equations.entries();
  if (!level.aggregation) return;

  const auto& [coarse, coarse_visits, coarse_row, shares] = *level.aggregation;
  Level& next = levels_[depth + 1];
  next.residual.assign(coarse.size(), 0);
  for (const std::uint32_t row : equations.rows()) {
    if (coarse_row[row] != none)
      next.residual[coarse_row[row]] +=
          shares[row] * (residual[row] - left_side(equations, row, correction));
  }
  if (next.steps == 1 || !next.aggregation) {
    cycle(depth + 1, next.residual, next.solution, monitor);
  } else {
    next.solution.assign(coarse.size(), 0);
    reduce(depth + 1, next.solution, next.residual, next.steps,
           std::sqrt(dot(next.residual, next.residual)) / 4, monitor);
  }
  for (const std::uint32_t row : equations.rows()) {
    if (coarse_row[row] != none) correction[row] += next.solution[coarse_row[row]];
  }
  smooth(equations, residual, correction);
  work_ += 2 * equations.entries();
}

double Multigrid::reduce(std::size_t depth, Vector& solution, Vector& residual, int steps,
                         double goal, const Monitor& monitor) {
  Level& level = levels_[depth];
  const Equations<double>& equations = *level.equations;
  if (std::ssize(level.directions) < steps) level.directions.resize(steps);
  std::vector<double> lengths;
  // Each correction is kept as the cycle gave it. `overlaps` says how the effects were made
  // orthogonal to the earlier tests, which is then undone on the step lengths alone.
  std::vector<double> overlaps;
  double length = HUGE_VAL;
  for (int step = 0; step < steps && length > goal; ++step) {
    if (depth == 0 && equations.size() > largest_coarsest_level) monitor.check();
    auto& [correction, effect, test, product] = level.directions[step];
    cycle(depth, residual, correction, monitor);
    effect.resize(equations.size());
    for (const std::uint32_t row : equations.rows())
      effect[row] = left_side(equations, row, correction);
    for (const Direction& earlier : std::span(level.directions).first(step)) {
      overlaps.push_back(dot(effect, earlier.test) / earlier.product);
      add_multiple(effect, -overlaps.back(), earlier.effect);
    }
    work_ += equations.entries() + std::uint64_t{equations.size()} * (step + 2);
    test = level.aggregation ? correction : effect;
    for (const std::uint32_t row : level.aggregation ? equations.rows() : IndexRange())
      test[row] *= level.visits[row];
    product = dot(effect, test);
    if (!std::isnormal(product)) break;
    lengths.push_back(dot(test, residual) / product);
    add_multiple(residual, -lengths.back(), effect);
    length = std::sqrt(dot(residual, residual));
  }
  for (std::size_t step = lengths.size(); step-- > 0;) {
    add_multiple(solution, lengths[step], level.directions[step].correction);
    for (std::size_t earlier = 0; earlier < step; ++earlier)
      lengths[earlier] -= lengths[step] * overlaps[step * (step - 1) / 2 + earlier];
  }
  return length;
}

}  // namespace ssggen
