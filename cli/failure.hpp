#pragma once

#include "cli/command.hpp"
#include "formats/refusal.hpp"

namespace ssggen::cli {

struct Failure {
  std::string message;
  Exit status;
  Cause cause = Cause::fault;
};

/// Call it in a catch block. `subject` names what was being worked on, for messages that do not.
Failure describe_current_exception(const std::string& subject = "ssggen");

}  // namespace ssggen::cli
