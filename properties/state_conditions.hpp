#pragma once

#include <algorithm>

#include "formats/expressions/decider.hpp"
#include "formats/expressions/exact_code.hpp"
#include "formats/prism/compiler.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::prism {

/// Evaluates conditions in all states of a model.
class StateConditions {
 public:
  StateConditions(const Model& model, const ReadContext& context, const Syntax* props,
                  bool needs_variables)
      : model_(model),
        table_(needs_variables ? model.arena->variables.get() : no_variables_),
        compiler_(code_, context.constants),
        decider_(code_, table_.variables(), context.options, context.findings) {
    compiler_.define_variables(table_.variables());
    for (const ExtraVariable& extra : table_.extras()) code_.extras.push_back(&extra);
    if (model.syntax) {
      compiler_.define(*model.syntax);
      compiler_.require_constants(*model.syntax);
    }
    if (props != nullptr) compiler_.define(*props);
    compiler_.begin_properties(model.arena->labels);
  }

  StateSet where(const Syntax& syntax, NodeId condition) {
    return evaluate(compiler_.compile(syntax, condition, Type::boolean));
  }

  /// For a formula around a threshold, if that is met in all states, or in none.
  StateSet where_given(const Syntax& syntax, NodeId formula, bool is_met) {
    compiler_.assume_threshold(is_met);
    return where(syntax, formula);
  }

  ExactNumber number(const Syntax& syntax, NodeId constant) {
    const CodeId id = compiler_.compile_constant(syntax, constant, Type::real, nullptr);
    try {
      return exact_constant(code_, id);
    } catch (const EvaluationFault& fault) {
      code_.fail_for(fault);
    }
  }

  /// For a label that the model defines.
  StateSet where_label(const std::string& name) {
    const auto& definitions = model_.syntax->definitions;
    const auto label =
        std::find_if(definitions.begin(), definitions.end(), [&](const Definition& definition) {
          return definition.kind == Definition::Kind::label && valid_utf8(definition.name) == name;
        });
    return evaluate(compiler_.compile_definition(*model_.syntax, *label));
  }

 private:
  StateSet evaluate(CodeId condition) {
    const Instruction& top = code_.instructions[condition];
    if (top.op == Op::state_label) return *code_.labels[top.parts.first];
    StateSet holds(model_.arena->graph.state_count(), false);
    const auto failure = decider_.mark_states(condition, table_, holds);
    if (!failure) return holds;
    Valuation values;
    if (table_.size() > 0) table_.get(failure->state, values);
    code_.fail_in(values.empty() ? std::to_string(failure->state)
                                 : describe(table_.variables(), values.data()),
                  failure->fault);
  }

  const Model& model_;
  const StateTable no_variables_;
  const StateTable& table_;
  Code code_;
  Compiler compiler_;
  Decider decider_;
};

}  // namespace ssggen::prism
