#include "formats/objective.hpp"

#include <algorithm>

#include "formats/prism/state_conditions.hpp"
#include "formats/property_files.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;
using namespace prism;

/// The labels that could stand for the target.
std::vector<std::string> candidate_labels(const Model& model) {
  std::vector<std::string> names;
  for (const auto& label : model.labels) {
    if (label.first != "init" && label.first != "deadlock") names.push_back(label.first);
  }
  if (model.syntax) {
    for (const Definition& definition : model.syntax->definitions) {
      if (definition.kind == Definition::Kind::label) names.emplace_back(definition.name);
    }
  }
  if (std::find(names.begin(), names.end(), "target") != names.end()) return {"target"};
  return names;
}

bool has_names(const Syntax* syntax) {
  return syntax != nullptr && std::any_of(syntax->nodes.begin(), syntax->nodes.end(),
                                          [](const Node& node) { return node.op == Op::name; });
}

/// Turns every action of the states that break an until into a self-loop.
void stop_outside(GameData& game, const std::vector<bool>& may_stay) {
  GameGraph graph;
  std::vector<ProbabilityId> probability_ids;
  for (const State state : game.graph.states()) {
    const bool is_stopped = !may_stay[state] && !game.targets[state];
    for (const Action action : game.graph.actions(state)) {
      for (const Transition transition : game.graph.transitions(action)) {
        graph.successors.push_back(is_stopped ? state : game.graph.successors[transition]);
        probability_ids.push_back(is_stopped ? NumberTable::one : game.probability_ids[transition]);
        if (is_stopped) break;
      }
      graph.close_action();
    }
    graph.close_state(game.graph.owners[state]);
  }
  game.graph = std::move(graph);
  game.probability_ids = std::move(probability_ids);
}

}  // namespace

Objective::Objective(const fs::path& model, const ReadOptions& options)
    : model_name_(display_name(model)) {
  const std::string_view asked = trim(options.property);
  const bool is_text = is_property_text(asked);
  std::vector<Property> properties;
  if (const fs::path path = options.props.empty() ? props_beside(model) : options.props;
      !path.empty()) {
    file_ = std::make_unique<Syntax>(Source::read(path, options.max_bytes));
    try {
      properties = parse_properties(*file_);
    } catch (const InputError&) {
      // A typed property does not depend on a file that merely lies beside the model.
      if (!is_text || !options.props.empty()) throw;
      file_.reset();
    }
  }
  if (is_text) {
    typed_ = std::make_unique<Syntax>(Source("--property", std::string(asked)));
    properties = parse_properties(*typed_);
    if (properties.size() != 1 || !typed_->definitions.empty())
      typed_->source.fail_at(0, "give exactly one property");
    choose(properties[0], *typed_);
  } else if (file_) {
    choose_from_file(properties, options);
  } else if (!asked.empty()) {
    fail<InputError>(
        "{}: there is no property file to take property {} from; name one with --props",
        model_name_, quote(asked));
  }
}

void Objective::choose_from_file(const std::vector<Property>& properties,
                                 const ReadOptions& options) {
  if (const std::string_view asked = trim(options.property); !asked.empty()) {
    const auto number = parse_unsigned(asked);
    const Property* property = number && *number - 1 < properties.size()
                                   ? &properties[*number - 1]
                                   : find_named(properties, asked);
    if (property == nullptr) {
      fail<InputError>("{}: there is no property {}; the file has {}, counted from 1",
                       file_->source.name(), quote(asked), properties.size());
    }
    return choose(*property, *file_);
  }
  // A slip in the first property must not silently select the second.
  const auto first = std::find_if(
      properties.begin(), properties.end(),
      [](const Property& property) { return property.query || property.is_malformed; });
  if (first == properties.end()) {
    refusal_ = properties.empty() ? file_->source.place(0) + ": there is no property in this file"
                                  : properties[0].refusal;
    return;
  }
  choose(*first, *file_);
  if (first != properties.begin() && options.on_warning) {
    options.on_warning(fmt::format("{}: using property {}, the first of a supported kind",
                                   file_->source.place(first->offset),
                                   first - properties.begin() + 1));
  }
}

void Objective::choose(const Property& property, const Syntax& syntax) {
  if (!property.query) throw InputError(property.refusal);
  property_ = property;
  syntax_ = &syntax;
}

bool Objective::applies_to(const Model& model) const {
  return property_ || (refusal_.empty() && candidate_labels(model).size() == 1);
}

bool Objective::declares_constant(std::string_view name) const {
  return file_ && find_named(file_->definitions, name) != nullptr;
}

/// For each state, whether its player is in the coalition.
std::vector<bool> Objective::coalition_of(const Model& model) const {
  const Query& query = *property_->query;
  if (!query.coalition && model.player_count > 1) {
    syntax_->source.fail_at(property_->offset,
                            "the game has {} players; say who plays together, as in <<1>>",
                            model.player_count);
  }
  if (query.aim == Query::Aim::unstated &&
      model.data.graph.action_count() > model.data.graph.state_count()) {
    syntax_->source.fail_at(property_->offset, "the model has choices; ask for Pmax=? or Pmin=?");
  }
  std::vector<std::uint64_t> members;
  bool has_all = !query.coalition;
  for (const std::string_view player : query.coalition.value_or(std::vector<std::string_view>())) {
    has_all = has_all || player == "*";
    if (player == "*") continue;
    const auto& names = model.player_names;
    const auto named = std::find(names.begin(), names.end(), player);
    members.push_back(named != names.end() ? named - names.begin()
                                           : parse_unsigned(player).value_or(0) - 1);
    if (members.back() < std::max(model.player_count, 1U)) continue;
    syntax_->fail_at(player, "unknown player {}; the model has {}, counted from 1{}", quote(player),
                     counted(model.player_count, "player"),
                     names.empty() ? "" : ": " + printable(join(names, ", ")));
  }
  std::vector<bool> is_member;
  for (const std::uint32_t player : model.players) {
    is_member.push_back(has_all ||
                        std::find(members.begin(), members.end(), player) != members.end());
  }
  return is_member;
}

Game Objective::apply(Model model, const ConstantTexts& constants) const {
  if (!refusal_.empty()) throw InputError(refusal_);
  if (!applies_to(model)) {
    fail<InputError>(
        "{}: no property and no label \"target\"; ask with --property, such as '<<1>> Pmax=? [ F "
        "\"goal\" ]'",
        model_name_);
  }
  StateConditions conditions(model, constants, file_.get(),
                             model.syntax || has_names(file_.get()) || has_names(typed_.get()));
  GameData& game = model.data;
  if (!property_) {
    game.targets = conditions.where_label(candidate_labels(model)[0]);
    for (const State state : game.graph.states()) {
      game.graph.owners[state] = model.players[state] == 0 ? Player::maximizer : Player::minimizer;
    }
    return Game(std::move(game));
  }

  // Staying safe is avoiding the unsafe states, so there the roles are swapped.
  const Query& query = *property_->query;
  const bool coalition_reaches = (query.aim != Query::Aim::minimum) != query.is_invariant;
  const std::vector<bool> is_member = coalition_of(model);
  for (const State state : game.graph.states()) {
    game.graph.owners[state] =
        is_member[state] == coalition_reaches ? Player::maximizer : Player::minimizer;
  }
  game.targets = conditions.where(*syntax_, query.goal);
  game.complemented = query.is_invariant;
  if (query.is_invariant) game.targets.flip();
  if (query.stay != none) stop_outside(game, conditions.where(*syntax_, query.stay));
  return Game(std::move(game));
}

}  // namespace ssggen
