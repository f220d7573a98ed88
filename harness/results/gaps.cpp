#include "harness/results/gaps.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {

std::vector<std::string> gaps_in(const std::vector<RunRow>& rows) {
  std::map<ComparisonPart, std::set<std::string>> games_by_part;
  for (const RunRow& row : rows) {
    games_by_part[row.run.part].insert(
        fmt::format("{} {} {}", row.game.place, row.game.title(), row.game.property));
  }
  double unanswered = 0;
  double lost = 0;
  for (const auto& [part, games] : games_by_part) {
    unanswered += part.unanswered;
    lost += std::max(0.0, part.games - static_cast<double>(games.size()));
  }
  std::vector<std::string> sentences;
  // Such games are hard for ssggen, so leaving them out flatters its algorithms.
  if (unanswered > 0) {
    sentences.push_back(
        fmt::format("Left out, since ssggen found no value to judge by in time: {} more.",
                    short_number(unanswered)));
  }
  if (lost > 0)
    sentences.push_back(
        fmt::format("The results lack {} of the games that were to be run.", short_number(lost)));
  return sentences;
}

std::string missing_shards_in(const std::vector<RunRow>& rows) {
  std::map<std::uint64_t, std::set<std::string>> shards_by_count;
  std::map<std::uint64_t, double> expected;
  for (const RunRow& row : rows) {
    const ComparisonPart& part = row.run.part;
    if (const auto count = parse_unsigned(split(part.shard, '/').back())) {
      shards_by_count[*count].insert(part.shard);
      // There may be more shards than instances.
      expected[*count] = std::min(static_cast<double>(*count), part.instances);
    }
  }
  std::vector<std::string> sentences;
  for (const auto& [count, shards] : shards_by_count) {
    if (static_cast<double>(shards.size()) >= expected[count]) continue;
    sentences.push_back(fmt::format("The results are of only {} of {} shards: {}.", shards.size(),
                                    count, printable(join({shards.begin(), shards.end()}, ", "))));
  }
  return join(sentences, " ");
}

}  // namespace ssggen
