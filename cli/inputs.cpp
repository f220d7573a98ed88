#include "cli/inputs.hpp"

#include "core/game_data.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {

const Options& input_options() {
  static const Options options = {
      {"property", "TEXT|NUMBER", "The property, or its number or name in the property file"},
      {"props", "FILE", "The property file; by default the .props beside the model"},
      {"const", "N=10,p=0.5", "Values of constants"},
      {"ignore-unknown-constants", "", "Let --const name constants that the model does not have"},
      {"labels", "FILE", "The .lab of an explicit model; by default the one beside it"},
      {"input-format", "F", "prism, explicit, umb or ssg; by default the name or content tells"},
      {"max-states", "N", "Refuse a model with more states (default 50M)"},
      {"max-bytes", "N", "Refuse a file that unpacks to more (at most 4G)"},
  };
  return options;
}

Operands one_input() { return {"INPUT", "A model, or - for standard input", 1, 1}; }

Operands several_inputs() {
  return {"INPUT", "Models, folders or CSV lists", 1, Operands::any_number};
}

ReadOptions read_options(const Arguments& arguments, Console& console) {
  ReadOptions options;
  options.property = arguments.text("property");
  options.props = arguments.text("props");
  options.constants = join(arguments.texts("const"), ",");
  options.ignore_unknown_constants = arguments.has("ignore-unknown-constants");
  options.labels = arguments.text("labels");
  options.format = arguments.text("input-format");
  options.max_states =
      arguments.count("max-states", 1, largest_game_size).value_or(options.max_states);
  options.max_bytes = arguments.count("max-bytes");
  options.on_warning = [&console](const std::string& line) { console.warn(line); };
  return options;
}

Game read_input(const Arguments& arguments, Console& console, const Monitor& monitor) {
  ReadOptions options = read_options(arguments, console);
  options.monitor = monitor;
  return read_game(arguments.operands[0], options);
}

void refuse_to_replace_input(const Arguments& arguments, const std::string& option) {
  for (const std::string& input : arguments.operands) {
    if (std::error_code ignored;
        !std::filesystem::equivalent(input, arguments.text(option), ignored))
      continue;
    fail<UsageError>("--{} would replace the input {}; give it another name", option, quote(input));
  }
}

Batch for_each_game(const std::vector<ListedGame>& games, Console& console,
                    const std::function<std::string(std::size_t index, const ListedGame&)>& work) {
  return for_each_job(
      games.size(), console, [&](std::size_t index) { return display_name(games[index].path); },
      [&](std::size_t index) {
        ListedGame game = games[index];
        game.options.monitor = console.monitor(games.size());
        return work(index, game);
      });
}

}  // namespace ssggen::cli
