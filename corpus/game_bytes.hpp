// A game or a certificate as bytes that hold all of it, for another process. It is no file format:
// only a release with the same layout reads them.
#pragma once

#include <string>
#include <string_view>

#include "ssggen/certificate.hpp"

namespace ssggen {

/// Reads what the arena has left unread, its variables and rewards. A fault in those is kept, and
/// is thrown when the copy needs them.
std::string game_to_bytes(const Game& game);
std::string certificate_to_bytes(const Certificate& certificate);

// These throw InputError if the bytes are damaged, or have another layout.
Game game_from_bytes(std::string_view bytes);
Certificate certificate_from_bytes(std::string_view bytes);

}  // namespace ssggen
