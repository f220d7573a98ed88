#include "formats/jani/properties.hpp"

#include "formats/expressions/exact_code.hpp"
#include "formats/jani/conditions.hpp"
#include "formats/prism/syntax/expression_parser.hpp"

namespace ssggen::jani {
namespace {

using Spellings = std::map<std::string_view, std::string_view>;

const Spellings filter_names = {
    {"values", "range"}, {"min", "min"}, {"max", "max"}, {"∀", "forall"}, {"∃", "exists"}};
const Spellings relation_names = {{"<", "<"},  {"≤", "<="}, {">", ">"},
                                  {"≥", ">="}, {"=", "="},  {"≠", "!="}};
const Spellings mirrored_relations = {{"<", ">"},   {"<=", ">="}, {">", "<"},
                                      {">=", "<="}, {"=", "="},   {"!=", "!="}};
const Spellings other_operators = {{"Smin", "steady-state properties"},
                                   {"Smax", "steady-state properties"},
                                   {"∀", "the path quantifiers A and E (CTL)"},
                                   {"∃", "the path quantifiers A and E (CTL)"},
                                   {"Multi", "multi-objective properties"},
                                   {"Tradeoff", "multi-objective properties"},
                                   {"filter", "nested filters"}};

[[noreturn]] void refuse_property(Json where, std::string_view kind) {
  where.refuse(kind, Cause::no_property);
}

bool is_quantity(Json expression) {
  const std::string_view op = expression.op();
  return op == "Pmin" || op == "Pmax" || op == "Emin" || op == "Emax";
}

bool is_temporal(std::string_view op) {
  return op == "U" || op == "W" || op == "R" || op == "F" || op == "G";
}

/// The operator of properties that comes first in the expression, if any.
std::optional<Json> property_operator_in(Json expression) {
  for (std::vector<Json> waiting = {expression}; !waiting.empty();) {
    const Json next = waiting.back();
    waiting.pop_back();
    if (next.op().empty()) continue;
    if (is_quantity(next) || is_temporal(next.op()) || other_operators.contains(next.op()))
      return next;
    for (const char* key : {"else", "then", "if", "exp", "right", "left"}) {
      if (const std::optional<Json> operand = next.find(key)) waiting.push_back(*operand);
    }
  }
  return std::nullopt;
}

class PropertyTranslator {
 public:
  PropertyTranslator(Network& network, std::vector<Accumulation>& accumulations)
      : network_(network),
        speller_(network),
        accumulations_(accumulations),
        has_one_structure_(accumulations.size() == 1) {}

  const std::string& definitions() const { return speller_.definitions(); }

  std::string text_of(Json property) {
    name_ = property["name"].string();
    const Json filter = property["expression"];
    if (filter.op() != "filter") return formula(filter).text;
    const auto function = filter_names.find(filter["fun"].string());
    if (function == filter_names.end())
      refuse_property(filter["fun"],
                      fmt::format("filters with the function {}", quote(filter["fun"].string())));
    const auto [text, is_threshold] = formula(filter["values"]);
    const bool has_one_start = network_.program.initial_condition == none;
    const bool lists_values = function->second == "range";
    if (filter["states"].op() == "initial" && (has_one_start || lists_values)) return text;
    return fmt::format("filter({}, {}, {})",
                       lists_values && is_threshold ? "forall" : function->second, text,
                       condition(filter["states"], "states"));
  }

 private:
  struct Formula {
    std::string text;
    bool is_threshold = false;
  };

  std::string condition(Json expression, std::string_view role) {
    if (const std::optional<Json> inner = property_operator_in(expression))
      refuse_property(*inner, is_temporal(inner->op())
                                  ? "several temporal operators in one path (LTL)"
                                  : "nested operators");
    return speller_.text_of(expression, fmt::format("{}_{}", name_, role));
  }

  Rational number(Json expression) {
    if (const std::optional<Json> inner = property_operator_in(expression))
      refuse_property(*inner, "calculations and comparisons with several operators");
    const Compiled value = network_.compiler.fitted(
        expression, network_.compiler.constant_of(expression, network_.globals), Type::real);
    try {
      const ExactNumber exact = exact_constant(network_.program.code, value.id);
      if (!exact.is_finite() || exact.is_rounded) expression.fail("this must be a fraction");
      return exact.number;
    } catch (const EvaluationFault& fault) {
      network_.program.code.fail_for(fault);
    }
  }

  Formula formula(Json expression) {
    const std::string_view op = expression.op();
    if (is_quantity(expression)) return {quantity(expression, "=?")};
    if (op == "¬" && relation_names.contains(expression["exp"].op()))
      return {"!(" + formula(expression["exp"]).text + ")", true};
    if (const auto relation = relation_names.find(op); relation != relation_names.end()) {
      if (is_quantity(expression["left"]))
        return threshold(expression["left"], relation->second, number(expression["right"]));
      if (is_quantity(expression["right"]))
        return threshold(expression["right"], mirrored_relations.at(relation->second),
                         number(expression["left"]));
    }
    if (op == "-" && expression.find("left") && expression["right"].op().starts_with('P') &&
        number(expression["left"]) == 1)
      return {"1 - " + quantity(expression["right"], "=?")};
    const std::optional<Json> inner = property_operator_in(expression);
    if (!inner)
      refuse_property(expression, "properties without a probability or an expected reward");
    const auto other = other_operators.find(inner->op());
    refuse_property(*inner, other != other_operators.end()
                                ? other->second
                                : "calculations and Boolean combinations of operators");
  }

  Formula threshold(Json measured, std::string_view relation, const Rational& bound) {
    if (relation == "=" || relation == "!=") {
      // At an end of the range, an equality is an inequality.
      if (bound != 0 && (bound != 1 || !measured.op().starts_with('P')))
        refuse_property(measured, "tests for equality with a value between the ends");
      relation = bound == 0 ? (relation == "=" ? "<=" : ">") : (relation == "=" ? ">=" : "<");
    }
    return {quantity(measured, fmt::format("{}{}", relation, exact_text(bound))), true};
  }

  std::string quantity(Json expression, const std::string& relation) {
    const std::string_view direction =
        network_.program.type == ModelType::dtmc ? "" : expression.op().substr(1);
    if (expression.op().starts_with('P'))
      return fmt::format("P{}{} [ {} ]", direction, relation, path(expression["exp"]));
    const auto [structure, span] = expectation(expression);
    return fmt::format("R{}{}{} [ {} ]", structure, direction, relation, span);
  }

  /// As in Storm, time passes in steps.
  std::string step_bounds(Json path) {
    if (const auto bounds = path.find("reward-bounds"); bounds && !bounds->items().empty())
      refuse_property(*bounds, "reward bounds");
    const std::optional<Json> steps = path.find("step-bounds");
    const std::optional<Json> time = path.find("time-bounds");
    if (steps && time) refuse_property(*time, "bounds on both steps and time");
    if (!steps && !time) return "";
    const Json bounds = steps ? *steps : *time;
    const auto end = [&](const char* key, const char* exclusive,
                         int inward) -> std::optional<Rational> {
      const std::optional<Json> given = bounds.find(key);
      if (!given) return std::nullopt;
      return number(*given) + (bounds.flag(exclusive) ? inward : 0);
    };
    const Rational first = end("lower", "lower-exclusive", 1).value_or(0);
    const std::optional<Rational> last = end("upper", "upper-exclusive", -1);
    if (!last) return first == 0 ? "" : ">=" + exact_text(first);
    if (first == 0 && *last < 0) return "<0";
    return first == 0 ? "<=" + exact_text(*last)
                      : fmt::format("[{},{}]", exact_text(first), exact_text(*last));
  }

  std::string path(Json expression) {
    const std::string_view op = expression.op();
    if (op == "¬" && is_temporal(expression["exp"].op()))
      return "!(" + path(expression["exp"]) + ")";
    if (!is_temporal(op)) return condition(expression, "goal");
    const std::string bounds = step_bounds(expression);
    const std::string right =
        condition(expression[op == "F" || op == "G" ? "exp" : "right"], "goal");
    const std::string left = op == "F" || op == "G" ? "" : condition(expression["left"], "before");
    if (left.empty() || (op == "U" && left == "true"))
      return fmt::format("{}{} {}", op == "G" ? "G" : "F", bounds, right);
    return fmt::format("{} {}{} {}", left, op, bounds, right);
  }

  /// What stands between `R` and its direction, and what in its brackets.
  std::pair<std::string, std::string> expectation(Json expression) {
    if (const auto instants = expression.find("reward-instants"))
      refuse_property(*instants, "rewards with reward bounds");
    if (const auto instant = expression.find("time-instant"))
      refuse_property(*instant, "rewards at an instant of time");
    std::set<std::string_view> counted;
    for (const Json kind : expression.items_of("accumulate")) {
      if (kind.string() != "steps" && kind.string() != "exit" && kind.string() != "time")
        kind.fail("expected steps, exit or time");
      counted.insert(kind.string());
    }
    if (counted == std::set<std::string_view>{"time"})
      refuse_property(expression["accumulate"], "rewards over time alone");
    const std::optional<Json> goal = expression.find("reach");
    const std::optional<Json> instant = expression.find("step-instant");
    if (goal && instant) refuse_property(*instant, "rewards with both a goal and a step bound");
    if (counted.empty() && !instant)
      refuse_property(expression, "expected values that accumulate nothing");
    std::string span = goal       ? "F " + condition(*goal, "goal")
                       : !instant ? "C"
                                  : (counted.empty() ? "I=" : "C<=") + exact_text(number(*instant));
    return {structure_for(expression["exp"], counted.empty() || counted.contains("exit"),
                          counted.contains("steps")),
            std::move(span)};
  }

  std::string structure_for(Json reward, bool counts_exits, bool counts_steps) {
    network_.compiler.scalar_of(reward, Type::real, network_.globals, network_.in_state());
    const Scope::Symbol* symbol =
        reward.kind() == Json::Kind::string ? network_.globals.find(reward.string()) : nullptr;
    const bool is_transient =
        symbol != nullptr && symbol->variable && symbol->variable->scalar.is_transient;
    for (const Accumulation& known : accumulations_) {
      if (is_transient && known.transient == symbol->variable->scalar.index &&
          (counts_exits || !known.counts_exits) && (counts_steps || !known.counts_steps) &&
          std::ranges::all_of(known.name, prism::continues_name))
        return has_one_structure_ ? "" : "{\"" + known.name + "\"}";
    }
    const std::string name =
        network_.fresh_plain_name(name_.empty() ? "reward" : std::string(name_));
    accumulations_.push_back({name, reward, none, counts_exits, counts_steps});
    return "{\"" + name + "\"}";
  }

  Network& network_;
  ConditionSpeller speller_;
  std::vector<Accumulation>& accumulations_;
  bool has_one_structure_;
  std::string_view name_;
};

std::shared_ptr<const prism::Syntax> parsed_definitions(const Source& model,
                                                        const std::string& text) {
  Source source(model.name(), text);
  source.set_line_places(std::vector(std::ranges::count(text, '\n') + 1, model.name()));
  auto syntax = std::make_shared<prism::Syntax>(std::move(source));
  for (prism::Lexer lexer(syntax->source); prism::ExpressionParser(*syntax, lexer).definition();) {
  }
  return syntax;
}

}  // namespace

TranslatedProperties translate_properties(Network& network) {
  TranslatedProperties translated{.accumulations = accumulated_transients(network)};
  PropertyTranslator translator(network, translated.accumulations);
  for (const Json property : network.document.root().items_of("properties")) {
    ListedProperty listed{std::string(property["name"].string()), property.place()};
    listed.refusal = refusal_in([&] { listed.text = translator.text_of(property); });
    translated.listed.push_back(std::move(listed));
  }
  translated.definitions = parsed_definitions(network.document.source(), translator.definitions());
  return translated;
}

}  // namespace ssggen::jani
