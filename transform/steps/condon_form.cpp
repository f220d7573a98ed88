// Condon's normal form: each node has two arcs, and a player or a fair coin picks one.
//
// Why the value stays. A state's actions become the leaves of a binary tree of its owner, which
// offers the same choice. For a distribution with the common denominator b, average nodes draw a
// number below the next power of two, bit by bit. The numbers below b are shared out among the
// successors by their probabilities, and any other starts the draw again. That ends almost surely,
// with exactly those probabilities, and adds no end component. The draw stops once all numbers that
// are still possible belong to one successor, so there is at most one node for each bit and
// successor.
//
// A reward is earned once: a state's in its own node, which no restart leads to, and an action's on
// the arc that chooses it.
#include <array>

#include "support/fail.hpp"
#include "support/text.hpp"
#include "transform/rewrite.hpp"
#include "transform/steps.hpp"

namespace ssggen {
namespace {

/// The property's, and those of the model's structures that have no fault.
std::vector<const Rewards*> readable_rewards(const Game& game) {
  std::vector<std::string> faults;
  std::vector<const Rewards*> all = {&game.data().rewards()};
  for (const SharedRewards& rewards : sound_rewards(game.data().arena, faults))
    all.push_back(rewards.get());
  return all;
}

class CondonForm {
 public:
  CondonForm(const Game& game, std::uint64_t most_states, const Monitor& monitor)
      : game_(game),
        masked_arena_(game.data().masked_arena()),
        most_states_(most_states),
        monitor_(monitor),
        nodes_(game.state_count()) {}

  Game build() && {
    for (const State state : game_.states()) {
      origin_ = state;
      const Node own = node_of_state();
      nodes_[state] = own;
      monitor_.tick("transforming", state, game_.state_count());
    }
    Rewrite rewrite(game_);
    const ProbabilityId half = rewrite.numbers().share(2);
    for (const Node& node : nodes_) {
      const auto [first, second] = node.arcs;
      if (node.is_average) {
        rewrite.add_action(std::array{Branch{first.to, half}, Branch{second.to, half}},
                           first.action);
      } else {
        for (const Arc arc : node.arcs) rewrite.add_move(arc.to, arc.action);
      }
      rewrite.state_count() < game_.state_count() ? rewrite.close_copy_of(node.origin)
                                                  : rewrite.close_helper_of(node.origin);
      monitor_.tick("arranging", rewrite.state_count(), nodes_.size());
    }
    return std::move(rewrite).finish(game_.initial_states());
  }

 private:
  struct Arc {
    State to;
    /// The action whose rewards it earns, or `none`.
    Action action = none;
  };
  struct Node {
    State origin;
    bool is_average;
    std::array<Arc, 2> arcs;
  };

  State add_node(const Node& node) {
    if (nodes_.size() >= most_states_) {
      fail<UsageError>("--condon makes more than {}; if that is meant, raise --max-states",
                       counted(most_states_, "state"));
    }
    if (nodes_.size() % 1024 == 0) monitor_.check();
    nodes_.push_back(node);
    return size32(nodes_) - 1;
  }

  bool is_fair_coin(Action action) const {
    const IndexRange transitions = masked_arena_.graph.transitions(action);
    return transitions.size() == 2 &&
           masked_arena_.probability(transitions.first) == Rational(1, 2);
  }

  bool earn_alike(IndexRange actions) {
    if (all_rewards_.empty()) all_rewards_ = readable_rewards(game_);
    return std::ranges::all_of(all_rewards_, [&](const Rewards* rewards) {
      for (const Action action : actions) {
        if (rewards->id_of_action(action) != rewards->id_of_action(actions.first)) return false;
      }
      return true;
    });
  }

  /// A terminal is an average node with both arcs to itself.
  Node node_of_state() {
    const IndexRange actions = game_.actions(origin_);
    const auto successors = masked_arena_.graph.successors_of(actions.first);
    const bool is_terminal =
        masked_arena_.graph.is_absorbing(origin_) && (actions.size() == 1 || earn_alike(actions));
    if (is_terminal || (actions.size() == 1 && is_fair_coin(actions.first)))
      return {origin_, true, {{{successors.front(), actions.first}, {successors.back()}}}};
    if (actions.size() > 1) return choice_among(actions);
    const Arc only = arc_to(actions);
    return {origin_, false, {only, only}};
  }

  Node choice_among(IndexRange actions) {
    const Action middle = actions.first + (actions.size() + 1) / 2;
    return {origin_, false, {arc_to({actions.first, middle}), arc_to({middle, actions.last})}};
  }

  Arc arc_to(IndexRange actions) {
    if (actions.size() > 1) return {add_node(choice_among(actions))};
    const auto successors = masked_arena_.graph.successors_of(actions.first);
    return {successors.size() == 1 ? successors[0] : add_average_nodes(actions.first),
            actions.first};
  }

  /// Returns the first of them.
  State add_average_nodes(Action action) {
    const IndexRange transitions = masked_arena_.graph.transitions(action);
    mpz_class denominator = 1;
    for (const Transition transition : transitions)
      denominator = lcm(denominator, masked_arena_.probability(transition).get_den());
    // Successor i has the numbers from ends[i - 1] up to, but without, ends[i].
    std::vector<mpz_class> ends;
    Rational sum;
    for (const Transition transition : transitions)
      ends.emplace_back((sum += masked_arena_.probability(transition)) * denominator);

    // A node's numbers start at `low`, and each of its arcs has 2^bit of them.
    struct AverageNode {
      State node;
      mpz_class low;
      std::size_t bit;
    };
    const State first = add_node({origin_, true});
    std::vector<AverageNode> open = {
        {first, 0, mpz_sizeinbase(mpz_class(denominator - 1).get_mpz_t(), 2) - 1}};
    while (!open.empty()) {
      const AverageNode average = std::move(open.back());
      open.pop_back();
      const mpz_class width = mpz_class(1) << average.bit;
      for (const unsigned side : {0U, 1U}) {
        mpz_class low = average.low + side * width;
        const auto end = std::ranges::upper_bound(ends, low, std::less<>());
        State next = first;
        if (end != ends.end() && low + width <= *end) {
          next = masked_arena_.graph.successors_of(action)[end - ends.begin()];
        } else if (end != ends.end()) {
          next = add_node({origin_, true});
          open.push_back({next, std::move(low), average.bit - 1});
        }
        nodes_[average.node].arcs[side] = {next};
      }
    }
    return first;
  }

  const Game& game_;
  const Arena& masked_arena_;
  std::uint64_t most_states_;
  const Monitor& monitor_;
  /// Read on first use.
  std::vector<const Rewards*> all_rewards_;
  std::vector<Node> nodes_;
  State origin_ = 0;
};

}  // namespace

Game in_condon_form(const Game& game, std::uint64_t most_states, const Monitor& monitor) {
  if (is_discounted(game.objective()))
    fail<UsageError>("--condon takes no discount, since it makes several steps of one");
  return CondonForm(game, most_states, monitor).build();
}

}  // namespace ssggen
