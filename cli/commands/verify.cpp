#include "cli/command.hpp"
#include "cli/printing.hpp"
#include "core/game_data.hpp"
#include "harness/arguments/inputs.hpp"
#include "solver/certificates/file.hpp"
#include "solver/certificates/verdict.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

std::string strategies_text(const Property& property, const CertificateFaults& faults) {
  if (!faults.other_player) return "Maximizer's and Minimizer's are proved";
  const Player proved = player_in_proof(property);
  return fmt::format(
      "{}'s is proved; {}'s{} is not: at state {}, {}", name_of(proved),
      name_of(proved == Player::maximizer ? Player::minimizer : Player::maximizer),
      property.role_of_coalition() != proved ? ", which the property asks about," : "",
      faults.other_player->state, faults.other_player->rule);
}

Exit run_verify(const Arguments& arguments, Console& console) {
  const std::string& path = arguments.required("certificate");
  const ModelInstance input =
      only_input(arguments, console, {.is_exact = true, .takes_step_bounds = true});
  const Game game = read_only_game(input);
  const Certificate certificate = parse_certificate(Source::read(path, input.options.max_bytes));
  const CertificateVerdict verdict = verdict_on(game, certificate, input.options.monitor);
  const CertificateFaults& faults = verdict.faults;

  Record record = {{"name", input.name}, {"valid", !faults.bounds}};
  std::vector<std::string> proved;
  std::string text;
  if (faults.bounds) {
    text = fmt::format("refuted at state {}: {}\n", faults.bounds->state, faults.bounds->rule);
  } else {
    const auto& [lower, upper] = verdict.bounds.value();
    record.insert(record.end(), {{"lower", lower.below()}, {"upper", upper.above()}});
    text = lower == upper ? fmt::format("proved: the value is {}\n", lower.text())
                          : fmt::format("proved: the value is from {} to {}\n",
                                        full_number(lower.below()), full_number(upper.above()));
    if (game.initial_states().size() > 1) {
      text += fmt::format("states     that is the {} of {} initial states\n",
                          game.data().property.selection == Property::Selection::greatest
                              ? "greatest value"
                              : "least value",
                          with_commas(game.initial_states().size()));
    }
    if (game.data().property.threshold) {
      const std::optional<bool> holds = verdict.holds;
      record.push_back({"holds", holds ? Cell(*holds) : Cell()});
      text += fmt::format("holds      {}\n", !holds   ? "open: the bounds lie on both sides"
                                             : *holds ? "true"
                                                      : "false");
    }
    text += fmt::format("strategies {}\n", strategies_text(game.data().property, faults));
    for (const Player player : {Player::maximizer, Player::minimizer}) {
      if (!faults.other_player || player == player_in_proof(game.data().property))
        proved.push_back(lower_case(name_of(player)));
    }
  }
  const auto& fault = verdict.fault(arguments.has("strategies"));
  if (fault)
    record.insert(record.end(),
                  {{"state", static_cast<double>(fault->state)}, {"rule", fault->rule}});
  record.insert(
      record.end(),
      {{"strategies", proved}, {"property", game.property()}, {"rounded", game.is_rounded()}});
  text += fmt::format("property   {}\n{}", printable(game.property()),
                      game.is_rounded() ? rounded_line : "");
  console.print(arguments.has("json") ? json_line(record) : text);
  return fault ? Exit::negative_finding : Exit::done;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check a certificate in exact arithmetic",
          "ssggen verify game.prism --certificate proof.csv",
          one_input,
          Options{{"certificate", "FILE", "The certificate: CSV with state,lower,upper,action"},
                  {"strategies", "", "Exit 1 unless both players' actions secure their bounds"},
                  json_option} +
              input_options(),
          run_verify};
}

}  // namespace ssggen::cli
