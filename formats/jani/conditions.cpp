#include "formats/jani/conditions.hpp"

#include "formats/expressions/exact_code.hpp"
#include "formats/prism/syntax/keywords.hpp"

namespace ssggen::jani {
namespace {

constexpr std::size_t longest_condition = 300;
constexpr int deepest_condition = 100;

struct InfixSpelling {
  std::string_view text;
  int strength;
  /// True if `a + b + c` needs no parentheses.
  bool chains = false;
};

const std::map<std::string_view, InfixSpelling> infix_spellings = {
    {"⇒", {" => ", 1}},   {"∨", {" | ", 2, true}}, {"∧", {" & ", 3, true}}, {"=", {"=", 5}},
    {"≠", {"!=", 5}},     {"<", {"<", 5}},         {"≤", {"<=", 5}},        {">", {">", 5}},
    {"≥", {">=", 5}},     {"+", {"+", 6, true}},   {"-", {"-", 6, true}},   {"*", {"*", 7, true}},
    {"/", {"/", 7, true}}};
constexpr int negation_strength = 4;
constexpr int operand_strength = 8;

/// These words start an operator or a bound in a property.
bool is_plain_name(std::string_view name) {
  static const std::set<std::string_view> special = {"T",     "Tmin", "Tmax", "LRA",
                                                     "steps", "time", "rew",  "HOA"};
  return prism::is_identifier(name) && !prism::is_prism_keyword(name) && !special.contains(name);
}

}  // namespace

ConditionSpeller::ConditionSpeller(Network& network) : network_(network) {
  for (const Transient& transient : network.transients) {
    if (transient.type != Type::boolean) continue;
    network.program.labels.push_back({transient.name, transient.in_state.id});
    if (is_plain_name(transient.name))
      definitions_ += fmt::format("formula {0} = \"{0}\";\n", transient.name);
  }
  for (const Json constant : network.document.root().items_of("constants")) {
    // One that has no value is a fault only where it is used.
    refusal_in([&] { define_constant(constant); });
  }
  for (const auto& [name, symbol] : network.globals.names) {
    if (!symbol.variable || symbol.variable->is_array()) continue;
    const Slot slot = symbol.variable->scalar;
    const std::string& own = slot.is_transient ? network.transients[slot.index].name
                                               : network.program.variables[slot.index].name;
    if (!slot.is_transient && is_plain_name(own)) words_[name] = own;
    if (slot.is_transient && slot.type == Type::boolean && prism::is_identifier(own))
      words_[name] = '"' + own + '"';
  }
}

void ConditionSpeller::define_constant(Json declaration) {
  constexpr std::array type_names = {"bool", "int", "double"};
  const std::string_view name = declaration["name"].string();
  const Value& value = network_.compiler.declared_constant(declaration, network_.globals);
  if (value.is_array() || !prism::is_identifier(name) || prism::is_prism_keyword(name)) return;
  const Instruction& instruction = network_.compiler.at(value.scalar);
  if (instruction.op != Op::constant || instruction.traits.is_rounded ||
      instruction.constant == INT32_MIN)
    return;
  const Rational number = exact_constant(network_.program.code, value.scalar.id).number;
  if (bits_of(number) > 1000) return;
  const std::string text =
      instruction.type == Type::boolean ? fmt::format("{}", number != 0) : exact_text(number);
  definitions_ += fmt::format("const {} {}{};\n", type_names[static_cast<int>(instruction.type)],
                              name, declaration.find("value") ? " = " + text : "");
  if (is_plain_name(name)) words_[name] = name;
}

std::string ConditionSpeller::spelt(Json expression, int strength, int depth) {
  if (expression.kind() == Json::Kind::boolean) return fmt::format("{}", expression.boolean());
  if (expression.kind() == Json::Kind::number) {
    const std::string_view digits = expression.number();
    return digits.starts_with('-') ? fmt::format("({})", digits) : std::string(digits);
  }
  if (expression.kind() == Json::Kind::string) {
    const auto word = words_.find(expression.string());
    return word != words_.end() ? word->second : "";
  }
  return depth < deepest_condition ? spelt_operation(expression, strength, depth + 1) : "";
}

std::string ConditionSpeller::spelt_operation(Json expression, int strength, int depth) {
  const std::string_view op = expression.op();
  const auto enclosed = [&](int own, const std::string& text) {
    return own < strength ? "(" + text + ")" : text;
  };
  if (op == "initial" || op == "deadlock") return op == "initial" ? "\"init\"" : "\"deadlock\"";
  if (op == "¬") {
    const std::string operand = spelt(expression["exp"], operand_strength, depth);
    return operand.empty() ? "" : enclosed(negation_strength, "!" + operand);
  }
  const auto infix = infix_spellings.find(op);
  if (infix == infix_spellings.end() || !expression.find("left")) return "";
  const auto [text, own, chains] = infix->second;
  const std::string left = spelt(expression["left"], chains ? own : own + 1, depth);
  const std::string right = left.empty() ? "" : spelt(expression["right"], own + 1, depth);
  if (right.empty()) return "";
  std::string whole = fmt::format("{}{}{}", left, text, right);
  if (whole.find("\"init\"") == std::string::npos &&
      whole.find("\"deadlock\"") == std::string::npos && (op == "=" || op == "≠")) {
    // The property language tells -0 from 0.
    const Compiled compiled = network_.compiler.scalar_of(expression, Type::boolean,
                                                          network_.globals, network_.in_state());
    if (network_.compiler.at(compiled).traits.has_reals) return "";
  }
  return enclosed(own, whole);
}

std::string ConditionSpeller::text_of(Json condition, std::string label) {
  std::string text = spelt(condition, 0, 0);
  if (!text.empty() && text.size() <= longest_condition) return text;
  const Compiled compiled =
      network_.compiler.scalar_of(condition, Type::boolean, network_.globals, network_.in_state());
  label = network_.fresh_plain_name(std::move(label));
  network_.program.labels.push_back({label, compiled.id});
  return '"' + label + '"';
}

}  // namespace ssggen::jani
