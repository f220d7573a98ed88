// What the libraries throw. They never print and never exit.
#pragma once

#include <stdexcept>

namespace ssggen {

/// The base of all errors. The message is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument is unknown, out of range, or contradicts another.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// A file is unreadable or wrong. The message starts with `file:line:column` where there is one.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A file could not be written. Whatever had its name before is untouched.
class OutputError : public Error {
 public:
  using Error::Error;
};

/// The work was in order, but did not get what was asked: no game met a requirement, say.
class NotAchieved : public Error {
 public:
  using Error::Error;
};

/// The monitor's deadline has passed.
class Timeout : public Error {
 public:
  Timeout() : Error("the time limit has passed") {}
};

}  // namespace ssggen
