#include "harness/commands/validate.hpp"

#include "cli/command.hpp"

namespace ssggen::cli {
namespace {

Exit run_validate(const Arguments& arguments, Console& console) {
  return validate_inputs(arguments, console).status;
}

}  // namespace

Command validate_command() {
  return {"validate",
          "Check models for deadlocks, inexact sums, guards that rounding decides, and more",
          "ssggen validate models/",
          several_inputs,
          input_options(),
          run_validate};
}

}  // namespace ssggen::cli
