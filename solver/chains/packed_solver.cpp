#include "solver/chains/packed_solver.hpp"

#include <cmath>
#include <numeric>

#include "core/slices.hpp"

namespace ssggen {
namespace {

/// Tells when a residual has not shrunk to a tenth for so many steps.
class StallWatch {
 public:
  explicit StallWatch(int steps) : steps_(steps) {}

  bool lasts(double residual) {
    if (residual < milestone_ / 10) {
      milestone_ = residual;
      waited_ = 0;
    }
    return ++waited_ <= steps_;
  }

 private:
  int steps_;
  int waited_ = 0;
  double milestone_ = HUGE_VAL;
};

/// Folds a slice in lanes, which become vector instructions and yet fix the order of rounding.
template <class Term, class Combine>
double fold(Term term, Combine combine) {
  std::array<float, 16> lanes{};
  for (std::size_t first = 0; first < slice_size; first += lanes.size()) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane)
      lanes[lane] = combine(lanes[lane], term(first + lane));
  }
  return std::accumulate(lanes.begin(), lanes.end(), 0.0F, combine);
}

double dot(const float* left, const float* right) {
  return fold([=](std::size_t row) { return left[row] * right[row]; }, std::plus<>());
}

double sum_of(const float* numbers) {
  return fold([=](std::size_t row) { return numbers[row]; }, std::plus<>());
}

double largest_in_slice(const float* numbers) {
  return fold([=](std::size_t row) { return std::abs(numbers[row]); },
              [](float left, float right) { return left > right ? left : right; });
}

void add_multiple(float* sums, double factor, const float* terms) {
  const auto narrow = static_cast<float>(factor);
  for (std::size_t row = 0; row < slice_size; ++row) sums[row] += narrow * terms[row];
}

}  // namespace

struct PackedSolver::Measures {
  double product = 0;
  double square = 0;
  double largest = 0;

  static Measures total(const std::vector<Measures>& parts) {
    Measures all;
    for (const Measures& part : parts)
      all = {all.product + part.product, all.square + part.square,
             std::max(all.largest, part.largest)};
    return all;
  }
};

PackedSolver::PackedSolver(const PackedChain& chain)
    : chain_(chain), residual_(chain.zeros()), iterated_(residual_), slow_image_(residual_) {}

PackedSolver::Measures PackedSolver::apply(const Vector& vector, Vector& image,
                                           const Vector& other) {
  chain_.iterate(nullptr, &vector, iterated_);
  return Measures::total(map_slices(size32(vector), [&](IndexRange slice) {
    float* const rows = &image[slice.first];
    std::transform(&vector[slice.first], &vector[slice.first] + slice_size, &iterated_[slice.first],
                   rows, std::minus<>());
    return Measures{dot(rows, &other[slice.first]), dot(rows, rows)};
  }));
}

/// The chain changes little from one call to the next, so one more step of the power iteration is
/// enough.
void PackedSolver::follow_slow_mode() {
  constexpr int first_steps = 4;
  const int steps = slow_.empty() ? first_steps : 1;
  slow_.resize(iterated_.size(), 1);
  for (int step = 0; step < steps; ++step) {
    for_slices(size32(slow_), [&](IndexRange slice) {
      add_multiple(&slow_[slice.first], -1, &slow_image_[slice.first]);
    });
    apply(slow_, slow_image_, slow_);
  }
  slow_leak_ = Measures::total(map_slices(size32(slow_), [&](IndexRange slice) {
                 return Measures{sum_of(&slow_image_[slice.first])};
               })).product;
}

bool PackedSolver::solve(Vector& b, double tolerance, const Monitor& monitor) {
  chain_.iterate(&b, nullptr, residual_);
  for_slices(size32(b), [&](IndexRange slice) { std::fill_n(&b[slice.first], slice_size, 0); });
  return iterate_plainly(b, tolerance, monitor) || iterate_bicgstab(b, tolerance, monitor);
}

bool PackedSolver::iterate_plainly(Vector& solution, double tolerance, const Monitor& monitor) {
  follow_slow_mode();
  const std::uint32_t size = size32(solution);
  for (StallWatch progress(12);; residual_.swap(iterated_)) {
    monitor.check();
    const Measures now = Measures::total(map_slices(size, [&](IndexRange slice) {
      return Measures{sum_of(&residual_[slice.first]), 0,
                      largest_in_slice(&residual_[slice.first])};
    }));
    if (!std::isfinite(now.product) || !progress.lasts(now.largest)) return false;
    const double share = slow_leak_ > 0 ? now.product / slow_leak_ : 0;
    for_slices(size, [&](IndexRange slice) {
      add_multiple(&residual_[slice.first], -share, &slow_image_[slice.first]);
      add_multiple(&solution[slice.first], share, &slow_[slice.first]);
      add_multiple(&solution[slice.first], 1, &residual_[slice.first]);
    });
    if (now.largest <= tolerance) return true;
    chain_.iterate(nullptr, &residual_, iterated_);
  }
}

bool PackedSolver::iterate_bicgstab(Vector& solution, double tolerance, const Monitor& monitor) {
  const std::uint32_t size = size32(solution);
  shadow_ = direction_ = residual_;
  direction_image_.resize(size);
  residual_image_.resize(size);
  const auto measure_residual = [&](std::size_t first) {
    return Measures{dot(&residual_[first], &shadow_[first]), 0,
                    largest_in_slice(&residual_[first])};
  };
  Measures now = Measures::total(
      map_slices(size, [&](IndexRange slice) { return measure_residual(slice.first); }));
  for (StallWatch progress(30); now.largest > tolerance;) {
    monitor.check();
    const double step = now.product / apply(direction_, direction_image_, shadow_).product;
    if (!progress.lasts(now.largest) || !std::isfinite(step)) return false;
    for_slices(size, [&](IndexRange slice) {
      add_multiple(&residual_[slice.first], -step, &direction_image_[slice.first]);
    });
    const Measures image = apply(residual_, residual_image_, residual_);
    const double smoothing = image.square > 0 ? image.product / image.square : 0;
    const double product_before = now.product;
    now = Measures::total(map_slices(size, [&](IndexRange slice) {
      add_multiple(&solution[slice.first], step, &direction_[slice.first]);
      add_multiple(&solution[slice.first], smoothing, &residual_[slice.first]);
      add_multiple(&residual_[slice.first], -smoothing, &residual_image_[slice.first]);
      return measure_residual(slice.first);
    }));
    if (!std::isfinite(now.product)) return false;
    if (now.largest <= tolerance) break;
    const auto kept = static_cast<float>(now.product / product_before * step / smoothing);
    for_slices(size, [&](IndexRange slice) {
      float* const rows = &direction_[slice.first];
      add_multiple(rows, -smoothing, &direction_image_[slice.first]);
      std::transform(rows, rows + slice_size, &residual_[slice.first], rows,
                     [=](float old, float residual) { return residual + kept * old; });
    });
  }
  return std::isfinite(now.product);
}

}  // namespace ssggen
