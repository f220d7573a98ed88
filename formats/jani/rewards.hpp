#pragma once

#include "formats/jani/network.hpp"

namespace ssggen::jani {

/// What JANI accumulates: an expression, on leaving a state or on taking a step.
struct Accumulation {
  std::string name;
  /// Nothing stands for the transient variable.
  std::optional<Json> expression;
  std::uint32_t transient = none;
  bool counts_exits = true;
  bool counts_steps = true;
};

/// One for each transient number that starts at 0, as in Storm.
std::vector<Accumulation> accumulated_transients(const Network& network);

/// Has the explorer label each choice by its earners, if edges set transient variables.
void label_by_earners(Network& network);

/// Gives the explored arena its real action labels, and a reward structure for each accumulation.
/// Each is evaluated when it is first wanted.
void add_rewards(const std::shared_ptr<Network>& network,
                 const std::vector<Accumulation>& accumulations, const ReadOptions& options,
                 Arena& arena);

}  // namespace ssggen::jani
