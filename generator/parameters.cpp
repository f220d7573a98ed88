#include "generator/parameters.hpp"

#include <algorithm>

#include "core/game_data.hpp"
#include "core/hardness_classes.hpp"
#include "generator/constructions.hpp"
#include "generator/tailoring/request.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Standardiser = std::function<std::string(std::string_view)>;

std::optional<Rational> parse_share(std::string_view text) {
  const bool is_percent = text.ends_with('%');
  auto share = parse_rational(trim(text.substr(0, text.size() - (is_percent ? 1 : 0))));
  if (share && is_percent) *share /= 100;
  if (share && (*share < 0 || *share > 1)) return std::nullopt;
  return share;
}

Standardiser count(std::uint64_t least, std::uint64_t most = largest_game_size) {
  return [=](std::string_view text) {
    const auto number = parse_count(text);
    if (!number || *number < least || *number > most) {
      fail<UsageError>("give a whole number from {} to {}", least, with_commas(most));
    }
    return std::to_string(*number);
  };
}

std::string share(std::string_view text) {
  const auto number = parse_share(text);
  if (!number) fail<UsageError>("give a number from 0 to 1, such as 0.25 or 25%");
  return exact_text(*number);
}

std::string grid_step(std::string_view text) {
  const auto number = parse_share(text);
  if (!number || *number == 0 || number->get_den() > power_of_ten(15)) {
    fail<UsageError>("give a number above 0 and up to 1, with at most 15 decimals");
  }
  return exact_text(*number);
}

std::string gap(std::string_view text) {
  const auto number = parse_share(text);
  if (!number || *number > Rational(1, 50) || power_of_ten(12) % number->get_den() != 0) {
    fail<UsageError>("give a number from 0 to 0.02, with at most 12 decimals");
  }
  return exact_text(*number);
}

Standardiser amount(std::uint64_t least) {
  return [=](std::string_view text) {
    if (text.ends_with('%')) {
      const auto number = parse_share(text);
      if (number && (least == 0 || *number > 0)) return exact_text(*number * 100) + "%";
    } else if (const auto number = parse_count(text)) {
      if (*number >= least && *number <= largest_game_size) return std::to_string(*number);
    }
    fail<UsageError>("give a count of {} or more, or a share of the states such as 1%", least);
  };
}

std::pair<std::string_view, std::string_view> range_ends(std::string_view text) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) return {text, text};
  return {trim(text.substr(0, dots)), trim(text.substr(dots + 2))};
}

Standardiser range(const Standardiser& end) {
  return [=](std::string_view text) {
    std::string low;
    std::string high;
    try {
      low = end(range_ends(text).first);
      high = end(range_ends(text).second);
    } catch (const UsageError& error) {
      fail<UsageError>("{}, or a range LO..HI of those", error.what());
    }
    const auto size = [](const std::string& bound) {
      return parse_rational(bound.substr(0, bound.find('%'))).value();
    };
    if (low.ends_with('%') == high.ends_with('%') && size(low) > size(high)) {
      fail<UsageError>("write the lower end first, as in {}..{}", high, low);
    }
    return low == high ? low : low + ".." + high;
  };
}

Standardiser one_of(const std::vector<std::string>& words) {
  return [=](std::string_view text) {
    if (std::find(words.begin(), words.end(), text) == words.end()) {
      throw UsageError(suggestion(text, words));
    }
    return std::string(text);
  };
}

std::string reward(std::string_view text) {
  std::optional<Rational> number = parse_rational(text);
  const bool is_negative = text.starts_with('-');
  if (const auto whole = parse_count(text.substr(is_negative ? 1 : 0)); whole && !number)
    number = Rational(*whole) * (is_negative ? -1 : 1);
  const Rational limit = power_of_ten(30);
  if (!number || (*number != 0 && (abs(*number) < 1 / limit || abs(*number) > limit)))
    fail<UsageError>("give 0 or a number from 1e-30 to 1e30, which --discount lets be negative");
  return exact_text(*number);
}

std::string discount(std::string_view text) {
  const std::optional<Rational> number = parse_rational(text);
  if (!number || *number <= 0 || *number >= 1)
    fail<UsageError>("a discount must be above 0 and below 1, such as 0.9");
  return exact_text(*number);
}

std::string reward_range(std::string_view text) {
  std::string standard = range(reward)(text);
  if (standard == "0") fail<UsageError>("give a range with a positive end, such as 1..10");
  return standard;
}

std::string load(std::string_view text) {
  const std::optional<Rational> number = parse_rational(text);
  if (!number || *number <= 0) fail<UsageError>("give a number above 0, such as 0.9 or 1.1");
  return exact_text(*number);
}

Standardiser or_auto(const Standardiser& standardise) {
  return [=](std::string_view text) { return text == "auto" ? "auto" : standardise(text); };
}

std::string feature_list(std::string_view text) { return tailoring::Request(text).text(); }

std::string any_text(std::string_view text) { return std::string(text); }

std::uint64_t resolve_amount(const Recipe& recipe, std::string_view text) {
  if (!text.ends_with('%')) return parse_unsigned(text).value();
  const Rational part = parse_share(text).value();
  return std::max<std::uint64_t>(rounded_share(part, count_of(recipe, "states")), part > 0 ? 1 : 0);
}

}  // namespace

// A released default never changes: presets and seeds must keep their games.
const std::vector<Parameter>& parameters() {
  static const std::string guideline_names = listing(names_of(guidelines()), "or");
  static const std::vector<Parameter> table = {
      {"guideline", "NAME", "random", guideline_names, one_of(names_of(guidelines()))},
      {"family", "NAME", "", "A handcrafted family, in place of a guideline",
       one_of(names_of(families()))},
      {"states", "N", "1000", "Exact number of states; also 10k, 1M, 1e6 or 10,000", count(1)},
      {"size", "N", "", "A family's own N; with --states instead, the largest N that fits",
       count(1)},
      {"features", "KEY=N,...", "",
       "Build a game with these features, such as 'unknown_pct=30,scc_depth=50'", feature_list},
      {"minimizer-share", "SHARE", "0.5", "Share of Minimizer's states", share},
      {"actions", "RANGE", "1..2", "Actions that the backward procedure adds to a state",
       range(count(0))},
      {"max-transitions", "N", "10", "Most successors of an action", count(1)},
      {"min-probability", "P", "0.001", "Smallest probability, and the grid of all others",
       grid_step},
      {"probabilistic-share", "SHARE", "1",
       "Share of actions that go through FillAction; the others are deterministic", share},
      {"sinks", "AMOUNT", "1%", "Absorbing states that are no target: a count or a share",
       amount(0)},
      {"targets", "AMOUNT", "1%", "Absorbing targets: a count or a share", amount(1)},
      {"max-absorption", "P", "0.5", "Most probability that one action gives to sinks and targets",
       share},
      {"exit-share", "SHARE", "auto",
       "Probability that a drawn successor is absorbing or in a later SCC", or_auto(share)},
      {"incoming", "RANGE", "1", "Transitions into a state that the forward procedure ensures",
       range(count(1))},
      {"aim", "WAY", "any", "Where a backward action first leads: any state, or back",
       one_of({"any", "back"})},
      {"dead-ends", "WAY", "fill", "A state left without an action: fill one, or loop",
       one_of({"fill", "loop"})},
      {"children", "K", "3", "Actions of an inner tree node, and its most children", count(1)},
      {"scc-size", "RANGE", "1.5%..3.5%", "Size of each SCC, in states or as a share of them",
       range(amount(1))},
      {"mecs", "AMOUNT", "1%", "Number of MECs among the unknown states", amount(0)},
      {"mec-size", "RANGE", "2..20", "Size of each MEC", range(amount(1))},
      {"gap", "P", "0.01", "How much worse than the best a planted state's other actions are", gap},
      {"tie-share", "SHARE", "0.1",
       "Probability that a planted state starts a tempting end component", share},
      {"block-size", "N", "",
       "For planted and scc: a chain of blocks of up to so many states, written one by one",
       count(3)},
      {"choice-share", "SHARE", "1", "For grid, queues and clusters: share of states with a choice",
       share},
      {"dimensions", "1|2|3", "2", "Dimensions of a grid", count(1, 3)},
      {"slip", "P", "0.2", "Probability that a move on a grid goes sideways", share},
      {"holes", "SHARE", "auto", "Share of a grid's inner cells that are sinks", or_auto(share)},
      {"walls", "SHARE", "0.05", "Probability of a wall between two cells of a grid", share},
      {"queues", "K", "2", "Number of queues", count(1, 12)},
      {"load", "X", "1", "For queues: how many times as likely an arrival is as a departure", load},
      {"clusters", "K", "auto", "Number of clusters; auto is 10, or fewer in a tiny game",
       or_auto(count(1))},
      {"leak", "P", "0.001", "Probability that a step leaves its cluster", share},
      {"average-share", "SHARE", "1/3", "For condon: share of average nodes", share},
      {"sccs", "N", "5", "Number of trees in scc-trees", count(1)},
      {"rewards", "LO..HI", "", "Give the actions rewards, and ask for the expected total",
       reward_range},
      {"zero-reward-share", "SHARE", "0",
       "Share of states, and of end components, that earn nothing", share},
      {"objective", "F|Fc", "Fc",
       "The payoff of a play that misses the targets: infinity (F) or its total (Fc)",
       one_of({"F", "Fc"})},
      {"discount", "G", "", "Ask for the discounted reward; rewards may then be negative",
       discount},
      {"require", "CONDITION", "",
       "Keep only games that meet a condition on a feature or value, such as 'mecs>=3'", any_text,
       false},
      {"hardness", "CLASS", "", "Keep only games of this class",
       one_of({hardness_classes.begin(), hardness_classes.end()}), false},
      {"tries", "N", "100", "Seeds to try for --require and --hardness", count(1), false},
      {"seed", "N", "", "Names the game; without it, one is drawn and reported",
       count(0, ~std::uint64_t{0}), false},
      {"count", "K", "", "Number of games; -o is then a folder", count(1, 10'000'000), false},
      {"format", "F", "", "prism (the default), explicit, umb, drn, jani, ssg, ggg, npz or dot",
       any_text, false},
  };
  return table;
}

std::uint64_t count_of(const Recipe& recipe, std::string_view key) {
  return parse_unsigned(recipe.get(key)).value();
}

Rational share_of(const Recipe& recipe, std::string_view key) {
  return parse_rational(recipe.get(key)).value();
}

std::uint64_t amount_of(const Recipe& recipe, std::string_view key) {
  return resolve_amount(recipe, recipe.get(key));
}

CountRange range_of(const Recipe& recipe, std::string_view key) {
  const auto [low, high] = range_ends(recipe.get(key));
  const CountRange range{resolve_amount(recipe, low), resolve_amount(recipe, high)};
  if (range.low > range.high) {
    fail<UsageError>("--{} {} is the empty range {}..{}; write the lower end first", key,
                     recipe.get(key), range.low, range.high);
  }
  return range;
}

std::pair<Rational, Rational> ends_of(const Recipe& recipe, std::string_view key) {
  const auto [low, high] = range_ends(recipe.get(key));
  return {parse_rational(low).value(), parse_rational(high).value()};
}

bool is_percentage(const Recipe& recipe, std::string_view key) {
  return recipe.get(key).ends_with('%');
}

std::uint64_t require_states(const Recipe& recipe, std::uint64_t least, std::string_view cause) {
  const std::uint64_t states = count_of(recipe, "states");
  if (states >= least) return states;
  fail<UsageError>("{}{} needs at least --states {}", recipe.get("guideline"),
                   cause.empty() ? "" : fmt::format(" with --{} {}", cause, recipe.get(cause)),
                   least);
}

std::uint64_t derived_seed(std::uint64_t seed, std::uint64_t index) {
  return index == 0 ? seed : mix(mix(0, seed), index) >> 17;
}

}  // namespace ssggen
