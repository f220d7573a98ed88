// Finding the files that lie beside a model, by their names.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

namespace ssggen {

/// The file that adds this extension to the whole name of `model`; else empty.
std::filesystem::path file_with_name(const std::filesystem::path& model,
                                     std::string_view extension);
/// The file that adds it to the stem, in any case and perhaps compressed; else empty.
std::filesystem::path file_with_stem(const std::filesystem::path& model,
                                     std::string_view extension);
/// The first of those two.
std::filesystem::path file_beside(const std::filesystem::path& model, std::string_view extension);

template <class Item>
struct RewardParts {
  std::vector<Item> of_states;
  std::vector<Item> of_transitions;
};

/// `base.srew`, or else `base1.srew`, `base2.srew` and so on; and the same for `.trew`.
RewardParts<std::filesystem::path> reward_files_at(const std::filesystem::path& base);
/// Those of the model's whole name, or else of its stem.
RewardParts<std::filesystem::path> reward_files_of(const std::filesystem::path& model);
std::vector<std::filesystem::path> all_of(const RewardParts<std::filesystem::path>& files);
/// The name of structure `index` of `count`, from 0.
std::filesystem::path reward_file_name(std::filesystem::path base, std::size_t index,
                                       std::size_t count, std::string_view extension);

}  // namespace ssggen
