#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace ssggen {

/// The faults of a model that a reader puts right or tolerates.
class Findings {
 public:
  /// The last four are no faults: they only keep an answer from being called exact.
  enum Kind {
    inexact_sum,
    deadlock,
    out_of_range,
    ignored_part,
    rounded_outcome,
    rounded_probability,
    cancelled_probability,
    of_rewards,
    slightly_inexact_sum,
    kind_count
  };

  /// Keeps the messages of the first `most_listed` findings of each kind, and counts the others.
  explicit Findings(std::size_t most_listed = 1) : most_listed_(most_listed) {}

  /// No findings yet, and the same limit on messages.
  Findings empty_like() const { return Findings(most_listed_); }

  template <class Describe>
  void add(Kind kind, Describe describe) {
    if (counts_[kind]++ < most_listed_) messages_[kind].push_back(describe());
  }

  /// `name_state()` gives `file:line:column: state 7`.
  template <class NameState>
  void add_deadlock(NameState name_state) {
    add(deadlock, [&] { return name_state() + " is a deadlock; it gets a self-loop"; });
  }

  bool has(Kind kind) const { return counts_[kind] > 0; }

  /// The last line says how many more there are.
  std::vector<std::string> lines(Kind kind) const;
  std::vector<std::string> faults() const;
  std::vector<std::string> warnings(bool with_slight_sums) const;

 private:
  std::vector<std::string> lines_before(Kind end) const;

  std::size_t most_listed_;
  std::array<std::uint64_t, kind_count> counts_{};
  std::array<std::vector<std::string>, kind_count> messages_;
};

}  // namespace ssggen
