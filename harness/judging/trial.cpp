#include "harness/judging/trial.hpp"

#include "corpus/draw.hpp"
#include "formats/files_beside.hpp"
#include "properties/property_files.hpp"
#include "solver/certificates/checker.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

ModelInstance converted(const ModelInstance& instance, const Format& format,
                        const std::string& model_type, const fs::path& path) {
  const Game game = read_game(instance.path, instance.options);
  WriteOptions writing;
  writing.model_type = model_type;
  write_game(game, path, writing);
  ModelInstance served{instance.name, instance.set, path};
  served.options.max_states = largest_game_size;
  served.options.property = written_as(game, format, {.model_type = model_type}).property;
  if (game.initial_states().size() > 1) {
    const bool wants_greatest = game.data().property.selection == Property::Selection::greatest;
    served.options.property = fmt::format("filter({}, {}, \"init\")",
                                          wants_greatest ? "max" : "min", served.options.property);
  }
  return served;
}

}  // namespace

ModelInstance for_a_solver(const ModelInstance& instance, const InstanceGame& asked) {
  if (instance.path == "-") fail<UsageError>("a solver reads each game anew, so it needs files");
  ModelInstance game = instance;
  game.options.property = asked.property_of_value;
  game.options.props = asked.props;
  game.options.on_warning = nullptr;
  game.options.monitor = {};
  game.further_properties.clear();
  game.on_refused_property = nullptr;
  return game;
}

std::vector<KnownGame> prove_games(const ModelInstance& instance) {
  std::vector<KnownGame> games;
  for (const InstanceGame& asked : read_instance(instance)) {
    ModelInstance game = for_a_solver(instance, asked);
    const Certificate certificate = certificate_for(asked.game, false, instance.options.monitor);
    require_valid(asked.game, certificate, instance.options.monitor);
    const auto [lower, upper] = proved_amounts(asked.game, certificate);
    games.push_back({std::move(game), {lower.below(), upper.above()}, asked.property_of_value});
  }
  return games;
}

ServedGame::ServedGame(const ModelInstance& game, const Solver& solver,
                       const InputConversion& conversion)
    : instance_(game) {
  const Format* given = format_of_path(game.path);
  const Format* needed =
      conversion.format != nullptr ? conversion.format : solver.format_for(given);
  const bool is_packed = compression_of_name(game.path.native()) != Compression::plain;
  const bool rewrites = conversion.rewrites || !conversion.model_type.empty();
  if (!rewrites && (needed == nullptr || (needed == given && !is_packed))) return;
  if (needed == nullptr || !needed->is_read_and_written())
    needed = given != nullptr && given->is_read_and_written() ? given
                                                              : find_named(formats(), "explicit");
  const fs::path path = (scratch_.emplace().path() / "game") += needed->extensions.front();
  if (needed != given || rewrites || needed->labels_text != nullptr) {
    instance_ = converted(game, *needed, conversion.model_type, path);
    return;
  }
  write_file(path, read_bytes(game.path, game.options.max_bytes));
  if (game.options.props.empty()) instance_.options.props = props_beside(game.path);
  instance_.path = path;
}

Judgement try_solver(const Solver& solver, const KnownGame& known, const Rules& rules,
                     const InputConversion& conversion) {
  const ServedGame served(known.game, solver, conversion);
  const ModelInstance& game = served.instance();
  const Lazy<ReferenceSolution> reference(
      [&] { return ReferenceSolution(read_game(game.path, game.options), rules, {}); });
  Judgement judgement =
      judge(solver.answer(game, rules.depth, rules.limits), known.answer, reference, rules);
  if (known.answer.lower > 0 && !rules.excess({0, 0}, known.answer) &&
      is_reward_property(known.property))
    judgement.absent.emplace_back("the reward is so small that it needs --relative");
  return judgement;
}

ModelInstance write_case(const cases::TestCase& test, const Format& format,
                         const fs::path& folder) {
  const std::vector<fs::path> files = test.write(format, folder / "game");
  ModelInstance game{"game", "", files.front()};
  game.options.property = test.property(format);
  game.options.props = files.back();
  if (format.labels_text != nullptr) game.options.labels = files[1];
  return game;
}

CaseResult try_case(const Solver& solver, const cases::TestCase& test, const Format& format,
                    const Rules& rules, const Monitor& monitor) {
  const ScratchFolder scratch;
  const ModelInstance game = write_case(test, format, scratch.path());
  const Lazy<ReferenceSolution> reference(
      ReferenceSolution(read_game(game.path, game.options), rules, monitor));
  const Answer answer = reference.get().answer();
  if (monitor.expired() || rules.limits.is_cancelled())
    return {answer, game.options.property, {"cancelled"}};
  return {answer, game.options.property,
          judge(solver.answer(game, rules.depth, rules.limits), answer, reference, rules)};
}

}  // namespace ssggen
