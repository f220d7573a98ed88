#include "properties/read_game.hpp"

#include "formats/explicit/rewards.hpp"
#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "formats/prism/syntax/keywords.hpp"
#include "formats/reading/constants.hpp"
#include "formats/writing/written_rewards.hpp"
#include "properties/selection.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

const Format& input_format(const std::string& bytes, const fs::path& path,
                           const ReadOptions& options) {
  const Format* format =
      options.format.empty() ? format_of_path(path) : &named(formats(), options.format, "format");
  if (format == nullptr) format = &format_of_content(bytes, path);
  if (format->read == nullptr)
    fail<InputError>("{}: the format {} is only written", display_name(path), format->name);
  return *format;
}

void warn_of(const std::vector<std::string>& lines, const ReadOptions& options) {
  for (const std::string& line : lines) {
    if (options.on_warning) options.on_warning(line);
  }
}

/// The explicit formats allow any name for a label, an action or a reward structure.
bool has_name_that_prism_refuses(const Arena& arena, const Property& property) {
  std::vector<std::string> names = arena.action_labels.names;
  for (const auto& label : arena.labels) {
    if (label.first != "init") names.push_back(label.first);
  }
  if (const SharedRewards& rewards = property.objective.rewards()) names.push_back(rewards->name);
  return !std::ranges::all_of(
      names, [](const std::string& name) { return name.empty() || prism::is_name_in_prism(name); });
}

/// Looking for reward files takes a hundred system calls, so only a reward property does it.
bool needs_storm_reward_files(const fs::path& model, const Property& property) {
  return has_rewards(property.objective) && extension_of(model) == ".tra" &&
         std::ranges::any_of(all_of(reward_files_of(model)), is_storm_reward_file);
}

/// A model, read once for all that is asked of it.
class Reading {
 public:
  Reading(const ModelInstance& instance, WithoutProperty treatment, std::size_t findings_listed)
      : findings(findings_listed),
        instance_(instance),
        treatment_(treatment),
        constants_(parse_constants(instance.options.constants)),
        search_(instance) {}

  Model read(std::string bytes) {
    const ReadOptions& options = instance_.options;
    const Format& format = input_format(bytes, instance_.path, options);
    if (format.has_own_property)
      expected_.assign(instance_.properties().size(), {"", Objective::reward_discounted});
    const auto check_outline = [&](const Model& outline) {
      const PropertySelection selection = selection_for(outline);
      if (has_nothing_to_answer(selection)) report(selection);
      for (const SelectedProperty& selected : selection.selected)
        expected_.push_back({selected.property.text, selected.property.objective.kind()});
    };
    try {
      Model model = format.read(
          {{options, constants_, findings}, instance_.path, std::move(bytes), check_outline});
      if (model.arena->graph.transition_count() > transition_limit(options))
        refuse_transitions(display_name(instance_.path), options);
      return model;
    } catch (const Timeout&) {
      throw reading_timeout();
    }
  }

  PropertySelection selection_for(const Model& model) {
    search_.take_listed(model.listed_properties);
    if (!instance_.options.ignore_unknown_constants) require_known_constants(model);
    try {
      return select_properties(instance_, search_, model,
                               {instance_.options, constants_, findings});
    } catch (const Timeout&) {
      throw reading_timeout();
    }
  }

  /// Throws if nothing is left to do.
  void report(const PropertySelection& selection) const {
    warn_of(selection.warnings, instance_.options);
    std::vector<Refusal> refusals = selection.refusals;
    if (selection.no_property && treatment_ == WithoutProperty::refuse)
      refusals.push_back(*selection.no_property);
    for (const Refusal& refusal : refusals) {
      if (!instance_.on_refused_property ||
          (has_nothing_to_answer(selection) && &refusal == &refusals.back()))
        throw Refusal(refusal);
      instance_.on_refused_property(refusal);
    }
  }

  Findings findings;

 private:
  ReadingTimeout reading_timeout() {
    if (!expected_.empty()) return ReadingTimeout(expected_);
    std::vector<ExpectedProperty> all;
    for (const std::string& asked : instance_.properties()) {
      for (ExpectedProperty& next : expected_properties(trim(asked), search_)) {
        if (next.text.empty() || !instance_.merges_repeats ||
            std::ranges::count(all, next.text, &ExpectedProperty::text) == 0)
          all.push_back(std::move(next));
      }
    }
    return ReadingTimeout(std::move(all));
  }

  bool has_nothing_to_answer(const PropertySelection& selection) const {
    return selection.selected.empty() &&
           (treatment_ == WithoutProperty::refuse || !selection.no_property);
  }

  void require_known_constants(const Model& model) {
    for (const auto& constant : constants_) {
      const std::string& name = constant.first;
      if ((model.syntax && find_named(model.syntax->definitions, name) != nullptr) ||
          std::ranges::count(model.open_constants, name) > 0 || search_.declares_constant(name))
        continue;
      fail<InputError>("{}: --const sets {}, but there is no such constant",
                       display_name(instance_.path), quote(name));
    }
  }

  const ModelInstance& instance_;
  WithoutProperty treatment_;
  ConstantTexts constants_;
  PropertySearch search_;
  /// The properties that fit the model's outline, if its reader gives one.
  std::vector<ExpectedProperty> expected_;
};

std::string bytes_of(const ModelInstance& instance) {
  if (instance.refusal) throw Refusal(*instance.refusal);
  return read_bytes(instance.path, instance.options.max_bytes);
}

std::vector<InstanceGame> games_from(std::string bytes, const ModelInstance& instance,
                                     WithoutProperty treatment) {
  const ReadOptions& options = instance.options;
  Reading reading(instance, treatment, 1);
  const Model model = reading.read(std::move(bytes));
  PropertySelection selection = reading.selection_for(model);
  warn_of(reading.findings.warnings(options.warn_of_rounding), options);
  reading.report(selection);
  std::vector<InstanceGame> games;
  for (SelectedProperty& selected : selection.selected) {
    warn_of(selected.findings.warnings(options.warn_of_rounding), options);
    const bool needs_storm_dialect = model.needs_storm_dialect || selected.needs_storm_dialect ||
                                     has_name_that_prism_refuses(*model.arena, selected.property) ||
                                     needs_storm_reward_files(instance.path, selected.property);
    const bool is_only_listed = model.listed_properties.size() == 1 &&
                                model.listed_properties[0].text == selected.property.text;
    games.push_back({Game(GameData(model.arena, std::move(selected.property))),
                     std::move(selected.props), std::move(selected.property_of_value),
                     needs_storm_dialect, is_only_listed});
  }
  if (const auto& no_property = selection.no_property; no_property && games.empty()) {
    // In a folder, a model without a property is counted in the summary and gets no warning unless
    // one was asked for.
    if (instance.folder.empty() || no_property->cause != Cause::no_property ||
        !instance.options.property.empty())
      warn_of({fmt::format("{}; so what needs a property stays empty", no_property->what())},
              options);
    games.push_back({Game(
        GameData(model.arena, {.targets = StateSet(model.arena->graph.state_count(), false)}))});
  }
  return games;
}

Game only_game(std::string bytes, const ModelInstance& instance) {
  std::vector<InstanceGame> games = games_from(std::move(bytes), instance, WithoutProperty::refuse);
  if (games.size() > 1)
    fail<UsageError>("'all' stands for {} properties, and only one is taken here", games.size());
  return std::move(games[0].game);
}

}  // namespace

std::vector<InstanceGame> read_instance(const ModelInstance& instance, WithoutProperty treatment) {
  if (!instance.game) return games_from(bytes_of(instance), instance, treatment);
  const Game& game = *instance.game;
  if (!game.data().has_property() && treatment == WithoutProperty::refuse)
    fail<UsageError>("{} has no property that ssggen can answer; give a property", instance.name);
  return {{.game = game, .property_of_value = game.property()}};
}

std::vector<Game> read_games(const fs::path& path, const std::vector<std::string>& properties,
                             const ReadOptions& options) {
  if (properties.empty()) return {};
  ModelInstance instance{.path = path,
                         .options = options,
                         .further_properties = {properties.begin() + 1, properties.end()},
                         .takes_step_bounds = true};
  instance.options.property = properties.front();
  std::vector<Game> games;
  for (InstanceGame& asked : read_instance(instance)) games.push_back(std::move(asked.game));
  return games;
}

Game read_game(const fs::path& path, const ReadOptions& options) {
  return read_game_from(read_bytes(path, options.max_bytes), path, options);
}

Game read_game_from(std::string bytes, const fs::path& path, const ReadOptions& options) {
  return only_game(std::move(bytes), {.path = path, .options = options, .takes_step_bounds = true});
}

ModelFindings validate_model(ModelInstance instance) {
  instance.takes_step_bounds = true;
  constexpr std::size_t findings_listed = 1000;
  Reading reading(instance, WithoutProperty::keep, findings_listed);
  const Model model = reading.read(bytes_of(instance));
  const PropertySelection selection = reading.selection_for(model);
  if (!selection.faults_in_own_file.empty()) throw Refusal(selection.faults_in_own_file[0]);
  reading.report(selection);
  if (selection.no_property && !instance.options.property.empty())
    warn_of({selection.no_property->what()}, instance.options);
  for (const auto kind : {Findings::rounded_probability, Findings::cancelled_probability})
    warn_of(reading.findings.lines(kind), instance.options);
  for (const std::string& fault : faults_in_rewards(*model.arena))
    warn_of({fault + "; so these rewards cannot be asked about"}, instance.options);
  const auto has_discount = [](const SelectedProperty& selected) {
    return is_discounted(selected.property.objective);
  };
  if (std::vector<std::string> ignored; std::ranges::none_of(selection.selected, has_discount)) {
    for (const SharedRewards& rewards : sound_rewards(*model.arena, ignored)) {
      if (!rewards->first_negative.empty())
        warn_of({rewards->first_negative +
                 "; so these rewards cannot be asked about without a discount"},
                instance.options);
    }
  }
  const Graph& graph = model.arena->graph;
  ModelFindings found{graph.state_count(), graph.action_count(), graph.transition_count(),
                      reading.findings.faults()};
  for (const SelectedProperty& selected : selection.selected) {
    for (std::string& line : selected.findings.faults()) found.findings.push_back(std::move(line));
  }
  return found;
}

std::string property_text(const ModelInstance& instance, std::string_view asked) {
  PropertySearch search(instance);
  const std::vector<ExpectedProperty> expected = expected_properties(trim(asked), search);
  return expected.size() == 1 ? expected[0].text : "";
}

}  // namespace ssggen
