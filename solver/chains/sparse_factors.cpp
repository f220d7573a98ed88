#include "solver/chains/sparse_factors.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <numeric>

#include "solver/chains/blocks.hpp"
#include "solver/chains/dot.hpp"

namespace ssggen {
namespace {

std::vector<std::uint32_t> minimum_degree_order(const Equations<double>& equations) {
  constexpr std::uint32_t largest_unordered = 24;
  std::vector<std::uint32_t> order(equations.size());
  std::iota(order.begin(), order.end(), 0);
  if (equations.size() <= largest_unordered) return order;
  // Eigen counts in ints, and needs room for the transpose and for its own lists.
  if (equations.terms.size() + equations.size() > std::numeric_limits<int>::max() / 4)
    throw BlockTooHard();
  std::vector<Eigen::Triplet<float>> entries;
  entries.reserve(equations.terms.size() + equations.size());
  for (const std::uint32_t row : equations.rows()) {
    entries.emplace_back(row, row, 1);
    for (const auto& term : equations.terms_of(row)) entries.emplace_back(row, term.column, 1);
  }
  Eigen::SparseMatrix<float> pattern(equations.size(), equations.size());
  pattern.setFromTriplets(entries.begin(), entries.end());
  Eigen::AMDOrdering<int>::PermutationType permutation;
  Eigen::AMDOrdering<int>()(pattern, permutation);
  std::copy_n(permutation.indices().data(), order.size(), order.begin());
  return order;
}

/// Sends a row on through the rows of `pivots`, which have been divided by their diagonals. A row
/// has `width` numbers, of which the last is its leak.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)
// Wider vectors change no bit, since no sum is reordered or fused.
__attribute__((target_clones("avx2", "default")))
#endif
void pass_through(double* __restrict row, const double* __restrict matrix, std::size_t width,
                  IndexRange pivots) {
  std::size_t pivot = pivots.first;
  for (; pivot + 4 <= pivots.last; pivot += 4) {
    const double* const from0 = matrix + pivot * width;
    const double* const from1 = from0 + width;
    const double* const from2 = from1 + width;
    const double* const from3 = from2 + width;
    const double weight0 = row[pivot];
    const double weight1 = row[pivot + 1] += weight0 * from0[pivot + 1];
    const double weight2 = row[pivot + 2] +=
        weight0 * from0[pivot + 2] + weight1 * from1[pivot + 2];
    const double weight3 = row[pivot + 3] +=
        weight0 * from0[pivot + 3] + weight1 * from1[pivot + 3] + weight2 * from2[pivot + 3];
    if (weight0 + weight1 + weight2 + weight3 == 0) continue;
    for (std::size_t column = pivot + 4; column < width; ++column) {
      row[column] += (weight0 * from0[column] + weight1 * from1[column]) +
                     (weight2 * from2[column] + weight3 * from3[column]);
    }
  }
  for (; pivot < pivots.last; ++pivot) {
    const double weight = row[pivot];
    if (weight == 0) continue;
    for (std::size_t column = pivot + 1; column < width; ++column)
      row[column] += weight * matrix[pivot * width + column];
  }
}

/// Eliminates the first `pivots` of `size` rows, in panels that stay in the cache.
void eliminate_front(double* matrix, std::uint32_t size, std::uint32_t pivots,
                     const Monitor& monitor) {
  constexpr std::uint32_t panel = 32;
  constexpr double least_diagonal = 1e-300;
  const std::size_t width = size + 1;
  for (std::uint32_t first = 0; first < pivots; first += panel) {
    if (size > 2 * panel) monitor.check();
    const std::uint32_t last = std::min(first + panel, pivots);
    for (const std::uint32_t index : IndexRange{first, size}) {
      double* const row = matrix + index * width;
      pass_through(row, matrix, width, {first, std::min(index, last)});
      if (index >= last) continue;
      row[index] = std::max(std::accumulate(row + index + 1, row + width, 0.0), least_diagonal);
      const double scale = 1 / row[index];
      for (std::size_t column = index + 1; column < width; ++column) row[column] *= scale;
    }
  }
}

}  // namespace

SparseFactors::SparseFactors(const Equations<double>& equations)
    : order_(minimum_degree_order(equations)) {
  list_links(equations);
  find_fronts();
  for (const Front& front : fronts_) {
    const auto cube = [](std::size_t size) { return std::pow(static_cast<double>(size), 3); };
    multiplications_ += (cube(front.size()) - cube(front.border.size())) / 3;
    entries_ += front.pivots.size() * (front.size() + front.border.size());
  }
}

void SparseFactors::list_links(const Equations<double>& equations) {
  std::vector<std::uint32_t> place_of(order_.size());
  for (const std::uint32_t place : equations.rows()) place_of[order_[place]] = place;
  first_link_.assign(order_.size() + 1, 0);
  for (const std::uint32_t row : equations.rows()) {
    for (const auto& term : equations.terms_of(row))
      ++first_link_[std::min(place_of[row], place_of[term.column])];
  }
  std::partial_sum(first_link_.begin(), first_link_.end(), first_link_.begin());
  links_.resize(equations.terms.size());
  for (const std::uint32_t row : equations.rows()) {
    for (const auto& term : equations.terms_of(row)) {
      const auto [earlier, later] = std::minmax(place_of[row], place_of[term.column]);
      links_[--first_link_[earlier]] = {later, later == place_of[row], term.weight};
    }
  }
}

/// A place joins the front before it if it is that front's first neighbour, and brings so few
/// neighbours of its own that the zeros cost less than another front.
void SparseFactors::find_fronts() {
  constexpr std::size_t most_zeros = 24;
  const std::uint32_t size = size32(order_);
  std::vector<std::uint32_t> first_child(size, none);
  std::vector<std::uint32_t> next_sibling;
  std::vector<std::uint32_t> listed_by(size, none);
  std::vector<std::uint32_t> added;
  for (std::uint32_t place = 0; place < size;) {
    const std::uint32_t index = size32(fronts_);
    Front front{.pivots = {place, place}};
    const auto joins = [&] {
      const bool is_first = front.pivots.size() == 0;
      if (!is_first && listed_by[place] != index) return false;
      added.clear();
      const auto add = [&](std::uint32_t later) {
        if (later > place && std::exchange(listed_by[later], index) != index)
          added.push_back(later);
      };
      for (const Link& link : links_of(place)) add(link.later);
      for (std::uint32_t child = first_child[place]; child != none; child = next_sibling[child])
        std::ranges::for_each(fronts_[child].border, add);
      return added.size() * front.pivots.size() <= most_zeros;
    };
    for (; place < size && joins(); front.pivots.last = ++place) {
      front.border.insert(front.border.end(), added.begin(), added.end());
      for (std::uint32_t child = first_child[place]; child != none; child = next_sibling[child])
        front.children.push_back(child);
    }
    std::erase_if(front.border, [&](std::uint32_t later) { return later < place; });
    std::ranges::sort(front.border);
    next_sibling.push_back(
        front.border.empty() ? none : std::exchange(first_child[front.border[0]], index));
    fronts_.push_back(std::move(front));
  }
}

void SparseFactors::factorise(const Equations<double>& equations, const Monitor& monitor) {
  std::vector<std::vector<double>> remainders(fronts_.size());
  std::vector<std::uint32_t> slot_of(order_.size());
  std::vector<std::uint32_t> slots;
  std::vector<double> matrix;
  for (const std::uint32_t index : IndexRange{0, size32(fronts_)}) {
    Front& front = fronts_[index];
    const std::uint32_t pivots = front.pivots.size();
    const auto size = static_cast<std::uint32_t>(front.size());
    const std::size_t width = size + 1;
    std::iota(&slot_of[front.pivots.first], &slot_of[front.pivots.first] + pivots, 0);
    for (const std::uint32_t slot : IndexRange{pivots, size})
      slot_of[front.border[slot - pivots]] = slot;

    matrix.assign(size * width, 0);
    for (const std::uint32_t place : front.pivots) {
      const std::size_t own = slot_of[place];
      matrix[own * width + size] = equations.leaks[order_[place]];
      for (const auto [later, is_from_later, weight] : links_of(place))
        matrix[is_from_later ? slot_of[later] * width + own : own * width + slot_of[later]] +=
            weight;
    }
    for (const std::uint32_t child : front.children) {
      slots.clear();
      for (const std::uint32_t place : fronts_[child].border) slots.push_back(slot_of[place]);
      slots.push_back(size);
      const std::vector<double> remainder = std::move(remainders[child]);
      auto entry = remainder.begin();
      for (const std::uint32_t row : std::span(slots).first(slots.size() - 1)) {
        for (const std::uint32_t column : slots) matrix[row * width + column] += *entry++;
      }
    }
    eliminate_front(matrix.data(), size, pivots, monitor);

    front.factors.reserve(pivots * (size + front.border.size()));
    remainders[index].reserve(front.border.size() * (front.border.size() + 1));
    for (const std::uint32_t slot : IndexRange{0, size}) {
      const double* const row = &matrix[slot * width];
      front.factors.insert(front.factors.end(), row, row + (slot < pivots ? size : pivots));
      if (slot >= pivots)
        remainders[index].insert(remainders[index].end(), row + pivots, row + width);
    }
  }
  links_ = std::vector<Link>();
}

void SparseFactors::solve(std::vector<double>& values) const {
  std::vector<double> placed;
  placed.reserve(order_.size());
  for (const std::uint32_t row : order_) placed.push_back(values[row]);
  for (const Front& front : fronts_) {
    double* const own = &placed[front.pivots.first];
    const double* row = front.factors.data();
    for (std::size_t pivot = 0; pivot < front.pivots.size(); ++pivot, row += front.size())
      own[pivot] = (own[pivot] + dot(row, own, pivot)) / row[pivot];
    for (const std::uint32_t later : front.border) {
      placed[later] += dot(row, own, front.pivots.size());
      row += front.pivots.size();
    }
  }
  std::vector<double> local;
  for (auto front = fronts_.rbegin(); front != fronts_.rend(); ++front) {
    const std::size_t size = front->size();
    double* const own = &placed[front->pivots.first];
    local.assign(own, own + front->pivots.size());
    for (const std::uint32_t later : front->border) local.push_back(placed[later]);
    for (std::size_t pivot = front->pivots.size(); pivot-- > 0;) {
      own[pivot] = local[pivot] += dot(front->factors.data() + pivot * size + pivot + 1,
                                       local.data() + pivot + 1, size - pivot - 1);
    }
  }
  for (const std::uint32_t place : IndexRange{0, size32(order_)})
    values[order_[place]] = placed[place];
}

}  // namespace ssggen
