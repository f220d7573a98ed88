#include "harness/commands/generate.hpp"

#include <fmt/format.h>

#include "cli/command.hpp"
#include "generator/parameters.hpp"

namespace ssggen::cli {
namespace {

Exit run_generate(const Arguments& arguments, Console& console) {
  return generate_files(arguments, console).batch.status;
}

}  // namespace

Command generate_command() {
  Options options = {
      {"preset", "NAME|FILE.yaml", "What to start from; 'ssggen presets' lists them"},
      {"like", "MODEL", "Build games with this model's features; by default of its size too"},
      {"output", "PATH", "A file, a folder, or - for standard output"},
      {"certificate", "FILE",
       "Write a proof of the values too; for planted, that takes no solving"}};
  for (const Parameter& parameter : parameters()) {
    const bool has_default = !parameter.default_value.empty();
    options.push_back({std::string(parameter.name), std::string(parameter.placeholder),
                       has_default
                           ? fmt::format("{} (default {})", parameter.help, parameter.default_value)
                           : std::string(parameter.help)});
  }
  return {"generate",
          "Make random or handcrafted games",
          "ssggen --preset randomscc --states 10000",
          {},
          options + output_options() + input_options_beside_parameters(),
          run_generate};
}

}  // namespace ssggen::cli
