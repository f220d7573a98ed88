#include "formats/drn/rewards.hpp"

#include "formats/reward_numbers.hpp"

namespace ssggen::drn {
namespace {

struct Lists {
  std::shared_ptr<const Source> source;
  Header header;
  std::vector<RewardList> rows;
  std::size_t width;
};

std::size_t width_of(std::string_view list) {
  return trim(list).empty() ? 0 : std::ranges::count(list, ',') + 1;
}

/// One blank follows each name, so an unnamed structure shows only as a further blank.
std::vector<std::string> names_in(std::string_view line, std::size_t count) {
  std::string plain(line.substr(0, line.find('\r')));
  std::ranges::replace(plain, '\t', ' ');
  std::vector<std::string> names = split(plain, ' ');
  if (names.size() - std::ranges::count(names, "") >= count) std::erase(names, "");
  names.resize(std::max(count, names.size() - std::ranges::count(names, "")));
  return names;
}

SharedRewards read_column(const Lists& lists, std::size_t column, std::string name,
                          const Arena& arena) {
  const Source& source = *lists.source;
  RewardsBuilder builder(arena.graph, std::move(name));
  RewardParser parser(source, builder);
  for (auto [state, action, text] : lists.rows) {
    if (width_of(text) != lists.width)
      source.fail_at(source.offset_of(text), "in state {}, expected {}", state,
                     counted(lists.width, "reward"));
    for (std::size_t passed = 0; passed < column; ++passed) text.remove_prefix(text.find(',') + 1);
    text = trim(text.substr(0, text.find(',')));
    const auto placeholder = lists.header.placeholders.find(text);
    const ProbabilityId reward = parser.parse(
        placeholder != lists.header.placeholders.end() ? placeholder->second : text, state);
    action == none ? builder.add_to_state(state, reward) : builder.add_to_action(action, reward);
  }
  return std::move(builder).share();
}

}  // namespace

std::vector<RewardStructure> reward_structures(std::shared_ptr<const Source> source, Header header,
                                               std::vector<RewardList> lists) {
  std::erase_if(lists, [](const RewardList& list) { return width_of(list.text) == 0; });
  const std::vector<std::string> names =
      names_in(header.reward_names, lists.empty() ? 0 : width_of(lists[0].text));
  const bool is_reversed = source->text().starts_with("// Exported by prism");
  const auto shared = std::make_shared<const Lists>(
      Lists{std::move(source), std::move(header), std::move(lists), names.size()});
  std::vector<RewardStructure> structures;
  for (std::size_t column = 0; column < names.size(); ++column) {
    const std::string name = valid_utf8(names[column]);
    structures.push_back({name, Lazy<SharedRewards, Arena>([=](const Arena& arena) {
                            return read_column(*shared, column, name, arena);
                          })});
  }
  // PRISM lists them from the last to the first.
  if (is_reversed) std::ranges::reverse(structures);
  return structures;
}

}  // namespace ssggen::drn
