#include "cases/swarm.hpp"

#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen::cases {
namespace {

constexpr std::string_view first_word = "fuzz";

bool leads_to(const EditableGame& game, IndexRange states, State other) {
  for (const State state : states) {
    for (const Edges& edges : game.nodes[state].actions) {
      if (std::ranges::count(edges, other, &EditableGame::Edge::successor) > 0) return true;
    }
  }
  return false;
}

/// No shape leads back to a later one, so that none spoils the structure of another.
EditableGame stack_shapes(const Swarm& swarm) {
  EditableGame game;
  game.add_absorbing(false);
  game.add_absorbing(true);
  const std::uint32_t room = swarm.size / std::max(size32(swarm.shapes), 1U);
  std::vector<State> entries;
  bool are_all_small = true;
  for (const Shape* shape : swarm.shapes) {
    ShapeBuilder builder(game, mix(swarm.seed, hash_text(shape->name)), room);
    builder.is_alone = swarm.shapes.size() == 1;
    are_all_small &= shape->is_small();
    if (are_all_small && !entries.empty() && builder.random.happens(1, 2))
      (builder.random.happens(2, 3) ? builder.win : builder.lose) = entries.back();
    const State first = size32(game.nodes);
    const State entry = shape->build(builder);
    if (are_all_small && !entries.empty() &&
        leads_to(game, {first, size32(game.nodes)}, entries.back()))
      entries.pop_back();
    entries.push_back(entry);
  }
  ShapeBuilder root(game, swarm.seed, 1);
  if (entries.empty()) entries = {root.win, root.lose};
  // The shapes are joined by probabilistic states, so that a wrong value in any shape shows in the
  // initial state.
  while (entries.size() > 1) {
    const auto joined = entries.end() - std::min<std::ptrdiff_t>(std::ssize(entries), 5);
    const State mixer = root.add_probabilistic_state(root.spread({joined, entries.end()}));
    entries.erase(joined, entries.end());
    entries.push_back(mixer);
  }
  game.initial = entries[0];
  game.keep_reached_from({game.initial});
  return game;
}

/// Gives each state to Maximizer, unless a player has a choice there that the type allows.
void fit_to_type(EditableGame& game, ModelType type, Random& random) {
  for (Node& node : game.nodes) {
    if (type != ModelType::smg || node.actions.size() == 1) node.owner = Player::maximizer;
    while (type == ModelType::dtmc && node.actions.size() > 1) {
      Edges last = std::move(node.actions.back());
      node.actions.pop_back();
      node.actions.back() =
          merged(blend(ratio(random.between(3, 7), 10), std::move(last), node.actions.back()));
    }
  }
}

}  // namespace

std::optional<Swarm> Swarm::parse(std::string_view text, std::uint64_t seed) {
  const std::vector<std::string> words = split(text, ' ');
  const auto size =
      words.size() > 1 && words[0] == first_word ? parse_unsigned(words[1]) : std::nullopt;
  if (!size || *size > 1'000'000) return std::nullopt;
  Swarm swarm{seed, static_cast<std::uint32_t>(*size)};
  for (const std::string& name : std::span(words).subspan(2)) {
    if (const Shape* shape = find_named(cases::shapes(), name)) {
      swarm.shapes.push_back(shape);
    } else if (const Disguise* disguise = find_named(cases::disguises(), name)) {
      swarm.disguises.push_back(disguise);
    } else {
      return std::nullopt;
    }
  }
  return swarm;
}

std::string Swarm::text() const {
  std::string words = fmt::format("{} {}", first_word, size);
  for (const Shape* shape : shapes) (words += ' ') += shape->name;
  for (const Disguise* disguise : disguises) (words += ' ') += disguise->name;
  return words;
}

Swarm Swarm::fitted_to(const Format& format) const {
  Swarm fitted = *this;
  std::erase_if(fitted.shapes, [&](const Shape* shape) { return !shape->suits(format); });
  std::erase_if(fitted.disguises,
                [&](const Disguise* disguise) { return !disguise->suits(format); });
  return fitted;
}

TestCase Swarm::build(ModelType type) const {
  TestCase test{.game = stack_shapes(*this), .type = type};
  Random mixing(~seed);
  fit_to_type(test.game, type, mixing);
  test.game.number_by_distance();
  // Each disguise has its own random numbers, so that switching one off leaves the others as they
  // are.
  for (const Disguise* disguise : disguises) {
    Random random(mix(seed, hash_text(disguise->name)));
    disguise->put_on(test, random);
  }
  return test;
}

}  // namespace ssggen::cases
