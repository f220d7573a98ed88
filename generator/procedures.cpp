#include "generator/procedures.hpp"

#include <algorithm>

namespace ssggen {

void forward_procedure(Generation& generation, IndexRange children, State first_parent,
                       const std::function<void(State parent, State child)>& connect,
                       CountRange incoming) {
  for (const State child : children) {
    // Sinks and targets are absorbing, so they are nobody's parent.
    const IndexRange parents{first_parent, std::min(child, generation.settings.inner.last)};
    // Without this limit, state 0 would get very many actions into the first few states.
    const std::uint32_t wanted = std::min(generation.random.in(incoming), parents.size());
    std::uint32_t present = generation.draft.is_entered(child) ? 1 : 0;
    if (wanted > 1) present = generation.draft.incoming(child);
    for (; present < wanted; ++present) {
      connect(generation.random.pick(parents), child);
    }
  }
}

void backward_procedure(Generation& generation, IndexRange states,
                        const std::function<void(State)>& add_action, DeadEnds dead_ends) {
  for (State state = states.last; state-- > states.first;) {
    std::uint32_t count = generation.random.in(generation.settings.actions);
    if (generation.draft.action_count(state) == 0 && dead_ends == DeadEnds::fill) {
      count = std::max(count, 1U);
    }
    for (; count > 0; --count) add_action(state);
  }
}

}  // namespace ssggen
