#pragma once

#include <Eigen/LU>
#include <Eigen/SparseCore>

#include <limits>
#include <map>

#include "core/graph.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// One Gauss-Seidel iteration, as a preconditioner for Eigen. Each small cluster of rows is solved
/// as a whole: one that holds the play for long would cost a Krylov method iterations of its own.
class GaussSeidel {
 public:
  using Matrix = Eigen::SparseMatrix<double, Eigen::RowMajor>;
  using MatrixView = Eigen::Map<const Matrix>;
  using Vector = Eigen::VectorXd;

  /// Eigen counts in ints, and a game may have more transitions than those hold.
  static constexpr std::size_t most_entries = std::numeric_limits<int>::max();

  /// The diagonal is 1. `clusters` is empty, or gives each row's cluster or `none`.
  void use(const MatrixView& matrix, const std::vector<std::uint32_t>& clusters) {
    std::map<std::uint32_t, std::vector<int>> members;
    // An inverse spreads each entry over its whole cluster.
    const bool has_room =
        static_cast<std::size_t>(matrix.nonZeros()) <= most_entries / largest_cluster;
    for (int row = 0; has_room && row < std::ssize(clusters); ++row) {
      if (clusters[row] != none) members[clusters[row]].push_back(row);
    }
    std::vector<Eigen::Triplet<double>> entries;
    std::vector<bool> is_inverted(matrix.rows(), false);
    for (const auto& [cluster, rows] : members) {
      if (!add_inverse(matrix, rows, entries)) continue;
      for (const int row : rows) is_inverted[row] = true;
    }
    if (entries.empty()) {
      lower_ = matrix.triangularView<Eigen::StrictlyLower>();
      return;
    }
    for (int row = 0; row < matrix.rows(); ++row) {
      if (!is_inverted[row]) entries.emplace_back(row, row, 1);
    }
    inverses_.resize(matrix.rows(), matrix.rows());
    inverses_.setFromTriplets(entries.begin(), entries.end());
    Matrix between = matrix;
    between.prune([&](auto row, auto column, double) {
      return !is_inverted[row] || clusters[row] != clusters[column];
    });
    lower_ = Matrix(inverses_ * between).triangularView<Eigen::StrictlyLower>();
  }

  /// Eigen's iteration has no other place at which to stop it. It must come before each run.
  void mind(const Monitor& monitor) { monitor_ = &monitor; }

  template <class Any>
  GaussSeidel& compute(const Any&) {
    return *this;
  }
  static Eigen::ComputationInfo info() { return Eigen::Success; }

  const Vector& solve(const Vector& input) const {
    monitor_->check();
    if (inverses_.size() == 0) {
      result_ = input;
    } else {
      result_.noalias() = inverses_ * input;
    }
    lower_.triangularView<Eigen::UnitLower>().solveInPlace(result_);
    return result_;
  }

 private:
  static constexpr int largest_cluster = 64;
  /// An entry of an inverse counts visits. With more than this, rounding has spoilt it.
  static constexpr double most_visits = 1e10;

  static bool add_inverse(const MatrixView& matrix, const std::vector<int>& rows,
                          std::vector<Eigen::Triplet<double>>& entries) {
    const auto size = std::ssize(rows);
    if (size < 2 || size > largest_cluster) return false;
    const Eigen::MatrixXd block = Eigen::MatrixXd::NullaryExpr(
        size, size, [&](auto row, auto column) { return matrix.coeff(rows[row], rows[column]); });
    const Eigen::MatrixXd inverse = block.inverse();
    if (!(inverse.array().abs() < most_visits).all()) return false;
    for (int row = 0; row < size; ++row) {
      for (int column = 0; column < size; ++column) {
        if (inverse(row, column) != 0)
          entries.emplace_back(rows[row], rows[column], inverse(row, column));
      }
    }
    return true;
  }

  /// Block-diagonal; empty if no cluster is inverted.
  Matrix inverses_;
  Matrix lower_;
  mutable Vector result_;
  const Monitor* monitor_ = nullptr;
};

}  // namespace ssggen
