// Hashes that are the same on every machine: seeds and fingerprints depend on them.
#pragma once

#include <cstdint>
#include <string_view>

namespace ssggen {

/// Folds `value` into `hash`, with the SplitMix64 finaliser.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  std::uint64_t bits = (hash ^ (hash >> 29)) * 0x9e3779b97f4a7c15 + value + 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/// FNV-1a. To go on with a longer text, give the hash of its start.
constexpr std::uint64_t hash_text(std::string_view text, std::uint64_t hash = 0xcbf29ce484222325) {
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

/// For unordered containers whose key is a sequence of integers.
struct SequenceHash {
  template <class Sequence>
  std::size_t operator()(const Sequence& values) const {
    std::uint64_t hash = 0;
    for (const auto value : values) hash = mix(hash, static_cast<std::uint64_t>(value));
    return hash;
  }
};

}  // namespace ssggen
