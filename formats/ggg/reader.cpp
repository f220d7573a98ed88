// The discounted games of Game Graph Gym:
//
//   digraph G {
//     v0 [player=0];  v1 [player=-1];
//     v0 -> v1 [weight=-2.5, discount=0.8];
//     v1 -> v0 [probability=1];
//   }
//
// The players' vertices are the states, and their edges the actions. Chance takes no step.
//
// A game has one discount G, the greatest of the edges'. An edge with the discount d goes on with
// the probability d / G, and else to a sink, which leaves its value as it is.
//
// If the first vertex is of chance, it becomes a state too, and its step would cost a discount. So
// it leads to copies of its successors whose weights and discounts are divided by G, and whose
// values are thus 1 / G times as large. For that, G * G must be no less than any d.
#include "core/graph_analysis/sccs.hpp"
#include "formats/ggg/vertices.hpp"
#include "formats/reading/distributions.hpp"
#include "formats/reading/model.hpp"
#include "formats/reward_numbers.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using ggg::DotGraph;

class GggReader {
 public:
  explicit GggReader(Input input)
      : source_(display_name(input.path), std::move(input.bytes)),
        options_(input.options),
        findings_(input.findings),
        vertices_(ggg::parse_dot(source_, options_.monitor).vertices),
        distributions_(game_.numbers(), input.findings) {}

  Model read() && {
    refuse_other_games();
    number_states();
    resolve_chance();
    const bool starts_with_chance = !owners_[0];
    if (starts_with_chance) discount_ = (1 + discount_) / 2;
    const State start = size32(origins_);
    stop_ = start + (starts_with_chance ? 1 + size32(branches_[0]) : 0);

    const std::vector<std::uint32_t> of_players = std::exchange(origins_, {});
    for (const std::uint32_t vertex : of_players) add_state(vertex, 1);
    if (starts_with_chance) {
      std::vector<Branch> to_copies = branches_[0];
      for (const std::uint32_t index : IndexRange{0, size32(to_copies)})
        to_copies[index].successor = start + 1 + index;
      add_lone_action(to_copies, 0);
      for (const Branch branch : branches_[0]) add_state(of_players[branch.successor], discount_);
    }
    if (is_stop_used_) add_lone_action({{stop_, NumberTable::one}}, none);
    return finish(starts_with_chance ? start : 0);
  }

 private:
  std::size_t offset_of(std::uint32_t vertex) const {
    return source_.offset_of(vertices_[vertex].id);
  }

  void refuse_other_games() const {
    const auto any_vertex_has = [&](std::string_view name) {
      return std::ranges::any_of(vertices_, [&](const DotGraph::Vertex& vertex) {
        return vertex.attributes.find(name).has_value();
      });
    };
    if (!any_vertex_has("player")) {
      fail<InputError>(
          "{}: no vertex has a 'player', so it is a drawing, and no game of Game Graph Gym; the "
          "format dot is only written",
          source_.name());
    }
    if (any_vertex_has("priority"))
      refuse_kind(source_.name(), "parity games in DOT, unlike those in .pg,");
    if (any_vertex_has("weight"))
      refuse_kind(source_.name(), "mean-payoff games (long-run averages)");
  }

  Rational number_on(const DotGraph::Edge& edge, std::string_view name,
                     std::optional<Rational> (*parse)(std::string_view)) const {
    const auto text = edge.attributes.find(name);
    if (!text && name == "weight") return 0;
    if (!text) {
      source_.fail_at(edge.offset, "this edge has no '{}'{}", name,
                      name == "probability" ? ", and its vertex no 'player' of 0 or 1" : "");
    }
    const std::optional<Rational> number = parse(trim(*text));
    if (!number)
      source_.fail_at(source_.offset_of(*text), "the {} {} is no number", name, quote(*text));
    return *number;
  }

  Rational discount_on(const DotGraph::Edge& edge) const {
    Rational discount = number_on(edge, "discount", parse_rational);
    if (sgn(discount) <= 0 || discount >= 1)
      source_.fail_at(edge.offset, "a discount must be above 0 and below 1, and {} is not",
                      exact_text(discount));
    if (Rational simple = number_on(edge, "discount", parse_reward); simple < 1) return simple;
    return discount;
  }

  /// The tool itself writes every attribute on every edge, as 0 where it has no meaning.
  void warn_of_attributes(const DotGraph::Edge& edge, bool is_of_player) const {
    const auto warn = [&](const std::string& text) {
      findings_.add(Findings::ignored_part,
                    [&] { return source_.place(edge.offset) + ": " + text; });
    };
    if (is_of_player && !edge.attributes.find("weight"))
      warn("this edge has no 'weight', and earns 0");
    for (const std::string_view name : {"weight", "discount", "probability"}) {
      if ((name == "probability") == is_of_player &&
          parse_rational(edge.attributes.find(name).value_or("0")) != 0)
        warn(fmt::format("the '{}' of an edge of {} is ignored", name,
                         is_of_player ? "a player" : "chance"));
    }
  }

  void number_states() {
    branches_.resize(vertices_.size());
    for (const std::uint32_t vertex : IndexRange{0, size32(vertices_)}) {
      if (vertices_[vertex].edges.empty())
        source_.fail_at(offset_of(vertex), "no edge leaves the vertex {}",
                        quote(vertices_[vertex].id));
      const bool is_of_player =
          owners_.emplace_back(ggg::owner_of(vertices_[vertex], source_)).has_value();
      for (const DotGraph::Edge& edge : vertices_[vertex].edges)
        warn_of_attributes(edge, is_of_player);
      if (!is_of_player) continue;
      branches_[vertex] = {{size32(origins_), NumberTable::one}};
      origins_.push_back(vertex);
      for (const DotGraph::Edge& edge : vertices_[vertex].edges)
        discount_ = std::max(discount_, discount_on(edge));
    }
    if (origins_.size() > options_.max_states) refuse_as_too_large(source_.place(0), options_);
  }

  /// Works out where each chance vertex leads, starting with those that others lead to.
  void resolve_chance() {
    Graph graph;
    std::vector<State> of_chance;
    for (const std::uint32_t vertex : IndexRange{0, size32(vertices_)}) {
      for (const DotGraph::Edge& edge : vertices_[vertex].edges)
        graph.successors.push_back(edge.head);
      graph.close_action();
      graph.close_state();
      if (!owners_[vertex]) of_chance.push_back(vertex);
    }
    for (const std::uint32_t vertex : find_sccs(graph, of_chance, options_.monitor).members)
      branches_[vertex] = branches_of_chance(vertex);
  }

  std::vector<Branch> branches_of_chance(std::uint32_t vertex) {
    NumberTable& numbers = game_.numbers();
    const std::vector<DotGraph::Edge>& edges = vertices_[vertex].edges;
    std::vector<ProbabilityId> probabilities;
    probabilities.reserve(edges.size());
    for (const DotGraph::Edge& edge : edges)
      probabilities.push_back(numbers.intern(number_on(edge, "probability", parse_rational)));
    distributions_.settle(probabilities, [&] {
      return fmt::format("{}: in the vertex {}", source_.place(edges[0].offset),
                         quote(vertices_[vertex].id));
    });
    std::vector<Branch> branches;
    for (std::size_t index = 0; index < edges.size(); ++index) {
      if (branches_[edges[index].head].empty())
        source_.fail_at(edges[index].offset,
                        "this edge is on a cycle of chance vertices, which no discount ends");
      if (probabilities[index] == NumberTable::zero) continue;
      for (const auto [state, probability] : branches_[edges[index].head])
        branches.push_back({state, numbers.product(probabilities[index], probability)});
    }
    branches.resize(merge_branches(branches, numbers));
    return branches;
  }

  /// The state's value is the vertex's divided by `scale`.
  void add_state(std::uint32_t vertex, const Rational& scale) {
    NumberTable& numbers = game_.numbers();
    for (const DotGraph::Edge& edge : vertices_[vertex].edges) {
      const Rational going_on = discount_on(edge) / scale / discount_;
      std::vector<Branch> branches = branches_[edge.head];
      if (going_on < 1) {
        for (Branch& branch : branches)
          branch.probability = numbers.intern(going_on * numbers[branch.probability]);
        branches.push_back({stop_, numbers.intern(1 - going_on)});
        is_stop_used_ = true;
      }
      game_.add_action(branches);
      rewards_.of_actions.push_back(
          weights_.intern(number_on(edge, "weight", parse_reward) / scale));
      if (sgn(weights_[rewards_.of_actions.back()]) < 0 && rewards_.first_negative.empty())
        rewards_.first_negative =
            source_.place(edge.offset) + ": the weight of this edge is negative";
    }
    game_.close_state(owners_[vertex].value());
    origins_.push_back(scale == 1 ? vertex : none);
    options_.monitor.tick("parsing", origins_.size(), stop_);
  }

  void add_lone_action(const std::vector<Branch>& branches, std::uint32_t origin) {
    game_.add_action(branches);
    rewards_.of_actions.push_back(NumberTable::zero);
    game_.close_state(Player::maximizer);
    origins_.push_back(origin);
  }

  Model finish(State initial_state) {
    Arena arena = std::move(game_).finish_arena({initial_state});
    arena.labels.erase("target");
    if (is_stop_used_)
      arena.labels.emplace(ggg::stop_label, set_of(std::array{stop_}, arena.graph.state_count()));
    StateTable table({{.name = "vertex", .low = -1}});
    for (const std::uint32_t origin : origins_) table.append({static_cast<std::int32_t>(origin)});
    arena.variables = Lazy<StateTable>(std::move(table));
    rewards_.numbers = std::move(weights_).release();
    arena.reward_structures = only_structure(std::move(rewards_));
    Model model(std::move(arena));
    model.property = fmt::format("<<1>> Rmax=? [ Cdiscount={} ]", exact_text(discount_));
    if (is_stop_used_ || initial_state != 0) model.built_in_discount = discount_;
    return model;
  }

  const Source source_;
  const ReadOptions& options_;
  Findings& findings_;
  const std::vector<DotGraph::Vertex> vertices_;
  GameAssembler game_;
  Distributions distributions_;
  /// By vertex.
  std::vector<std::optional<Player>> owners_;
  /// By vertex: the states that a move to it ends in.
  std::vector<std::vector<Branch>> branches_;
  /// By state: its vertex, or `none`.
  std::vector<std::uint32_t> origins_;
  Rational discount_;
  State stop_ = none;
  bool is_stop_used_ = false;
  NumberTable weights_;
  Rewards rewards_;
};

}  // namespace

Model read_ggg(Input input) { return GggReader(std::move(input)).read(); }

}  // namespace ssggen
