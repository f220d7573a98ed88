#include "harness/arguments/output_guard.hpp"

#include "corpus/manifest.hpp"
#include "formats/writing/overwrite_checks.hpp"
#include "formats/writing/side_files.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "sets/folder.hpp"
#include "sets/instances.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

std::string flag_of(const std::string& option) { return option == "output" ? "-o" : "--" + option; }

/// An index with a fault is still the user's file.
bool may_be_index(const fs::path& path) {
  bool lists_instances = true;
  refusal_in([&] { lists_instances = is_index(path); });
  return lists_instances;
}

}  // namespace

OutputGuard::OutputGuard(const Arguments& arguments, const std::vector<ModelInstance>& games,
                         std::vector<fs::path> others)
    : arguments_(arguments), inputs_(std::move(others)) {
  const auto add = [&](std::vector<fs::path> files) {
    std::ranges::move(files, std::back_inserter(inputs_));
  };
  for (const fs::path operand : arguments.operands)
    add({operand, operand / manifest_file, operand / identity_file});
  for (const ModelInstance& instance : games) {
    if (!instance.game) add(instance.files());
  }
  for (const std::string& preset : arguments.texts("preset")) add({preset});
  for (const auto& given : arguments.games) add(given.second.sources);
  for (const std::string& spec : arguments.texts("solver")) {
    if (!arguments.solvers.contains(spec))
      add(OutsideSolver(spec, "", join(arguments.texts("solver-args"), " ")).files());
  }
}

void OutputGuard::claim(const std::string& option, const fs::path& path) {
  if (is_stream(path)) return;
  if (const auto [earlier, is_new] = claims_.emplace(resolved_path(path), option); !is_new)
    fail<UsageError>("{} and {} both name {}; give each its own file", flag_of(earlier->second),
                     flag_of(option), quote(path.native()));
  refuse_replacing_inputs(flag_of(option), path, inputs_);
  if (may_be_index(path) || may_be_index(resolved_path(path)))
    fail<UsageError>("{} would replace the index of a benchmark set: {}; give it another name",
                     flag_of(option), quote(path.native()));
  // A solver may need files that no word of its command names, such as a module that it imports.
  if (arguments_.has("solver") && !arguments_.has("force") && holds_a_program(path))
    fail<UsageError>(
        "{} would replace the program {}, which the solver may need; give it another name",
        flag_of(option), quote(path.native()));
  // A preset may extend another, which no argument names.
  const bool is_yaml = extension_of(path) == ".yaml" || extension_of(path) == ".yml";
  if (std::error_code ignored; option == "output" && fs::is_regular_file(path, ignored) &&
                               (has_name_of_a_side_file(path) || is_yaml) &&
                               !arguments_.has("force"))
    fail<UsageError>("-o would replace {} with a model; give it another name, or add --force",
                     quote(path.native()));
}

void OutputGuard::claim_reports(std::initializer_list<const char*> options) {
  for (const std::string option : options) {
    if (!arguments_.has(option)) continue;
    const fs::path path = arguments_.required(option);
    claim(option, path);
    refuse_replacing_models(flag_of(option), path, option == "certificate");
  }
}

std::optional<OutputFile> output_of(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return std::nullopt;
  return std::optional<OutputFile>(std::in_place, arguments.required(option));
}

}  // namespace ssggen
