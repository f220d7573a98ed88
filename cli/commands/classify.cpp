#include "cli/command.hpp"
#include "cli/printing.hpp"
#include "harness/arguments/inputs.hpp"
#include "ssggen/solve.hpp"

namespace ssggen::cli {
namespace {

Record record_of(const ModelInstance& instance, const Classification& found,
                 const std::string& property, const RecordStyle& style) {
  Record record = {{"name", style.is_for_people() ? instance.title() : instance.name},
                   {"hardness", found.hardness},
                   {"traits", found.traits},
                   {"sweeps", found.sweeps},
                   {"property", property}};
  if (!style.is_for_people()) record.push_back(field_if_any("constants", instance.constants()));
  return record;
}

Exit run_classify(const Arguments& arguments, Console& console) {
  const RecordStyle style(arguments);
  const auto games = input_instances(arguments, console);
  const Record columns = record_of({}, {}, "", style);
  return print_rows(games, style, columns, console, [&](const ModelInstance& instance) {
    std::vector<Record> rows;
    for (const InstanceGame& read : read_instance(instance)) {
      rows.push_back(record_of(instance, classify(read.game, instance.options.monitor),
                               read.game.property(), style));
    }
    return rows;
  });
}

}  // namespace

Command classify_command() {
  return {"classify",
          "Say how hard games are for value iteration, and why",
          "ssggen classify models/ --csv",
          several_inputs,
          Options{json_option, csv_option} + input_options(),
          run_classify};
}

}  // namespace ssggen::cli
