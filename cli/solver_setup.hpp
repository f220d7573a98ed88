// What the commands that run solvers share: the solver, how it is judged, and where its failures
// go.
#pragma once

#include "cli/command.hpp"
#include "harness/arguments/run_options.hpp"

namespace ssggen::cli {

inline const Option shard_option = {"shard", "I/N", "Do only part I, from 1, of N equal parts"};

/// Those that say how a result is judged.
const Options& rule_options();
/// Those that name the solver and say how it is judged.
Options solver_options();
Options report_options();

/// Warns of what looks like a mistake. `varies_property` says that the solver must read the
/// property.
std::unique_ptr<Solver> solver_from(const Arguments& arguments, Console& console,
                                    bool varies_property);

/// Has the reporter move the reports of earlier runs out of the way before its first, apart from
/// those that hold one of `inputs`.
void make_room_for_reports(BugReporter& reporter, const std::vector<std::filesystem::path>& inputs,
                           Console& console,
                           const std::function<bool(const std::string& name)>& is_ours = nullptr);

}  // namespace ssggen::cli
