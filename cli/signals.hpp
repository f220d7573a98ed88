#pragma once

namespace ssggen::cli {

/// Makes Ctrl-C and its kin leave nothing behind, a closed pipe end the program quietly, and a
/// limit on file size an ordinary write error.
void install_signal_handlers();

/// While one exists, Ctrl-C and SIGTERM only ask the program to stop. One that comes a second later
/// ends it as usual.
class GentleStop {
 public:
  GentleStop();
  GentleStop(const GentleStop&) = delete;
  GentleStop& operator=(const GentleStop&) = delete;
  ~GentleStop();

  static bool is_asked();
};

/// Makes GMP end with a message and exit status 2 when memory runs out, where it would abort.
void install_memory_handlers();

}  // namespace ssggen::cli
