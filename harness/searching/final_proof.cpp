#include "harness/searching/final_proof.hpp"

#include <fmt/format.h>

#include "corpus/draw.hpp"
#include "solver/certificates/checker.hpp"
#include "ssggen/error.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::optional<ProvedValue> try_to_prove(const Game& game, bool exactly, const Monitor& monitor) {
  try {
    const Certificate certificate = certificate_for(game, exactly, monitor);
    require_valid(game, certificate, monitor);
    const auto [lower, upper] = proved_answer(game, certificate);
    return ProvedValue{lower == upper ? lower.get_str()
                                      : fmt::format("from {} to {}", printable_below(lower),
                                                    printable_above(upper)),
                       nearest_double((lower + upper) / 2)};
  } catch (const Timeout&) {
    return std::nullopt;
  } catch (const NotAchieved&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<ProvedValue> prove_in_time(const Game& game, const Monitor& monitor) {
  // Beyond this, a fraction is too long for a header.
  constexpr std::uint32_t most_states_for_exact = 200;
  // The bounds come first, since they are quick where the fraction may not be.
  std::optional<ProvedValue> bounds = try_to_prove(game, false, monitor);
  if (game.state_count() > most_states_for_exact) return bounds;
  std::optional<ProvedValue> exact = try_to_prove(game, true, monitor);
  return exact ? exact : bounds;
}

}  // namespace ssggen
