// Swarm testing: each run switches a random few shapes and disguises on, and the others off. That
// brings rare combinations sooner than a little of everything would.
#pragma once

#include "cases/disguise.hpp"
#include "cases/shape.hpp"

namespace ssggen::cases {

/// All that one test case is made from.
struct Swarm {
  /// Reads what text() gives; nothing for any other text.
  static std::optional<Swarm> parse(std::string_view text, std::uint64_t seed);
  /// `fuzz`, the size and the names. The seed is not in it.
  std::string text() const;

  /// Without what the format cannot show.
  Swarm fitted_to(const Format& format) const;
  TestCase build(ModelType type) const;

  std::uint64_t seed = 0;
  /// About how many states the small shapes have together.
  std::uint32_t size = 0;
  std::vector<const Shape*> shapes;
  std::vector<const Disguise*> disguises;
};

}  // namespace ssggen::cases
