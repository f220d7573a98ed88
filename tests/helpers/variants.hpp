#pragma once

#include <fmt/format.h>

#include "solver/options.hpp"
#include "ssggen/error.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {

/// All combinations of the four options that some algorithm accepts.
inline std::vector<SolveOptions> all_variants() {
  std::vector<SolveOptions> variants;
  for (const Algorithm& algorithm : algorithms()) {
    for (unsigned bits = 0; bits < 16; ++bits) {
      SolveOptions options;
      options.algorithm = algorithm.name;
      options.gauss_seidel = (bits & 1U) != 0;
      options.topological = (bits & 2U) != 0;
      options.relative = (bits & 4U) != 0;
      if ((bits & 8U) != 0) options.deflate_every = 7;
      if (message_of<UsageError>([&] { algorithm_for(options); }).empty())
        variants.push_back(options);
    }
  }
  return variants;
}

inline std::string describe(const SolveOptions& options) {
  return fmt::format("{} G={} T={} R={} D={}", options.algorithm, options.gauss_seidel,
                     options.topological, options.relative, options.deflate_every.value_or(1));
}

}  // namespace ssggen::test
