// JANI's conditions on states in the property language, so that a property reads as a user would
// type it.
#pragma once

#include "formats/jani/network.hpp"

namespace ssggen::jani {

class ConditionSpeller {
 public:
  /// Makes a label of each transient Boolean.
  explicit ConditionSpeller(Network& network);

  /// The constants and formulas that the texts may use, a line each.
  const std::string& definitions() const { return definitions_; }
  /// A condition that is long, or that the language cannot say, becomes a label with about this
  /// name. Throws InputError.
  std::string text_of(Json condition, std::string label);

 private:
  void define_constant(Json declaration);
  /// Empty if it cannot be said. An operator that binds less than `strength` is put in parentheses.
  std::string spelt(Json expression, int strength, int depth);
  std::string spelt_operation(Json expression, int strength, int depth);

  Network& network_;
  std::string definitions_;
  /// By JANI's name.
  std::map<std::string_view, std::string> words_;
};

}  // namespace ssggen::jani
