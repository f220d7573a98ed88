#include "properties/resolving.hpp"

#include <algorithm>
#include <set>

#include "formats/model_type.hpp"
#include "properties/state_conditions.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using prism::Definition;
using prism::ExactNumber;
using prism::Node;
using prism::Op;
using prism::ParsedProperty;
using prism::Query;
using prism::StateConditions;
using prism::Syntax;
using Filter = Query::Filter;
using Path = Query::Path;

bool has_names(const Syntax* syntax) {
  return syntax != nullptr && std::any_of(syntax->nodes.begin(), syntax->nodes.end(),
                                          [](const Node& node) { return node.op == Op::name; });
}

std::optional<std::vector<std::uint32_t>> coalition_of(const Query& query, const Syntax& syntax,
                                                       const Arena& arena) {
  if (!query.coalition) return std::nullopt;
  std::vector<std::uint32_t> members;
  bool has_all = false;
  for (const std::string_view player : *query.coalition) {
    has_all = has_all || player == "*";
    if (player == "*") continue;
    const auto& names = arena.player_names;
    const auto named = std::find(names.begin(), names.end(), player);
    const std::uint64_t number =
        named != names.end() ? named - names.begin() : parse_unsigned(player).value_or(0) - 1;
    if (number >= std::max(arena.player_count, 1U)) {
      syntax.fail_at(player, "unknown player {}; the model has {}, counted from 1{}", quote(player),
                     counted(arena.player_count, "player"),
                     names.empty() ? "" : ": " + printable(join(names, ", ")));
    }
    members.push_back(static_cast<std::uint32_t>(number));
  }
  return has_all ? std::nullopt : std::optional(members);
}

/// A coalition tries to meet a threshold. Without one, it must be met however all players play.
/// A chain has nobody to play, and its states stay Maximizer's.
Property::Direction direction_of(const Query& query, const Arena& arena) {
  const bool is_chain = model_type_of(arena) == ModelType::dtmc;
  bool is_minimum = query.direction == Query::Direction::minimum;
  if (query.relation && query.direction == Query::Direction::unstated && !is_chain) {
    const bool is_upper_bound = query.relation == Threshold::Relation::less ||
                                query.relation == Threshold::Relation::at_most;
    is_minimum = is_upper_bound == query.coalition.has_value();
  }
  return is_minimum ? Property::Direction::minimum : Property::Direction::maximum;
}

/// `G`, `W` and `R` hold unless a state breaks them in time, and those states are the targets.
void set_path(const Query& query, const Syntax& syntax, StateConditions& conditions,
              std::uint32_t state_count, Property& property) {
  if (query.path == Path::total_reward || query.path == Path::discounted_reward ||
      query.path == Path::instantaneous_reward) {
    property.targets = StateSet(state_count, false);
    return;
  }
  const bool is_safety =
      query.path == Path::globally || query.path == Path::weak_until || query.path == Path::release;
  property.is_complemented = is_safety != query.is_negated;
  const StateSet right = conditions.where(syntax, query.right);
  property.targets = right;
  if (is_safety) property.targets.flip();
  if (query.path == Path::eventually || query.path == Path::globally ||
      query.path == Path::reward_before || query.path == Path::next)
    return;
  const StateSet left =
      query.left == none ? StateSet(right.size(), false) : conditions.where(syntax, query.left);
  property.stopped.resize(right.size());
  for (const State state : IndexRange{0, size32(right)}) {
    if (query.path == Path::weak_until) property.targets[state] = !left[state] && !right[state];
    property.stopped[state] = query.path == Path::weak_until ? right[state]
                              : query.path == Path::release  ? left[state] && right[state]
                                                             : !left[state] && !right[state];
    if (query.first_step == none) continue;
    property.stopped_early.push_back(query.path == Path::weak_until
                                         ? right[state] || !left[state]
                                         : left[state] == (query.path == Path::release));
  }
}

StepWindow steps_of(const Query& query, const Syntax& syntax, StateConditions& conditions) {
  if (query.path == Path::next) return {1, 1};
  const auto step_at = [&](prism::NodeId node) {
    const ExactNumber step = conditions.number(syntax, node);
    if (!step.is_finite() || step.number.get_den() != 1 || step.number < 0 ||
        step.number > UINT32_MAX)
      syntax.source.fail_at(syntax.nodes[node].offset,
                            "a step bound must be a whole number from 0 to {}",
                            with_commas(UINT32_MAX));
    return static_cast<std::uint32_t>(step.number.get_num().get_ui());
  };
  const std::uint32_t first = query.first_step == none ? 0 : step_at(query.first_step);
  const std::uint32_t last = step_at(query.last_step);
  if (query.is_last_step_excluded ? last <= first : last < first)
    syntax.source.fail_at(syntax.nodes[query.last_step].offset, "this step bound leaves no step");
  return {first, query.is_last_step_excluded ? last - 1 : last};
}

std::vector<State> filtered_states(const ParsedProperty& parsed, const Syntax& syntax,
                                   StateConditions& conditions, const Graph& graph) {
  const Query& query = *parsed.query;
  const StateSet is_in = query.filter_states == none
                             ? StateSet(graph.state_count(), true)
                             : conditions.where(syntax, query.filter_states);
  std::vector<State> states = members_of(is_in);
  if (graph.state_count() == 0) return states;
  if (states.empty()) syntax.source.fail_at(parsed.offset, "no state meets the filter");
  if (query.filter == Filter::state && states.size() > 1) {
    syntax.source.fail_at(parsed.offset, "the filter must name one state, and it names {}",
                          with_commas(states.size()));
  }
  return query.filter == Filter::first ? std::vector{states[0]} : states;
}

Threshold threshold_of(const Query& query, const Syntax& syntax, StateConditions& conditions,
                       const std::vector<State>& states) {
  const ExactNumber bound = conditions.number(syntax, query.bound);
  const bool is_bounded = is_probability(query.objective());
  const bool has_any_sign = is_discounted(query.objective());
  if (!bound.is_finite() || (bound.number < 0 && !has_any_sign) || (is_bounded && bound.number > 1))
    syntax.source.fail_at(syntax.nodes[query.bound].offset, "a threshold must be {}",
                          is_bounded     ? "from 0 to 1"
                          : has_any_sign ? "finite"
                                         : "finite, and 0 or more");
  Threshold threshold{.relation = query.relation.value(),
                      .bound = bound.number,
                      .needs_all = query.filter != Filter::exists};
  const StateSet if_met = conditions.where_given(syntax, query.formula, true);
  const StateSet if_missed = conditions.where_given(syntax, query.formula, false);
  for (const State state : states)
    threshold.cases.push_back({state, if_met[state], if_missed[state]});
  return threshold;
}

Rational discount_of(const Query& query, const Syntax& syntax, StateConditions& conditions) {
  const ExactNumber discount = conditions.number(syntax, query.discount);
  if (!discount.is_finite() || discount.number <= 0 || discount.number >= 1)
    syntax.source.fail_at(syntax.nodes[query.discount].offset,
                          "a discount must be above 0 and below 1{}",
                          discount.number == 1 ? "; for none, ask for [ C ]" : "");
  return discount.number;
}

SharedRewards one_for_each_step(const Graph& graph) {
  return std::make_shared<const Rewards>(
      Rewards{.of_states = std::vector<ProbabilityId>(graph.state_count(), NumberTable::one)});
}

/// Without a name or a number, the first structure is meant.
std::size_t reward_structure_of(const ParsedProperty& parsed, const Syntax& syntax,
                                StateConditions& conditions, const Arena& arena) {
  const Query& query = parsed.query.value();
  const std::vector<RewardStructure>& structures = arena.reward_structures.get();
  if (structures.empty())
    throw Refusal(Cause::no_property,
                  syntax.source.place(parsed.offset) + ": the model has no rewards");
  std::size_t index = 0;
  if (query.reward_name) {
    const std::string name = valid_utf8(*query.reward_name);
    const auto count = std::ranges::count(structures, name, &RewardStructure::name);
    std::vector<std::string> names = names_of(structures);
    std::erase(names, "");
    if (count == 0)
      syntax.fail_at(*query.reward_name, "unknown reward structure {}; {}", quote(name),
                     names.empty() ? "the model's have no names" : suggestion(name, names));
    if (count > 1)
      syntax.fail_at(*query.reward_name, "the model has several reward structures called {}",
                     quote(name));
    index = std::ranges::find(structures, name, &RewardStructure::name) - structures.begin();
  } else if (query.reward_number != none) {
    const ExactNumber number = conditions.number(syntax, query.reward_number);
    if (!number.is_finite() || number.number.get_den() != 1 || number.number < 1 ||
        number.number > structures.size())
      syntax.source.fail_at(syntax.nodes[query.reward_number].offset,
                            "the model has {}, counted from 1",
                            counted(structures.size(), "reward structure"));
    index = number.number.get_num().get_ui() - 1;
  }
  return index;
}

/// Up to its `min` or `max`.
std::string operator_text(const Query& query, const Property& property) {
  if (query.letter != 'R') return {query.letter};
  if (query.reward_name) return fmt::format("R{{\"{}\"}}", *query.reward_name);
  return property.reward_structure == 0 ? "R"
                                        : fmt::format("R{{{}}}", property.reward_structure + 1);
}

}  // namespace

Property resolve_property(const ParsedProperty& parsed, const Syntax& syntax,
                          const Syntax* definitions, const Model& model,
                          const ReadContext& context) {
  if (!parsed.query)
    throw Refusal(parsed.is_malformed ? Cause::fault : Cause::no_property, parsed.refusal);
  const Query& query = *parsed.query;
  const Arena& arena = *model.arena;
  Property property{.text = parsed.text,
                    .coalition = coalition_of(query, syntax, arena),
                    .direction = direction_of(query, arena),
                    .selection = query.filter == Filter::min   ? Property::Selection::least
                                 : query.filter == Filter::max ? Property::Selection::greatest
                                                               : Property::Selection::range,
                    .objective = query.objective()};
  if (query.direction == Query::Direction::unstated && (!query.relation || query.is_compared) &&
      arena.graph.has_choices())
    syntax.source.fail_at(parsed.offset, "the model has choices; ask for {0}max=? or {0}min=?",
                          query.letter);

  StateConditions conditions(model, context, definitions,
                             model.syntax || has_names(definitions) || has_names(&syntax));
  set_path(query, syntax, conditions, arena.graph.state_count(), property);
  if (is_discounted(property.objective))
    property.objective = {query.objective(), nullptr, discount_of(query, syntax, conditions)};
  if (has_step_bound(property.objective))
    property.objective = {query.objective(), nullptr, 1, steps_of(query, syntax, conditions)};
  if (model.built_in_discount && *model.built_in_discount != property.objective.discount()) {
    syntax.source.fail_at(
        parsed.offset,
        "the discounts of its edges are part of this model, so ask it for [ Cdiscount={} ]",
        exact_text(*model.built_in_discount));
  }
  if (query.letter == 'T') {
    property.objective.set_rewards(one_for_each_step(arena.graph));
  } else if (has_rewards(property.objective)) {
    property.reward_structure = reward_structure_of(parsed, syntax, conditions, arena);
    property.objective.set_rewards(
        arena.reward_structures.get()[property.reward_structure].rewards.get(arena));
    const std::string& negative = property.objective.rewards()->first_negative;
    if (!negative.empty() && !is_discounted(property.objective))
      fail<InputError>("{}, which needs a discount, as in [ Cdiscount=0.9 ]", negative);
    for (const std::string& warning : property.objective.rewards()->warnings)
      context.findings.add(Findings::of_rewards, [&] { return warning; });
  }
  if (query.filter != Filter::absent)
    property.filtered = filtered_states(parsed, syntax, conditions, arena.graph);
  if (query.relation) {
    property.threshold =
        threshold_of(query, syntax, conditions,
                     query.filter == Filter::absent ? arena.initial_states : property.filtered);
  }
  return property;
}

std::string property_of_value(const ParsedProperty* parsed, const Property& property,
                              const Arena& arena) {
  const bool is_filtered = !property.filtered.empty();
  if (!property.threshold && !is_filtered) {
    return arena.initial_states.size() > 1 ? "filter(min, " + property.text + ", \"init\")"
                                           : property.text;
  }
  if (!property.threshold && property.selection != Property::Selection::range) return property.text;
  const Query& query = parsed->query.value();
  const std::string coalition =
      query.coalition ? "<<" + join({query.coalition->begin(), query.coalition->end()}, ",") + ">> "
                      : "";
  std::string value =
      fmt::format("{}{}{}=? [ {} ]", coalition, operator_text(query, property),
                  property.direction == Property::Direction::minimum ? "min" : "max",
                  query.is_subtracted ? "!(" + parsed->path_text + ")" : parsed->path_text);
  if (!is_filtered && arena.initial_states.size() == 1) return value;
  return fmt::format("filter({}, {}, {})", query.filter == Filter::first ? "first" : "min", value,
                     !is_filtered                  ? "\"init\""
                     : parsed->filter_text.empty() ? "true"
                                                   : parsed->filter_text);
}

std::string default_label(const Model& model) {
  std::set<std::string> names;
  for (const auto& label : model.arena->labels) {
    if (label.first != "init" && label.first != "deadlock") names.insert(label.first);
  }
  if (model.syntax) {
    for (const Definition& definition : model.syntax->definitions) {
      if (definition.kind == Definition::Kind::label) names.insert(valid_utf8(definition.name));
    }
  }
  return names.contains("target") ? "target" : names.size() == 1 ? *names.begin() : "";
}

Property property_of_label(const std::string& label, const Model& model,
                           const ReadContext& context) {
  const Arena& arena = *model.arena;
  const ModelType type = model_type_of(arena);
  const char* const head = type == ModelType::smg   ? "<<1>> Pmax"
                           : type == ModelType::mdp ? "Pmax"
                                                    : "P";
  const auto list = arena.labels.find(label);
  return {.text = fmt::format("{}=? [ F \"{}\" ]", head, label),
          .coalition = std::vector<std::uint32_t>{0},
          .targets = list != arena.labels.end()
                         ? list->second
                         : StateConditions(model, context, nullptr, true).where_label(label)};
}

}  // namespace ssggen
