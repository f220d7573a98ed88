#include "harness/commands/validate.hpp"

#include <atomic>

#include "harness/arguments/inputs.hpp"
#include "harness/batch/instance_loop.hpp"
#include "harness/batch/left_out.hpp"
#include "support/files/source.hpp"
#include "support/text.hpp"

namespace ssggen {

ValidateResult validate_inputs(const Arguments& arguments, Frontend& frontend) {
  const auto games = input_instances(arguments, frontend, {.is_exact = true});
  std::atomic<bool> has_findings = false;
  ValidateResult result{.rows = std::vector<Record>(games.size())};
  result.batch = for_each_game(games, frontend, [&](std::size_t index, const ModelInstance& game) {
    const auto found = validate_model(game);
    result.rows[index] = {{"name", game.name},
                          {"model", game.path.native()},
                          {"constants", game.constants()},
                          {"states", static_cast<double>(found.states)},
                          {"actions", static_cast<double>(found.actions)},
                          {"transitions", static_cast<double>(found.transitions)},
                          {"findings", found.findings}};
    const std::string constants = printable(game.constants_suffix());
    if (found.findings.empty()) {
      return fmt::format("{}{}: ok, {} states, {} actions, {} transitions\n",
                         display_name(game.path), constants, found.states, found.actions,
                         found.transitions);
    }
    has_findings = true;
    return join(found.findings, constants + "\n") + constants + "\n";
  });
  summarise_left_out(games, result.batch, frontend);
  std::erase_if(result.rows, [](const Record& row) { return row.empty(); });
  result.status = std::max(result.batch.status, has_findings ? Exit::negative_finding : Exit::done);
  return result;
}

}  // namespace ssggen
