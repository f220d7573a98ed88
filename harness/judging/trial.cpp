#include "harness/judging/trial.hpp"

#include "core/game_data.hpp"
#include "formats/writing/written_property.hpp"
#include "properties/property_source.hpp"
#include "support/files/output_file.hpp"
#include "support/files/source.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Drops the monitor and the callbacks too, since they refer to the caller's loop.
ModelInstance with_one_property(ModelInstance instance, std::string property) {
  instance.options.property = std::move(property);
  instance.options.on_warning = nullptr;
  instance.options.monitor = {};
  instance.further_properties.clear();
  instance.on_refused_property = nullptr;
  return instance;
}

Lazy<InstanceGame> read_when_needed(const ModelInstance& instance, const Rules& rules) {
  return Lazy<InstanceGame>([instance, rules] {
    ModelInstance monitored = instance;
    monitored.options.monitor = rules.reference_monitor();
    return std::move(read_instance(monitored).front());
  });
}

Lazy<Game> game_of(const Lazy<InstanceGame>& read) {
  return Lazy<Game>([read] { return read.get().game; });
}

Lazy<ReferenceSolution> solved_when_needed(const Lazy<Game>& game, const Rules& rules) {
  return Lazy<ReferenceSolution>([game, rules] {
    const Game& read = game.get();
    return ReferenceSolution(read, rules, rules.reference_monitor());
  });
}

/// False also if the property is none that ssggen can parse.
bool has_in_query(const std::string& property, bool (*has)(const prism::Query&)) {
  bool is_there = false;
  refusal_in([&] {
    const PropertySource parsed = PropertySource::of_text(property);
    is_there = parsed.properties[0].query && has(*parsed.properties[0].query);
  });
  return is_there;
}

bool has_threshold(const prism::Query& query) { return query.relation.has_value(); }

/// Storm counts players from 0, has no `R{2}`, and lacks some of PRISM's operators.
bool has_prism_only_syntax(const prism::Query& query) {
  using Query = prism::Query;
  const auto is_number = [](std::string_view player) { return parse_unsigned(player).has_value(); };
  return query.reward_number != none || query.is_subtracted ||
         query.path == Query::Path::weak_until || query.path == Query::Path::release ||
         query.filter == Query::Filter::first || query.filter == Query::Filter::state ||
         (query.coalition && std::ranges::any_of(*query.coalition, is_number));
}

/// PRISM then takes the first reward structure, and Storm requires that there is only one.
bool has_unnamed_rewards(const prism::Query& query) {
  return query.letter == 'R' && !query.reward_name;
}

bool has_player_without_states(const Arena& arena) {
  if (arena.player_count < 2) return false;
  std::vector<bool> owns_one(arena.player_count, false);
  for (const auto player : arena.players) owns_one[player] = true;
  return std::ranges::count(owns_one, false) > 0;
}

/// True if a reader of that dialect would refuse the game's own files, or take them for another
/// game. A model that ssggen cannot read, or not in time, is passed on as it is.
bool is_misread_in(Dialect dialect, const SourceGame& source) {
  try {
    source.read.get();
  } catch (const InputError&) {
    return false;
  } catch (const Timeout&) {
    return false;
  }
  const InstanceGame& read = source.read.get();
  const Arena& arena = read.game.data().arena;
  const std::string& property = source.instance.options.property;
  if (source.instance.options.exact_guards) return true;
  if (const Format* format = format_of_path(source.instance.path);
      format != nullptr && !format->needs_props())
    return format->has_own_property || dialect != Dialect::storm;
  switch (dialect) {
    case Dialect::prism:
      return read.needs_storm_dialect;
    case Dialect::storm:
      return has_in_query(property, has_prism_only_syntax) || has_player_without_states(arena) ||
             (has_in_query(property, has_unnamed_rewards) &&
              arena.reward_structures.get().size() > 1) ||
             (extension_of(source.instance.path) == ".tra" && !read.needs_storm_dialect);
    case Dialect::quantecon:
    case Dialect::sparse:
      break;
  }
  return true;
}

/// True if a solver that goes by the file alone would not answer about this game: the property is
/// another, the first vertex is probabilistic, or the arrays lack actions and so number the rest
/// otherwise.
bool differs_from_own_file(const SourceGame& source) {
  const Format* format = format_of_path(source.instance.path);
  if (format == nullptr || !format->has_own_property || refusal_in([&] { source.read.get(); }))
    return false;
  const Game& game = source.read.get().game;
  bool is_same = false;
  refusal_in([&] { is_same = game == read_game(source.instance.path); });
  return !is_same || (format->has_players ? game.initial_state() != 0
                                          : !game.data().arena.action_labels.names.empty());
}

/// The game's own files, or copies if the solver would not find them or cannot unpack them.
GameFiles files_as_they_are(const ModelInstance& instance, const Solver& solver,
                            const InputConversion& conversion) {
  GameFiles files = GameFiles::of(instance);
  const bool names_a_format = conversion.format != nullptr || conversion.dialect ||
                              solver.format_for(format_of_path(instance.path)) != nullptr;
  const bool needs_plain_names =
      conversion.dialect || (!instance.options.labels.empty() && !solver.takes_labels());
  if (!(names_a_format && compression_of_name(instance.path.native()) != Compression::plain) &&
      !(needs_plain_names && !files.have_plain_names()))
    return files;
  auto scratch = std::make_shared<ScratchFolder>();
  GameFiles copy = files.copied_to(scratch->path());
  copy.scratch = std::move(scratch);
  return copy;
}

}  // namespace

void Trial::unload(const Rules& rules) {
  input.game = game_of(read_when_needed(instance, rules));
  reference = solved_when_needed(input.game, rules);
}

SourceGame SourceGame::of(const ModelInstance& instance, InstanceGame read) {
  if (instance.path == "-") fail<UsageError>("a solver reads each game anew, so it needs files");
  ModelInstance own = with_one_property(instance, read.property_of_value);
  own.options.props = read.props;
  if (read.property_of_value != read.game.property()) {
    Property property = read.game.data().property;
    property.text = read.property_of_value;
    property.threshold.reset();
    if (property.selection == Property::Selection::range)
      property.selection = Property::Selection::least;
    read.game = Game(GameData(read.game.data().shared_arena(), std::move(property)));
  }
  return {std::move(own), Lazy<InstanceGame>(std::move(read))};
}

SourceGame SourceGame::of(const KnownGame& known, const Rules& rules) {
  SourceGame source{with_one_property(known.game, known.property),
                    read_when_needed(known.game, rules), false, known.answer};
  std::string& property = source.instance.options.property;
  if (!is_property_text(property))
    refusal_in([&] { property = source.read.get().game.property(); });
  source.is_threshold = has_in_query(property, has_threshold);
  return source;
}

const Format& default_format_for(Dialect dialect) {
  return named(formats(),
               dialect == Dialect::storm      ? "prism"
               : is_layout_of_arrays(dialect) ? "npz"
                                              : "explicit",
               "format");
}

GameFiles write_for_a_solver(const Game& game, const Format& format, const WriteOptions& options,
                             const std::string& name) {
  auto scratch = std::make_shared<ScratchFolder>();
  const fs::path stem = scratch->path() / name;
  GameFiles files{.model = fs::path(stem) += format.extensions.front(),
                  .labels = format.labels_text != nullptr ? fs::path(stem) += ".lab" : fs::path(),
                  .props = fs::path(stem) += ".props",
                  .property = written_as(game, format, options).property,
                  .scratch = std::move(scratch)};
  WriteOptions named_format = options;
  named_format.format = format.name;
  write_game(game, files.model, named_format);
  if (!format.needs_props()) {
    files.property = read_game(files.model, {.max_states = largest_game_size}).property();
    write_file(files.props, files.property + "\n");
  } else if (game.initial_states().size() > 1) {
    const bool wants_greatest = game.data().property.selection == Property::Selection::greatest;
    files.property =
        fmt::format("filter({}, {}, \"init\")", wants_greatest ? "max" : "min", files.property);
    write_file(files.props, files.property + "\n");
  }
  return files;
}

std::string model_type_for(const SourceGame& source, const Solver& solver,
                           const InputConversion& conversion) {
  if (!conversion.model_type.empty() || solver.takes_games() ||
      refusal_in([&] { source.read.get(); }))
    return conversion.model_type;
  const Game& game = source.read.get().game;
  return first_choice_of(game, Player::maximizer) == none ||
                 first_choice_of(game, Player::minimizer) == none
             ? "mdp"
             : "";
}

const Format* format_to_convert_to(const SourceGame& source, const Solver& solver,
                                   const InputConversion& conversion) {
  const fs::path& path = source.instance.path;
  const Format* given = format_of_path(path);
  const Format* needed =
      conversion.format != nullptr ? conversion.format : solver.format_for(given);
  const bool is_packed_explicit = needed != nullptr && needed->labels_text != nullptr &&
                                  compression_of_name(path.native()) != Compression::plain;
  // Users' arrays come in many layouts, and need not hold the discount that is asked.
  const bool is_for_arrays = needed != nullptr && needed->holds_arrays;
  const bool has_other_type =
      !conversion.model_type.empty() ||
      (!model_type_for(source, solver, conversion).empty() &&
       model_type_of(source.read.get().game.data().arena) == ModelType::smg);
  // A solver that reads its property from the model must find just the one there.
  const bool has_other_properties =
      given != nullptr && given->lists_properties && (needed == given || conversion.dialect) &&
      !refusal_in([&] { source.read.get(); }) && !source.read.get().is_only_listed;
  if (!conversion.rewrites && !has_other_properties && !has_other_type && !is_packed_explicit &&
      !is_for_arrays && (needed == nullptr || needed == given) && !differs_from_own_file(source) &&
      !(conversion.dialect && is_misread_in(*conversion.dialect, source)))
    return nullptr;
  if (needed != nullptr && needed->serves_solvers()) return needed;
  const Dialect dialect = conversion.dialect.value_or(Dialect::prism);
  return given != nullptr && given->serves_solvers() && is_written_in(*given, dialect) &&
                 (given->needs_props() || !conversion.dialect)
             ? given
             : &default_format_for(dialect);
}

Trial make_trial(const SourceGame& source, const Solver& solver, const InputConversion& conversion,
                 const Rules& rules) {
  SolverInput input{game_of(source.read), source.is_threshold};
  ModelInstance instance = source.instance;
  if (const Format* format = format_to_convert_to(source, solver, conversion)) {
    const Game& original = source.read.get().game;
    input.files =
        write_for_a_solver(original, *format,
                           {.monitor = rules.reference_monitor(),
                            .model_type = model_type_for(source, solver, conversion),
                            .dialect = name_of(conversion.dialect.value_or(Dialect::prism))});
    // A format may round numbers or renumber states, so the solver is judged by what it gets.
    instance.path = input.files.model;
    instance.options = {.property = input.files.property, .max_states = largest_game_size};
    input.game = game_of(read_when_needed(instance, rules));
    input.is_threshold = false;
  } else {
    input.files = files_as_they_are(instance, solver, conversion);
  }
  if (source.answer)
    return {input, *source.answer, solved_when_needed(input.game, rules), std::move(instance)};
  const Game& game = input.game.get();
  ReferenceSolution reference(game, rules, rules.reference_monitor(),
                              ReferenceSolution::Scope::certified);
  const Answer answer = reference.answer();
  return {std::move(input), answer, Lazy(std::move(reference)), std::move(instance)};
}

Trial make_trial(const Game& game, const Rules& rules, const Monitor& monitor) {
  ReferenceSolution reference(game, rules, monitor);
  const Answer answer = reference.answer();
  return {
      {Lazy(game), game.data().property.threshold.has_value()}, answer, Lazy(std::move(reference))};
}

}  // namespace ssggen
