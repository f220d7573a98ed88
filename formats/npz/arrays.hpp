// NumPy's archives of arrays, as `numpy.savez` writes them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/files/output_file.hpp"

namespace ssggen::npz {

struct Array {
  enum class Type : std::uint8_t { real, integer, boolean };

  /// Empty for a single number.
  std::vector<std::uint64_t> shape;
  /// The last index varies fastest.
  std::vector<double> entries;
  Type type = Type::real;
};

/// As Python spells it: `(2, 3)`, `(2,)`.
std::string shape_text(const std::vector<std::uint64_t>& shape);

/// Takes the bytes of a `.npy` file. Throws InputError, whose message starts with `place`.
Array parse_array(std::string_view bytes, const std::string& place);

void write_arrays(const std::map<std::string, Array>& arrays, OutputFile& out);

}  // namespace ssggen::npz
