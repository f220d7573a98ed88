// Where each variable lies in the bits of a UMB valuation.
#pragma once

#include "formats/umb/archive.hpp"

namespace ssggen::umb {

/// Holds any stored integer plus any offset.
__extension__ using Wide = __int128;

struct Field {
  enum class Kind : std::uint8_t { boolean, signed_integer, unsigned_integer, real, unread };

  std::string name;
  Kind kind = Kind::unread;
  /// As the index has it, such as "rational".
  std::string type;
  /// Then the bit before the first says whether there is a value.
  bool is_optional = false;
  std::uint64_t first_bit = 0;
  std::uint64_t bits = 0;
  std::int64_t offset = 0;
  std::optional<std::int64_t> lower;
  std::optional<std::int64_t> upper;

  bool is_present(std::string_view valuation) const;
  /// For a Boolean or an integer.
  Wide integer(std::string_view valuation) const;
  double number(std::string_view valuation) const;
};

struct ValuationClass {
  ValuationClass(const Archive& archive, const Json& description);

  std::vector<Field> fields;
  std::uint64_t bytes = 0;
};

}  // namespace ssggen::umb
