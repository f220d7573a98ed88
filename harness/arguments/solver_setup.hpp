// The solver that a command's arguments name, and room for its bug reports.
#pragma once

#include "harness/arguments/run_options.hpp"

namespace ssggen {

/// The solver in this process that `--solver` stands for; else null. Throws UsageError if it comes
/// with an option that is for a command.
std::shared_ptr<const Solver> given_solver(const Arguments& arguments);

/// Warns of what looks like a mistake. `varies_property` says that the solver must read the
/// property.
std::shared_ptr<const Solver> solver_from(const Arguments& arguments, Frontend& frontend,
                                          bool varies_property);
/// The same for `fuzz`.
std::shared_ptr<const Solver> fuzzed_solver_from(const Arguments& arguments, Frontend& frontend);

/// Has the reporter move the reports of earlier runs out of the way before its first, apart from
/// those that hold one of `inputs`.
void make_room_for_reports(BugReporter& reporter, const std::vector<std::filesystem::path>& inputs,
                           Frontend& frontend,
                           const std::function<bool(const std::string& name)>& is_ours = nullptr);

}  // namespace ssggen
