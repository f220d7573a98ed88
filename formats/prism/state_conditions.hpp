#pragma once

#include <algorithm>

#include "formats/prism/compiler.hpp"
#include "support/fail.hpp"

namespace ssggen::prism {

/// Evaluates conditions in all states of a model.
class StateConditions {
 public:
  StateConditions(const Model& model, const ConstantTexts& constants, const Syntax* props,
                  bool needs_variables)
      : model_(model),
        table_(needs_variables ? model.load_variables() : StateTable()),
        compiler_(code_, constants) {
    for (const std::uint32_t index : IndexRange{0, size32(table_.variables())}) {
      const Variable& variable = table_.variables()[index];
      compiler_.define_variable(variable.name, variable.is_boolean ? Type::boolean : Type::integer,
                                index);
    }
    if (model.syntax) {
      compiler_.define(*model.syntax);
      compiler_.require_constants(*model.syntax);
    }
    if (props != nullptr) compiler_.define(*props);
    compiler_.allow_labels(model.labels);
  }

  std::vector<bool> where(const Syntax& syntax, NodeId condition) {
    return evaluate(compiler_.compile(syntax, condition, Type::boolean));
  }

  std::vector<bool> where_label(const std::string& name) {
    if (const auto list = model_.labels.find(name); list != model_.labels.end())
      return list->second;
    const auto& definitions = model_.syntax->definitions;
    const auto label =
        std::find_if(definitions.begin(), definitions.end(), [&](const Definition& definition) {
          return definition.kind == Definition::Kind::label && definition.name == name;
        });
    return evaluate(compiler_.compile_definition(*model_.syntax, *label));
  }

 private:
  std::vector<bool> evaluate(CodeId condition) const {
    std::vector<bool> holds;
    Valuation values;
    for (const State state : model_.data.graph.states()) {
      if (table_.size() > 0) table_.get(state, values);
      try {
        holds.push_back(code_.holds(condition, {values.data(), state}));
      } catch (const EvaluationFault& fault) {
        fail<InputError>("{}: in state {}, {}", code_.place(fault.code), table_.describe(values),
                         fault.cause);
      }
    }
    return holds;
  }

  const Model& model_;
  StateTable table_;
  Code code_;
  Compiler compiler_;
};

}  // namespace ssggen::prism
