#include "formats/umb/actions.hpp"

#include "support/text.hpp"

namespace ssggen::umb {

ActionLabels read_action_labels(const Archive& archive, const std::string& entity,
                                std::uint32_t count) {
  const std::string key = "#" + entity + "-actions";
  const std::uint64_t actions = archive.small_number(archive.system(), key.c_str(), 0);
  const std::string folder = entity == "choice" ? "actions/choices/" : "actions/branches/";
  const std::string path = folder + "values.bin";
  const std::string mapping = folder + "string-mapping.bin";
  ActionLabels labels;
  const auto values = archive.column(path, count, 4);
  for (std::uint32_t index = 0; values && index < count; ++index) {
    labels.indices.push_back(entry<std::uint32_t>(*values, index));
    if (labels.indices.back() < actions) continue;
    archive.fail_in(path, "{} {} has action {}, but index.json promises {}", entity, index,
                    labels.indices.back(), counted(actions, "action"));
  }
  const auto starts = archive.column(mapping, actions + 1, 8);
  if (!starts || actions == 0) return {};
  const auto letters = entry<std::uint64_t>(*starts, actions);
  const auto strings = archive.column(folder + "strings.bin", letters, 1);
  if (!strings && letters > 0) archive.fail_in(folder + "strings.bin", "is missing");
  const RunTable runs(archive, mapping, actions, letters);
  for (const std::uint32_t action : IndexRange{0, static_cast<std::uint32_t>(actions)})
    labels.names.emplace_back(strings.value_or("").substr(runs[action].first, runs[action].size()));
  if (!values) labels.indices.assign(count, 0);
  return labels;
}

std::uint32_t shared_label(const ActionLabels& labels, IndexRange branches) {
  if (labels[branches.first].empty()) return none;
  for (const std::uint32_t branch : branches) {
    if (labels.index_of(branch) != labels.index_of(branches.first)) return none;
  }
  return labels.index_of(branches.first);
}

}  // namespace ssggen::umb
