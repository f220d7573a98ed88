#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "core/game_data.hpp"
#include "core/sccs.hpp"
#include "formats/format_table.hpp"
#include "formats/side_files.hpp"
#include "formats/written_rewards.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"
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
  refuse_picture(output);
  if (!arguments.has("format") && output != "-" && format_of_path(output) == nullptr) {
    fail<UsageError>(
        "{} names no format; end it in .prism, .tra, .umb, .drn or .dot, or give --format",
        quote(output.native()));
  }
  WriteOptions options =
      write_options(arguments, output_format(arguments.text("format"), output).name);
  const ListedGame input = only_input(arguments, console);
  OutputGuard guard(arguments, {input});
  guard.claim("output", output);
  options.inputs = guard.inputs();
  options.monitor = input.options.monitor;
  options.all_rewards = options.format != "dot";

  const Game game = read_game(input.path, input.options);
  options.comments = {
      fmt::format("{}{}: {}", maker_comment, version(), convert_line(arguments, options)),
      std::string(question_comment) + game.property()};
  if (game.is_rounded())
    options.comments.push_back(std::string(rounding_comment) +
                               "a probability of the source is irrational or too long");
  if (const Question& question = game.data().question;
      question.threshold ||
      (question.selection == Question::Selection::greatest && game.initial_states().size() > 1))
    console.warn("the written property asks for the value, without this one's threshold or filter");
  for (const std::string& fault :
       options.all_rewards ? faults_in_rewards(game.data().arena) : std::vector<std::string>())
    console.warn(fault + "; so these rewards are left out");
  if (options.format == "prism") {
    const std::size_t lost =
        game.state_count() -
        reachable_from(game.data().unmasked().graph, game.initial_states(), [](State) {
          return true;
        }).size();
    if (lost > 0)
      console.warn(fmt::format("whatever reads the PRISM language will skip the {}",
                               counted(lost, "unreachable state")));
  }
  const std::vector<fs::path> written = write_game(game, output, options);
  console.print(listing_of(written));
  warn_of_old_side_files(written, options, console);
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
