// JANI models, put together in a test.
#pragma once

#include <nlohmann/json.hpp>

#include "tests/helpers/models.hpp"

namespace ssggen::test::jani {

using Value = nlohmann::json;

inline Value list(std::initializer_list<Value> items) { return std::vector<Value>(items); }

inline Value binary(const Value& left, const char* op, const Value& right) {
  return {{"op", op}, {"left", left}, {"right", right}};
}

inline Value unary(const char* op, const Value& operand) { return {{"op", op}, {"exp", operand}}; }
inline Value element(const Value& array, const Value& index) {
  return {{"op", "aa"}, {"exp", array}, {"index", index}};
}

inline Value range(int low, int high) {
  return {{"kind", "bounded"}, {"base", "int"}, {"lower-bound", low}, {"upper-bound", high}};
}

inline Value variable(const std::string& name, const Value& type, const Value& initial,
                      bool is_transient = false) {
  return {{"name", name}, {"type", type}, {"initial-value", initial}, {"transient", is_transient}};
}

inline Value set(const Value& target, const Value& value, int index = 0) {
  return {{"ref", target}, {"value", value}, {"index", index}};
}

inline Value destination(const Value& probability, std::initializer_list<Value> assignments,
                         const std::string& location = "l") {
  return {{"location", location},
          {"probability", {{"exp", probability}}},
          {"assignments", list(assignments)}};
}

inline Value edge(const Value& guard, std::initializer_list<Value> destinations,
                  const std::string& action = "") {
  Value made = {
      {"location", "l"}, {"guard", {{"exp", guard}}}, {"destinations", list(destinations)}};
  if (!action.empty()) made["action"] = action;
  return made;
}

inline Value automaton(const std::string& name, std::initializer_list<Value> edges) {
  return {{"name", name},
          {"locations", list({{{"name", "l"}}})},
          {"initial-locations", list({"l"})},
          {"edges", list(edges)}};
}

inline Value sync(std::initializer_list<Value> actions) { return {{"synchronise", list(actions)}}; }

/// It has the actions a, b and c, and no property.
inline Value model(const char* type, std::initializer_list<Value> variables,
                   std::initializer_list<Value> automata) {
  Value made = {{"jani-version", 1},
                {"name", "m"},
                {"type", type},
                {"variables", list(variables)},
                {"automata", list(automata)}};
  for (const char* action : {"a", "b", "c"}) made["actions"].push_back({{"name", action}});
  for (const Value& one : automata)
    made["system"]["elements"].push_back({{"automaton", one["name"]}});
  return made;
}

inline Value asking(Value whole, const Value& values, const char* function = "values") {
  whole["properties"].push_back({{"name", "p" + std::to_string(whole["properties"].size() + 1)},
                                 {"expression",
                                  {{"op", "filter"},
                                   {"fun", function},
                                   {"states", {{"op", "initial"}}},
                                   {"values", values}}}});
  return whole;
}

inline Value expected(const Value& reward, std::initializer_list<Value> accumulated,
                      const Value& goal, const char* op = "Emax") {
  return {{"op", op}, {"exp", reward}, {"accumulate", list(accumulated)}, {"reach", goal}};
}

inline Game game_of(const Value& whole, const std::string& property = "",
                    const std::string& constants = "") {
  return read_game_from(whole.dump(1), "m.jani", {.property = property, .constants = constants});
}

}  // namespace ssggen::test::jani
