// Game Graph Gym refuses two edges between the same vertices, and a cycle of Minimizer's vertices.
// So an action gets a chance vertex of its own, unless it is Maximizer's first sure move to a
// state. The ids have one length, since that tool numbers the vertices in the order of their ids as
// text.
#include <set>

#include "formats/ggg/vertices.hpp"
#include "formats/reward_numbers.hpp"
#include "formats/writing/writers.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

class GggWriter {
 public:
  GggWriter(const Game& game, OutputFile& out) : game_(game), out_(out), stop_(stop_of(game)) {}

  void write(const WriteOptions& options) {
    std::vector<State> order = {game_.initial_state()};
    for (const State state : game_.states()) {
      if (state != order[0] && state != stop_) order.push_back(state);
    }
    out_ << comments_text(options) << "digraph G {\n";
    for (const State state : order)
      write_vertex(id_of('s', state), game_.owner(state) == Player::maximizer ? 0 : 1);
    for (const State state : order) {
      moved_to_.clear();
      for (const Action action : game_.actions(state)) write_action(state, action);
      options.monitor.tick("writing", state, game_.state_count());
    }
    out_ << "}\n";
  }

 private:
  /// The sink that the reader has made of discounts, if it can become those again; else `none`.
  static State stop_of(const Game& game) {
    const Graph& graph = game.data().graph;
    const auto label = game.data().arena.labels.find(ggg::stop_label);
    const std::vector<State> stops =
        label != game.data().arena.labels.end() ? members_of(label->second) : std::vector<State>();
    if (stops.size() != 1 || stops[0] == game.initial_state() || !graph.is_absorbing(stops[0]))
      return none;
    for (const State state : game.states()) {
      for (const Action action : game.actions(state)) {
        const auto next = graph.successors_of(action);
        if (state == stops[0] ? game.data().rewards().earns(state, action)
                              : next.size() == 1 && next[0] == stops[0])
          return none;
      }
    }
    return stops[0];
  }

  std::string id_of(char letter, std::uint32_t number) const {
    return fmt::format("{}{:0{}}", letter, number, width_);
  }

  /// DOT has no bare number with an exponent.
  static std::string as_id(const std::string& text) {
    return text.find('e') == std::string::npos ? text : '"' + text + '"';
  }

  void write_vertex(const std::string& id, int player) {
    out_ << fmt::format("  {0} [name=\"{0}\", player={1}];\n", id, player);
  }

  void write_action(State state, Action action) {
    std::vector<Transition> onward;
    Rational going_on = 1;
    for (const Transition transition : game_.transitions(action)) {
      game_.successor(transition) == stop_ ? void(going_on -= game_.probability(transition))
                                           : onward.push_back(transition);
    }
    const State first = game_.successor(onward[0]);
    const bool is_direct = onward.size() == 1 && game_.owner(state) == Player::maximizer &&
                           moved_to_.insert(first).second;
    const std::string head = is_direct ? id_of('s', first) : id_of('t', action);
    if (!is_direct) write_vertex(head, -1);
    out_ << fmt::format(
        "  {} -> {} [weight={}, discount={}];\n", id_of('s', state), head,
        as_id(reward_decimal(game_.state_reward(state) + game_.action_reward(action))),
        as_id(reward_decimal(game_.discount() * going_on)));
    if (is_direct) return;
    for (const Transition transition : onward) {
      const Rational probability = game_.probability(transition) / going_on;
      const std::string text =
          finite_decimal(probability).value_or(rounded_decimal(probability, 17));
      out_ << fmt::format("  {} -> {} [probability={}];\n", head,
                          id_of('s', game_.successor(transition)), as_id(text));
    }
  }

  const Game& game_;
  OutputFile& out_;
  State stop_;
  std::size_t width_ = std::to_string(game_.action_count() - 1).size();
  /// By the direct edges of the state that is being written.
  std::set<State> moved_to_;
};

}  // namespace

void write_ggg(const Game& game, ModelType, const WriteOptions& options, OutputFile& out) {
  if (!is_discounted(game.objective()))
    fail<UsageError>("ggg holds discounted rewards only, as in 'Rmax=? [ Cdiscount=0.9 ]'");
  require_one_initial_state(game, "ggg");
  GggWriter(game, out).write(options);
}

}  // namespace ssggen
