#include "harness/commands/rewrite.hpp"

#include "formats/writing/conversion.hpp"
#include "formats/writing/side_files.hpp"
#include "harness/arguments/inputs.hpp"
#include "harness/arguments/model_options.hpp"
#include "harness/arguments/option_tables.hpp"
#include "harness/arguments/output_guard.hpp"
#include "harness/commands/listing.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Without the options of the output.
std::string rewriting_command(const Transformation& transformation, const Arguments& arguments) {
  std::string words = fmt::format("ssggen {} {}", transformation.empty() ? "convert" : "transform",
                                  shell_word(arguments.operands[0]));
  for (const Option& option : input_options()) {
    for (const std::string& value : arguments.texts(option.name))
      words += " --" + option.name + (option.placeholder.empty() ? "" : " " + shell_word(value));
  }
  return words + transformation.text();
}

}  // namespace

Transformation transformation_from(const Arguments& arguments) {
  std::vector<TransformWord> words;
  std::map<std::string, std::size_t> uses;
  for (const std::string& name : arguments.order) {
    const TransformOption* option = find_named(transform_options(), name);
    if (option == nullptr) continue;
    TransformWord& word = words.emplace_back(TransformWord{name});
    if (!option->placeholder.empty()) word.value = arguments.values.at(name).at(uses[name]++);
    if (arguments.games.contains(word.value)) word.game = arguments.games.at(word.value).game;
  }
  return Transformation(words);
}

RewriteResult rewrite_model(const Transformation& transformation, const Arguments& arguments,
                            Frontend& frontend) {
  const std::filesystem::path output = arguments.text("output");
  WriteOptions options;
  if (!output.empty()) {
    options =
        checked_write_options(arguments, conversion_format(arguments.text("format"), output).name);
  }
  const ModelInstance input = only_input(arguments, frontend, {.takes_step_bounds = true});
  std::vector<ModelInstance> models = transformation.models();
  models.push_back(input);
  OutputGuard guard(arguments, models);
  if (!output.empty()) guard.claim("output", output);

  const Game source = read_only_game(input);
  RewriteResult result{
      .made = transformation.apply(source, input.options),
      .comments = conversion_comments(source, rewriting_command(transformation, arguments)),
      .inputs = guard.inputs()};
  for (const std::string& remark : result.made.remarks) {
    result.comments.push_back(std::string(value_comment) + remark);
    frontend.note(remark);
  }
  if (output.empty()) return result;

  options.inputs = result.inputs;
  options.monitor = input.options.monitor;
  options.all_rewards = options.format != "dot";
  options.comments = result.comments;
  options.comments[0] += fmt::format("{}{} -o {}", model_type_words(options),
                                     options.names ? " --names" : "", shell_word(output.native()));
  for (const std::string& loss :
       losses_in_writing(result.made.game, source.data().property, options))
    frontend.warn(loss);
  result.files = write_game(result.made.game, output, options);
  frontend.print(listing_of(result.files));
  for (const std::string& line : old_side_files(result.files, options)) frontend.warn(line);
  return result;
}

}  // namespace ssggen
