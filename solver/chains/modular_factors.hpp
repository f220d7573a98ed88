#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "ssggen/monitor.hpp"

namespace ssggen {

/// A square matrix modulo a prime, and then its LU factors.
class ModularFactors {
 public:
  /// It starts as all zeros.
  ModularFactors(std::uint32_t size, std::uint64_t prime);
  ~ModularFactors();

  /// `residue` is below the prime.
  void add(std::uint32_t row, std::uint32_t column, std::uint64_t residue);
  /// False if one of the leading principal minors that it needs is 0 modulo the prime.
  bool factorise(const Monitor& monitor);
  /// Turns right-hand sides into the solution.
  void solve(std::vector<std::uint64_t>& residues);

 private:
  class Tile;

  Tile& tile(std::size_t row, std::size_t column) { return *tiles_[row * parts_.size() + column]; }

  std::uint64_t prime_;
  std::vector<std::unique_ptr<Tile>> tiles_;
  /// A vector, cut as the tiles are.
  std::vector<std::unique_ptr<Tile>> parts_;
};

}  // namespace ssggen
