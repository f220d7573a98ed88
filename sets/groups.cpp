#include "sets/groups.hpp"

#include <map>

#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Each run of digits gets zeros in front, up to one length.
std::string with_padded_numbers(std::string_view name) {
  constexpr std::size_t width = 20;
  std::string padded;
  for (std::size_t index = 0; index < name.size(); ++index) {
    if (is_digit(name[index]) && (index == 0 || !is_digit(name[index - 1]))) {
      const std::size_t digits =
          std::min(name.find_first_not_of("0123456789", index), name.size()) - index;
      padded.append(width - std::min(digits, width), '0');
    }
    padded += name[index];
  }
  return padded;
}

fs::path common_start(const fs::path& left, const fs::path& right) {
  fs::path common;
  const auto end = std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first;
  for (auto part = left.begin(); part != end; ++part) common /= *part;
  return common;
}

}  // namespace

void group_by_folder(std::vector<ModelInstance>& instances) {
  const auto folder_of = [](const ModelInstance& instance) {
    return fs::absolute(instance.path).lexically_normal().parent_path();
  };
  // By set: its place in the order, and the folder that holds all of it.
  std::map<std::string, std::pair<std::size_t, fs::path>> sets;
  for (const ModelInstance& instance : instances) {
    fs::path& top =
        sets.try_emplace(instance.set, sets.size(), folder_of(instance)).first->second.second;
    top = common_start(top, folder_of(instance));
  }
  for (ModelInstance& instance : instances) {
    const fs::path below = folder_of(instance).lexically_relative(sets[instance.set].second);
    instance.group = below == "."      ? instance.set
                     : sets.size() > 1 ? instance.set + "/" + below.native()
                                       : below.native();
  }
  std::ranges::stable_sort(instances, {}, [&](const ModelInstance& instance) {
    return std::pair(sets[instance.set].first, with_padded_numbers(instance.group));
  });
}

void keep_sample(std::vector<ModelInstance>& instances, std::uint64_t size, std::uint64_t seed) {
  std::map<std::string, std::vector<std::pair<std::uint64_t, std::size_t>>> lots;
  for (std::size_t index = 0; index < instances.size(); ++index) {
    const ModelInstance& instance = instances[index];
    if (!instance.refusal)
      lots[instance.group_or_set()].emplace_back(mix(mix(seed, hash_text(instance.title())), seed),
                                                 index);
  }
  std::vector<bool> is_dropped(instances.size(), false);
  for (auto& [group, drawn] : lots) {
    std::ranges::sort(drawn);
    for (std::size_t place = size; place < drawn.size(); ++place)
      is_dropped[drawn[place].second] = true;
  }
  std::vector<ModelInstance> kept;
  for (std::size_t index = 0; index < instances.size(); ++index) {
    if (!is_dropped[index]) kept.push_back(std::move(instances[index]));
  }
  instances = std::move(kept);
}

}  // namespace ssggen
