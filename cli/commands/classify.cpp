#include "cli/inputs.hpp"
#include "cli/record_style.hpp"
#include "ssggen/solve.hpp"

namespace ssggen::cli {
namespace {

Record record_of(const std::string& name, const Classification& found,
                 const std::string& property) {
  return {{"name", name},
          {"hardness", found.hardness},
          {"traits", found.traits},
          {"sweeps", found.sweeps},
          {"property", property}};
}

Exit run(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const auto games = listed_inputs(arguments, console);
  return print_rows(games, style, record_of("", {}, ""), console, [](const ListedGame& listed) {
    std::vector<Record> rows;
    for (const Game& game : read_games(listed))
      rows.push_back(
          record_of(listed.name, classify(game, listed.options.monitor), game.property()));
    return rows;
  });
}

}  // namespace

Command classify_command() {
  return {"classify",
          "Say how hard games are for value iteration, and why",
          "ssggen classify models/ --csv",
          several_inputs(),
          Options{json_option, csv_option} + input_options(),
          run};
}

}  // namespace ssggen::cli
