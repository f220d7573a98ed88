#pragma once

#include <nlohmann/json.hpp>

#include <bit>
#include <cstring>
#include <map>
#include <optional>

#include "formats/state_table.hpp"
#include "support/fail.hpp"

namespace ssggen::umb {

static_assert(std::endian::native == std::endian::little, "UMB's numbers are copied as they are");

using Json = nlohmann::json;

/// The files of a UMB archive, with checked access.
class Archive {
 public:
  Archive(std::string name, std::string_view tar);

  const std::string& name() const { return name_; }
  const Json& index() const { return index_; }

  /// The file's bytes, which must hold `count` entries of `width` bytes; nothing if it is absent.
  std::optional<std::string_view> column(const std::string& path, std::uint64_t count,
                                         std::uint64_t width) const;
  /// A set of states; an absent file is the empty set.
  std::vector<bool> state_set(const std::string& path, std::uint32_t states) const;

  /// A whole number of the index, or `otherwise` if it is absent and that is given.
  std::uint64_t number(const Json& object, const char* key,
                       std::optional<std::uint64_t> otherwise = std::nullopt) const;

  template <class... Args>
  [[noreturn]] void fail_in(std::string_view path, fmt::format_string<Args...> format,
                            Args&&... args) const {
    fail<InputError>("{}: {}: {}", name_, path, fmt::format(format, std::forward<Args>(args)...));
  }

 private:
  std::string name_;
  std::map<std::string, std::string> files_;
  Json index_;
};

template <class Number>
Number entry(std::string_view column, std::size_t index) {
  Number number;
  std::memcpy(&number, column.data() + index * sizeof(Number), sizeof(Number));
  return number;
}

/// The states' Boolean and integer variables; none if the archive stores them in another way.
StateTable read_valuations(const Archive& archive, std::uint32_t states);

}  // namespace ssggen::umb
