#pragma once

namespace ssggen::cli {

/// Makes Ctrl-C and its kin leave nothing behind, a closed pipe end the program quietly, and a
/// limit on file size an ordinary write error.
void install_signal_handlers();

}  // namespace ssggen::cli
