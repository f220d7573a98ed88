#include "cli/inputs.hpp"

#include "harness/arguments/model_options.hpp"
#include "harness/batch/left_out.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

ReadOptions read_options(const Arguments& arguments, Console& console, Claims claims) {
  ReadOptions options = read_options_from(arguments);
  options.warn_of_rounding = claims == Claims::exact;
  options.on_warning = [&console](const std::string& line) { console.warn(line); };
  return options;
}

}  // namespace

const Options& input_options() {
  static const Options options = {
      {"property", "TEXT|NUMBER",
       "The property, its number or name in the property file, or all; repeatable"},
      {"props", "FILE", "The property file; by default the .props beside the model"},
      {"const", "N=10,p=0.5", "Values of constants, or ranges such as N=1:10 and N=0:5:100"},
      {"ignore-unknown-constants", "", "Let --const name constants that the model does not have"},
      {"exact-guards", "", "Compute guards and updates in fractions, not in doubles as PRISM does"},
      {"labels", "FILE", "The .lab of an explicit model; by default the one beside it"},
      {"input-format", "F",
       "prism, explicit, pexp, umb, drn, jani, ssg, pg, ggg or npz; by default the name or content "
       "tells"},
      {"max-states", "N", "Refuse a model with more states (default 50M)"},
      {"max-transitions", "N",
       "Refuse a model with more transitions; by default what fits the memory"},
      {"max-bytes", "N", "Refuse a file that unpacks to more (at most 4G)"},
  };
  return options;
}

Options input_options_beside_parameters() {
  Options options = input_options();
  std::erase_if(options, [](const Option& option) { return option.name == "max-transitions"; });
  return options;
}

Operands one_input() { return {"INPUT", "A model, or - for standard input", 1, 1}; }

Operands several_inputs() {
  return {"INPUT", "Models, folders or CSV lists", 1, Operands::any_number};
}

std::vector<ModelInstance> input_instances(const Arguments& arguments, Console& console,
                                           Claims claims) {
  std::vector<std::string> further = arguments.texts("property");
  ReadOptions options = read_options(arguments, console, claims);
  if (!further.empty()) {
    options.property = further.front();
    further.erase(further.begin());
  }
  std::vector<ModelInstance> instances = list_games(arguments.operands, options, further);
  for (ModelInstance& instance : instances) instance.merges_repeats = true;
  return instances;
}

std::vector<ModelInstance> taking_step_bounds(std::vector<ModelInstance> instances) {
  for (ModelInstance& instance : instances) instance.takes_step_bounds = true;
  return instances;
}

ModelInstance only_input(const Arguments& arguments, Console& console, Claims claims) {
  if (arguments.texts("property").size() > 1)
    console.warn("this command takes one property, so only the last --property counts");
  ModelInstance game{name_of_game(arguments.operands[0]), "", arguments.operands[0],
                     read_options(arguments, console, claims)};
  game.options.monitor = console.monitor();
  return game;
}

void require_for_input_options(const Arguments& arguments, const std::string& option) {
  for (const Option& other : input_options_beside_parameters()) {
    if (arguments.has(other.name) && !arguments.has(option))
      fail<UsageError>("--{} is for what --{} reads", other.name, option);
  }
}

std::vector<ModelInstance> model_of_option(const Arguments& arguments, const std::string& option,
                                           Console& console) {
  require_for_input_options(arguments, option);
  if (!arguments.has(option)) return {};
  Arguments as_operand = arguments;
  as_operand.values.erase("max-transitions");
  as_operand.operands = {arguments.required(option)};
  const std::filesystem::path path = as_operand.operands[0];
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored) ||
                               lower_case(path.extension().native()) == ".csv")
    fail<UsageError>("--{} takes one model, and {} is a set", option, quote(path.native()));
  return {only_input(as_operand, console)};
}

Exit print_rows(const std::vector<ModelInstance>& games, const RecordStyle& style,
                const Record& columns, Console& console,
                const std::function<std::vector<Record>(const ModelInstance&)>& rows_of) {
  console.print(style.header(columns));
  std::vector<std::vector<Record>> by_game(games.size());
  const Batch batch =
      for_each_game(games, console, [&](std::size_t index, const ModelInstance& game) {
        std::string lines;
        by_game[index] = rows_of(game);
        for (const Record& row : by_game[index]) lines += style.line(row);
        return lines;
      });
  std::vector<Record> table;
  for (const auto& rows : by_game) table.insert(table.end(), rows.begin(), rows.end());
  if (style.is_for_people()) console.print(record_table(table));
  summarise_left_out(games, batch, console);
  return batch.status;
}

}  // namespace ssggen::cli
