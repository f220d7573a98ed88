#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <bit>

#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

using Json = nlohmann::json;

template <class Number>
std::string bytes_of(const std::vector<Number>& numbers) {
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}
std::string words(const std::vector<std::uint64_t>& numbers) { return bytes_of(numbers); }

/// An MDP. State 0 tosses a coin or goes to state 1, which has no choice; state 2 loops.
struct Parts {
  Json index = Json::parse(
      R"({"format-version": 1, "transition-system": {"time": "discrete", "#players": 1, "#states": 3,
    "#initial-states": 1, "#choices": 3, "#choice-actions": 2, "#branches": 4, "branch-probability-type": {"type": "double"}},
    "annotations": {"aps": {"goal": {}}},
    "valuations": {"states": {"classes": [{"variables": [{"name": "x", "type": {"type": "uint"}, "offset": -1}]}]}}})");
  std::map<std::string, std::string> files = {
      {"state-to-choices.bin", words({0, 2, 2, 3})},
      {"choice-to-branches.bin", words({0, 2, 3, 4})},
      {"branch-to-target.bin", words({1, 2, 1, 2})},
      {"branch-to-probability.bin", bytes_of<double>({0.25, 0.75, 1, 1})},
      {"state-is-initial.bin", words({1})},
      {"annotations/aps/goal/states/values.bin", words({4})},
      {"valuations/states/valuations.bin", words({0, 5, 7})},
      {"actions/choices/values.bin", bytes_of<std::uint32_t>({1, 0, 0})},
      {"actions/choices/string-mapping.bin", words({0, 2, 6})},
      {"actions/choices/strings.bin", "gotoss"}};

  Json& system() { return index["transition-system"]; }
  Json& variable() { return index["valuations"]["states"]["classes"][0]["variables"][0]; }

  void set_classes(const char* classes) {
    index["valuations"]["states"]["classes"] = Json::parse(classes);
  }
  std::string fault(const std::string& property) const {
    return message_of<InputError>([&] { read(property); });
  }

  Game read(const std::string& property, const std::string& before_packing = "true",
            bool exact_guards = false) const {
    const Sandbox box;
    box.write("parts/index.json", index.dump());
    for (const auto& [path, bytes] : files) box.write("parts/" + path, bytes);
    REQUIRE(box.run("cd parts && " + before_packing + " && tar cf ../m.umb .").status == 0);
    return read_game(box / "m.umb", {.property = property, .exact_guards = exact_guards});
  }
};

}  // namespace

TEST_CASE("a UMB archive keeps its names, and labels its deadlocks") {
  const Game game = Parts().read(R"(Pmin=? [ F "deadlock" ])");
  CHECK(answer_of(game) == Rational(1, 4));
  CHECK(game.action_label(0) == "toss");
  CHECK(game.action_label(1) == "go");
  CHECK(game.action_label(2).empty());
  CHECK(game.action_label(3) == "go");
  CHECK(game.variable_names() == std::vector<std::string>{"x"});
  CHECK(game.valuation(0) == std::vector<std::int32_t>{-1});
}

TEST_CASE("a double of a UMB archive serves properties, and no variable blocks another") {
  Parts parts;
  parts.set_classes(R"([{"variables": [{"name": "t", "type": {"type": "double"}},
    {"name": "s", "type": {"type": "string"}}, {"name": "big", "type": {"type": "int"}},
    {"name": "x", "type": "int", "size": 64}]}])");
  const auto real = [](double number) { return std::bit_cast<std::uint64_t>(number); };
  parts.files["valuations/states/valuations.bin"] =
      words({real(0), 0, 0, 0, real(0.1), 0, 1ULL << 40, ~0ULL, real(2.5), 0, 0, 2});
  CHECK(answer_of(parts.read("Pmin=? [ F t=0.1 ]")) == Rational(1, 4));
  CHECK(answer_of(parts.read("Pmax=? [ F t>2 & floor(t)=x ]")) == Rational(3, 4));
  CHECK(answer_of(parts.read("Pmin=? [ F x=-1 ]")) == Rational(1, 4));
  CHECK(answer_of(parts.read("Pmin=? [ F 3*t=0.3 ]")) == 0);
  CHECK(answer_of(parts.read("Pmin=? [ F 3*t=0.3 ]", "true", true)) == Rational(1, 4));
  CHECK(parts.read("").variable_names() == std::vector<std::string>{"x"});
  CHECK_CONTAINS(parts.fault("Pmax=? [ F s=0 ]"), "'string' with 64 bits are not supported");
  CHECK_CONTAINS(parts.fault("Pmax=? [ F big=0 ]"), "is 1099511627776, beyond 32 bits");
}

TEST_CASE("a UMB variable may be optional, or belong to some classes only") {
  Parts parts;
  parts.set_classes(R"([
    {"variables": [{"name": "x", "type": {"type": "uint", "size": 8}}]},
    {"variables": [{"name": "y", "is-optional": true, "type": {"type": "int", "size": 3}},
      {"name": "x", "type": {"type": "uint", "size": 9}, "offset": 1}, {"padding": 3}]}])");
  parts.files["valuations/states/valuation-to-class.bin"] = bytes_of<std::uint32_t>({1, 0, 1});
  // State 0 has x=1 and no y, state 1 has x=7, and state 2 has x=258 and y=-2.
  parts.files["valuations/states/valuations.bin"] = bytes_of<std::uint8_t>({0, 0, 7, 0x1d, 0x10});
  CHECK(parts.read("").valuation(2) == std::vector<std::int32_t>{258});
  CHECK(answer_of(parts.read("Pmin=? [ F x=7 ]")) == Rational(1, 4));
  CHECK(answer_of(parts.read("Pmax=? [ F x>7 & y=-2 ]")) == Rational(3, 4));
  CHECK_CONTAINS(parts.fault("Pmax=? [ F y=-2 ]"), "in state (x=1), this variable has no value");
  CHECK_CONTAINS(parts.fault("Pmax=? [ F x>1 & y=-2 ]"), "in state (x=7), this variable has no");
  parts.files["valuations/states/valuation-to-class.bin"] = bytes_of<std::uint32_t>({1, 2, 1});
  CHECK_CONTAINS(parts.fault("Pmax=? [ F x=7 ]"), "state 1 has class 2");
}

TEST_CASE("a UMB chain's action has the name that all its branches have") {
  Parts parts;
  parts.system().update({{"#players", 0}, {"#choice-actions", 0}, {"#branch-actions", 2}});
  std::erase_if(parts.files, [](const auto& file) {
    return file.first.starts_with("actions") || file.first == "state-to-choices.bin";
  });
  parts.files["actions/branches/values.bin"] = bytes_of<std::uint32_t>({0, 1, 1, 0});
  parts.files["actions/branches/string-mapping.bin"] = words({0, 1, 2});
  parts.files["actions/branches/strings.bin"] = "ab";
  const Game game = parts.read("");
  CHECK(game.action_label(0).empty());
  CHECK(game.action_label(1) == "b");
  CHECK(game.action_label(2) == "a");
}

TEST_CASE("links in a UMB archive are followed") {
  const std::string moved = "f=annotations/aps/goal/states/values.bin; mv $f goal.bin && ";
  for (const char* link : {"ln goal.bin $f && ln goal.bin a.bin && ln goal.bin z.bin",
                           "ln -s ../../../../goal.bin $f"})
    CHECK(answer_of(Parts().read("", moved + link)) == Rational(3, 4));
  for (const char* link : {"ln -s absent.bin $f", "ln -s values.bin $f"})
    CHECK_CONTAINS(message_of<InputError>([&] { Parts().read("", moved + link); }),
                   "no file of the archive");
}

TEST_CASE("a UMB count that disagrees with the data, or an integer out of range, is an error") {
  const std::vector<std::pair<std::function<void(Parts&)>, std::string>> cases = {
      {[](Parts& parts) { parts.system()["#initial-states"] = 2; },
       "has 1 initial state, but index.json promises 2"},
      {[](Parts& parts) {
         parts.system()["#initial-states"] = 0;
         parts.files.erase("state-is-initial.bin");
       },
       "no state is initial"},
      {[](Parts& parts) { parts.system()["#players"] = 0; }, "promises no player"},
      {[](Parts& parts) {
         parts.system()["player-names"] = {"a", "b"};
       },
       "but names 2"},
      {[](Parts& parts) { parts.system()["#choice-actions"] = 1; }, "has action 1"},
      {[](Parts& parts) { parts.system()["#branches"] = 5; }, "promises"},
      {[](Parts& parts) { parts.files["annotations/aps/goal/states/values.bin"] = words({12}); },
       "holds state 3"},
      {[](Parts& parts) {
         parts.files["valuations/states/valuations.bin"] = words({0, 5, ~std::uint64_t{0}});
       },
       "is 18446744073709551614"},
      {[](Parts& parts) { parts.variable()["upper"] = 5; }, "is 6, outside the range"},
      {[](Parts& parts) { parts.variable()["offset"] = ~std::uint64_t{0}; },
       "no integer of 64 bits"},
      {[](Parts& parts) { parts.variable()["offset"] = 0.5; }, "no integer of 64 bits"},
      {[](Parts& parts) { parts.variable()["type"]["size"] = (std::uint64_t{1} << 32) + 8; },
       "too large"}};
  for (const auto& [change, cause] : cases) {
    Parts parts;
    change(parts);
    CHECK_CONTAINS(message_of<InputError>([&] { parts.read("Pmax=? [ F x=4 ]"); }), cause);
  }
}

}  // namespace ssggen::test
