// What a .drn file says before "@model".
#pragma once

#include <map>
#include <optional>

#include "formats/reading/line_scanner.hpp"

namespace ssggen::drn {

struct Header {
  bool is_chain = false;
  std::uint32_t states = 0;
  /// Where that count stands.
  std::size_t states_offset = 0;
  std::optional<std::uint32_t> choices;
  /// The whole line, with its blanks.
  std::string_view reward_names;
  /// The text that each `$name` stands for.
  std::map<std::string_view, std::string_view> placeholders;
};

/// Throws InputError for anything but a chain or an MDP with plain numbers.
Header read_header(const Source& source, LineScanner& scanner);

}  // namespace ssggen::drn
