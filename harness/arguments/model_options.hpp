// How models are to be read, written and shared out. Each throws UsageError for a bad value.
#pragma once

#include "corpus/maker.hpp"
#include "harness/arguments/arguments.hpp"
#include "properties/model_instance.hpp"

namespace ssggen {

ReadOptions read_options_from(const Arguments& arguments);
WriteOptions write_options_from(const Arguments& arguments, std::string_view format);
/// The same, and it refuses an option that does not suit the format.
WriteOptions checked_write_options(const Arguments& arguments, std::string_view format);
/// Applies `--by-folder`, `--sample` and `--seed`.
void group_and_sample(const Arguments& arguments, std::vector<ModelInstance>& instances);
Shard shard_from(const Arguments& arguments);

}  // namespace ssggen
