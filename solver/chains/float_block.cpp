// Three methods, the cheapest first: Gauss-Seidel, multigrid and elimination. Each goes on only
// while it promises to finish for less work than the next.
#include <cmath>

#include "solver/chains/blocks.hpp"
#include "solver/chains/dot.hpp"
#include "solver/chains/multigrid.hpp"

namespace ssggen {
namespace {

constexpr std::uint32_t largest_direct_block = 64;
/// A front's multiplications are vectorised, and take about this share of the time of other work.
constexpr double work_of_multiplication = 0.1;
/// Ordering and assembling, in passes over the block.
constexpr std::uint64_t passes_of_ordering = 120;

std::uint64_t work_of(const SparseFactors& factors, const Equations<double>& equations) {
  return static_cast<std::uint64_t>(work_of_multiplication * factors.multiplications()) +
         passes_of_ordering * equations.entries();
}

/// Beyond this, the factors take far more memory than the game.
bool is_affordable(const SparseFactors& factors, const Equations<double>& equations) {
  return factors.entries() <= 40 * equations.entries() + 10'000'000;
}

}  // namespace

BlockSolver<double>::BlockSolver(Equations<double> equations)
    : equations_(std::make_unique<Equations<double>>(std::move(equations))),
      diagonals_(equations_->normalise()) {}
BlockSolver<double>::BlockSolver(BlockSolver&&) noexcept = default;
BlockSolver<double>::~BlockSolver() = default;

bool BlockSolver<double>::iterate(std::vector<double>& values, ChainContext& context,
                                  Patience patience) {
  constexpr int plain_steps = 5;
  constexpr double plain_shrinkage = 0.1;
  if (!multigrid_) multigrid_ = std::make_unique<Multigrid>(*equations_);
  // Squares of the right-hand sides themselves might underflow.
  double size = 0;
  for (const double value : values) size = std::max(size, std::abs(value));
  if (!(size > 0)) return true;
  std::vector<double> residual = values;
  for (double& entry : residual) entry /= size;
  std::vector<double> solution(values.size(), 0);
  double length = std::sqrt(dot(residual.data(), residual.data(), residual.size()));
  const double goal = context.tolerance * length;
  for (int setbacks = 0; length > goal && std::isfinite(length) && setbacks < patience.setbacks;) {
    const bool is_plain = !multigrid_->has_coarse_levels();
    const double before = length;
    length = multigrid_->reduce(solution, residual, is_plain ? plain_steps : patience.steps, goal,
                                context.monitor);
    if (length <= goal) break;
    if (is_plain && length > plain_shrinkage * before)
      multigrid_->add_coarse_levels(context.monitor);
    if (!is_plain && length > patience.shrinkage * before) ++setbacks;
  }
  context.work += multigrid_->take_work();
  // From 1e14 on, rounding the solution hides its true residuals.
  const bool is_good = length <= goal && std::ranges::all_of(solution, [](double entry) {
                         return std::abs(entry) < 1e14;
                       });
  if (!is_good && !patience.takes_any) return false;
  for (const std::uint32_t row : equations_->rows()) values[row] = size * solution[row];
  return true;
}

/// `wasted` is the work of the iterations that have failed.
void BlockSolver<double>::factorise_if_affordable(ChainContext& context, std::uint64_t wasted) {
  // Beyond this, even finding the order of a well-connected block takes long.
  constexpr std::uint32_t largest_well_connected = 30'000;
  constexpr std::uint64_t likely_iterations_per_waste = 10;
  const Equations<double>& equations = *equations_;
  const bool is_hopeless =
      equations.size() > largest_well_connected && multigrid_ && multigrid_->is_well_connected();
  auto factors = is_hopeless ? nullptr : std::make_unique<SparseFactors>(equations);
  if (!factors || !is_affordable(*factors, equations)) {
    context.least_size_that_fills_in = equations.size() / 2;
    return;
  }
  multigrid_.reset();
  factors->factorise(equations, context.monitor);
  factors_ = std::move(factors);
  const std::uint64_t work = work_of(*factors_, equations);
  context.work += work;
  if (work < likely_iterations_per_waste * wasted)
    context.largest_size_to_eliminate = 2 * std::uint64_t{equations.size()};
}

void BlockSolver<double>::solve(std::vector<double>& values, ChainContext& context) {
  constexpr Patience while_quick{.steps = 10, .shrinkage = 0.2, .setbacks = 3};
  constexpr Patience as_last_resort{
      .steps = 40, .shrinkage = 0.7, .setbacks = 5, .takes_any = true};
  const std::uint32_t size = equations_->size();
  for (const std::uint32_t row : equations_->rows()) values[row] /= diagonals_[row];
  if (!factors_ && size < context.least_size_that_fills_in) {
    const std::uint64_t work_before = context.work;
    if (size > std::max<std::uint64_t>(largest_direct_block, context.largest_size_to_eliminate) &&
        iterate(values, context, while_quick))
      return;
    factorise_if_affordable(context, context.work - work_before);
  }
  if (factors_) {
    factors_->solve(values);
    context.work += factors_->entries();
  } else {
    iterate(values, context, as_last_resort);
  }
}

}  // namespace ssggen
