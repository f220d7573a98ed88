// The instances of sets by subfolder, and samples of them.
#pragma once

#include "properties/model_instance.hpp"

namespace ssggen {

/// Gives each instance the group of its set and folder, and brings the groups into the order of
/// their names, in which numbers count by their size.
void group_by_folder(std::vector<ModelInstance>& instances);

/// Keeps at most `size` of each group, or of each set, beside those that are known to be left out.
/// The choice goes by the seed and by each instance's name and constants, so a larger sample holds
/// a smaller one.
void keep_sample(std::vector<ModelInstance>& instances, std::uint64_t size, std::uint64_t seed);

}  // namespace ssggen
