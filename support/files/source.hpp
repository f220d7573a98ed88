// The one place where input is read, unpacked and decoded.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ssggen/error.hpp"

namespace ssggen {

/// The unpacked bytes of a file, or of standard input for `-`.
std::string read_bytes(const std::filesystem::path& path,
                       std::optional<std::uint64_t> max_bytes = std::nullopt);

/// Throws InputError if the system cannot tell, as for a name that is too long or a closed folder.
bool input_exists(const std::filesystem::path& path);

/// How messages name this path.
std::string display_name(const std::filesystem::path& path);

/// A text with its name, for messages that point into it.
class Source {
 public:
  /// Drops a byte-order mark, turns UTF-16 and UTF-32 into UTF-8, and a lone CR into a line feed.
  Source(std::string name, std::string bytes);

  static Source read(const std::filesystem::path& path,
                     std::optional<std::uint64_t> max_bytes = std::nullopt) {
    return {display_name(path), read_bytes(path, max_bytes)};
  }

  const std::string& name() const { return name_; }
  /// A NUL follows it.
  std::string_view text() const { return text_; }

  /// `file:line:column`.
  std::string place(std::size_t offset) const;
  /// For a text that is made from another file: each line is reported at one of these places.
  void set_line_places(std::vector<std::string> places) { line_places_ = std::move(places); }
  /// The offset of a part of text().
  std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text_.data());
  }

  template <class... Args>
  [[noreturn]] void fail_at(std::size_t offset, fmt::format_string<Args...> format,
                            Args&&... args) const {
    throw InputError(place(offset) + ": " + fmt::format(format, std::forward<Args>(args)...));
  }

  /// Throws InputError, with what was expected at the offset and the word that stands there.
  [[noreturn]] void fail_expecting(std::size_t offset, std::string_view meaning) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::string> line_places_;
  /// The last place asked for, since many messages about one large file come in order.
  mutable std::size_t known_offset_ = 0;
  mutable std::ptrdiff_t known_line_ = 1;
};

}  // namespace ssggen
