// Scales a model's features to another size, and compares a generated game's features with those
// that were requested.
#pragma once

#include "generator/tailoring/request.hpp"
#include "ssggen/features.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// The model's features, scaled to `states` states. Percentages and means are kept; small
/// components grow in number, and large ones in size. Features that need a property are omitted if
/// the model has none. Those in `fixed` take priority.
tailoring::Request request_like(const Features& model, std::uint64_t states,
                                const tailoring::Request& fixed = {});

struct Fulfilment {
  tailoring::Wish wish;
  double got;

  /// Within 2 points for a share, a factor of 2 for the distance, and else within 5%.
  bool is_met() const;
};

/// A row for each feature that the recipe asks for; none if it asks for none.
std::vector<Fulfilment> fulfilment_of(const Recipe& recipe, const Game& game,
                                      const Monitor& monitor = {});

/// A warning that lists the features which the game `name` misses; empty if it misses none.
std::string misses_in(const std::vector<Fulfilment>& rows, const std::string& name);

}  // namespace ssggen
