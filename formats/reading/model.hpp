#pragma once

#include <map>
#include <memory>

#include "core/arena.hpp"
#include "formats/files_beside.hpp"
#include "formats/reading/findings.hpp"
#include "formats/refusal.hpp"
#include "ssggen/formats.hpp"

namespace ssggen {

namespace prism {
class Syntax;
}

using ConstantTexts = std::map<std::string, std::string, std::less<>>;

/// One of the properties that a model's file lists, in the property language.
struct ListedProperty {
  std::string name;
  /// `file:line:column`.
  std::string place;
  std::string text;
  /// Why it has no text, if it has none.
  std::optional<Refusal> refusal;
};

/// What a reader gives.
struct Model {
  explicit Model(Arena whole, std::shared_ptr<const prism::Syntax> definitions = nullptr)
      : arena(std::make_shared<const Arena>(std::move(whole))), syntax(std::move(definitions)) {}

  std::shared_ptr<const Arena> arena;
  /// For a modelling language: the constants, formulas and labels that a property may use.
  std::shared_ptr<const prism::Syntax> syntax;
  /// True if PRISM would refuse its files, or read them otherwise.
  bool needs_storm_dialect = false;
  /// What the model itself asks, if it does.
  std::string property;
  /// They stand in for a property file.
  std::vector<ListedProperty> listed_properties;
  /// Those that `--const` may set, beside the definitions of the syntax.
  std::vector<std::string> open_constants;
  /// If the probabilities were made for one discount, and mean nothing with another.
  std::optional<Rational> built_in_discount;
};

/// The options and constants of one reading, and where its findings go.
struct ReadContext {
  const ReadOptions& options;
  const ConstantTexts& constants;
  Findings& findings;
};

/// What a reader is given.
struct Input : ReadContext {
  std::filesystem::path path;
  std::string bytes;
  /// A reader that has to explore first gives this the model's names without any state, so that a
  /// property that does not fit is refused at once.
  std::function<void(const Model&)> check_outline;
};

std::string too_many_states(const ReadOptions& options);
[[noreturn]] void refuse_as_too_large(const std::string& place, const ReadOptions& options);

/// For constants that have been given no value.
[[noreturn]] void refuse_open_constants(const std::string& place,
                                        const std::vector<std::string>& names);

/// That of the options, or else the most that the memory can hold.
std::uint64_t transition_limit(const ReadOptions& options);
[[noreturn]] void refuse_transitions(const std::string& place, const ReadOptions& options);

Model read_jani(Input input);
Model read_prism(Input input);
Model read_explicit(Input input);
Model read_umb(Input input);
Model read_ssg(Input input);
Model read_pg(Input input);
Model read_pexp(Input input);
Model read_drn(Input input);
Model read_ggg(Input input);
Model read_npz(Input input);

}  // namespace ssggen
