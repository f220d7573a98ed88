#include "harness/comparing/comparison.hpp"

#include <nlohmann/json.hpp>

#include "formats/read_game.hpp"
#include "solver/options.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Takes a flag of `solve` without its dashes: `relative`, or `epsilon=1e-4`.
void set_option(SolveOptions& options, const std::string& word) {
  const std::vector<std::string> sides = split(word, '=');
  std::vector<std::string> known;
  for (const SolveOption& option : solve_options()) {
    if (option.names_a_file()) continue;
    const bool has_value = !option.placeholder.empty();
    if (option.name == sides[0] && sides.size() == (has_value ? 2 : 1))
      return option.set_in(options, sides.back());
    known.push_back(fmt::format("{}{}{}", option.name, has_value ? "=" : "", option.placeholder));
  }
  fail_unknown("option", word, known);
}

std::vector<std::string> input_words(const ListedGame& game) {
  const ReadOptions& options = game.options;
  std::vector<std::string> words = {std::filesystem::absolute(game.path),
                                    fmt::format("--max-states={}", options.max_states)};
  for (const auto& [flag, value] :
       {std::pair<const char*, std::string>("property", options.property),
        {"props", options.props},
        {"const", options.constants},
        {"labels", options.labels},
        {"input-format", options.format},
        {"max-bytes", options.max_bytes ? std::to_string(*options.max_bytes) : ""}}) {
    if (!value.empty()) words.push_back(fmt::format("--{}={}", flag, value));
  }
  if (options.ignore_unknown_constants) words.emplace_back("--ignore-unknown-constants");
  if (options.exact_guards) words.emplace_back("--exact-guards");
  return words;
}

Measurement measurement_of(const Judgement& judgement) {
  return {judgement.verdict,
          judgement.got,
          judgement.process.seconds,
          std::nullopt,
          static_cast<double>(judgement.process.peak_bytes) / 1e6,
          {},
          judgement.detail};
}

}  // namespace

std::vector<ComparedGame> prepare_games(const ListedGame& listed) {
  if (listed.path == "-")
    fail<UsageError>("a comparison reads each game many times, so it needs files");
  SolveOptions options;
  options.monitor = listed.options.monitor;
  std::vector<ComparedGame> games;
  for (const AskedGame& asked : read_listed(listed)) {
    const Solution solution = solve(asked.game, options);
    if (!solution.converged)
      fail<NotAchieved>("its value could not be found, so no result can be judged");
    ListedGame game = listed;
    game.options.property = asked.property_of_value;
    game.options.props = asked.props;
    game.further_properties.clear();
    game.on_refused_property = nullptr;
    games.push_back({{std::move(game), {solution.lower, solution.upper}, asked.game.property()},
                     survey_game(listed.name, asked.game, {})});
  }
  return games;
}

Contender Contender::algorithm(const std::string& spec, const std::string& program) {
  const std::vector<std::string> words = split(spec, '+');
  SolveOptions options;
  options.algorithm = words[0];
  Contender contender;
  contender.name = spec;
  contender.command_ = {program,   "solve",       "--json",
                        "--quiet", "--threads=1", "--algorithm=" + words[0]};
  for (std::size_t index = 1; index < words.size(); ++index) {
    set_option(options, words[index]);
    contender.command_.push_back("--" + words[index]);
  }
  algorithm_for(options);
  return contender;
}

std::string Contender::key_of_run(const ComparedGame& game, const Rules& rules) const {
  const std::string text = fmt::format(
      "{}\n{}\n{}\n{} {} {} {} {}", name, solver_ ? solver_->identity() : "",
      std::filesystem::absolute(game.known.game.path).native(), game.survey.fingerprint,
      game.known.answer.lower, rules.limits.seconds, rules.limits.memory_bytes, rules.tolerance);
  return fmt::format("{:016x}", hash_text(text));
}

Measurement Contender::run(const ComparedGame& game, const Rules& rules) const {
  if (solver_) return measurement_of(solver_->run(game.known.game, game.known.answer, rules));

  std::vector<std::string> command = command_;
  for (std::string& word : input_words(game.known.game)) command.push_back(std::move(word));
  ProcessResult process = run_process(command, rules.limits);
  const auto result = nlohmann::ordered_json::parse(process.output, nullptr, false);
  if (!result.is_object())
    return measurement_of(judge(std::move(process), std::nullopt, game.known.answer, rules));

  Measurement measurement = measurement_of(
      judge(std::move(process), result.at("value").get<double>(), game.known.answer, rules));
  if (result.at("converged") == false) {
    measurement.verdict = "no-result";
    measurement.detail = "it stalls";
  }
  measurement.solve_seconds = result.at("solve_seconds").get<double>();
  for (const auto& counter : result.at("counters").items())
    add_count(measurement.counters, counter.key(), counter.value().get<std::uint64_t>());
  return measurement;
}

Record run_record(const ComparedGame& game, const std::string& contender,
                  const Measurement& measurement) {
  return {{"name", game.known.game.name},
          {"set", game.known.game.set},
          {"algorithm", contender},
          {"verdict", measurement.verdict},
          {"got", cell_of(measurement.got)},
          {"lower", game.known.answer.lower},
          {"upper", game.known.answer.upper},
          {"seconds", measurement.seconds},
          {"solve_seconds", cell_of(measurement.solve_seconds)},
          {"peak_megabytes", measurement.peak_megabytes},
          {"counters", measurement.counters},
          {"detail", measurement.detail},
          {"property", game.known.property},
          field_if_any("constants", game.known.game.options.constants)};
}

}  // namespace ssggen
