#include "cli/inputs.hpp"
#include "cli/record_style.hpp"
#include "solver/certificates/file.hpp"
#include "support/numbers.hpp"

namespace ssggen::cli {
namespace {

Exit run(const Arguments& arguments, Console& console) {
  const std::string& path = arguments.required("certificate");
  const Monitor monitor = console.monitor();
  const Game game = read_input(arguments, console, monitor);
  const Certificate certificate =
      parse_certificate(Source::read(path, arguments.count("max-bytes")));
  const auto refutation = verify(game, certificate, monitor);

  Record record = {{"name", name_of_game(arguments.operands[0])}, {"valid", !refutation}};
  std::string text;
  if (refutation) {
    record.insert(record.end(),
                  {{"state", static_cast<double>(refutation->state)}, {"rule", refutation->rule}});
    text = fmt::format("refuted at state {}: {}\n", refutation->state, refutation->rule);
  } else {
    const auto [lower, upper] = proved_answer(game, certificate);
    record.insert(record.end(),
                  {{"lower", printable_below(lower)}, {"upper", printable_above(upper)}});
    text = lower == upper ? fmt::format("proved: the value is {}\n", lower.get_str())
                          : fmt::format("proved: the value is from {} to {}\n",
                                        printable_below(lower), printable_above(upper));
  }
  console.print(arguments.has("json") ? json_line(record) : text);
  return refutation ? Exit::negative_finding : Exit::done;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check a certificate in exact arithmetic",
          "ssggen verify game.prism --certificate proof.csv",
          one_input(),
          Options{{"certificate", "FILE", "The certificate: CSV with state,lower,upper,action"},
                  json_option} +
              input_options(),
          run};
}

}  // namespace ssggen::cli
