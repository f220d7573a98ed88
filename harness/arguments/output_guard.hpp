#pragma once

#include "harness/arguments/arguments.hpp"
#include "sets/instances.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

/// Refuses the outputs that would cost the user a file. Its checks throw UsageError.
class OutputGuard {
 public:
  /// The inputs are the games' files, `others`, and all that the arguments name: operands, a
  /// preset, and the files of solvers. So no command has to remember them.
  OutputGuard(const Arguments& arguments, const std::vector<ModelInstance>& games,
              std::vector<std::filesystem::path> others = {});

  const std::vector<std::filesystem::path>& inputs() const { return inputs_; }

  /// For any output of this option: it must be no input, and no other output.
  void claim(const std::string& option, const std::filesystem::path& path);
  /// For the options, where given, that name a report, a certificate or the like. Nor may those
  /// take the place of a model or of what belongs to one.
  void claim_reports(std::initializer_list<const char*> options);

 private:
  const Arguments& arguments_;
  std::vector<std::filesystem::path> inputs_;
  std::map<std::filesystem::path, std::string> claims_;
};

/// The file that the option names, if it is given. Open it before the work, so that a bad path does
/// not cost the result.
std::optional<OutputFile> output_of(const Arguments& arguments, const std::string& option);

}  // namespace ssggen
