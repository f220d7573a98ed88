#pragma once

#include "properties/model_instance.hpp"

namespace ssggen {

/// The instances that the indexes in a folder and below it list, and the models that none lists.
/// The constants of `defaults` win over those of an index.
std::vector<ModelInstance> instances_in_folder(const std::filesystem::path& folder,
                                               const ReadOptions& defaults);

/// True if the file has an index's name, and lists an instance. Throws InputError for a faulty one.
bool is_index(const std::filesystem::path& path,
              std::optional<std::uint64_t> max_bytes = std::nullopt);

/// The instances of one index alone; none if the file is no index.
std::vector<ModelInstance> instances_in_index(const std::filesystem::path& index,
                                              const ReadOptions& defaults);

}  // namespace ssggen
