#pragma once

#include <map>
#include <unordered_map>

#include "formats/expressions/code_builder.hpp"
#include "formats/prism/syntax/syntax.hpp"
#include "formats/reading/model.hpp"

namespace ssggen::prism {

/// What a renamed module calls the names of its base.
class Renaming {
 public:
  void add(std::string_view from, std::string_view to) { names_[from] = to; }
  /// This renaming, and then `next`.
  Renaming followed_by(const Renaming& next) const {
    Renaming both = next;
    for (const auto& [from, to] : names_) both.add(from, next(to));
    return both;
  }
  bool covers(std::string_view name) const { return names_.contains(name); }
  std::string_view operator()(std::string_view name) const {
    const auto entry = names_.find(name);
    return entry == names_.end() ? name : entry->second;
  }

 private:
  std::map<std::string_view, std::string_view> names_;
};

/// Resolves names, and turns syntax into code.
class Compiler {
 public:
  Compiler(Code& code, const ConstantTexts& given) : code_(code), builder_(code), given_(given) {}

  /// Adds the file's constants, formulas and labels.
  void define(const Syntax& syntax);
  /// False if the name is taken.
  bool define_variable(std::string_view name, Type type, std::uint32_t index);
  /// Those of a model that has been read, numbered in this order.
  void define_variables(const std::vector<Variable>& variables);

  /// What follows are properties. They may use labels, and these lists of states are such.
  void begin_properties(const Labels& lists) {
    label_lists_ = &lists;
    builder_.stop_simplifying();
  }

  /// What the threshold of a property comes to, in what is compiled next.
  void assume_threshold(bool is_met) { is_threshold_met_ = is_met; }

  /// Throws InputError unless every constant of the file has a value.
  void require_constants(const Syntax& syntax);

  CodeId compile(const Syntax& syntax, NodeId node, Type type, const Renaming* renaming = nullptr);
  /// For an expression that may not depend on the state.
  CodeId compile_constant(const Syntax& syntax, NodeId node, Type type, const Renaming* renaming);
  CodeId compile_definition(const Syntax& syntax, const Definition& definition);

  bool is_formula(std::string_view name) const;
  /// The index of the variable, or `none`.
  std::uint32_t variable_named(std::string_view name) const;

 private:
  using Place = CodeBuilder::Place;

  struct Symbol {
    const Syntax* syntax = nullptr;
    /// Null for a variable.
    const Definition* definition = nullptr;
    Type type = Type::integer;
    std::uint32_t variable = none;
    bool is_compiling = false;
    std::map<const Renaming*, Compiled> compiled;

    bool is_formula() const {
      return definition != nullptr && definition->kind == Definition::Kind::formula;
    }
  };
  using Symbols = std::unordered_map<std::string_view, Symbol>;

  Compiled expression(const Syntax& syntax, NodeId id, const Renaming* renaming);
  Compiled operation(Place place, const Syntax& syntax, const Node& node, const Renaming* renaming);
  Compiled counting_predicate(Place place, Op comparison, std::span<const Compiled> conditions);
  /// Where an integer is needed, a quotient of integers does too, as long as it is whole.
  Compiled fitted(Place place, Compiled expression, Type needed);
  Compiled literal(Place place, Op op, std::string_view text);
  Compiled name(Place place, std::string_view text, const Renaming* renaming);
  Compiled label(Place place, std::string_view text);
  Compiled expand(Place place, Symbol& symbol, const Renaming* renaming);
  Compiled constant(const Syntax& syntax, const Definition& definition);
  Compiled given_constant(Place place, const Definition& definition);
  void require_constant(Place place, CodeId id) const;

  Code& code_;
  CodeBuilder builder_;
  const ConstantTexts& given_;
  Symbols names_;
  Symbols labels_;
  const Labels* label_lists_ = nullptr;
  /// Decimals and fractions by their text: a flat file repeats a few of them very often.
  std::unordered_map<std::string_view, Compiled> numbers_;
  std::vector<Compiled> pending_;
  std::uint32_t depth_ = 0;
  bool is_threshold_met_ = false;
};

}  // namespace ssggen::prism
