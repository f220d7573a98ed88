// Text that is put together from very many short pieces.
#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace ssggen {

/// A text that is added often. A short one is copied at a fixed length, which takes no branch.
struct Snippet {
  explicit Snippet(std::string whole) : text(std::move(whole)) {
    text.copy(start.data(), start.size());
  }

  std::array<char, 16> start{};
  std::string text;
};

class TextBuffer {
 public:
  std::string_view view() const { return {bytes_.data(), used_}; }
  void clear() { used_ = 0; }

  [[gnu::always_inline]] TextBuffer& operator<<(std::string_view text) {
    std::memcpy(room_for(text.size()), text.data(), text.size());
    used_ += text.size();
    return *this;
  }

  [[gnu::always_inline]] TextBuffer& operator<<(const Snippet& snippet) {
    if (snippet.text.size() > snippet.start.size()) return *this << snippet.text;
    std::memcpy(room_for(snippet.start.size()), snippet.start.data(), snippet.start.size());
    used_ += snippet.text.size();
    return *this;
  }

  [[gnu::always_inline]] TextBuffer& operator<<(std::uint32_t number) {
    constexpr std::size_t most_digits = 10;
    char* const start = room_for(most_digits);
    if (number >= 100'000'000 || std::endian::native != std::endian::little) {
      used_ +=
          static_cast<std::size_t>(std::to_chars(start, start + most_digits, number).ptr - start);
      return *this;
    }
    // No branch: halves the eight digits thrice, in the lanes of one word.
    std::uint64_t digits = number / 10'000 | std::uint64_t{number % 10'000} << 32;
    const std::uint64_t hundreds = digits * 10'486 >> 20 & 0x0000'007f'0000'007f;
    digits = hundreds | (digits - 100 * hundreds) << 16;
    const std::uint64_t tens = digits * 103 >> 10 & 0x000f'000f'000f'000f;
    digits = tens | (digits - 10 * tens) << 8;
    const int leading_zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
    digits = (digits | 0x3030'3030'3030'3030) >> 8 * leading_zeros;
    used_ += sizeof digits - leading_zeros;
    std::memcpy(start, &digits, sizeof digits);
    return *this;
  }

 private:
  [[gnu::always_inline]] char* room_for(std::size_t size) {
    if (bytes_.size() - used_ <= size) bytes_.resize(2 * (used_ + size) + 1);
    return bytes_.data() + used_;
  }

  std::vector<char> bytes_;
  std::size_t used_ = 0;
};

}  // namespace ssggen
