// The LU factors of a block in doubles, by multifrontal elimination in Eigen's minimum degree
// order.
//
// Why it is right. Eliminating a state sends its predecessors on to its successors, which leaves
// the equations of a smaller chain. A pivot is taken as the sum of its row's other entries and its
// leak, so nothing is ever subtracted (Grassmann, Taksar and Heyman), and every entry keeps its
// digits however long the plays are. The libraries' sparse LU subtracts, and loses a digit for each
// factor of ten in that length. Pivots with the same neighbours share a dense matrix, their front.
// What is left of a front is added to that of the first neighbour to be eliminated.
#pragma once

#include "solver/chains/equations.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

class SparseFactors {
 public:
  /// Only finds the order and the fronts.
  explicit SparseFactors(const Equations<double>& equations);

  /// The multiplications that `factorise` will take, and the entries that `solve` reads.
  double multiplications() const { return multiplications_; }
  std::uint64_t entries() const { return entries_; }

  void factorise(const Equations<double>& equations, const Monitor& monitor);

  /// Turns right-hand sides into the solution.
  void solve(std::vector<double>& values) const;

 private:
  struct Front {
    /// Places in the order of elimination.
    IndexRange pivots;
    /// The later places that the pivots touch, ascending.
    std::vector<std::uint32_t> border;
    /// The fronts whose remainders are added to this one.
    std::vector<std::uint32_t> children;
    /// The pivots' whole rows, and then the pivots' columns of the border's rows.
    std::vector<double> factors;

    std::size_t size() const { return pivots.size() + border.size(); }
  };
  /// A term, listed under the earlier of its row and its column.
  struct Link {
    std::uint32_t later;
    bool is_from_later;
    double weight;
  };

  std::span<const Link> links_of(std::uint32_t place) const {
    return {links_.data() + first_link_[place], links_.data() + first_link_[place + 1]};
  }
  void list_links(const Equations<double>& equations);
  void find_fronts();

  /// The row at each place.
  std::vector<std::uint32_t> order_;
  std::vector<std::uint32_t> first_link_;
  std::vector<Link> links_;
  std::vector<Front> fronts_;
  double multiplications_ = 0;
  std::uint64_t entries_ = 0;
};

}  // namespace ssggen
