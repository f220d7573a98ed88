#include "cli/rewriting.hpp"

#include "cli/inputs.hpp"
#include "cli/output_guard.hpp"
#include "cli/outputs.hpp"
#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "support/shell_words.hpp"

namespace ssggen::cli {
namespace {

std::string input_words(const Arguments& arguments) {
  std::string words = shell_word(arguments.operands[0]);
  for (const Option& option : input_options()) {
    for (const std::string& value : arguments.texts(option.name))
      words += " --" + option.name + (option.placeholder.empty() ? "" : " " + shell_word(value));
  }
  return words;
}

}  // namespace

Options rewriting_options() {
  return Options{
             {"output", "PATH", "The file to write, or - for standard output"},
             {"format", "F",
              "prism, explicit, umb, drn, jani, ssg, ggg, npz or dot; by default the name tells"}} +
         output_options() + input_options();
}

Exit rewrite_model(std::string_view command, const Transformation& transformation,
                   const Arguments& arguments, Console& console) {
  const std::filesystem::path output = arguments.required("output");
  WriteOptions options =
      write_options(arguments, conversion_format(arguments.text("format"), output).name);
  const ModelInstance input = only_input(arguments, console);
  std::vector<ModelInstance> models = transformation.models();
  models.push_back(input);
  OutputGuard guard(arguments, models);
  guard.claim("output", output);
  options.inputs = guard.inputs();
  options.monitor = input.options.monitor;
  options.all_rewards = options.format != "dot";

  const Game source = read_game(input.path, input.options);
  const auto [game, remarks] = transformation.apply(source, input.options);
  options.comments = conversion_comments(
      source, fmt::format("ssggen {} {}{}{}{} -o {}", command, input_words(arguments),
                          transformation.text(), model_type_words(options),
                          options.names ? " --names" : "", shell_word(output.native())));
  for (const std::string& remark : remarks) {
    options.comments.push_back(std::string(value_comment) + remark);
    console.note(remark);
  }
  for (const std::string& loss : losses_in_writing(game, source.data().property, options))
    console.warn(loss);
  const std::vector<std::filesystem::path> written = write_game(game, output, options);
  console.print(listing_of(written));
  for (const std::string& line : old_side_files(written, options)) console.warn(line);
  return Exit::done;
}

}  // namespace ssggen::cli
