#include "formats/findings.hpp"

#include "support/text.hpp"

namespace ssggen {

std::vector<std::string> Findings::lines() const {
  std::vector<std::string> result;
  for (std::size_t kind = 0; kind < kind_count; ++kind) {
    result.insert(result.end(), messages_[kind].begin(), messages_[kind].end());
    if (const std::uint64_t unlisted = counts_[kind] - messages_[kind].size(); unlisted > 0) {
      result.back() += " (and " + with_commas(unlisted) + " more like it)";
    }
  }
  return result;
}

}  // namespace ssggen
