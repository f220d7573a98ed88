#include "formats/prism/syntax/keywords.hpp"

#include <set>

#include "formats/prism/syntax/lexer.hpp"

namespace ssggen::prism {
namespace {

using Words = std::set<std::string_view>;

// clang-format off
const Words closing_words = {"endinit", "endmodule", "endplayer", "endrewards"};

const Words keywords_of_both = {
    "ctmc", "ctmdp", "dtmc", "mdp", "pomdp", "pta", "smg",
    "const", "endinvariant", "init", "invariant", "module", "player", "rewards",
    "bool", "false", "int", "max", "min", "true"};

const Words keywords_of_prism = {
    // Types of model.
    "csg", "nondeterministic", "popta", "probabilistic", "stochastic", "stpg", "tptg",
    // Declarations.
    "array", "clock", "double", "endobservables", "endsystem", "formula", "func", "global", "label",
    "observable", "observables", "of", "prob", "rate", "system",
    // Properties.
    "A", "C", "E", "F", "F0", "Fc", "G", "I", "S", "U", "W", "X", "disc", "filter",
    "maxmax", "maxmin", "minmax", "minmin",
    "P", "Pmax", "Pmaxmax", "Pmaxmin", "Pmin", "Pminmax", "Pminmin",
    "R", "Rmax", "Rmaxmax", "Rmaxmin", "Rmin", "Rminmax", "Rminmin"};

const Words keywords_of_storm = {
    "atLeastOneOf", "atMostOneOf", "ceil", "exactlyOneOf", "floor", "ma"};
// clang-format on

}  // namespace

bool is_identifier(std::string_view word) {
  return !word.empty() && !is_digit(word[0]) && std::ranges::all_of(word, continues_name);
}

bool closes_block(std::string_view word) {
  return word.starts_with("end") && closing_words.contains(word);
}

bool is_prism_keyword(std::string_view word) {
  return closes_block(word) || keywords_of_both.contains(word) || keywords_of_prism.contains(word);
}

bool is_storm_keyword(std::string_view word) {
  return closes_block(word) || keywords_of_both.contains(word) || keywords_of_storm.contains(word);
}

}  // namespace ssggen::prism
