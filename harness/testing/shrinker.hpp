#pragma once

#include <functional>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// Looks for smaller and smaller games on which `still_fails` holds, until no edit helps or the
/// deadline has passed. The last game for which it held is the smallest.
void shrink(const Game& game, const std::function<bool(const Game&)>& still_fails,
            const Monitor& monitor);

}  // namespace ssggen
