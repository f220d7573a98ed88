#include "generator/parameters.hpp"

#include <algorithm>

#include "core/hardness_classes.hpp"
#include "generator/constructions.hpp"
#include "generator/standardisers.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::uint64_t resolve_amount(const Recipe& recipe, std::string_view text) {
  if (!text.ends_with('%')) return parse_unsigned(text).value();
  const Rational part = standardisers::parse_share(text).value();
  return std::max<std::uint64_t>(rounded_share(part, count_of(recipe, "states")), part > 0 ? 1 : 0);
}

}  // namespace

// A released default never changes: presets and seeds must keep their games.
const std::vector<Parameter>& parameters() {
  using namespace standardisers;
  static const std::string guideline_names =
      "The way to build a random game: " + listing(names_of(guidelines()), "or");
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
      {"actions", "RANGE", "1..2",
       "Actions of a state, beside those that make other states reachable", range(count(0))},
      {"max-transitions", "N", "10", "Most successors of an action", count(1)},
      {"min-probability", "P", "0.001", "Smallest probability; all others share its denominator",
       grid_step},
      {"probabilistic-share", "SHARE", "1",
       "Share of actions with a random distribution; the others are deterministic", share},
      {"sinks", "AMOUNT", "1%", "Absorbing states that are no target: a count or a share",
       amount(0)},
      {"targets", "AMOUNT", "1%", "Absorbing targets: a count or a share", amount(1)},
      {"max-absorption", "P", "0.5",
       "Greatest probability with which an action moves to a sink or a target", share},
      {"exit-share", "SHARE", "auto",
       "Probability that a drawn successor is absorbing or in a later SCC", or_auto(share)},
      {"incoming", "RANGE", "1", "Least number of transitions into each state", range(count(1))},
      {"aim", "WAY", "any",
       "The first successor of the actions of --actions: any state, or back to one that is not "
       "later",
       one_of({"any", "back"})},
      {"dead-ends", "WAY", "fill",
       "A state left without an action gets a random one (fill) or a self-loop (loop)",
       one_of({"fill", "loop"})},
      {"children", "K", "3", "Actions of an inner tree node, and its most children", count(1)},
      {"scc-size", "RANGE", "1.5%..3.5%", "Size of each SCC, in states or as a share of them",
       range(amount(1))},
      {"mecs", "AMOUNT", "1%", "Number of MECs among the unknown states", amount(0)},
      {"mec-size", "RANGE", "2..20", "Size of each MEC", range(amount(1))},
      {"gap", "P", "0.01", "How much worse than the best a planted state's other actions are", gap},
      {"tie-share", "SHARE", "0.1",
       "Probability that a planted state starts an end component of tied actions", share},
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
  const auto [low, high] = standardisers::range_ends(recipe.get(key));
  const CountRange range{resolve_amount(recipe, low), resolve_amount(recipe, high)};
  if (range.low > range.high) {
    fail<UsageError>("--{} {} is the empty range {}..{}; write the lower end first", key,
                     recipe.get(key), range.low, range.high);
  }
  return range;
}

std::pair<Rational, Rational> ends_of(const Recipe& recipe, std::string_view key) {
  const auto [low, high] = standardisers::range_ends(recipe.get(key));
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
