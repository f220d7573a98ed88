// What the commands that run solvers or share out work have in common.
#pragma once

#include "cli/command.hpp"
#include "corpus/maker.hpp"
#include "harness/judging/judgement.hpp"

namespace ssggen::cli {

const Options& rule_options();
Rules rules_from(const Arguments& arguments, const Console& console);

inline const Option shard_option = {"shard", "I/N", "Do only part I, from 1, of N equal parts"};
Shard shard_from(const Arguments& arguments);

}  // namespace ssggen::cli
