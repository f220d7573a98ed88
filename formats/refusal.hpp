#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "ssggen/error.hpp"

namespace ssggen {

/// Why a game of a set has no result.
enum class Cause : std::uint8_t {
  too_large,
  too_many_transitions,
  timed,
  other_kind,
  no_constants,
  no_property,
  out_of_time,
  fault,
};

/// An InputError with its cause, by which a set counts the instances that it leaves out.
class Refusal : public InputError {
 public:
  Refusal(Cause why, const std::string& message) : InputError(message), cause(why) {}

  Cause cause;
};

/// `models` is in the plural, such as "timed models".
[[noreturn]] inline void refuse_kind(const std::string& place, std::string_view models,
                                     Cause cause = Cause::other_kind) {
  throw Refusal(cause, place + ": " + std::string(models) + " are not supported");
}

[[noreturn]] inline void refuse_continuous_time(const std::string& place) {
  refuse_kind(place, "continuous-time models", Cause::timed);
}

inline Refusal as_refusal(const InputError& error) {
  const auto* refusal = dynamic_cast<const Refusal*>(&error);
  return refusal != nullptr ? *refusal : Refusal(Cause::fault, error.what());
}

/// The InputError that `work` throws, if any.
template <class Work>
std::optional<Refusal> refusal_in(Work work) {
  try {
    work();
    return std::nullopt;
  } catch (const InputError& error) {
    return as_refusal(error);
  }
}

}  // namespace ssggen
