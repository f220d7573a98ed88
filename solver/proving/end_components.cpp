#include "solver/proving/end_components.hpp"

#include "core/graph_analysis/mecs.hpp"

namespace ssggen {

const StateGroups& EndComponents::all() {
  if (all_) return *all_;
  if (has_no_free_ones_ && !game_.has_rewards()) return all_.emplace();
  if (!predecessors_) predecessors_.emplace(game_.graph);
  StateGroups mecs = find_mecs(game_.graph, *predecessors_, game_.inner_states(), monitor_);
  for (const std::uint32_t mec : mecs.groups())
    std::sort(mecs.members.begin() + mecs.first[mec], mecs.members.begin() + mecs.first[mec + 1]);
  if (mecs.count() == 0) predecessors_.reset();
  return all_.emplace(std::move(mecs));
}

StateGroups EndComponents::among(const std::vector<bool>& usable) {
  if (has_no_free_ones() || std::ranges::find(usable, true) == usable.end()) return {};
  if (std::ranges::find(usable, false) == usable.end()) return all();
  if (!predecessors_) predecessors_.emplace(game_.graph);
  return find_mecs(game_.graph, *predecessors_, all_ ? all_->members : game_.inner_states(),
                   monitor_, usable);
}

}  // namespace ssggen
