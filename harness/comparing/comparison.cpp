#include "harness/comparing/comparison.hpp"

#include <cmath>

#include "formats/writing/side_files.hpp"
#include "harness/results/origin.hpp"
#include "support/hash.hpp"

namespace ssggen {
namespace {

GameFacts facts_of(const ModelInstance& instance, const Game& game, Answer answer,
                   const Monitor& monitor) {
  const SurveyedGame survey = survey_game(instance.name, game, monitor);
  GameFacts facts{.name = instance.name,
                  .set = instance.set,
                  .property = game.property(),
                  .constants = instance.constants(),
                  .lower = answer.lower,
                  .upper = answer.upper,
                  .origin = origin_of_instance(instance),
                  .is_trivial = survey.is_decided,
                  // With a letter in front, no spreadsheet takes it for a number.
                  .fingerprint = fmt::format("h{:016x}", survey.fingerprint)};
  for (const Field& field : survey.fields) {
    const double* number = std::get_if<double>(&field.cell);
    if (number != nullptr && std::isfinite(*number))
      facts.features.emplace_back(field.name, *number);
  }
  return facts;
}

}  // namespace

GameOrigin origin_of_instance(const ModelInstance& instance) {
  GameOrigin origin =
      origin_of(instance.name, instance.constants(), maker_of_props(own_props(instance.path)));
  if (!instance.family.empty()) origin.family = instance.family;
  return origin;
}

ComparedGame prepare_game(const ModelInstance& instance, InstanceGame read,
                          const std::vector<ComparedSolver>& solvers, const Rules& rules) {
  const Game game = read.game;
  SourceGame source = SourceGame::of(instance, std::move(read));
  const Monitor monitor = rules.reference_monitor();
  const Answer answer = ReferenceSolution(source.read.get().game, rules, monitor,
                                          ReferenceSolution::Scope::initial_states)
                            .answer();
  source.answer = answer;
  return {source.instance, facts_of(instance, game, answer, monitor), game.objective(),
          inputs_for(source, solvers, rules)};
}

std::string Comparison::key_of_run(const ComparedGame& game, std::size_t solver,
                                   std::size_t round) const {
  const GivenInput& input = game.inputs[solver];
  const GameFiles& files = input.trial.input.files;
  const GameFacts& facts = game.facts;
  const std::string place =
      game.instance.is_temporary
          ? facts.set + "/" + facts.title()
          : std::filesystem::absolute(game.instance.path).lexically_normal().native();
  return fmt::format(
      "{:016x}",
      hash_text(fmt::format("{}\n{}\n{}\n{}\n{}\n{} {} {} {} {}\n{} {} {} {} {}",
                            solvers[solver].name, solvers[solver].identity(), place, files.property,
                            files.constants, input.label, input.hash, facts.fingerprint,
                            facts.lower, facts.upper, rules.limits.seconds,
                            rules.limits.memory_bytes, rules.tolerance, rules.is_relative, round)));
}

RunRow Comparison::row_of(const ComparedGame& game, std::size_t solver,
                          Measurement measurement) const {
  return {game.facts,
          solvers[solver].name,
          {std::move(measurement),
           {game.inputs[solver].label, rules.limits.seconds,
            static_cast<double>(rules.limits.memory_bytes) / 1e6, rules.tolerance,
            rules.is_relative, solvers[solver].version(), solvers[solver].digest()},
           part}};
}

}  // namespace ssggen
