#pragma once

#include "solver/proving/prover.hpp"

namespace ssggen {

/// The exact values of the SCCs' states and of the decided ones, from the bounds and choices that
/// `prover` has for them. If the SCCs cover all unknown states, the result is a valid certificate.
Certificate exact_values(const Problem& problem, const StateGroups& sccs, const Prover& prover,
                         const Monitor& monitor);

}  // namespace ssggen
