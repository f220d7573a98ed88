#include "harness/arguments/model_options.hpp"

#include "core/game_data.hpp"
#include "formats/dialect.hpp"
#include "formats/format_table.hpp"
#include "formats/writing/writers.hpp"
#include "harness/arguments/option_tables.hpp"
#include "sets/groups.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

ReadOptions read_options_from(const Arguments& arguments) {
  ReadOptions options;
  options.property = arguments.text("property");
  options.props = arguments.text("props");
  options.constants = join(arguments.texts("const"), ",");
  options.ignore_unknown_constants = arguments.has("ignore-unknown-constants");
  options.labels = arguments.text("labels");
  options.format = arguments.text("input-format");
  options.max_states =
      arguments.count("max-states", 1, largest_game_size).value_or(options.max_states);
  options.max_transitions = arguments.count("max-transitions", 1, largest_game_size);
  options.max_bytes = arguments.count("max-bytes");
  options.exact_guards = arguments.has("exact-guards");
  return options;
}

WriteOptions write_options_from(const Arguments& arguments, std::string_view format) {
  WriteOptions options;
  options.format = format;
  options.rationals = arguments.has("rationals");
  options.compression = arguments.text("compress");
  options.protect_side_files = !arguments.has("force");
  options.model_type = arguments.text("model-type");
  options.dialect = arguments.text("dialect");
  options.names = arguments.has("names");
  dialect_named(options.dialect);
  return options;
}

WriteOptions checked_write_options(const Arguments& arguments, std::string_view format) {
  for (const Option& option : umb_options()) {
    if (arguments.has(option.name) && format != "umb") {
      fail<UsageError>(
          "--{} is for the format umb; a text is exact, and is packed if its name ends in .gz or "
          ".xz",
          option.name);
    }
  }
  WriteOptions options = write_options_from(arguments, format);
  if (arguments.has("model-type")) model_type_in(output_format(format, ""), options.model_type);
  umb_compression(options);
  return options;
}

void group_and_sample(const Arguments& arguments, std::vector<ModelInstance>& instances) {
  if (arguments.has("seed") && !arguments.has("sample")) fail<UsageError>("--seed is for --sample");
  if (arguments.has("by-folder")) group_by_folder(instances);
  if (const auto size = arguments.count("sample"))
    keep_sample(instances, *size, arguments.count("seed", 0).value_or(0));
}

Shard shard_from(const Arguments& arguments) {
  if (!arguments.has("shard")) return {};
  const auto parts = split(arguments.text("shard"), '/');
  const Shard shard{parse_unsigned(parts.front()).value_or(0),
                    parse_unsigned(parts.back()).value_or(0)};
  if (parts.size() != 2 || shard.number == 0 || shard.number > shard.count) {
    fail<UsageError>("--shard cannot be {}: write I/N with I from 1 to N, as in 1/4",
                     quote(arguments.text("shard")));
  }
  return shard;
}

}  // namespace ssggen
