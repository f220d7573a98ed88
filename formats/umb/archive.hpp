#pragma once

#include <nlohmann/json.hpp>

#include <bit>
#include <cstring>
#include <optional>

#include "core/graph.hpp"
#include "support/fail.hpp"
#include "support/files/compression.hpp"
#include "support/text.hpp"

namespace ssggen::umb {

static_assert(std::endian::native == std::endian::little, "UMB's numbers are copied as they are");

using Json = nlohmann::json;

/// The files of a UMB archive, with checked access.
class Archive {
 public:
  Archive(std::string name, std::string_view tar);

  const std::string& name() const { return name_; }
  const Json& index() const { return index_; }
  const Json& system() const { return index_.at("transition-system"); }

  /// The file's bytes, which must hold `count` entries of `width` bytes; nothing if it is absent.
  std::optional<std::string_view> column(const std::string& path, std::uint64_t count,
                                         std::uint64_t width) const;
  /// Empty if the file is absent.
  std::string_view text(const std::string& path) const {
    return files_.contains(path) ? std::string_view(*files_.at(path)) : "";
  }

  /// A set of states; an absent file is the empty set.
  StateSet state_set(const std::string& path, std::uint32_t states) const;

  /// Those of an object of the index, which `index()` has sorted; none if it is absent.
  std::vector<std::string> keys_in_order(const std::string& pointer) const;

  /// Frees the files whose paths start with none of these.
  void keep_only(std::initializer_list<std::string_view> starts);

  /// A whole number of the index, or `otherwise` if it is absent and that is given.
  std::uint64_t number(const Json& object, const char* key,
                       std::optional<std::uint64_t> otherwise = std::nullopt) const;
  /// The same for one that must fit 32 bits.
  std::uint64_t small_number(const Json& object, const char* key,
                             std::optional<std::uint64_t> otherwise) const;

  template <class... Args>
  [[noreturn]] void fail_in(std::string_view path, fmt::format_string<Args...> format,
                            Args&&... args) const {
    fail<InputError>("{}: {}: {}", name_, path, fmt::format(format, std::forward<Args>(args)...));
  }

 private:
  std::string name_;
  ArchiveFiles files_;
  Json index_;
};

template <class Number>
Number entry(std::string_view column, std::size_t index) {
  Number number;
  std::memcpy(&number, column.data() + index * sizeof(Number), sizeof(Number));
  return number;
}

mpz_class integer_in(std::string_view bytes, bool is_signed);
/// Nothing if the denominator is 0.
std::optional<Rational> rational_in(std::string_view bytes);

template <class Work>
auto with_json_errors(const std::string& name, Work work) {
  try {
    return work();
  } catch (const Json::exception& error) {
    fail<InputError>("{}: index.json: {}", name, printable(error.what()));
  }
}

/// Maps each index to a run of indices of the next level.
class RunTable {
 public:
  RunTable(const Archive& archive, const std::string& path, std::uint64_t count,
           std::uint64_t total)
      : column_(archive.column(path, count + 1, 8)) {
    bool is_sound = start(0) == 0 && start(count) == total;
    for (std::uint64_t index = 0; column_ && index < count; ++index)
      is_sound &= start(index) <= start(index + 1);
    if (!is_sound)
      archive.fail_in(path, "is missing, or does not rise from 0 to {} as index.json promises",
                      total);
  }

  IndexRange operator[](std::uint32_t index) const {
    return {static_cast<std::uint32_t>(start(index)), static_cast<std::uint32_t>(start(index + 1))};
  }

 private:
  std::uint64_t start(std::uint64_t index) const {
    return column_ ? entry<std::uint64_t>(*column_, index) : index;
  }

  std::optional<std::string_view> column_;
};

}  // namespace ssggen::umb
