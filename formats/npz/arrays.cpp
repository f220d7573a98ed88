// A `.npy` file has a magic word, a version, the length of its header, the header and the entries.
// The header is a Python literal: {'descr': '<f8', 'fortran_order': False, 'shape': (2, 3), }.
#include "formats/npz/arrays.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <cmath>

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::npz {
namespace {

constexpr std::string_view magic = "\x93NUMPY";

std::uint64_t word_in(std::string_view bytes, bool is_big_endian = false) {
  std::uint64_t word = 0;
  for (std::size_t index = 0; index < bytes.size(); ++index)
    word = word << 8 |
           static_cast<std::uint8_t>(bytes[is_big_endian ? index : bytes.size() - 1 - index]);
  return word;
}

/// What follows the key's colon; empty if there is no such key.
std::string_view behind_key(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', std::min(header.find(key), header.size()));
  return colon == std::string_view::npos ? "" : trim(header.substr(colon + 1));
}

/// The double of the shortest decimal, so that 0.1 stays 0.1.
double widened(float number) {
  if (number == 0 || !std::isfinite(number)) return number;
  return nearest_double(parse_rational(fmt::format("{}", number)).value());
}

double number_of(std::uint64_t word, char kind, std::size_t width) {
  if (kind == 'f')
    return width == 8 ? std::bit_cast<double>(word)
                      : widened(std::bit_cast<float>(static_cast<std::uint32_t>(word)));
  const std::size_t spare_bits = 64 - 8 * width;
  return kind == 'i'
             ? static_cast<double>(static_cast<std::int64_t>(word << spare_bits) >> spare_bits)
             : static_cast<double>(word);
}

/// From the order in which the first index varies fastest.
std::vector<double> reordered(const Array& array) {
  std::vector<double> entries(array.entries.size());
  for (std::size_t index = 0; index < entries.size(); ++index) {
    std::size_t rest = index;
    std::size_t place = 0;
    for (const std::uint64_t length : array.shape) {
      place = place * length + rest % length;
      rest /= length;
    }
    entries[place] = array.entries[index];
  }
  return entries;
}

std::string head_of(const Array& array) {
  constexpr std::array<const char*, 3> types = {"<f8", "<i8", "|b1"};
  std::string header =
      fmt::format("{{'descr': '{}', 'fortran_order': False, 'shape': {}, }}",
                  types[static_cast<std::size_t>(array.type)], shape_text(array.shape));
  // The entries start at a multiple of 64 bytes.
  header.append(63 - (magic.size() + 4 + header.size()) % 64, ' ') += '\n';
  return fmt::format("{}{}{}{}{}{}", magic, '\1', '\0', static_cast<char>(header.size() % 256),
                     static_cast<char>(header.size() / 256), header);
}

}  // namespace

std::string shape_text(const std::vector<std::uint64_t>& shape) {
  return fmt::format("({}{})", fmt::join(shape, ", "), shape.size() == 1 ? "," : "");
}

Array parse_array(std::string_view bytes, const std::string& place) {
  const auto fail_damaged = [&] {
    fail<InputError>("{} is no array of NumPy's, or is damaged", place);
  };
  if (bytes.size() < 12 || !bytes.starts_with(magic)) fail_damaged();
  const std::size_t start = bytes[6] == 1 ? 10 : 12;
  const std::string_view header = bytes.substr(start, word_in(bytes.substr(8, start - 8)));
  bytes.remove_prefix(start + header.size());

  const std::string_view type = behind_key(header, "descr");
  const std::string_view shape = behind_key(header, "shape");
  if (type.size() < 5 || !shape.starts_with('(')) fail_damaged();
  const char kind = type[2];
  const std::size_t width = is_digit(type[4]) ? 0 : type[3] - '0';
  if (kind == 'O') {
    fail<InputError>(
        "{} holds Python objects, which only pickle reads; save a sparse matrix as "
        "P_data, P_indices, P_indptr and P_shape, or use ssggen.from_arrays",
        place);
  }
  const bool is_known =
      kind == 'f' ? width == 4 || width == 8
                  : (kind == 'i' || kind == 'u' || kind == 'b') && width >= 1 && width <= 8;
  if (!is_known) fail<InputError>("{} holds neither integers nor floats of 32 or 64 bits", place);

  Array array;
  auto size = static_cast<double>(width);
  for (const std::string& length : split(shape.substr(1, shape.find(')') - 1), ',')) {
    // Python 2 ends a long number in L.
    const auto number = parse_unsigned(length.substr(0, length.find('L')));
    if (!length.empty() && !number) fail_damaged();
    if (number) size *= static_cast<double>(array.shape.emplace_back(*number));
  }
  if (size != static_cast<double>(bytes.size())) fail_damaged();
  array.entries.reserve(bytes.size() / width);
  for (; !bytes.empty(); bytes.remove_prefix(width))
    array.entries.push_back(
        number_of(word_in(bytes.substr(0, width), type[1] == '>'), kind, width));
  if (behind_key(header, "fortran_order").starts_with("True")) array.entries = reordered(array);
  return array;
}

void write_arrays(const std::map<std::string, Array>& arrays, OutputFile& out) {
  constexpr std::size_t chunk_bytes = 1 << 16;
  Packer packer(Compression::plain, Container::zip, [&](std::string_view bytes) { out << bytes; });
  for (const auto& [name, array] : arrays) {
    const std::size_t width = array.type == Array::Type::boolean ? 1 : 8;
    std::string chunk = head_of(array);
    packer.begin_file(name + ".npy", chunk.size() + width * array.entries.size());
    for (const double entry : array.entries) {
      const std::uint64_t word = array.type == Array::Type::real
                                     ? std::bit_cast<std::uint64_t>(entry)
                                     : static_cast<std::uint64_t>(entry);
      if (chunk.size() >= chunk_bytes) packer.write(std::exchange(chunk, ""));
      for (std::size_t byte = 0; byte < width; ++byte) chunk += static_cast<char>(word >> 8 * byte);
    }
    packer.write(chunk);
  }
  packer.finish();
}

}  // namespace ssggen::npz
