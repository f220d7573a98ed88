#include "formats/explicit/sections.hpp"

#include <algorithm>
#include <array>

#include "formats/reading/line_scanner.hpp"

namespace ssggen {
namespace {

enum Kind : std::uint8_t {
  transitions,
  states,
  labels,
  state_rewards,
  transition_rewards,
  dropped
};

struct Heading {
  Kind kind;
  std::size_t offset;
};

/// Of the comment that starts here, in lower case and without blanks.
std::string letters_of(std::string_view text, std::size_t offset) {
  std::string letters = lower_case(text.substr(offset + 1, text.find('\n', offset) - offset - 1));
  std::erase_if(letters, is_space);
  return letters;
}

/// A comment such as "# States: 4" heads no section, so the row that follows must fit too.
std::optional<Kind> section_kind(std::string_view letters, std::string_view row, Kind open) {
  const std::string_view after_number =
      trim(row.substr(std::min(row.find_first_not_of("0123456789"), row.size())));
  if (letters.starts_with("states") && row.starts_with('(')) return states;
  if (letters.starts_with("labels") && after_number.starts_with('=')) return labels;
  if (letters == "staterewards") return state_rewards;
  if (letters == "transitionrewards") return transition_rewards;
  if (letters.starts_with("observations") && row.starts_with('(')) return dropped;
  if (open != transitions && (letters == "transitions" || letters.starts_with("transitions(")))
    return transitions;
  return std::nullopt;
}

std::vector<Heading> headings_in(const Source& source) {
  const std::string_view text = source.text();
  std::vector<Heading> headings = {{transitions, 0}};
  std::string_view row;
  std::size_t row_start = 0;
  std::size_t name_start = text.size();
  for (std::size_t at = text.find('#'); at != std::string_view::npos;
       at = text.find('#', text.find('\n', at))) {
    const std::string_view before = text.substr(0, at);
    if (!trim(before.substr(before.rfind('\n') + 1)).empty()) continue;
    if (row_start <= at) {
      LineScanner scanner(source, at);
      scanner.next_row();
      row_start = scanner.offset();
      row = scanner.rest_of_row();
    }
    const std::string letters = letters_of(text, at);
    // The name of a reward structure stands above its heading.
    if (const auto kind = section_kind(letters, row, headings.back().kind))
      headings.push_back({*kind, std::min(at, name_start)});
    name_start = letters.starts_with("rewardstructure") ? at : text.size();
  }
  return headings;
}

}  // namespace

Sections sections_of(Source whole) {
  std::vector<Heading> headings = headings_in(whole);
  if (headings.size() == 1) return {std::move(whole), std::nullopt, std::nullopt};
  const std::string_view text = whole.text();
  headings.push_back({dropped, text.size()});

  LineScanner scanner(whole);
  scanner.next_row();
  const bool starts_with_heading = scanner.offset() > headings[1].offset;
  std::array<std::optional<Source>, state_rewards> parts;
  RewardParts<Source> rewards;
  for (std::size_t index = starts_with_heading ? 1 : 0; index + 1 < headings.size(); ++index) {
    const auto [kind, start] = headings[index];
    if (kind == dropped) continue;
    if (kind < parts.size() && parts[kind])
      whole.fail_at(start, "the file has such a section already");
    std::string part(std::ranges::count(text.substr(0, start), '\n'), '\n');
    part += text.substr(start, headings[index + 1].offset - start);
    if (kind < parts.size()) {
      parts[kind].emplace(whole.name(), std::move(part));
    } else {
      (kind == state_rewards ? rewards.of_states : rewards.of_transitions)
          .emplace_back(whole.name(), std::move(part));
    }
  }
  std::optional<Source>& moves = parts[transitions];
  if (!moves) whole.fail_at(0, "the file has no section \"# Transitions\"");
  return {std::move(*moves), std::move(parts[states]), std::move(parts[labels]),
          std::move(rewards)};
}

}  // namespace ssggen
