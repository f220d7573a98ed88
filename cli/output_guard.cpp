#include "cli/output_guard.hpp"

#include "formats/writing/overwrite_checks.hpp"
#include "formats/writing/side_files.hpp"
#include "sets/instances.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::cli {
namespace {

namespace fs = std::filesystem;

std::string flag_of(const std::string& option) { return option == "output" ? "-o" : "--" + option; }

}  // namespace

OutputGuard::OutputGuard(const Arguments& arguments, const std::vector<ModelInstance>& games,
                         std::vector<fs::path> others)
    : arguments_(arguments), inputs_(std::move(others)) {
  for (const fs::path operand : arguments.operands)
    inputs_.insert(inputs_.end(), {operand, operand / manifest_file});
  for (const ModelInstance& game : games) {
    for (fs::path& file : game.files()) inputs_.push_back(std::move(file));
  }
}

void OutputGuard::claim(const std::string& option, const fs::path& path) {
  if (is_stream(path)) return;
  if (const auto [earlier, is_new] = claims_.emplace(resolved_path(path), option); !is_new)
    fail<UsageError>("{} and {} both name {}; give each its own file", flag_of(earlier->second),
                     flag_of(option), quote(path.native()));
  spare_inputs(flag_of(option), path, inputs_);
  if (std::error_code ignored; option == "output" && fs::is_regular_file(path, ignored) &&
                               has_name_of_a_side_file(path) && !arguments_.has("force"))
    fail<UsageError>("-o would replace {} with a model; give it another name, or add --force",
                     quote(path.native()));
}

void OutputGuard::claim_reports(std::initializer_list<const char*> options) {
  for (const std::string option : options) {
    if (!arguments_.has(option)) continue;
    const fs::path path = arguments_.required(option);
    claim(option, path);
    spare_models(flag_of(option), path, option == "certificate");
  }
}

}  // namespace ssggen::cli
