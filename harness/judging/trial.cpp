#include "harness/judging/trial.hpp"

#include "corpus/draw.hpp"
#include "formats/files_beside.hpp"
#include "formats/property_files.hpp"
#include "solver/certificates/checker.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

ListedGame converted(const ListedGame& listed, const Format& format, const std::string& model_type,
                     const fs::path& path) {
  const Game game = read_game(listed.path, listed.options);
  WriteOptions writing;
  writing.model_type = model_type;
  write_game(game, path, writing);
  ListedGame served{listed.name, listed.set, path};
  served.options.max_states = largest_game_size;
  served.options.property = written_as(game, format, model_type).property;
  if (game.initial_states().size() > 1) {
    const bool wants_greatest = game.data().question.selection == Question::Selection::greatest;
    served.options.property = fmt::format("filter({}, {}, \"init\")",
                                          wants_greatest ? "max" : "min", served.options.property);
  }
  return served;
}

}  // namespace

ListedGame for_a_solver(const ListedGame& listed, const AskedGame& asked) {
  if (listed.path == "-") fail<UsageError>("a solver reads each game anew, so it needs files");
  ListedGame game = listed;
  game.options.property = asked.property_of_value;
  game.options.props = asked.props;
  game.options.on_warning = nullptr;
  game.options.monitor = {};
  game.further_properties.clear();
  game.on_refused_property = nullptr;
  return game;
}

std::vector<KnownGame> prove_games(const ListedGame& listed) {
  std::vector<KnownGame> games;
  for (const AskedGame& asked : read_listed(listed)) {
    ListedGame game = for_a_solver(listed, asked);
    const Certificate certificate = certificate_for(asked.game, false, listed.options.monitor);
    require_valid(asked.game, certificate, listed.options.monitor);
    const auto [lower, upper] = proved_amounts(asked.game, certificate);
    games.push_back({std::move(game), {lower.below(), upper.above()}, asked.property_of_value});
  }
  return games;
}

ServedGame::ServedGame(const ListedGame& game, const Solver& solver, const Serving& serving)
    : listed_(game) {
  const Format* given = format_of_path(game.path);
  const Format* needed = serving.format != nullptr ? serving.format : solver.format_for(given);
  const bool is_packed = compression_of_name(game.path.native()) != Compression::plain;
  const bool rewrites = serving.rewrites || !serving.model_type.empty();
  if (!rewrites && (needed == nullptr || (needed == given && !is_packed))) return;
  if (needed == nullptr || !needed->is_read_and_written())
    needed = given != nullptr && given->is_read_and_written() ? given
                                                              : find_named(formats(), "explicit");
  const fs::path path = (scratch_.emplace().path() / "game") += needed->extensions.front();
  if (needed != given || rewrites || needed->labels_text != nullptr) {
    listed_ = converted(game, *needed, serving.model_type, path);
    return;
  }
  write_file(path, read_bytes(game.path, game.options.max_bytes));
  if (game.options.props.empty()) listed_.options.props = props_beside(game.path);
  listed_.path = path;
}

Judgement try_solver(const Solver& solver, const KnownGame& known, const Rules& rules,
                     const Serving& serving) {
  const ServedGame served(known.game, solver, serving);
  const ListedGame& game = served.listed();
  const Lazy<Truth> truth([&] { return Truth(read_game(game.path, game.options), rules, {}); });
  Judgement judgement =
      judge(solver.answer(game, rules.depth, rules.limits), known.answer, truth, rules);
  if (known.answer.lower > 0 && !rules.excess({0, 0}, known.answer) &&
      is_reward_property(known.property))
    judgement.absent.emplace_back("the reward is so small that it needs --relative");
  return judgement;
}

ListedGame write_case(const cases::TestCase& test, const Format& format, const fs::path& folder) {
  const std::vector<fs::path> files = test.write(format, folder / "game");
  ListedGame game{"game", "", files.front()};
  game.options.property = test.property(format);
  game.options.props = files.back();
  if (format.labels_text != nullptr) game.options.labels = files[1];
  return game;
}

CaseResult try_case(const Solver& solver, const cases::TestCase& test, const Format& format,
                    const Rules& rules, const Monitor& monitor) {
  const ScratchFolder scratch;
  const ListedGame game = write_case(test, format, scratch.path());
  const Lazy<Truth> truth(Truth(read_game(game.path, game.options), rules, monitor));
  const Answer answer = truth.get().answer();
  if (monitor.expired() || rules.limits.is_cancelled())
    return {answer, game.options.property, {"cancelled"}};
  return {answer, game.options.property,
          judge(solver.answer(game, rules.depth, rules.limits), answer, truth, rules)};
}

}  // namespace ssggen
