#include "formats/reading/model.hpp"

#include <fmt/core.h>

#include "support/text.hpp"

namespace ssggen {

std::string too_many_states(const ReadOptions& options) {
  return fmt::format("the model has more than {}; if that is meant, raise --max-states",
                     counted(options.max_states, "state"));
}

void refuse_as_too_large(const std::string& place, const ReadOptions& options) {
  throw Refusal(Cause::too_large, place + ": " + too_many_states(options));
}

}  // namespace ssggen
