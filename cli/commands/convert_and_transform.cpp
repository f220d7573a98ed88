#include "cli/command.hpp"
#include "harness/commands/rewrite.hpp"
#include "support/fail.hpp"

namespace ssggen::cli {
namespace {

Options rewriting_options() {
  return Options{
             {"output", "PATH", "The file to write, or - for standard output"},
             {"format", "F", formats_that(&Format::is_written) + "; by default the name tells"}} +
         output_options() + input_options();
}

Exit run_convert(const Arguments& arguments, Console& console) {
  arguments.required("output");
  rewrite_model({}, arguments, console);
  return Exit::done;
}

Exit run_transform(const Arguments& arguments, Console& console) {
  const Transformation transformation = transformation_from(arguments);
  if (transformation.empty())
    fail<UsageError>("no step is given, such as --condon; see 'ssggen transform --help'");
  arguments.required("output");
  rewrite_model(transformation, arguments, console);
  return Exit::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write a model's game in another format",
          "ssggen convert dice.prism --const N=10 -o dice10.tra",
          one_input,
          rewriting_options() + Options{{"names", "", "Keep the model's variables and labels"}},
          run_convert};
}

Command transform_command() {
  Options steps;
  for (const TransformOption& option : transform_options()) steps.push_back(option_of(option));
  return {"transform",
          "Make a new game of a model, by steps that apply in the order given",
          "ssggen transform dice.prism --const N=10 --stopping 0.001 --condon -o dice10.ssg",
          one_input,
          steps + rewriting_options(),
          run_transform};
}

}  // namespace ssggen::cli
