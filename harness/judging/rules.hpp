#pragma once

#include "corpus/manifest.hpp"
#include "harness/solvers/solver.hpp"
#include "support/record.hpp"

namespace ssggen {

/// How a solver is run, and how near its answers must be.
struct Rules {
  Limits limits;
  double tolerance = 1e-6;
  /// True if the tolerance is a share of the value. Beyond a size of 1 it always is.
  bool is_relative = false;
  Depth depth = Depth::strategy;
  /// For reading a game, and for its reference solution. By default they take as long as they need.
  std::optional<double> reference_seconds;

  /// How far `got` is from the answer, if that is too far. It is measured from the nearer bounds,
  /// so loose bounds never blame a solver.
  std::optional<double> excess(Answer got, Answer answer) const;
  /// What the tolerance is a share of.
  double scale_of(Answer answer) const;
  double share_of(double error, Answer answer) const;
  /// False if the bounds are so far apart that a wrong answer could pass.
  bool is_tight(Answer answer) const;

  /// For `reference_seconds`, starting now.
  Monitor reference_monitor() const;
};

/// A value in a message.
inline std::string value_text(double value) { return rounded_text(value, 10); }

/// Takes a positive number or 0; else throws UsageError.
double tolerance_from(std::string_view text);
/// Takes `result`, `values` or `strategy`; else throws UsageError.
Depth depth_named(std::string_view name);

}  // namespace ssggen
