#include "generator/presets.hpp"

#include "cli/command.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

Exit run_presets(const Arguments& arguments, Console& console) {
  if (!arguments.operands.empty()) {
    console.print(named(preset_files(), arguments.operands[0], "preset").text);
    return Exit::done;
  }
  for (const EmbeddedFile& file : preset_files()) {
    console.print(fmt::format("{:<16}{}\n", file.name, summary_of(file)));
  }
  return Exit::done;
}

}  // namespace

Command presets_command() {
  return {"presets",
          "List the presets, or print one as YAML",
          "ssggen presets randomscc > mine.yaml",
          {"NAME", "The preset to print", 0, 1},
          {},
          run_presets};
}

}  // namespace ssggen::cli
