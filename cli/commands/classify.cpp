#include "cli/inputs.hpp"
#include "cli/record_style.hpp"
#include "ssggen/solve.hpp"

namespace ssggen::cli {
namespace {

Record record_of(const std::string& name, const Classification& found) {
  return {{"name", name},
          {"hardness", found.hardness},
          {"traits", found.traits},
          {"sweeps", found.sweeps}};
}

Exit run(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const auto games = list_games(arguments.operands, read_options(arguments, console));
  console.print(style.header(record_of("", {})));
  std::vector<Record> records(games.size());
  const Batch batch = for_each_game(games, console, [&](std::size_t index, const ListedGame& game) {
    records[index] =
        record_of(game.name, classify(read_game(game.path, game.options), game.options.monitor));
    return style.line(records[index]);
  });
  if (style.is_for_people()) console.print(record_table(records));
  return batch.status;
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
