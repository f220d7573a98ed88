#pragma once

#include <span>
#include <thread>
#include <vector>

namespace ssggen {

/// The first write to a fresh page costs more than filling it. While one thread fills reserved
/// vectors, this has another ask the system for their pages. It changes no content, so the vectors
/// may be used, and even freed, meanwhile.
class Prefault {
 public:
  using Memory = std::span<std::byte>;

  /// What the vector has reserved and not yet filled.
  template <class Item>
  static Memory spare_of(std::vector<Item>& items) {
    return std::as_writable_bytes(
        std::span(items.data() + items.size(), items.capacity() - items.size()));
  }

  Prefault() = default;
  /// The areas of one stage are filled side by side, and the stages one after the other. It does
  /// nothing for little memory, or without a second thread.
  explicit Prefault(std::vector<std::vector<Memory>> stages);

 private:
  std::jthread thread_;
};

}  // namespace ssggen
