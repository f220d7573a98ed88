// JANI's expressions as code. Calls are inlined, and an array becomes one expression for each of
// its elements.
#pragma once

#include <map>
#include <unordered_map>

#include "formats/jani/scope.hpp"
#include "formats/reading/model.hpp"

namespace ssggen::jani {

class ExpressionCompiler {
 public:
  /// Gives the value of a transient variable, which depends on where it is read.
  using TransientReader = std::function<Compiled(Slot, Json)>;

  ExpressionCompiler(Code& code, const Document& document, ConstantTexts given);

  Value value_of(Json expression, const Scope& scope, const TransientReader& transients);
  Compiled scalar_of(Json expression, Type type, const Scope& scope,
                     const TransientReader& transients);
  /// For what may read no variable.
  Value constant_of(Json expression, const Scope& scope);
  std::int32_t integer_of(Json expression, const Scope& scope);
  /// The value of a Boolean or an integer that reads no variable.
  std::int32_t evaluate(Compiled constant) const;
  /// Throws Refusal if it is open and has been given no value.
  const Value& declared_constant(Json declaration, const Scope& scope);

  /// A real number passes for an integer wherever it is whole.
  Compiled fitted(Json where, const Value& value, Type type);
  Value fitted(Json where, const Value& value, const DeclaredType& type);
  /// For each element of an array of this length, the condition that the index is its own.
  std::vector<std::pair<std::size_t, Compiled>> picked_by(Json where, Compiled index,
                                                          std::size_t length);

  Compiled apply(Json where, Op op, std::span<const Compiled> operands);
  Compiled apply(Json where, Op op, std::initializer_list<Compiled> operands) {
    return apply(where, op, std::span(operands.begin(), operands.size()));
  }
  Compiled literal(Json where, Type type, std::int32_t value);
  Compiled variable(Json where, std::uint32_t index, Type type);
  Compiled fault(Json where, const char* cause);
  const Instruction& at(Compiled expression) const { return code_.instructions[expression.id]; }
  bool is_always_true(Compiled condition) const {
    return at(condition).op == Op::constant && at(condition).constant != 0;
  }

 private:
  struct Context {
    const Scope& scope;
    const TransientReader& transients;
  };

  void count_work(Json where, std::size_t steps);
  Value compile(Json expression, Context context);
  Compiled scalar(Json expression, Context context);
  Compiled number(Json expression);
  Value name(Json expression, Context context);
  Value read(const Storage& storage, Json where, Context context);
  Value operation(Json expression, std::string_view op, Context context);
  Compiled connective(Json expression, Op op, Context context);
  Compiled arithmetic_chain(Json expression, Op op, Context context);
  Value conditional(Json expression, Context context);
  Value selected(Json where, std::span<const Compiled> conditions, std::span<const Value> arms);
  Compiled equality(Json where, const Value& left, const Value& right);
  Compiled derived(Json expression, std::string_view op, Context context);
  Value constructed_array(Json expression, Context context);
  Value element(Json expression, Context context);
  Value call(Json expression, Context context);

  Code& code_;
  CodeBuilder builder_;
  ConstantTexts given_;
  std::uint32_t depth_ = 0;
  std::size_t work_left_;
  std::uint64_t transient_reads_ = 0;
  std::vector<Compiled> variables_;
  std::unordered_map<std::string_view, Compiled> numbers_;
  /// By the declaration's offset; nothing while it is being compiled.
  std::unordered_map<std::uint32_t, std::optional<Value>> constants_;
  /// By the function's scope, and its offset and arguments.
  std::map<std::pair<const Scope*, std::vector<std::uint32_t>>, Value> calls_;
};

}  // namespace ssggen::jani
