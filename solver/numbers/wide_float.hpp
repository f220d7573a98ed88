#pragma once

#include <gmpxx.h>

namespace ssggen {

/// A floating-point number of 256 bits whose exponent does not run out.
struct WideFloat : mpf_class {
  static constexpr mp_bitcnt_t bits = 256;

  WideFloat() : mpf_class(0, bits) {}
  template <class Value>
  WideFloat(const Value& value) : mpf_class(value, bits) {}  // NOLINT(google-explicit-constructor)
};

}  // namespace ssggen
