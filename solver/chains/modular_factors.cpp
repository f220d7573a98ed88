// Gaussian elimination on tiles, since FLINT cannot be interrupted within one call.
//
// Why it is right. Each step inverts a diagonal tile, multiplies the tiles to its right by that
// inverse, and takes their products with the tiles below it from the rest. The matrix is then L U.
// L is the tiles up to the diagonal, on which their inverses are kept. U is those beyond it, with
// identities on its diagonal. No rows are exchanged between tiles, so the leading principal minors
// that end with a tile must not be 0.
#include "solver/chains/modular_factors.hpp"

#include <algorithm>

// FLINT's macros would upset the standard headers, so it comes last.
// clang-format off
#include <flint/nmod_mat.h>
// clang-format on

namespace ssggen {
namespace {

/// A product of two tiles takes a few hundredths of a second.
constexpr std::uint32_t tile_size = 256;

/// FLINT aborts when memory runs out. So the room is asked for first, where a lack of it throws.
void require_room_for_tiles(std::size_t size) {
  // The matrix, and four more rows of tiles for FLINT's work space.
  const std::size_t entries = size * (size + 4 * std::min<std::size_t>(size, tile_size));
  void* volatile room = ::operator new(entries * sizeof(mp_limb_t));
  ::operator delete(room);
}

}  // namespace

class ModularFactors::Tile {
 public:
  Tile(slong rows, slong columns, mp_limb_t prime) {
    nmod_mat_init(&matrix_, rows, columns, prime);
  }
  Tile(const Tile&) = delete;
  Tile& operator=(const Tile&) = delete;
  ~Tile() { nmod_mat_clear(&matrix_); }

  mp_limb_t& at(std::size_t row, std::size_t column) {
    return nmod_mat_entry(&matrix_, row, column);
  }

  bool invert() { return nmod_mat_inv(&matrix_, &matrix_) != 0; }

  void multiply_from_left(const Tile& factor) {
    Tile product(matrix_.r, matrix_.c, matrix_.mod.n);
    nmod_mat_mul(&product.matrix_, &factor.matrix_, &matrix_);
    nmod_mat_swap(&matrix_, &product.matrix_);
  }

  void subtract_product(const Tile& left, const Tile& right) {
    nmod_mat_submul(&matrix_, &matrix_, &left.matrix_, &right.matrix_);
  }

 private:
  nmod_mat_struct matrix_{};
};

ModularFactors::ModularFactors(std::uint32_t size, std::uint64_t prime) : prime_(prime) {
  require_room_for_tiles(size);
  for (std::uint32_t row = 0; row < size; row += tile_size) {
    const std::uint32_t rows = std::min(tile_size, size - row);
    parts_.push_back(std::make_unique<Tile>(rows, 1, prime));
    for (std::uint32_t column = 0; column < size; column += tile_size)
      tiles_.push_back(std::make_unique<Tile>(rows, std::min(tile_size, size - column), prime));
  }
}

ModularFactors::~ModularFactors() = default;

void ModularFactors::add(std::uint32_t row, std::uint32_t column, std::uint64_t residue) {
  mp_limb_t& entry =
      tile(row / tile_size, column / tile_size).at(row % tile_size, column % tile_size);
  entry = (entry + residue) % prime_;
}

bool ModularFactors::factorise(const Monitor& monitor) {
  for (std::size_t pivot = 0; pivot < parts_.size(); ++pivot) {
    if (!tile(pivot, pivot).invert()) return false;
    for (std::size_t column = pivot + 1; column < parts_.size(); ++column) {
      tile(pivot, column).multiply_from_left(tile(pivot, pivot));
      for (std::size_t row = pivot + 1; row < parts_.size(); ++row) {
        monitor.check();
        tile(row, column).subtract_product(tile(row, pivot), tile(pivot, column));
      }
    }
  }
  return true;
}

void ModularFactors::solve(std::vector<std::uint64_t>& residues) {
  const auto entry = [&](std::size_t row) -> mp_limb_t& {
    return parts_[row / tile_size]->at(row % tile_size, 0);
  };
  for (std::size_t row = 0; row < residues.size(); ++row) entry(row) = residues[row];
  for (std::size_t row = 0; row < parts_.size(); ++row) {
    for (std::size_t column = 0; column < row; ++column)
      parts_[row]->subtract_product(tile(row, column), *parts_[column]);
    parts_[row]->multiply_from_left(tile(row, row));
  }
  for (std::size_t row = parts_.size(); row-- > 0;) {
    for (std::size_t column = row + 1; column < parts_.size(); ++column)
      parts_[row]->subtract_product(tile(row, column), *parts_[column]);
  }
  for (std::size_t row = 0; row < residues.size(); ++row) residues[row] = entry(row);
}

}  // namespace ssggen
