#include "formats/jani/network.hpp"

#include "formats/prism/syntax/lexer.hpp"
#include "support/text.hpp"

namespace ssggen::jani {
namespace {

struct OtherModelType {
  std::string_view name;
  std::string_view models;
  Cause cause = Cause::timed;
};

const std::vector<OtherModelType> other_model_types = {
    {"lts", "labelled transition systems", Cause::other_kind},
    {"ctmc", "continuous-time Markov chains"},
    {"ctmdp", "continuous-time Markov decision processes"},
    {"ma", "Markov automata"},
    {"ta", "timed automata"},
    {"pta", "probabilistic timed automata"},
    {"sta", "stochastic timed automata"},
    {"ha", "hybrid automata"},
    {"pha", "probabilistic hybrid automata"},
    {"sha", "stochastic hybrid automata"}};

/// The last two only concern properties, which are refused one by one.
const std::set<std::string_view> known_features = {"arrays",
                                                   "derived-operators",
                                                   "functions",
                                                   "state-exit-rewards",
                                                   "multi-objective-properties",
                                                   "tradeoff-properties"};

ModelType type_of_model(Json model) {
  if (model.kind() != Json::Kind::object || !model.find("jani-version"))
    model.fail("this is no JANI model: it has no 'jani-version'");
  if (const Json version = model["jani-version"];
      version.number() != "1" && version.number() != "1.0")
    version.refuse("versions of JANI other than 1");
  const Json type = model["type"];
  if (const OtherModelType* other = find_named(other_model_types, type.string()))
    type.refuse(fmt::format("{} ({})", other->models, other->name), other->cause);
  if (type.string() != "dtmc" && type.string() != "mdp")
    type.refuse(fmt::format("models of the type {}", quote(type.string())));
  for (const Json feature : model.items_of("features")) {
    if (!known_features.contains(feature.string()))
      feature.refuse(fmt::format("models with the feature {}", quote(feature.string())));
  }
  return type.string() == "mdp" ? ModelType::mdp : ModelType::dtmc;
}

void add_scalars(Json where, const Storage& storage, const Value& value, Compiled condition,
                 ExpressionCompiler& compiler, std::vector<ScalarAssignment>& scalars) {
  if (!storage.is_array())
    return scalars.push_back(
        {storage.scalar, compiler.fitted(where, value, storage.scalar.type), condition});
  if (!value.is_array()) where.fail("expected an array, but this is a single value");
  if (value.elements.size() != storage.elements.size())
    where.refuse("arrays that change their length");
  for (std::size_t index = 0; index < value.elements.size(); ++index)
    add_scalars(where, storage.elements[index], value.elements[index], condition, compiler,
                scalars);
}

}  // namespace

Network::Network(Source text, const ConstantTexts& constants)
    : document(std::move(text)),
      program{.source = document.source(),
              .type = type_of_model(document.root()),
              .offset = document.root()["system"].offset()},
      compiler(program.code, document, constants) {
  for (const Json constant : document.root().items_of("constants")) {
    const Json name = constant["name"];
    globals.add(name, {.constant = constant});
    taken_names.emplace(name.string());
    if (constant.find("value") && constants.contains(name.string()))
      name.fail("{} has its value here, so --const cannot set it", quote(name.string()));
  }
  globals.add_functions(document.root());
}

std::string Network::fresh_name(std::string wanted) {
  if (taken_names.insert(wanted).second) return wanted;
  wanted += '_';
  const std::string stem = wanted;
  for (std::size_t number = taken_names.size(); !taken_names.insert(wanted).second; ++number)
    wanted = fmt::format("{}{}", stem, number);
  return wanted;
}

std::string Network::fresh_plain_name(std::string wanted) {
  std::ranges::replace_if(wanted, std::not_fn(prism::continues_name), '_');
  return fresh_name(std::move(wanted));
}

Locations::Locations(Json automaton) {
  for (const Json location : automaton["locations"].items()) {
    const Json name = location["name"];
    if (!numbers_.emplace(name.string(), count()).second)
      name.fail("the location {} is defined twice", quote(name.string()));
  }
}

std::int32_t Locations::operator[](Json name) const {
  const auto found = numbers_.find(name.string());
  if (found == numbers_.end()) name.fail("unknown location {}", quote(name.string()));
  return found->second;
}

std::vector<ScalarAssignment> scalar_assignments(
    Json assignment, ExpressionCompiler& compiler, const Scope& scope,
    const ExpressionCompiler::TransientReader& transients) {
  Json target = assignment["ref"];
  std::vector<Json> indices;
  for (; target.op() == "aa"; target = target["exp"]) indices.push_back(target["index"]);
  const Scope::Symbol* symbol = scope.find(target.string());
  if (symbol == nullptr || !symbol->variable)
    target.fail("{} is no variable", quote(target.string()));

  std::vector<std::pair<const Storage*, Compiled>> parts = {{&*symbol->variable, {}}};
  for (; !indices.empty(); indices.pop_back()) {
    const Json where = indices.back();
    const Compiled index = compiler.scalar_of(where, Type::integer, scope, transients);
    for (const auto& [array, earlier] : std::exchange(parts, {})) {
      if (!array->is_array()) where.fail("only an array takes an index");
      for (auto [place, condition] : compiler.picked_by(where, index, array->elements.size())) {
        if (compiler.is_always_true(condition)) {
          condition = earlier;
        } else if (earlier.id != none) {
          condition = compiler.apply(where, Op::all, {earlier, condition});
        }
        parts.emplace_back(&array->elements[place], condition);
      }
    }
  }
  const Json source = assignment["value"];
  const Value value = compiler.value_of(source, scope, transients);
  std::vector<ScalarAssignment> scalars;
  for (const auto& [storage, condition] : parts)
    add_scalars(source, *storage, value, condition, compiler, scalars);
  return scalars;
}

}  // namespace ssggen::jani
