#pragma once

#include "solver/subgame.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {

/// The exact values of the SCCs' states and of the decided ones, by strategy iteration from
/// `choices`. If the SCCs cover all unknown states, the result is a valid certificate.
Certificate exact_values(const Problem& problem, const StateGroups& sccs,
                         std::vector<Action> choices, const Monitor& monitor);

}  // namespace ssggen
