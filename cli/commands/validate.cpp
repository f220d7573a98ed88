#include <atomic>

#include "cli/inputs.hpp"
#include "harness/batch/left_out.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

Exit run_validate(const Arguments& arguments, Console& console) {
  std::atomic<bool> has_findings = false;
  const auto games = input_instances(arguments, console, Claims::exact);
  const Batch batch = for_each_game(games, console, [&](std::size_t, const ModelInstance& game) {
    const Inspection found = inspect_model(game);
    if (found.findings.empty()) {
      return fmt::format("{}{}: ok, {} states, {} actions, {} transitions\n",
                         display_name(game.path), printable(game.constants_suffix()), found.states,
                         found.actions, found.transitions);
    }
    has_findings = true;
    const std::string ending = printable(game.constants_suffix()) + "\n";
    return join(found.findings, ending) + ending;
  });
  summarise_left_out(games, batch, console);
  return std::max(batch.status, has_findings ? Exit::negative_finding : Exit::done);
}

}  // namespace

Command validate_command() {
  return {"validate",
          "Check models for deadlocks, inexact sums, guards that rounding decides, and more",
          "ssggen validate models/",
          several_inputs(),
          input_options(),
          run_validate};
}

}  // namespace ssggen::cli
