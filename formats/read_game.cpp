#include "formats/read_game.hpp"

#include "formats/constants.hpp"
#include "formats/format_table.hpp"
#include "formats/objective.hpp"
#include "formats/written_rewards.hpp"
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

/// A model, read once for all that is asked of it.
class Reading {
 public:
  Reading(const ListedGame& listed, WithoutQuestion treatment, std::size_t findings_listed)
      : findings(findings_listed),
        listed_(listed),
        treatment_(treatment),
        constants_(parse_constants(listed.options.constants)),
        search_(listed) {}

  Model read(std::string bytes) {
    const ReadOptions& options = listed_.options;
    const Format& format = input_format(bytes, listed_.path, options);
    const auto check_outline = [&](const Model& outline) {
      const Objectives objectives = objectives_for(outline);
      if (is_hopeless(objectives)) report(objectives);
    };
    return format.read(
        {{options, constants_, findings}, listed_.path, std::move(bytes), check_outline});
  }

  Objectives objectives_for(const Model& model) {
    if (!listed_.options.ignore_unknown_constants) require_known_constants(model);
    return choose_objectives(listed_, search_, model, {listed_.options, constants_, findings});
  }

  /// Throws if nothing is left to do.
  void report(const Objectives& objectives) const {
    warn_of(objectives.warnings, listed_.options);
    std::vector<Refusal> refusals = objectives.refusals;
    if (objectives.lack && treatment_ == WithoutQuestion::refuse)
      refusals.push_back(*objectives.lack);
    for (const Refusal& refusal : refusals) {
      if (!listed_.on_refused_property || (is_hopeless(objectives) && &refusal == &refusals.back()))
        throw Refusal(refusal);
      listed_.on_refused_property(refusal);
    }
  }

  Findings findings;

 private:
  bool is_hopeless(const Objectives& objectives) const {
    return objectives.posed.empty() && (treatment_ == WithoutQuestion::refuse || !objectives.lack);
  }

  void require_known_constants(const Model& model) {
    for (const auto& constant : constants_) {
      const std::string& name = constant.first;
      if ((model.syntax && find_named(model.syntax->definitions, name) != nullptr) ||
          search_.declares_constant(name))
        continue;
      fail<InputError>("{}: --const sets {}, but there is no such constant",
                       display_name(listed_.path), quote(name));
    }
  }

  const ListedGame& listed_;
  WithoutQuestion treatment_;
  ConstantTexts constants_;
  PropertySearch search_;
};

std::string bytes_of(const ListedGame& listed) {
  if (listed.refusal) throw Refusal(*listed.refusal);
  return read_bytes(listed.path, listed.options.max_bytes);
}

std::vector<AskedGame> games_from(std::string bytes, const ListedGame& listed,
                                  WithoutQuestion treatment) {
  const ReadOptions& options = listed.options;
  Reading reading(listed, treatment, 1);
  const Model model = reading.read(std::move(bytes));
  Objectives objectives = reading.objectives_for(model);
  warn_of(reading.findings.warnings(options.warn_of_rounding), options);
  reading.report(objectives);
  std::vector<AskedGame> games;
  for (Posed& posed : objectives.posed) {
    warn_of(posed.findings.warnings(options.warn_of_rounding), options);
    games.push_back({Game(GameData(model.arena, std::move(posed.question))), std::move(posed.props),
                     std::move(posed.property_of_value)});
  }
  if (const auto& lack = objectives.lack; lack && games.empty()) {
    // A folder's summary counts those that are in order.
    if (listed.folder.empty() || lack->cause != Cause::no_question)
      warn_of({fmt::format("{}; so what needs a question stays empty", lack->what())}, options);
    games.push_back({Game(
        GameData(model.arena, {.targets = StateSet(model.arena->graph.state_count(), false)}))});
  }
  return games;
}

Game only_game(std::string bytes, const ListedGame& listed) {
  std::vector<AskedGame> games = games_from(std::move(bytes), listed, WithoutQuestion::refuse);
  if (games.size() > 1)
    fail<UsageError>("'all' stands for {} properties, and only one is taken here", games.size());
  return std::move(games[0].game);
}

}  // namespace

std::vector<AskedGame> read_listed(const ListedGame& listed, WithoutQuestion treatment) {
  return games_from(bytes_of(listed), listed, treatment);
}

std::vector<Game> read_games(const fs::path& path, const std::vector<std::string>& properties,
                             const ReadOptions& options) {
  if (properties.empty()) return {};
  ListedGame listed{.path = path,
                    .options = options,
                    .further_properties = {properties.begin() + 1, properties.end()}};
  listed.options.property = properties.front();
  std::vector<Game> games;
  for (AskedGame& asked : read_listed(listed)) games.push_back(std::move(asked.game));
  return games;
}

Game read_game(const fs::path& path, const ReadOptions& options) {
  return read_game_from(read_bytes(path, options.max_bytes), path, options);
}

Game read_game_from(std::string bytes, const fs::path& path, const ReadOptions& options) {
  return only_game(std::move(bytes), {.path = path, .options = options});
}

Inspection inspect_model(const ListedGame& listed) {
  constexpr std::size_t findings_listed = 1000;
  Reading reading(listed, WithoutQuestion::keep, findings_listed);
  const Model model = reading.read(bytes_of(listed));
  const Objectives objectives = reading.objectives_for(model);
  if (!objectives.slips.empty()) throw Refusal(objectives.slips[0]);
  reading.report(objectives);
  for (const auto kind : {Findings::rounded_probability, Findings::cancelled_probability})
    warn_of(reading.findings.lines(kind), listed.options);
  for (const std::string& fault : faults_in_rewards(*model.arena))
    warn_of({fault + "; so these rewards cannot be asked about"}, listed.options);
  const Graph& graph = model.arena->graph;
  Inspection inspection{graph.state_count(), graph.action_count(), graph.transition_count(),
                        reading.findings.faults()};
  for (const Posed& posed : objectives.posed) {
    for (std::string& line : posed.findings.faults())
      inspection.findings.push_back(std::move(line));
  }
  return inspection;
}

std::string property_text(const ListedGame& listed, std::string_view asked) {
  PropertySearch search(listed);
  return likely_property(trim(asked), search);
}

}  // namespace ssggen
