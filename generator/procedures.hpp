// The two procedures of Algorithm 3 of the ATVA 2022 paper. Each guideline says how an action is
// made.
#pragma once

#include <functional>

#include "generator/action_filler.hpp"

namespace ssggen {

/// One game being generated: what every guideline works with.
struct Generation {
  Generation(DrawSettings shared, std::uint64_t seed, const Monitor& monitor)
      : settings(std::move(shared)),
        random(seed),
        draft(settings, random, monitor),
        filler(settings, random, draft) {}
  Generation(const Generation&) = delete;
  Generation& operator=(const Generation&) = delete;

  DrawSettings settings;
  Random random;
  Draft draft;
  ActionFiller filler;
};

/// Adds actions into each of `children` until it has `incoming` transitions. Each starts at an
/// earlier inner state, from `first_parent` on. All actions so far must start at reachable states.
void forward_procedure(Generation& generation, IndexRange children, State first_parent,
                       const std::function<void(State parent, State child)>& connect,
                       CountRange incoming = {1, 1});

enum class DeadEnds { fill, loop };

/// Gives each of `states`, from the last to the first, a random number of further actions.
void backward_procedure(Generation& generation, IndexRange states,
                        const std::function<void(State)>& add_action,
                        DeadEnds dead_ends = DeadEnds::fill);

}  // namespace ssggen
