// What `test` and `fuzz` share: the solver, how it is judged, and where its failures go.
#pragma once

#include "cli/running.hpp"
#include "harness/testing/bug_report.hpp"

namespace ssggen::cli {

/// Those that name the solver and say how it is judged.
Options solver_options();
Options report_options();

/// Warns of what looks like a slip. `varies_property` says that the solver must read the property.
std::unique_ptr<Solver> solver_from(const Arguments& arguments, Console& console,
                                    bool varies_property);

/// The one that the option names for a solver; null if there is none.
const Format* format_from(const Arguments& arguments, const std::string& option = "format");

BugReporter reporter_from(const Arguments& arguments, const Solver& solver, const Console& console);

/// Moves the reports of earlier runs out of the way, apart from those that hold one of `inputs`.
void make_room_for_reports(const BugReporter& reporter,
                           const std::vector<std::filesystem::path>& inputs, Console& console,
                           const std::function<bool(const std::string& name)>& is_ours = nullptr);

}  // namespace ssggen::cli
