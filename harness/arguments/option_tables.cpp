#include "harness/arguments/option_tables.hpp"

#include "harness/solvers/definition.hpp"
#include "support/text.hpp"

namespace ssggen {

Options operator+(Options left, const Options& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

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
       formats_that(&Format::is_read) + "; by default the name or content tells"},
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

const Options& umb_options() {
  static const Options options = {
      {"rationals", "", "For umb: exact fractions in place of doubles"},
      {"compress", "METHOD", "For umb: none (the default), gzip or xz"},
  };
  return options;
}

Options output_options() {
  return umb_options() +
         Options{model_type_option,
                 dialect_option,
                 {"force", "",
                  "Replace a .props, .lab, .sta, .srew or .trew that ssggen did not write"}};
}

const Options& rule_options() {
  static const Options options = {
      {"result", "REGEX", "Where the value is in the solver's output; by default its last number"},
      {"tolerance", "E", "How far from the value a result may be (default 1e-6)"},
      {"relative", "", "Take the tolerance as a share of the value"},
      {"memory", "BYTES",
       "Memory limit of each run, such as 500M (default 4G); --timeout defaults to 60"},
  };
  return options;
}

Options solver_options() {
  return Options{
             {"solver", "NAME|FILE.yaml|COMMAND",
              join(names_of(solver_files()), ", ") + ", a file, or a command with {model}, {props} "
                                                     "and perhaps {values} or {certificate}"},
             {"solver-args", "WORDS",
              "Added to the solver's command, as in --solver-args=-politer"},
             {"algorithm", "A",
              "One of ssggen's own in place of a solver, as in bvi+gauss-seidel"}} +
         rule_options() +
         Options{{"judge", "PART",
                  "How far to judge an answer: result, values or strategy (the default)"}};
}

Options report_options() {
  return {{"output", "DIR", "Where bug reports go (default ssggen-failures)"},
          {"shrink", "K", "Shrink only the K smallest failures; 0 for none"},
          {"shrink-seconds", "SECONDS", "Time for shrinking one failure (default 120)"}};
}

Options conversion_options() {
  return {
      {"format", "F", "Convert the games for the solver: " + formats_that(&Format::serves_solvers)},
      {"model-type", "T", "Convert them to smg, mdp or dtmc"},
      dialect_option};
}

Options compared_solver_options() {
  return Options{
             {"solver", "NAME|FILE.yaml|COMMAND",
              "An outside solver, as for 'ssggen test'; repeatable. The options from --name to "
              "--dialect belong to the solver before them"},
             {"algorithm", "A", "One of ssggen's own in place of a --solver; repeatable"},
             {"name", "TEXT", "Its name in the results"},
             {"solver-args", "WORDS", "Added to its command, as in --solver-args=-intervaliter"}} +
         conversion_options();
}

Options running_options() {
  return compared_solver_options() + rule_options() +
         Options{
             {"repeat", "N", "Run each solver N times on each game, and take the median"},
             shard_option,
             {"journal", "FILE", "Keep the finished runs in this file, and do not delete it"},
             {"artifact", "DIR", "Write all that it takes to repeat the comparison elsewhere"}} +
         input_options();
}

}  // namespace ssggen
