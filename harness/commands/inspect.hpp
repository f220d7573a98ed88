#pragma once

#include "harness/batch/frontend.hpp"
#include "harness/inspecting/rows.hpp"

namespace ssggen {

struct InspectResult {
  std::string name;
  GameInterior interior;
};

/// Looks inside the operand, and writes the files of `--html` and `--trace`.
InspectResult inspect_input(const Arguments& arguments, const InspectPlan& plan,
                            Frontend& frontend);

/// Those of `--mecs` and `--sccs`. It is both unless one of them or `--slowest` is given.
std::vector<ComponentKind> listed_components(const Arguments& arguments);

}  // namespace ssggen
