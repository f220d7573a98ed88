#include "transform/edits.hpp"

#include <algorithm>

#include "core/objective.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace {

using Node = EditableGame::Node;

// An edit of one action or successor exists for each of the first so many.
constexpr std::size_t picks = 4;

Edit for_each_node(const std::function<void(Node&)>& change) {
  return [=](EditableGame& game, IndexRange states) {
    for (const State state : states) {
      if (!game.is_absorbing(state)) change(game.nodes[state]);
    }
  };
}

Edit for_each_action(const std::function<void(Edges&)>& change) {
  return for_each_node(
      [=](Node& node) { std::for_each(node.actions.begin(), node.actions.end(), change); });
}

/// Replaces each transition into one of the states by the distribution `replacement(state)`, unless
/// that is empty.
Edit bypass(const std::function<Edges(const Node&, State)>& replacement) {
  return [=](EditableGame& game, IndexRange states) {
    std::vector<Edges> ways(game.nodes.size());
    for (const State state : states) ways[state] = replacement(game.nodes[state], state);
    // A state that another's replacement leads to is kept.
    for (const State state : states) {
      for (const auto& edge : ways[state]) {
        if (edge.successor != state) ways[edge.successor].clear();
      }
    }
    for (Node& node : game.nodes) {
      for (Edges& edges : node.actions) {
        if (std::ranges::all_of(edges,
                                [&](const auto& edge) { return ways[edge.successor].empty(); }))
          continue;
        Edges direct;
        direct.reward = edges.reward;
        for (const auto& edge : edges) {
          if (ways[edge.successor].empty()) direct.push_back(edge);
          for (const auto& onward : ways[edge.successor])
            direct.push_back({onward.successor, edge.probability * onward.probability});
        }
        edges = merged(std::move(direct));
      }
    }
    if (ways[game.initial].size() == 1) game.initial = ways[game.initial][0].successor;
  };
}

/// Adjusts the greatest probability so that all sum to 1.
void rebalance(Edges& edges) {
  Rational rest = 1;
  for (const auto& edge : edges) rest -= edge.probability;
  std::max_element(edges.begin(), edges.end(), [](const auto& left, const auto& right) {
    return left.probability < right.probability;
  })->probability += rest;
}

void round_down(Edges& edges, std::size_t digits) {
  for (auto& edge : edges) {
    if (edge.probability == 0) continue;
    mpz_class scale = power_of_ten(digits);
    while (edge.probability * scale < power_of_ten(digits - 1)) scale *= 10;
    edge.probability = Rational(mpz_class(edge.probability * scale)) / scale;
  }
  rebalance(edges);
}

/// The action without its self-loop, to six digits; empty if it only loops.
Edges onward_part(Edges edges, State state) {
  if (std::erase_if(edges, [&](const auto& edge) { return edge.successor == state; }) == 0 ||
      edges.empty())
    return edges;
  Rational total;
  for (const auto& edge : edges) total += edge.probability;
  if (total == 0) return {};
  for (auto& edge : edges) edge.probability /= total;
  round_down(edges, 6);
  return edges;
}

Edges nth_successor(const Node& node, State state, std::size_t pick) {
  for (const Edges& edges : node.actions) {
    for (const auto& edge : edges) {
      if (edge.successor != state && pick-- == 0) return {{edge.successor, 1}};
    }
  }
  return {};
}

/// Drops one of `parts` equal parts of a long list, which would take too many edits item by item.
template <class Item>
void drop_share(std::vector<Item>& items, std::ptrdiff_t parts, bool from_front) {
  if (items.size() <= picks) return;
  const std::ptrdiff_t count = std::max<std::ptrdiff_t>(std::ssize(items) / parts, 1);
  const auto first = from_front ? items.begin() : items.end() - count;
  items.erase(first, first + count);
}

std::vector<Edit> list_edits() {
  std::vector<Edit> list;
  const auto for_each_pick = [&](const std::function<Edit(std::size_t)>& edit_for) {
    for (std::size_t pick = 0; pick < picks; ++pick) list.push_back(edit_for(pick));
  };
  list.emplace_back([](EditableGame& game, IndexRange states) {
    const Edges half_and_half =
        merged({{game.find_absorbing(false), {1, 2}}, {game.find_absorbing(true), {1, 2}}});
    for_each_node([&](Node& node) { node.actions = {half_and_half}; })(game, states);
  });
  for (const bool is_target : {false, true}) {
    list.emplace_back([=](EditableGame& game, IndexRange states) {
      const State end = game.find_absorbing(is_target);
      bypass([=](const Node&, State state) { return state == end ? Edges() : move_to(end); })(
          game, states);
    });
  }
  list.emplace_back([](EditableGame& game, IndexRange states) { game.initial = states.last - 1; });
  for (const std::ptrdiff_t parts : {2, 16}) {
    for (const bool from_front : {false, true}) {
      list.push_back(
          for_each_node([=](Node& node) { drop_share(node.actions, parts, from_front); }));
      list.push_back(for_each_action([=](Edges& edges) {
        drop_share(edges, parts, from_front);
        rebalance(edges);
      }));
    }
  }
  for_each_pick([](std::size_t pick) {
    return bypass([=](const Node& node, State state) {
      return pick < node.actions.size() ? onward_part(node.actions[pick], state) : Edges();
    });
  });
  for_each_pick([](std::size_t pick) {
    return bypass([=](const Node& node, State state) { return nth_successor(node, state, pick); });
  });
  for_each_pick([](std::size_t pick) {
    return for_each_node([=](Node& node) {
      if (node.actions.size() > std::max<std::size_t>(pick, 1))
        node.actions.erase(node.actions.end() - 1 - static_cast<std::ptrdiff_t>(pick));
    });
  });
  list.push_back(for_each_node([](Node& node) {
    if (node.actions.size() > picks) node.actions.erase(node.actions.begin());
  }));
  for (std::size_t action = 0; action < picks; ++action) {
    for_each_pick([=](std::size_t pick) {
      return for_each_node([=](Node& node) {
        if (action >= node.actions.size() ||
            node.actions[action].size() <= std::max<std::size_t>(pick, 1))
          return;
        node.actions[action].erase(node.actions[action].begin() +
                                   static_cast<std::ptrdiff_t>(pick));
        rebalance(node.actions[action]);
      });
    });
  }
  list.push_back(for_each_action([](Edges& edges) {
    if (edges.size() > 4 * picks) return;
    Rational share = 1;
    for (auto& edge : edges) edge.probability = share /= 2;
    rebalance(edges);
  }));
  for (const std::size_t digits : {1, 2, 4, 8})
    list.push_back(for_each_action([=](Edges& edges) { round_down(edges, digits); }));
  list.emplace_back([](EditableGame& game, IndexRange states) {
    for (const State state : states) game.nodes[state].owner = Player::maximizer;
  });
  return list;
}

Edit for_each_reward(bool of_states,
                     const std::function<void(Rational&, std::size_t place)>& change) {
  return [=](EditableGame& game, IndexRange states) {
    for (const State state : states) {
      Node& node = game.nodes[state];
      if (of_states) change(node.reward, 0);
      for (std::size_t place = 0; !of_states && place < node.actions.size(); ++place)
        change(node.actions[place].reward, place);
    }
  };
}

std::vector<Edit> list_edits_with_rewards() {
  std::vector<Edit> list = list_edits();
  // This replaces actions by one that earns 1 and ends the play. Without any reward, most faults
  // would vanish.
  list.emplace(list.begin(), [](EditableGame& game, IndexRange states) {
    Edges paid = move_to(game.find_absorbing(true));
    paid.reward = 1;
    for_each_node([&](Node& node) { node.actions = {paid}; })(game, states);
  });
  for (const int simplest : {0, 1, 2}) {
    for (const bool of_states : {true, false})
      list.push_back(for_each_reward(
          of_states, [=](Rational& reward, std::size_t) { reward = reward == 0 ? 0 : simplest; }));
    for (std::size_t pick = 0; pick < picks; ++pick) {
      list.push_back(for_each_reward(false, [=](Rational& reward, std::size_t place) {
        if (place == pick && reward != 0) reward = simplest;
      }));
    }
  }
  return list;
}

std::vector<Edit> list_edits_with_discount() {
  std::vector<Edit> list = list_edits_with_rewards();
  for (const bool of_states : {true, false})
    list.push_back(
        for_each_reward(of_states, [](Rational& reward, std::size_t) { reward = sgn(reward); }));
  for (const Rational& discount : {Rational(1, 2), Rational(9, 10)})
    list.emplace_back([=](EditableGame& game, IndexRange) { game.discount = discount; });
  return list;
}

}  // namespace

const std::vector<Edit>& edits(Objective objective) {
  static const std::vector<Edit> plain = list_edits();
  static const std::vector<Edit> with_rewards = list_edits_with_rewards();
  static const std::vector<Edit> with_discount = list_edits_with_discount();
  return is_discounted(objective) ? with_discount : has_rewards(objective) ? with_rewards : plain;
}

}  // namespace ssggen
