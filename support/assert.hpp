#pragma once

#include "support/fail.hpp"

/// An invariant. It is checked in every build, since a wrong number costs more than a check, and it
/// throws, since the libraries never abort.
#define SSGGEN_ASSERT(condition)                                                               \
  ((condition) ? void()                                                                        \
               : ::ssggen::fail<::ssggen::Error>("a fault in ssggen: {} expects {}", __func__, \
                                                 #condition))
