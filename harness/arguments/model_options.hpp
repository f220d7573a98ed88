// How models are to be read, written and shared out. Each throws UsageError for a bad value.
#pragma once

#include "corpus/maker.hpp"
#include "harness/arguments/arguments.hpp"
#include "ssggen/formats.hpp"

namespace ssggen {

ReadOptions read_options_from(const Arguments& arguments);
WriteOptions write_options_from(const Arguments& arguments, std::string_view format);
Shard shard_from(const Arguments& arguments);

}  // namespace ssggen
