#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace ssggen {

/// The faults of a model that a reader puts right or tolerates.
class Findings {
 public:
  enum Kind { inexact_sum, deadlock, out_of_range, kind_count };

  /// Keeps the messages of the first `most_listed` findings of each kind, and counts the others.
  explicit Findings(std::size_t most_listed = 1) : most_listed_(most_listed) {}

  template <class Describe>
  void add(Kind kind, Describe describe) {
    if (counts_[kind]++ < most_listed_) messages_[kind].push_back(describe());
  }

  /// `name_state()` gives `file:line:column: state 7`.
  template <class NameState>
  void add_deadlock(NameState name_state) {
    add(deadlock, [&] { return name_state() + " is a deadlock; it gets a self-loop"; });
  }

  /// The last line of each kind says how many more there are.
  std::vector<std::string> lines() const;

 private:
  std::size_t most_listed_;
  std::array<std::uint64_t, kind_count> counts_{};
  std::array<std::vector<std::string>, kind_count> messages_;
};

}  // namespace ssggen
