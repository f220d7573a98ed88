#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

std::string convert_line(const Arguments& arguments, const WriteOptions& options) {
  std::string command = "ssggen convert " + shell_word(arguments.operands[0]);
  for (const Option& option : input_options()) {
    for (const std::string& value : arguments.texts(option.name))
      command += " --" + option.name + (option.placeholder.empty() ? "" : " " + shell_word(value));
  }
  return command + model_type_words(options) + " -o " + shell_word(arguments.text("output"));
}

Exit run_convert(const Arguments& arguments, Console& console) {
  const fs::path output = arguments.required("output");
  WriteOptions options =
      write_options(arguments, conversion_format(arguments.text("format"), output).name);
  const ModelInstance input = only_input(arguments, console);
  OutputGuard guard(arguments, {input});
  guard.claim("output", output);
  options.inputs = guard.inputs();
  options.monitor = input.options.monitor;
  options.all_rewards = options.format != "dot";

  const Game game = read_game(input.path, input.options);
  options.comments = conversion_comments(game, convert_line(arguments, options));
  for (const std::string& loss : losses_in_writing(game, options)) console.warn(loss);
  const std::vector<fs::path> written = write_game(game, output, options);
  console.print(listing_of(written));
  for (const std::string& line : old_side_files(written, options)) console.warn(line);
  return Exit::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write a model's game in another format",
          "ssggen convert dice.prism --const N=10 -o dice10.tra",
          one_input(),
          Options{{"output", "PATH", "The file to write, or - for standard output"},
                  {"format", "F", "prism, explicit, umb, drn or dot; by default the name tells"}} +
              output_options() + input_options(),
          run_convert};
}

}  // namespace ssggen::cli
