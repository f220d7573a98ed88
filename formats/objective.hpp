// Which properties are asked of a model. docs/questions.md has the rules.
#pragma once

#include "core/question.hpp"
#include "formats/model.hpp"
#include "formats/property_search.hpp"

namespace ssggen {

struct Posed {
  Question question;
  /// What was noticed while its conditions were worked out.
  Findings findings;
  /// The file whose definitions it may use; else empty.
  std::filesystem::path props;
  std::string property_of_value;
};

/// What comes of all that is asked of a model.
struct Objectives {
  std::vector<Posed> posed;
  /// Of the properties that the user asked for.
  std::vector<Refusal> refusals;
  /// Why there is no question, where the choice was left to ssggen.
  std::optional<Refusal> lack;
  /// The faults in the model's own file, whether or not another property took their place.
  std::vector<Refusal> slips;
  std::vector<std::string> warnings;
};

Objectives choose_objectives(const ListedGame& game, PropertySearch& search, const Model& model,
                             const Setting& setting);

/// What `asked` is likely to stand for, without the model; empty if that depends on it.
std::string likely_property(std::string_view asked, PropertySearch& search);

}  // namespace ssggen
