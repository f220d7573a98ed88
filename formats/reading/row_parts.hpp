// What the formats with a row for each transition share: probabilities, action names and labels.
#pragma once

#include <map>
#include <unordered_map>

#include "core/assembler.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// Parses each distinct text once.
class ProbabilityParser {
 public:
  ProbabilityParser(const Source& source, NumberTable& numbers)
      : source_(source), numbers_(numbers) {}

  /// `text` is a part of the source, and a probability of this state.
  ProbabilityId parse(std::string_view text, State state) {
    const auto [known, is_new] = known_.try_emplace(text);
    if (is_new) known->second = numbers_.intern(number_in(text, state));
    return known->second;
  }

 private:
  Rational number_in(std::string_view text, State state) const;

  const Source& source_;
  NumberTable& numbers_;
  std::unordered_map<std::string_view, ProbabilityId> known_;
};

class ActionNames {
 public:
  /// The name must outlive this.
  std::uint32_t index_of(std::string_view name) {
    const auto [known, is_new] = indices_.try_emplace(name, size32(names_));
    if (is_new) names_.emplace_back(name);
    return known->second;
  }
  std::vector<std::string> release() && { return std::move(names_); }

 private:
  std::unordered_map<std::string_view, std::uint32_t> indices_;
  std::vector<std::string> names_;
};

/// Each label's states, in any order and perhaps repeated.
using LabelLists = std::map<std::string, std::vector<State>>;

/// Ascending, and each once.
std::vector<State> distinct(std::vector<State> states);

/// The initial states are those of "init". "deadlock" keeps the states that have no action.
Arena finish_with_labels(Assembler&& assembler, const LabelLists& labels);

}  // namespace ssggen
