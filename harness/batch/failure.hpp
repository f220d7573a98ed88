#pragma once

#include <exception>

#include "formats/refusal.hpp"

namespace ssggen {

/// How a command or one of its jobs has ended, from best to worst. These are the exit statuses.
enum class Exit { done = 0, negative_finding = 1, failure = 2 };

struct Failure {
  std::string message;
  Exit status;
  Cause cause = Cause::fault;
  /// What a job of a batch has thrown.
  std::exception_ptr error;
};

/// Call it in a catch block. `subject` names what was being worked on, for messages that do not.
Failure describe_current_exception(const std::string& subject = "ssggen");

}  // namespace ssggen
