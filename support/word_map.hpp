#pragma once

#include <cstdint>
#include <vector>

namespace ssggen {

/// A hash table from 64-bit words, flat and at most half full, whose slots can be fetched ahead.
/// No key may have all its bits set.
template <class Value>
class WordMap {
 public:
  struct Slot {
    std::uint64_t key = unused;
    Value value{};
  };

  /// Null if it is absent.
  const Value* find(std::uint64_t key) const {
    const Slot& slot = slots_[place_of(key)];
    return slot.key == key ? &slot.value : nullptr;
  }

  /// Adds the key if it is absent. The result lasts until the next one is added.
  Value& operator[](std::uint64_t key) {
    Slot& slot = slots_[place_of(key)];
    return slot.key == key ? slot.value : add(key);
  }

  [[gnu::always_inline]] void prefetch(std::uint64_t key) const {
    __builtin_prefetch(&slots_[home_of(key)]);
  }

  /// In no order.
  std::vector<std::uint64_t> keys() const {
    std::vector<std::uint64_t> all;
    all.reserve(size_);
    for (const Slot& slot : slots_) {
      if (slot.key != unused) all.push_back(slot.key);
    }
    return all;
  }

 private:
  static constexpr std::uint64_t unused = ~std::uint64_t{0};

  std::size_t home_of(std::uint64_t key) const {
    key *= 0x9e3779b97f4a7c15;
    return (key ^ key >> 32) * 0xbf58476d1ce4e5b9 >> shift_;
  }

  std::size_t place_of(std::uint64_t key) const {
    std::size_t place = home_of(key);
    while (slots_[place].key != key && slots_[place].key != unused)
      place = (place + 1) & unused >> shift_;
    return place;
  }

  Value& add(std::uint64_t key) {
    // A small table is kept emptier, since each collision is a mispredicted branch.
    if (++size_ * (slots_.size() < 4096 ? 8 : 2) > slots_.size()) {
      std::vector<Slot> old(2 * slots_.size());
      old.swap(slots_);
      --shift_;
      for (const Slot& slot : old) {
        if (slot.key != unused) slots_[place_of(slot.key)] = slot;
      }
    }
    Slot& slot = slots_[place_of(key)];
    slot.key = key;
    return slot.value;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  unsigned shift_ = 60;
  std::size_t size_ = 0;
};

}  // namespace ssggen
