#include "transform/mutations.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "support/numbers.hpp"
#include "transform/edits.hpp"

namespace ssggen {
namespace {

using Node = EditableGame::Node;

bool moves_on(const EditableGame& game, State state) {
  return !game.nodes[state].is_target && !game.is_absorbing(state);
}

/// `none` if every state is absorbing or a target.
State any_inner_state(const EditableGame& game, Random& random) {
  const State first = random.pick(game.states());
  for (const State offset : game.states()) {
    const State state = (first + offset) % size32(game.nodes);
    if (moves_on(game, state)) return state;
  }
  return none;
}

State& any_successor(Node& node, Random& random) {
  return random.any_of(random.any_of(node.actions)).successor;
}

/// Puts a new state on one of the state's transitions: a copy of it, or one that passes on.
void insert_after(EditableGame& game, State state, bool as_copy, Random& random) {
  Node inserted = game.nodes[state];
  const State next = std::exchange(any_successor(game.nodes[state], random), size32(game.nodes));
  if (!as_copy) inserted.actions = {move_to(next)};
  game.nodes.push_back(std::move(inserted));
}

class Mutation {
 public:
  Mutation(EditableGame& game, const GameLimits& limits, Random& random)
      : game_(game), limits_(limits), random_(random) {}

  void change(State state) {
    Node& node = game_.nodes[state];
    switch (random_.between(0, 11)) {
      case 0:
        node.owner = node.owner == Player::maximizer ? Player::minimizer : Player::maximizer;
        break;
      case 1:
        draw_probabilities(random_.any_of(node.actions));
        break;
      case 2:
        add_action(state);
        break;
      case 3:
        add_successor(state);
        break;
      case 4:
        std::swap(node.actions.front(), random_.any_of(node.actions));
        break;
      case 5:
      case 6:
        edits()[random_.between(0, edits().size() - 1)](game_, {state, state + 1});
        break;
      case 7:
      case 8:
        insert_after(game_, state, true, random_);
        break;
      default: {
        // This may add an absorbing state, which invalidates `node`.
        const State successor = new_successor(state);
        any_successor(game_.nodes[state], random_) = successor;
      }
    }
  }

  /// False if that fails.
  bool restore_size() {
    for (;;) {
      tidy();
      if (game_.nodes.size() <= limits_.states) break;
      if (!remove_a_state()) return false;
    }
    while (game_.nodes.size() < limits_.states) {
      const State state = any_inner_state(game_, random_);
      if (state == none) return false;
      insert_after(game_, state, random_.happens(1, 2), random_);
    }
    game_.number_by_distance();
    return true;
  }

 private:
  /// Cycles and long paths make games hard, so the initial state and nearby states are preferred.
  State new_successor(State state) {
    switch (random_.between(0, 7)) {
      case 0:
        return game_.initial;
      case 1:
        return game_.find_absorbing(random_.happens(1, 2));
      case 2:
      case 3: {
        const State next = any_successor(game_.nodes[state], random_);
        return moves_on(game_, next) ? any_successor(game_.nodes[next], random_) : state;
      }
      default:
        return random_.pick(game_.states());
    }
  }

  /// Each successor but one gets a multiple of the smallest probability, most often that itself.
  /// The last gets the rest.
  void draw_probabilities(Edges& edges) {
    constexpr std::uint64_t most_steps = 1'000'000'000;
    const Rational& step = limits_.min_probability;
    const std::uint64_t steps = step * most_steps < 1 ? most_steps : mpz_class(1 / step).get_ui();
    if (steps < edges.size()) return;
    std::uint64_t spare = steps - edges.size();
    random_.shuffle(edges);
    edges[0].probability = 1;
    for (EditableGame::Edge& edge : std::span(edges).subspan(1)) {
      const std::uint64_t more = random_.happens(1, 2) ? random_.between(0, spare) : 0;
      spare -= more;
      edge.probability = step * (more + 1);
      edges[0].probability -= edge.probability;
    }
  }

  void add_action(State state) {
    const State model = random_.happens(1, 2) ? any_inner_state(game_, random_) : none;
    Edges added =
        model == none ? move_to(new_successor(state)) : random_.any_of(game_.nodes[model].actions);
    std::vector<Edges>& actions = game_.nodes[state].actions;
    (actions.size() < limits_.max_actions ? actions.emplace_back() : random_.any_of(actions)) =
        std::move(added);
  }

  void add_successor(State state) {
    const State successor = new_successor(state);
    Edges& edges = random_.any_of(game_.nodes[state].actions);
    if (edges.size() < limits_.max_transitions) edges.push_back({successor, 0});
    draw_probabilities(edges);
  }

  void tidy() {
    for (Node& node : game_.nodes) {
      for (Edges& edges : node.actions) edges = merged(std::move(edges));
    }
    game_.keep_reached_from({game_.initial});
  }

  /// Of a few random states, removes the one with the fewest transitions, which is least likely to
  /// matter.
  bool remove_a_state() {
    const auto size_of = [&](State state) {
      std::size_t size = 0;
      for (const Edges& edges : game_.nodes[state].actions) size += edges.size();
      return size;
    };
    State removed = any_inner_state(game_, random_);
    if (removed == none) return false;
    for (std::uint64_t looks = random_.between(0, 8); looks > 0; --looks) {
      const State other = any_inner_state(game_, random_);
      if (size_of(other) < size_of(removed)) removed = other;
    }
    const State replacement = any_successor(game_.nodes[removed], random_);
    if (replacement == removed) return false;
    if (game_.initial == removed) game_.initial = replacement;
    for (Node& node : game_.nodes) {
      for (Edges& edges : node.actions) {
        for (EditableGame::Edge& edge : edges) {
          if (edge.successor == removed) edge.successor = replacement;
        }
      }
    }
    return true;
  }

  EditableGame& game_;
  const GameLimits& limits_;
  Random& random_;
};

/// Edits multiply probabilities, so their length must be limited.
bool has_short_probabilities(const EditableGame& game) {
  constexpr std::size_t most_bits = 200;
  return std::ranges::all_of(game.nodes, [](const Node& node) {
    return std::ranges::all_of(node.actions, [](const Edges& edges) {
      return mpz_sizeinbase(edges[0].probability.get_den_mpz_t(), 2) <= most_bits;
    });
  });
}

}  // namespace

GameLimits GameLimits::of(const EditableGame& game) {
  GameLimits limits{size32(game.nodes), 1, 1, 1};
  for (const Node& node : game.nodes) {
    limits.max_actions = std::max(limits.max_actions, size32(node.actions));
    for (const Edges& edges : node.actions) {
      limits.max_transitions = std::max(limits.max_transitions, size32(edges));
      for (const EditableGame::Edge& edge : edges) {
        if (edge.probability < limits.min_probability) limits.min_probability = edge.probability;
      }
    }
  }
  return limits;
}

void grow(EditableGame& game, std::uint32_t states, Random& random) {
  while (game.nodes.size() < states) {
    const State state = any_inner_state(game, random);
    if (state == none) return;
    insert_after(game, state, false, random);
  }
}

std::optional<EditableGame> mutated(EditableGame game, const GameLimits& limits, Random& random) {
  Mutation mutation(game, limits, random);
  do {
    const State state = any_inner_state(game, random);
    if (state == none) return std::nullopt;
    mutation.change(state);
  } while (random.happens(1, 3));
  if (!mutation.restore_size()) return std::nullopt;
  for (Node& node : game.nodes) node.owner = limits.sole_owner.value_or(node.owner);
  const GameLimits kept = GameLimits::of(game);
  if (kept.max_actions > limits.max_actions || kept.max_transitions > limits.max_transitions ||
      kept.min_probability < limits.min_probability || !has_short_probabilities(game))
    return std::nullopt;
  return game;
}

}  // namespace ssggen
