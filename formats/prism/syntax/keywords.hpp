// The words that PRISM and Storm reserve. ssggen reads most of them as names, and writes none.
#pragma once

#include <string_view>

namespace ssggen::prism {

/// A letter or an underscore, and then also digits.
bool is_identifier(std::string_view word);
bool is_prism_keyword(std::string_view word);
bool is_storm_keyword(std::string_view word);

inline bool is_name_in_prism(std::string_view word) {
  return is_identifier(word) && !is_prism_keyword(word);
}

/// True for `endmodule` and the like, which are never names.
bool closes_block(std::string_view word);

}  // namespace ssggen::prism
