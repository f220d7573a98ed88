#include <Eigen/IterativeLinearSolvers>

#include <numeric>
#include <utility>

#include "solver/chains/blocks.hpp"
#include "solver/chains/preconditioner.hpp"

namespace ssggen {
namespace {

using Matrix = GaussSeidel::Matrix;
using Vector = GaussSeidel::Vector;

constexpr std::uint32_t largest_direct_block = 48;
constexpr std::uint32_t largest_dense_core = 1500;
/// How long a Krylov method goes on: in runs of so many iterations, while each shrinks the residual
/// to this share or less.
struct Patience {
  int iterations;
  double shrinkage;
  int most_runs;
  /// If not, a result that falls short is dropped.
  bool takes_any;
};
constexpr Patience while_quick{100, 0.1, 16, false};
constexpr Patience as_last_resort{500, 1, 40, true};

Eigen::Map<Vector> as_vector(std::vector<double>& values) {
  return {values.data(), std::ssize(values)};
}

/// Where the play hardly ever leaves, the system is all but singular. Stopping the play at one busy
/// state makes it harmless, and that state's value then follows without a subtraction.
std::uint32_t state_to_pin(const Equations<double>& equations) {
  if (std::accumulate(equations.leaks.begin(), equations.leaks.end(), 0.0) >
      1e-8 * equations.size())
    return none;
  std::vector<double> visits(equations.size(), 1);
  for (int step = 0; step < 20; ++step) {
    std::vector<double> next = visits;
    for (const std::uint32_t row : equations.rows()) {
      for (const auto& term : equations.terms_of(row))
        next[term.column] += term.weight * visits[row];
    }
    visits.swap(next);
  }
  return static_cast<std::uint32_t>(std::max_element(visits.begin(), visits.end()) -
                                    visits.begin());
}

}  // namespace

class BlockSolver<double>::Krylov {
 public:
  explicit Krylov(const Equations<double>& equations)
      : equations_(equations), pinned_(state_to_pin(equations)), scales_(equations.size()) {
    if (equations.terms.size() + equations.size() > GaussSeidel::most_entries) throw BlockTooHard();
    row_starts_.reserve(equations.size() + 1);
    columns_.reserve(equations.terms.size() + equations.size());
    entries_.reserve(columns_.capacity());
    std::vector<std::pair<std::uint32_t, double>> entries;
    for (const std::uint32_t row : equations.rows()) {
      scales_[row] = 1 / equations.diagonal(row);
      entries.assign(1, {row, 1});
      if (row == pinned_) scales_[row] = 0;
      for (const auto& term : equations.terms_of(row)) {
        if (term.column != pinned_) entries.emplace_back(term.column, -term.weight * scales_[row]);
      }
      std::sort(entries.begin(), entries.end());
      row_starts_.push_back(static_cast<int>(columns_.size()));
      for (auto entry = entries.begin(); entry != entries.end();) {
        const std::uint32_t column = entry->first;
        columns_.push_back(static_cast<int>(column));
        double& sum = entries_.emplace_back(0);
        for (; entry != entries.end() && entry->first == column; ++entry) sum += entry->second;
      }
    }
    row_starts_.push_back(static_cast<int>(columns_.size()));
    const GaussSeidel::MatrixView matrix(equations.size(), equations.size(), std::ssize(entries_),
                                         row_starts_.data(), columns_.data(), entries_.data());
    solver_.preconditioner().use(matrix, equations.clusters);
    solver_.compute(matrix);
  }

  /// Leaves `values` alone unless the residual has become small, or the patience takes any result.
  bool solve(std::vector<double>& values, ChainContext& context, Patience patience) {
    if (pinned_ == none) return iterate(values, context.tolerance, context, patience);
    if (leaking_.empty()) {
      std::vector<double> probabilities = equations_.leaks;
      if (!iterate(probabilities, ChainContext::finest, context, patience) && !patience.takes_any)
        return false;
      leaking_ = std::move(probabilities);
    }
    double constant = values[pinned_];
    double leak = equations_.leaks[pinned_];
    const bool is_good = iterate(values, ChainContext::finest, context, patience);
    if (!is_good && !patience.takes_any) return false;
    for (const auto& term : equations_.terms_of(pinned_)) {
      constant += term.weight * values[term.column];
      leak += term.weight * leaking_[term.column];
    }
    for (const std::uint32_t row : equations_.rows())
      values[row] += constant / leak * (1 - leaking_[row]);
    return is_good;
  }

 private:
  bool iterate(std::vector<double>& values, double tolerance, ChainContext& context,
               Patience patience) {
    const Vector right = as_vector(values).cwiseProduct(scales_);
    Vector best = Vector::Zero(right.size());
    double least_error = 1;
    solver_.preconditioner().mind(context.monitor);
    solver_.setTolerance(tolerance);
    solver_.setMaxIterations(patience.iterations);
    for (int run = 0; run < patience.most_runs && least_error > tolerance; ++run) {
      context.monitor.check();
      Vector next = solver_.solveWithGuess(right, best);
      // Each iteration applies the matrix and the preconditioner twice.
      context.work += (4 * solver_.iterations() + 1) * entries_.size();
      const double error = right.isZero(0) ? 0 : solver_.error();
      if (!(error < least_error) || !next.allFinite()) break;
      best.swap(next);
      if (error > patience.shrinkage * std::exchange(least_error, error)) break;
    }
    const bool is_good = least_error <= std::max(tolerance, 1e-7);
    if (is_good || patience.takes_any) as_vector(values) = best;
    return is_good;
  }

  const Equations<double>& equations_;
  std::uint32_t pinned_;
  /// Each state's probability of leaving before it comes to the pinned one.
  std::vector<double> leaking_;
  /// The matrix in compressed rows, which the solver refers to.
  std::vector<int> row_starts_;
  std::vector<int> columns_;
  std::vector<double> entries_;
  Vector scales_;
  Eigen::BiCGSTAB<Matrix, GaussSeidel> solver_;
};

class BlockSolver<double>::Dense {
 public:
  explicit Dense(const Equations<double>& equations) {
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(equations.size(), equations.size());
    for (const std::uint32_t row : equations.rows()) {
      matrix(row, row) = equations.diagonal(row);
      for (const auto& term : equations.terms_of(row)) matrix(row, term.column) -= term.weight;
    }
    factors_.compute(matrix);
  }

  void solve(std::vector<double>& values) const {
    as_vector(values) = factors_.solve(as_vector(values)).eval();
  }

 private:
  Eigen::PartialPivLU<Eigen::MatrixXd> factors_;
};

BlockSolver<double>::BlockSolver(Equations<double> equations) : equations_(std::move(equations)) {}
BlockSolver<double>::BlockSolver(BlockSolver&&) noexcept = default;
BlockSolver<double>::~BlockSolver() = default;

void BlockSolver<double>::solve(std::vector<double>& values, ChainContext& context) {
  if (!elimination_ && equations_.size() > largest_direct_block && !context.prefers_elimination) {
    if (!krylov_) krylov_ = std::make_unique<Krylov>(equations_);
    if (krylov_->solve(values, context, while_quick)) return;
    context.prefers_elimination = true;
  }
  if (!elimination_) {
    krylov_.reset();
    elimination_.emplace(equations_,
                         EliminationLimits{20'000, 100 * equations_.terms.size() + 10'000'000},
                         context.monitor);
    context.work += elimination_->work();
  }
  elimination_->solve(values, context.monitor,
                      [&](std::vector<double>& of_core) { solve_core(of_core, context); });
}

void BlockSolver<double>::solve_core(std::vector<double>& values, ChainContext& context) {
  const Equations<double>& core = elimination_->core();
  if (!dense_) {
    if (!krylov_) krylov_ = std::make_unique<Krylov>(core);
    const bool fits_dense = core.size() <= largest_dense_core;
    if (krylov_->solve(values, context, fits_dense ? while_quick : as_last_resort) || !fits_dense)
      return;
    dense_ = std::make_unique<Dense>(core);
    context.work += std::uint64_t{core.size()} * core.size() * core.size() / 3;
  }
  dense_->solve(values);
}

}  // namespace ssggen
