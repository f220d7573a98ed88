#include "formats/reading/model.hpp"

#include <fmt/format.h>

#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {

std::string too_many_states(const ReadOptions& options) {
  return fmt::format("the model has more than {}; if that is meant, raise --max-states",
                     counted(options.max_states, "state"));
}

void refuse_as_too_large(const std::string& place, const ReadOptions& options) {
  throw Refusal(Cause::too_large, place + ": " + too_many_states(options));
}

void refuse_open_constants(const std::string& place, const std::vector<std::string>& names) {
  throw Refusal(Cause::no_constants,
                fmt::format("{}: no value for the constant{} {}; use --const {}=...", place,
                            names.size() > 1 ? "s" : "", join(names, ", "), join(names, "=...,")));
}

std::uint64_t transition_limit(const ReadOptions& options) {
  // A transition takes 8 bytes in the arena, and every command needs at least 8 more.
  constexpr std::uint64_t least_bytes_each = 16;
  static const std::uint64_t fitting = memory_limit() / least_bytes_each;
  return options.max_transitions.value_or(std::min(fitting, largest_game_size));
}

void refuse_transitions(const std::string& place, const ReadOptions& options) {
  throw Refusal(
      Cause::too_many_transitions,
      fmt::format("{}: the model has more than {}; if that is meant, raise --max-transitions",
                  place, counted(transition_limit(options), "transition")));
}

}  // namespace ssggen
