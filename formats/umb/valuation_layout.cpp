#include "formats/umb/valuation_layout.hpp"

namespace ssggen::umb {
namespace {

/// At most 64 of them.
std::uint64_t bits_at(std::string_view valuation, std::uint64_t first, std::uint64_t count) {
  if (count == 0) return 0;
  Wide bytes = 0;
  std::memcpy(&bytes, valuation.data() + first / 8, (first % 8 + count + 7) / 8);
  return static_cast<std::uint64_t>(bytes >> first % 8 & ((Wide{1} << count) - 1));
}

std::optional<std::int64_t> integer_member(const Archive& archive, const Json& object,
                                           const char* key) {
  if (!object.contains(key)) return std::nullopt;
  const Json& number = object[key];
  if (!number.is_number_integer() ||
      (number.is_number_unsigned() && number.get<std::uint64_t>() > INT64_MAX))
    archive.fail_in("index.json", "\"{}\" is no integer of 64 bits", key);
  return number.get<std::int64_t>();
}

Field::Kind kind_of(std::string_view type, std::uint64_t bits) {
  if (bits > 64) return Field::Kind::unread;
  if (type == "bool") return Field::Kind::boolean;
  if (type == "int") return Field::Kind::signed_integer;
  if (type == "uint") return Field::Kind::unsigned_integer;
  return type == "double" && bits == 64 ? Field::Kind::real : Field::Kind::unread;
}

Field field_of(const Archive& archive, const Json& variable, std::uint64_t start) {
  // The specification's schema nests the type, and its examples do not.
  const Json& type = variable.at("type").is_string() ? variable : variable.at("type");
  Field field;
  field.name = variable.at("name");
  field.type = type.at("type");
  field.is_optional = variable.value("is-optional", false);
  field.first_bit = start + (field.is_optional ? 1 : 0);
  field.bits = archive.small_number(type, "size",
                                    field.type == "bool"       ? 1
                                    : field.type == "rational" ? 128
                                                               : 64);
  field.kind = kind_of(field.type, field.bits);
  if (field.kind == Field::Kind::real || field.kind == Field::Kind::unread) return field;
  field.offset = integer_member(archive, variable, "offset").value_or(0);
  field.lower = integer_member(archive, variable, "lower");
  field.upper = integer_member(archive, variable, "upper");
  return field;
}

}  // namespace

bool Field::is_present(std::string_view valuation) const {
  return !is_optional || bits_at(valuation, first_bit - 1, 1) != 0;
}

Wide Field::integer(std::string_view valuation) const {
  const Wide stored = bits_at(valuation, first_bit, bits);
  if (kind == Kind::boolean) return stored != 0 ? 1 : 0;
  const bool is_negative = kind == Kind::signed_integer && (2 * stored) >> bits != 0;
  return stored - (is_negative ? Wide{1} << bits : 0) + offset;
}

double Field::number(std::string_view valuation) const {
  return kind == Kind::real ? std::bit_cast<double>(bits_at(valuation, first_bit, bits))
                            : static_cast<double>(integer(valuation));
}

ValuationClass::ValuationClass(const Archive& archive, const Json& description) {
  std::uint64_t bits = 0;
  for (const Json& variable : description.at("variables")) {
    if (variable.contains("padding")) {
      bits += archive.small_number(variable, "padding", std::nullopt);
      continue;
    }
    fields.push_back(field_of(archive, variable, bits));
    bits = fields.back().first_bit + fields.back().bits;
  }
  if (bits % 8 != 0) archive.fail_in("index.json", "a valuation is no whole number of bytes");
  bytes = bits / 8;
}

}  // namespace ssggen::umb
