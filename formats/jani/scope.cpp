#include "formats/jani/scope.hpp"

#include "support/text.hpp"

namespace ssggen::jani {

DeclaredType declared_type(Json type) {
  DeclaredType declared;
  while (type.kind() == Json::Kind::object) {
    const std::string_view kind = type["kind"].string();
    if (kind == "array") {
      ++declared.dimensions;
    } else if (kind == "bounded") {
      declared.low = type.find("lower-bound");
      declared.high = type.find("upper-bound");
    } else {
      type.refuse(fmt::format("types of the kind {}", quote(kind)));
    }
    type = type["base"];
  }
  const std::string_view base = type.string();
  if (base == "clock" || base == "continuous")
    type.refuse(fmt::format("{} variables", base), Cause::timed);
  if (base != "bool" && base != "int" && base != "real") type.fail("unknown type {}", quote(base));
  declared.base = base == "bool" ? Type::boolean : base == "int" ? Type::integer : Type::real;
  return declared;
}

const Scope::Symbol* Scope::find(std::string_view name) const {
  for (const Scope* scope = this; scope != nullptr; scope = scope->outer) {
    if (const auto found = scope->names.find(name); found != scope->names.end())
      return &found->second;
  }
  return nullptr;
}

void Scope::add(Json name, Symbol symbol) {
  if (!names.emplace(name.string(), std::move(symbol)).second)
    name.fail("{} is defined twice", quote(name.string()));
}

void Scope::add_functions(Json owner) {
  for (const Json function : owner.items_of("functions")) {
    const Json name = function["name"];
    if (!functions.emplace(name.string(), function).second)
      name.fail("the function {} is defined twice", quote(name.string()));
  }
}

}  // namespace ssggen::jani
