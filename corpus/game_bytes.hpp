// Lossless serialisation of a game or a certificate, to pass it to another process. This is not a
// file format: only a release with the same layout can read the bytes.
#pragma once

#include <string>
#include <string_view>

#include "ssggen/certificate.hpp"

namespace ssggen {

/// Forces the arena's lazily loaded variables and rewards. An error in loading them is serialised
/// too, and is thrown when the deserialised game first uses them.
std::string game_to_bytes(const Game& game);
std::string certificate_to_bytes(const Certificate& certificate);

// These throw InputError if the bytes are damaged, or have another layout.
Game game_from_bytes(std::string_view bytes);
Certificate certificate_from_bytes(std::string_view bytes);

}  // namespace ssggen
