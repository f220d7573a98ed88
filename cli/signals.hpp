#pragma once

namespace ssggen::cli {

/// Makes Ctrl-C and its kin leave nothing behind, a closed pipe end the program quietly, and a
/// limit on file size an ordinary write error.
void install_signal_handlers();

/// Makes GMP end with a message and exit status 2 when memory runs out, where it would abort.
void install_memory_handlers();

}  // namespace ssggen::cli
