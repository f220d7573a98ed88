#include "cli/command.hpp"

namespace ssggen::cli {

const std::vector<Command>& commands() {
  static const std::vector<Command> table = {
      generate_command(), presets_command(),  convert_command(), transform_command(),
      validate_command(), analyze_command(),  inspect_command(), solve_command(),
      verify_command(),   classify_command(), corpus_command(),  test_command(),
      fuzz_command(),     search_command(),   compare_command(),
  };
  return table;
}

const Options& common_options() {
  static const Options options = {
      {"quiet", "", "No progress, warnings or summaries"},
      {"threads", "N", "Most threads to use; by default one a core"},
      {"timeout", "SECONDS", "Time limit for each game"},
  };
  return options;
}

}  // namespace ssggen::cli
