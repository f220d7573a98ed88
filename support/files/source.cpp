#include "support/files/source.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <utility>
#include <vector>

#include "support/fail.hpp"
#include "support/files/compression.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

/// By the byte-order mark, or else by the zero bytes of a first character in ASCII.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return std::nullopt;
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xff\xfe"sv)) return WideEncoding{2, false};
  if (bytes.starts_with("\xfe\xff"sv)) return WideEncoding{2, true};
  if ((bytes[0] == 0) != (bytes[1] == 0)) return WideEncoding{2, bytes[0] == 0};
  return std::nullopt;
}

std::string to_utf8(std::string_view bytes, WideEncoding encoding, std::string_view name) {
  const std::size_t width = encoding.unit_bytes;
  if (bytes.size() % width != 0) {
    fail<InputError>("{}: the UTF-{} text ends in the middle of a character", name, 8 * width);
  }
  const auto unit_at = [&](std::size_t start) {
    char32_t unit = 0;
    for (std::size_t index = 0; index < width; ++index) {
      const std::size_t position = start + (encoding.big_endian ? index : width - 1 - index);
      unit = unit << 8 | static_cast<unsigned char>(bytes[position]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t start = 0; start < bytes.size(); start += width) {
    char32_t code = unit_at(start);
    if (code >> 10 == 0x36 && start + width < bytes.size() &&
        unit_at(start + width) >> 10 == 0x37) {
      start += width;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit_at(start) & 0x3ff));
    }
    append_utf8(text, code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

[[noreturn]] void fail_to_read(const std::string& name, int error = errno) {
  fail<InputError>("{}: cannot read: {}", name, std::generic_category().message(error));
}

}  // namespace

bool input_exists(const std::filesystem::path& path) {
  std::error_code error;
  const bool exists = std::filesystem::exists(path, error);
  if (error) fail_to_read(display_name(path), error.value());
  return exists;
}

std::string display_name(const std::filesystem::path& path) {
  return path == "-" ? "<stdin>" : printable(path.string());
}

std::string read_bytes(const std::filesystem::path& path, std::optional<std::uint64_t> max_bytes) {
  const std::string name = display_name(path);
  const auto close = [](std::FILE* opened) {
    if (opened != stdin) std::fclose(opened);
  };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rbe"), close);
  struct stat status {};
  if (!file || fstat(fileno(file.get()), &status) != 0) fail_to_read(name);

  const std::uint64_t limit =
      std::min(max_bytes.value_or(largest_input_bytes), largest_input_bytes);
  const auto require_within_limit = [&](std::uint64_t size) {
    if (size <= limit) return;
    fail<InputError>("{}: is larger than the limit of {}", name,
                     bytes_text(static_cast<double>(limit)));
  };
  require_within_limit(status.st_size);
  std::string bytes;
  bytes.reserve(status.st_size);
  std::vector<char> chunk(1 << 16);
  while (const std::size_t size = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    require_within_limit(bytes.size() + size);
    bytes.append(chunk.data(), size);
  }
  if (std::ferror(file.get()) != 0) fail_to_read(name);
  return decompress(std::move(bytes), name, max_bytes);
}

Source::Source(std::string name, std::string bytes)
    : name_(std::move(name)), text_(std::move(bytes)) {
  if (const auto encoding = wide_encoding(text_)) text_ = to_utf8(text_, *encoding, name_);
  while (text_.starts_with("\xef\xbb\xbf")) text_.erase(0, 3);
  // Old Windows tools end a text with Ctrl-Z.
  if (text_.ends_with('\x1a')) text_.pop_back();
  for (std::size_t at = text_.find('\r'); at != std::string::npos; at = text_.find('\r', at + 1)) {
    if (text_[at + 1] != '\n') text_[at] = '\n';
  }
  if (const std::size_t at = text_.find('\0'); at != std::string::npos) {
    fail_at(at, "a NUL byte: this is not a text file");
  }
}

void Source::fail_expecting(std::size_t offset, std::string_view meaning) const {
  const std::string_view rest = text().substr(offset);
  if (rest.empty()) fail_at(offset, "expected {}, but the file ends", meaning);
  fail_at(offset, "expected {}, found {}", meaning,
          quote(rest.substr(0, rest.find_first_of(" \t\r\n"))));
}

std::string Source::place(std::size_t offset) const {
  const std::string_view before = text().substr(0, offset);
  const auto [from, to] = std::minmax({before.size(), known_offset_});
  const auto lines_between = std::count(text_.data() + from, text_.data() + to, '\n');
  known_line_ += before.size() < known_offset_ ? -lines_between : lines_between;
  known_offset_ = before.size();
  if (std::cmp_less_equal(known_line_, line_places_.size())) return line_places_[known_line_ - 1];
  const std::size_t line_start = before.rfind('\n') + 1;
  return fmt::format("{}:{}:{}", name_, known_line_, before.size() - line_start + 1);
}

}  // namespace ssggen
