#include "formats/objective.hpp"

#include <algorithm>
#include <set>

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
std::set<std::string> candidate_labels(const Model& model) {
  std::set<std::string> names;
  for (const auto& label : model.arena->labels) {
    if (label.first != "init" && label.first != "deadlock") names.insert(label.first);
  }
  if (model.syntax) {
    for (const Definition& definition : model.syntax->definitions) {
      if (definition.kind == Definition::Kind::label) names.insert(valid_utf8(definition.name));
    }
  }
  return names.contains("target") ? std::set<std::string>{"target"} : names;
}

bool has_names(const Syntax* syntax) {
  return syntax != nullptr && std::any_of(syntax->nodes.begin(), syntax->nodes.end(),
                                          [](const Node& node) { return node.op == Op::name; });
}

/// The first player is to reach the label.
Question default_question(const Model& model, const std::string& label, const Setting& setting) {
  const Arena& arena = *model.arena;
  const bool has_choices = arena.graph.action_count() > arena.graph.state_count();
  const char* const head = arena.player_count > 1                   ? "<<1>> Pmax"
                           : arena.player_count == 1 || has_choices ? "Pmax"
                                                                    : "P";
  const auto list = arena.labels.find(label);
  return {.text = fmt::format("{}=? [ F \"{}\" ]", head, label),
          .coalition = std::vector<std::uint32_t>{0},
          .targets = list != arena.labels.end()
                         ? list->second
                         : StateConditions(model, setting, nullptr, true).where_label(label)};
}

}  // namespace

Objective::Objective(const fs::path& model, std::string_view property, const ReadOptions& options)
    : model_name_(display_name(model)), options_(options) {
  try {
    find_property(model, trim(property));
  } catch (const InputError& error) {
    if (!is_borrowed_) throw;
    refusal_ = error.what();
  }
}

void Objective::find_property(const fs::path& model, std::string_view asked) {
  const bool is_text = is_property_text(asked);
  std::vector<Property> properties;
  fs::path path = options_.props.empty() ? own_props(model) : options_.props;
  if (path.empty() && !is_text) {
    path = props_beside(model);
    is_borrowed_ = !path.empty() && asked.empty();
  }
  if (!path.empty()) {
    file_ = std::make_unique<Syntax>(Source::read(path, options_.max_bytes));
    try {
      properties = parse_properties(*file_);
    } catch (const InputError&) {
      // A typed property does not depend on a file that merely lies beside the model.
      if (!is_text || !options_.props.empty()) throw;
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
    choose_from_file(properties, asked);
  } else if (!asked.empty()) {
    fail<InputError>(
        "{}: there is no property file to take property {} from; name one with --props",
        model_name_, quote(asked));
  }
}

void Objective::choose_from_file(const std::vector<Property>& properties, std::string_view asked) {
  if (!asked.empty()) {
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
  if (first != properties.begin() && options_.on_warning) {
    options_.on_warning(fmt::format("{}: using property {}, the first of a supported kind",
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
  return (property_ && !is_borrowed_) || (refusal_.empty() && candidate_labels(model).size() == 1);
}

bool Objective::declares_constant(std::string_view name) const {
  return file_ && find_named(file_->definitions, name) != nullptr;
}

std::optional<std::vector<std::uint32_t>> Objective::coalition_of(const Arena& arena) const {
  const Query& query = *property_->query;
  if (!query.coalition && arena.player_count > 1) {
    syntax_->source.fail_at(property_->offset,
                            "the game has {} players; say who plays together, as in <<1>>",
                            arena.player_count);
  }
  std::vector<std::uint32_t> members;
  bool has_all = !query.coalition;
  for (const std::string_view player : query.coalition.value_or(std::vector<std::string_view>())) {
    has_all = has_all || player == "*";
    if (player == "*") continue;
    const auto& names = arena.player_names;
    const auto named = std::find(names.begin(), names.end(), player);
    const std::uint64_t number =
        named != names.end() ? named - names.begin() : parse_unsigned(player).value_or(0) - 1;
    if (number >= std::max(arena.player_count, 1U)) {
      syntax_->fail_at(player, "unknown player {}; the model has {}, counted from 1{}",
                       quote(player), counted(arena.player_count, "player"),
                       names.empty() ? "" : ": " + printable(join(names, ", ")));
    }
    members.push_back(static_cast<std::uint32_t>(number));
  }
  return has_all ? std::nullopt : std::optional(members);
}

Question Objective::stated_question(const Model& model, const Setting& setting) const {
  if (!refusal_.empty()) throw InputError(refusal_);
  const Query& query = *property_->query;
  const Graph& graph = model.arena->graph;
  Question question{.text = property_->text,
                    .coalition = coalition_of(*model.arena),
                    .direction = query.aim == Query::Aim::minimum ? Question::Direction::minimum
                                                                  : Question::Direction::maximum,
                    .is_complemented = query.is_invariant};
  if (query.aim == Query::Aim::unstated && graph.action_count() > graph.state_count())
    syntax_->source.fail_at(property_->offset, "the model has choices; ask for Pmax=? or Pmin=?");

  StateConditions conditions(model, setting, file_.get(),
                             model.syntax || has_names(file_.get()) || has_names(typed_.get()));
  question.targets = conditions.where(*syntax_, query.goal);
  // Staying safe is avoiding the unsafe states.
  if (query.is_invariant) question.targets.flip();
  if (query.stay == none) return question;
  question.stopped = conditions.where(*syntax_, query.stay);
  for (const State state : graph.states())
    question.stopped[state] = !question.stopped[state] && !question.targets[state];
  return question;
}

Question Objective::question_for(const Model& model, const Setting& setting) const {
  const std::set<std::string> labels = candidate_labels(model);
  try {
    if (property_ || !refusal_.empty()) return stated_question(model, setting);
  } catch (const InputError& error) {
    if (!is_borrowed_ || labels.size() != 1) throw;
    if (options_.on_warning)
      options_.on_warning(
          fmt::format("{}; so that file is not used for {}", error.what(), model_name_));
  }
  if (labels.size() != 1) {
    fail<InputError>(
        "{}: no property and no label \"target\"; ask with --property, such as '<<1>> Pmax=? [ F "
        "\"goal\" ]'",
        model_name_);
  }
  return default_question(model, *labels.begin(), setting);
}

}  // namespace ssggen
