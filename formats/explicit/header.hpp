// The first row of a .tra: PRISM's counts, or Storm's model type.
#pragma once

#include "formats/reading/line_scanner.hpp"

namespace ssggen {

struct TransitionHeader {
  std::size_t offset = 0;
  /// Storm's dialect promises no counts, and numbers a state's choices as it likes.
  bool is_storm = false;
  /// What a row has, besides its two states.
  bool has_players = false;
  bool has_choices = false;
  bool has_probabilities = true;

  std::uint32_t players = 0;
  std::uint32_t states = 0;
  std::uint32_t choices = 0;
  std::uint32_t transitions = 0;
};

/// Throws InputError for a type of model that is not supported.
TransitionHeader read_transition_header(const Source& source, LineScanner& scanner);

}  // namespace ssggen
