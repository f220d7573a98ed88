#include "cli/running.hpp"

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::cli {

const Options& rule_options() {
  static const Options options = {
      {"result", "REGEX", "Where the value is in the solver's output; by default its last number"},
      {"tolerance", "E", "How far from the value a result may be (default 1e-6)"},
      {"relative", "", "Take the tolerance as a share of the value"},
      {"memory", "BYTES",
       "Memory limit of each run, such as 500M (default 4G); --timeout defaults to 60"},
  };
  return options;
}

Rules rules_from(const Arguments& arguments, const Console& console) {
  Rules rules;
  rules.limits.seconds = console.timeout().value_or(rules.limits.seconds);
  rules.limits.memory_bytes =
      arguments.count("memory", 1'000'000).value_or(rules.limits.memory_bytes);
  if (arguments.has("tolerance")) rules.tolerance = tolerance_from(arguments.text("tolerance"));
  rules.is_relative = arguments.has("relative");
  return rules;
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

}  // namespace ssggen::cli
