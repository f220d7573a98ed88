// Parity games in the format of PGSolver, which Oink reads too:
//
//   parity 1;
//   start 1;
//   0 3 1 0,1 "a name";
//   1 2 0 0;
//
// An entry has a node's id, its priority, its owner (0 for Even) and its successors.
#include <algorithm>

#include "core/parity_game.hpp"
#include "formats/reading/model.hpp"
#include "support/fail.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Line ends count as blanks here, so LineScanner does not serve.
class ParityScanner {
 public:
  explicit ParityScanner(const Source& source) : source_(source), text_(source.text()) {}

  std::size_t offset() {
    while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    return at_;
  }
  bool at_end() { return offset() == text_.size(); }

  bool accept(std::string_view word) {
    if (lower_case(text_.substr(offset(), word.size())) != word) return false;
    at_ += word.size();
    return true;
  }
  void expect(std::string_view word) {
    if (!accept(word)) fail_expecting(quote(word));
  }

  /// It fits a variable of a state.
  std::uint32_t number(std::string_view meaning) {
    const std::size_t start = offset();
    std::uint64_t value = 0;
    for (; at_ < text_.size() && is_digit(text_[at_]); ++at_) {
      value = 10 * value + (text_[at_] - '0');
      if (value > INT32_MAX) source_.fail_at(start, "{} is too large", meaning);
    }
    if (at_ == start) fail_expecting(meaning);
    return static_cast<std::uint32_t>(value);
  }

  void skip_name() {
    if (!accept("\"")) return;
    const std::size_t end = text_.find('"', at_);
    if (end == std::string_view::npos) source_.fail_at(at_ - 1, "this name is not closed");
    at_ = end + 1;
  }

 private:
  [[noreturn]] void fail_expecting(std::string_view meaning) {
    source_.fail_expecting(offset(), meaning);
  }

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
};

struct ParityEntry {
  std::uint32_t id;
  std::size_t offset;
  /// Its successors are still ids.
  ParityNode node;
};

ParityEntry read_parity_entry(const Source& source, ParityScanner& scanner) {
  ParityEntry entry{.offset = scanner.offset()};
  entry.id = scanner.number("a node's id");
  entry.node.priority = scanner.number("a priority");
  const std::size_t offset = scanner.offset();
  const std::uint32_t owner = scanner.number("an owner");
  if (owner > 1) source.fail_at(offset, "the owner must be 0 for Even, or 1 for Odd");
  entry.node.owner = owner == 0 ? Player::maximizer : Player::minimizer;
  do {
    entry.node.successors.push_back(scanner.number("a successor"));
  } while (scanner.accept(","));
  scanner.skip_name();
  scanner.expect(";");
  return entry;
}

/// The sink and the target have -1 for both.
StateTable ids_and_priorities(const std::vector<ParityEntry>& entries) {
  StateTable table({{.name = "node", .low = -1}, {.name = "priority", .low = -1}});
  for (const ParityEntry& entry : entries)
    table.append(
        {static_cast<std::int32_t>(entry.id), static_cast<std::int32_t>(entry.node.priority)});
  table.append({-1, -1});
  table.append({-1, -1});
  return table;
}

}  // namespace

Model read_pg(Input input) {
  const Source source(display_name(input.path), std::move(input.bytes));
  ParityScanner scanner(source);
  const auto header_number = [&](std::string_view word, std::string_view meaning) {
    std::optional<std::uint32_t> number;
    if (scanner.accept(word)) number = scanner.number(meaning);
    if (number) scanner.expect(";");
    return number;
  };
  // Some tools write the highest id here, and others the number of nodes.
  const auto bound = header_number("parity", "the number of nodes");
  const std::size_t start_offset = scanner.offset();
  const auto start = header_number("start", "the initial node");
  std::vector<ParityEntry> entries;
  do {
    entries.push_back(read_parity_entry(source, scanner));
    if (entries.size() + 2 > input.options.max_states)
      refuse_as_too_large(source.place(0), input.options);
    input.options.monitor.tick("parsing", entries.size(), bound.value_or(0));
  } while (!scanner.at_end());
  std::ranges::stable_sort(entries, {}, &ParityEntry::id);

  const auto state_of = [&](std::uint32_t id, std::size_t offset) {
    const auto found = std::ranges::lower_bound(entries, id, {}, &ParityEntry::id);
    if (found == entries.end() || found->id != id)
      source.fail_at(offset, "there is no node {}", id);
    return static_cast<State>(found - entries.begin());
  };
  if (bound && entries.back().id + 1 < *bound && entries.size() == entries.back().id + 1) {
    source.fail_at(scanner.offset(),
                   "the header promises {} nodes or one more, but the file has {}", *bound,
                   entries.size());
  }
  std::vector<ParityNode> nodes;
  for (const ParityEntry& entry : entries) {
    if (state_of(entry.id, entry.offset) != nodes.size())
      source.fail_at(entry.offset, "node {} is listed twice", entry.id);
    nodes.push_back(entry.node);
    for (State& next : nodes.back().successors) next = state_of(next, entry.offset);
  }

  GameAssembler game;
  try {
    add_parity_game(nodes, deciding_leaks(nodes, game.numbers(), input.options.monitor), game);
  } catch (const UsageError& error) {
    throw Refusal(Cause::too_large, fmt::format("{}: {}", source.name(), error.what()));
  }
  Arena arena = std::move(game).finish_arena({start ? state_of(*start, start_offset) : 0});
  arena.player_names = {"even", "odd"};
  arena.variables = Lazy<StateTable>(ids_and_priorities(entries));
  return Model(std::move(arena));
}

}  // namespace ssggen
