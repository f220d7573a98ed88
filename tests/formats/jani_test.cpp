#include "tests/helpers/jani.hpp"

#include <fmt/format.h>

#include "core/game_data.hpp"
#include "ssggen/solve.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test::jani {
namespace {

Rational exact_of(const Value& whole, const std::string& property = "",
                  const std::string& constants = "") {
  return solve(game_of(whole, property, constants), {.exact = true}).exact.value();
}

std::string refusal_of(const Value& whole, const std::string& property = "Pmax=? [F true]") {
  return message_of<InputError>([&] { game_of(whole, property); });
}

/// It tosses until x is 1, with the probability 1/4 each time.
Value coin() {
  return model("dtmc", {variable("x", range(0, 1), 0)},
               {automaton("A", {edge(binary("x", "=", 0),
                                     {destination(0.25, {set("x", 1)}), destination(0.75, {})})})});
}

/// The value that x gets from the expression, in a state where y is -7.
std::int32_t assigned(const Value& expression) {
  const Game game =
      game_of(model("dtmc", {variable("x", "int", -1000), variable("y", "int", -7)},
                    {automaton("A", {edge(true, {destination(1, {set("x", expression)})})})}),
              "P=? [F true]");
  return game.valuation(1)[0];
}

/// The same random network in both languages: modules with one variable each, and rewards on
/// actions.
struct TwinModels {
  std::string prism;
  Value jani;
};

TwinModels twin_models(std::uint64_t seed) {
  Dice dice(seed);
  const char* type = dice.pick({"mdp", "dtmc"});
  const std::uint32_t modules = dice.between(1, 3);
  TwinModels twins{fmt::format("{}\n", type), model(type, {variable("r", "real", 0, true)}, {})};
  std::map<std::string, Value> vectors;
  for (std::uint32_t module = 0; module < modules; ++module) {
    const std::string own = fmt::format("x{}", module);
    twins.prism += fmt::format("module m{} {} : [0..2];\n", module, own);
    twins.jani["variables"].push_back(variable(own, range(0, 2), 0));
    Value part = automaton(own + "_automaton", {});
    for (std::uint32_t command = dice.between(2, 6); command > 0; --command) {
      const std::string action = dice.pick({"", "a", "b"});
      const std::string other = fmt::format("x{}", dice.between(0, modules - 1));
      const std::uint32_t limit = dice.between(0, 2);
      const std::uint32_t next = dice.between(0, 2);
      const std::uint32_t fifths = dice.between(1, 4);
      twins.prism +=
          fmt::format("[{0}] {1}<={2} -> {3}/5:({4}'={5}) + {6}/5:({4}'=mod({1}+1,3));\n", action,
                      other, limit, fifths, own, next, 5 - fifths);
      Value made = edge(binary(other, "≤", limit),
                        {destination(binary(fifths, "/", 5), {set(own, next)}),
                         destination(binary(5 - fifths, "/", 5),
                                     {set(own, binary(binary(other, "+", 1), "%", 3))})},
                        action);
      for (Value& one : made["destinations"]) {
        if (action == "a") one["assignments"].push_back(set("r", binary("x0", "+", 2)));
      }
      part["edges"].push_back(made);
      if (!action.empty())
        vectors.try_emplace(action, std::vector<Value>(modules)).first->second[module] = action;
    }
    twins.prism += "endmodule\n";
    twins.jani["automata"].push_back(part);
    twins.jani["system"]["elements"].push_back({{"automaton", part["name"]}});
  }
  for (const auto& [action, entries] : vectors)
    twins.jani["system"]["syncs"].push_back({{"synchronise", entries}, {"result", action}});
  twins.prism += "rewards \"r\" [a] true : x0+2; endrewards";
  return twins;
}

}  // namespace

TEST_CASE("a network has the same game in JANI as in the PRISM language") {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const TwinModels twins = twin_models(seed);
    for (const char* property : {"Pmin=? [F x0=2]", "Rmax=? [F x0=2]", "Rmin=? [C<=4]"}) {
      const Game translated = game_of(twins.jani, property);
      const Game original = model_of(twins.prism, property);
      REQUIRE(solve(translated, {.exact = true, .every_state = true}).values ==
              solve(original, {.exact = true, .every_state = true}).values);
      // Equal choices are merged, but not those of two edges that earn.
      if (twins.prism.find("\n[a]") == std::string::npos) REQUIRE(translated == original);
    }
  }
}

TEST_CASE("JANI's operators have their meaning") {
  const std::vector<std::pair<Value, int>> cases = {
      {unary("abs", "y"), 7},
      {unary("sgn", "y"), -1},
      {unary("trc", binary("y", "/", 2)), -3},
      {unary("floor", binary("y", "/", 2)), -4},
      {unary("ceil", binary("y", "/", 2)), -3},
      {binary("y", "%", 3), 2},
      {binary(binary(7.5, "%", 2), "*", 2), 3},
      {binary("y", "pow", 2), 49},
      {binary(binary(2, "pow", -2), "*", 8), 2},
      {unary("floor", binary(9, "log", 2)), 3},
      {binary(binary(10, "-", "y"), "-", binary(3, "-", 1)), 15},
      {binary(binary(84, "/", "y"), "/", 4), -3},
      {binary("y", "min", 1), -7},
      {binary("y", "max", 1), 1},
      {unary("floor", binary({{"constant", "π"}}, "*", 100)), 314},
      {{{"op", "ite"}, {"if", binary(binary("y", "*", 0.0), "=", 0)}, {"then", 1}, {"else", 2}}, 1},
      {{{"op", "ite"}, {"if", binary(binary("y", "<", 0), "⇒", false)}, {"then", 1}, {"else", 2}},
       2}};
  for (const auto& [expression, value] : cases) {
    CAPTURE(expression.dump());
    CHECK(assigned(expression) == value);
  }
  CHECK_CONTAINS(message_of<InputError>([] { assigned(binary("y", "/", 2)); }),
                 "leaves a remainder");
}

TEST_CASE("a vector joins different actions, and an edge may be in several vectors or in none") {
  const auto setting = [](const char* name, int value, const char* action) {
    return edge(binary(name, "=", 0), {destination(1, {set(name, value)})}, action);
  };
  Value network = model("mdp", {variable("x", range(0, 2), 0), variable("y", range(0, 2), 0)},
                        {automaton("A", {setting("x", 1, "a"), setting("x", 2, "c")}),
                         automaton("B", {setting("y", 1, "b"), setting("y", 2, "c")})});
  network["system"]["syncs"] = list({sync({"a", "b"}), sync({"a", "c"})});
  const Game game = game_of(network, "Pmax=? [F x=2]");
  REQUIRE(game.state_count() == 3);
  CHECK(game.actions(0).size() == 2);
  CHECK(game.valuation(1) == std::vector{1, 1});
  CHECK(game.valuation(2) == std::vector{1, 2});
}

TEST_CASE("a later index reads what an earlier one has written, in any automaton") {
  for (const bool is_transient : {true, false}) {
    Value network = model(
        "mdp", {variable("x", range(0, 9), 0), variable("passed", range(0, 9), 0, is_transient)},
        {automaton("Receiver",
                   {edge(binary("x", "<", 6),
                         {destination(1, {set("x", binary("passed", "+", 1), 5)})}, "a")}),
         automaton("Sender",
                   {edge(true, {destination(1, {set("passed", binary("x", "+", 2), -1)})}, "a")})});
    network["system"]["syncs"] = list({sync({"a", "a"})});
    const Game game = game_of(network, "Pmax=? [F true]");
    REQUIRE(game.state_count() == 3);
    CHECK(game.valuation(1)[0] == 3);
    CHECK(game.valuation(2)[0] == 6);
  }
}

TEST_CASE("arrays are read and written at any index, and not outside") {
  const Value squares = {{"op", "ac"}, {"var", "k"}, {"length", 3}, {"exp", binary("k", "*", "k")}};
  const auto shifting = [&](int last) {
    return model(
        "dtmc",
        {variable("v", {{"kind", "array"}, {"base", range(0, 9)}}, squares),
         variable("i", range(0, 3), 0)},
        {automaton("A",
                   {edge(binary("i", "<", last),
                         {destination(1, {set(element("v", "i"),
                                              binary(element("v", binary("i", "+", 1)), "+", 1)),
                                          set("i", binary("i", "+", 1))})})})});
  };
  const Game game = game_of(shifting(2), "P=? [F v_1=5]");
  CHECK(game.valuation(2) == std::vector{2, 5, 4, 2});
  CHECK(game.is_target(2));
  CHECK_CONTAINS(refusal_of(shifting(3)),
                 "in state (v_0=2, v_1=5, v_2=4, i=2), the index lies outside the array");
}

TEST_CASE("functions are inlined, as long as their recursion ends") {
  const auto call = [](const Value& argument) {
    return Value{{"op", "call"}, {"function", "f"}, {"args", list({argument})}};
  };
  const auto with_factorial = [&](const Value& argument) {
    Value network = coin();
    network["functions"].push_back({{"name", "f"},
                                    {"type", "int"},
                                    {"parameters", list({{{"name", "x"}, {"type", "int"}}})},
                                    {"body",
                                     {{"op", "ite"},
                                      {"if", binary("x", "≤", 0)},
                                      {"then", 1},
                                      {"else", binary("x", "*", call(binary("x", "-", 1)))}}}});
    network["automata"][0]["edges"][0]["destinations"] =
        list({destination(binary(1, "/", call(argument)), {set("x", 1)}),
              destination(binary(119, "/", 120), {})});
    return network;
  };
  CHECK(exact_of(with_factorial(5), "P=? [X x=1]") == Rational(1, 120));
  CHECK_CONTAINS(refusal_of(with_factorial("x")), "recursions that no constant ends");
}

TEST_CASE("locations, local variables and several initial states") {
  Value part = automaton(
      "A", {edge(true, {destination(0.5, {set("n", 1)}, "end"), destination(0.5, {}, "lost")})});
  part["variables"] = list({variable("n", range(0, 1), 0)});
  part["locations"].push_back({{"name", "lost"}});
  part["locations"].push_back(
      {{"name", "end"}, {"transient-values", list({{{"ref", "done"}, {"value", true}}})}});
  Value network = model(
      "mdp", {variable("done", "bool", false, true), {{"name", "free"}, {"type", range(0, 5)}}},
      {part});
  network["restrict-initial"]["exp"] = binary("free", ">", 3);
  const Value reached = unary("Pmin", unary("F", "done"));
  const Game game = game_of(asking(network, reached, "min"));
  CHECK(game.property() == R"(filter(min, Pmin=? [ F "done" ], "init"))");
  CHECK(game.initial_states().size() == 2);
  CHECK(solve(game, {.exact = true}).exact == Rational(1, 2));

  network["system"]["elements"].push_back({{"automaton", "A"}});
  CHECK_CONTAINS(refusal_of(network),
                 "the locations of two automata set the same transient variable");
  network["automata"][0]["locations"][2].erase("transient-values");
  CHECK(game_of(network, "Pmax=? [F true]").variable_names() ==
        std::vector<std::string>{"free", "A_location", "A_n", "A_location_", "A_n_"});
}

TEST_CASE("rewards accumulate on steps, on exits, or on both") {
  Value network = coin();
  network["variables"].push_back(variable("r", "real", 0, true));
  network["automata"][0]["locations"][0]["transient-values"] =
      list({{{"ref", "r"}, {"value", 10}}});
  network["automata"][0]["edges"][0]["destinations"][1]["assignments"].push_back(set("r", 2));
  const Value goal = binary("x", "=", 1);
  // Four tosses are expected, of which three fail.
  CHECK(exact_of(asking(network, expected("r", {"steps"}, goal))) == 6);
  CHECK(exact_of(asking(network, expected("r", {"exit"}, goal))) == 40);
  CHECK(exact_of(asking(network, expected("r", {"steps", "exit"}, goal))) == 46);
  CHECK(exact_of(network, R"(R{"r"}=? [F x=1])") == 46);
  CHECK(exact_of(asking(network, expected(1, {"steps"}, goal))) == 4);
  CHECK(exact_of(asking(network, expected(binary("r", "*", "r"), {"steps"}, goal))) == 12);
  // A step's reward reads the state that it leads to.
  CHECK(exact_of(asking(network, expected("x", {"steps"}, goal))) == 1);
  CHECK(exact_of(asking(network, expected("x", {"exit"}, goal))) == 0);
  CHECK(exact_of(asking(network, {{"op", "Emin"}, {"exp", "x"}, {"step-instant", 2}})) ==
        Rational(7, 16));
  CHECK(exact_of(asking(network, {{"op", "Emin"},
                                  {"exp", "r"},
                                  {"step-instant", 2},
                                  {"accumulate", list({"steps"})}})) == Rational(21, 8));
  CHECK_CONTAINS(refusal_of(asking(network, expected(binary("r", "*", "x"), {"steps"}, goal)), ""),
                 "both the state and what edges assign");
}

TEST_CASE("the loop of a deadlock is no step, and earns nothing") {
  const Value steps = {
      {"op", "Emax"}, {"exp", 1}, {"step-instant", 2}, {"accumulate", list({"steps"})}};
  CHECK(exact_of(asking(coin(), steps)) == Rational(7, 4));
}

TEST_CASE("a reward at a later index is refused only if that changes what it reads") {
  const auto with_first = [](const char* written) {
    return model(
        "mdp",
        {variable("x", range(0, 9), 3), variable("y", range(0, 1), 0),
         variable("r", "int", 0, true)},
        {automaton("A", {edge(binary("y", "=", 0),
                              {destination(1, {set(written, 1, -1), set("y", 1), set("r", "x")})},
                              "a")})});
  };
  CHECK(exact_of(with_first("y"), "Rmax=? [F y=1]") == 3);
  CHECK_CONTAINS(refusal_of(with_first("x"), "Rmax=? [F y=1]"),
                 "what an earlier index has written");
}

TEST_CASE("edges that differ only in their reward stay two choices") {
  const auto paying = [](int reward) {
    return edge(binary("x", "=", 0), {destination(1, {set("x", 1), set("r", reward)})});
  };
  const Value network = model("mdp", {variable("x", range(0, 1), 0), variable("r", "int", 0, true)},
                              {automaton("A", {paying(3), paying(5)})});
  CHECK(exact_of(network, "Rmax=? [F x=1]") == 5);
  CHECK(exact_of(network, "Rmin=? [F x=1]") == 3);
}

TEST_CASE("a model's properties are taken by name or number, and each is refused alone") {
  const Value goal = binary("x", "=", 1);
  Value bounded = binary(true, "U", goal);
  bounded["step-bounds"] = {{"upper", "K"}, {"upper-exclusive", true}};
  Value network = coin();
  network["constants"].push_back({{"name", "K"}, {"type", "int"}});
  for (const Value& values : {unary("Smax", goal), unary("Pmax", bounded),
                              binary(unary("Pmin", unary("F", goal)), "≥", 1),
                              unary("Pmin", unary("F", binary(unary("abs", "x"), "=", 1))),
                              binary(0, "=", unary("Pmax", unary("G", unary("¬", goal))))})
    network = asking(network, values);
  CHECK(game_of(network).property() == R"(P=? [ F "p4_goal" ])");
  CHECK(exact_of(network, "p2", "K=3") == Rational(7, 16));
  CHECK(exact_of(network, "P=? [F<=K x=1]", "K=1") == Rational(1, 4));
  CHECK(solve(game_of(network, "3")).holds == true);
  CHECK(solve(game_of(network, "p5")).holds == true);
  CHECK_CONTAINS(refusal_of(network, "p1"), "steady-state properties are not supported");
  CHECK_CONTAINS(refusal_of(network, "p2"), "use --const K=");
  network["constants"][0]["type"] = range(0, 2);
  CHECK_CONTAINS(message_of<InputError>([&] { game_of(network, "p2", "K=3"); }),
                 "outside its range");
  CHECK_CONTAINS(refusal_of(network, "q2"), "there is no property 'q2'");
}

TEST_CASE("what is not read is refused by its name, at its place") {
  const auto with = [](const char* pointer, const Value& value) {
    Value network = coin();
    network[Value::json_pointer(pointer)] = value;
    return network;
  };
  const std::vector<std::tuple<Value, std::string, std::string>> cases = {
      {with("/type", "ma"), "Markov automata (ma) are not supported", "\"ma\""},
      {with("/features", list({"datatypes"})), "the feature 'datatypes'", "\"datatypes\""},
      {with("/variables/0/type", "clock"), "clock variables", "\"clock\""},
      {with("/automata/0/edges/0/rate", {{"exp", 2}}), "rates", "\"rate\""},
      {with("/system/elements/0/input-enable", list({"a"})), "input-enabled actions",
       "\"input-enable\""},
      {with("/automata/0/edges/0/guard/exp", "xx"), "unknown name 'xx'", "\"xx\""},
      {with("/automata/0/edges/0/location", "nowhere"), "unknown location", "\"nowhere\""}};
  for (const auto& [network, cause, word] : cases) {
    const std::string text = network.dump(1);
    const auto line =
        1 +
        std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(text.find(word)), '\n');
    CHECK_CONTAINS(refusal_of(network), cause);
    CHECK_CONTAINS(refusal_of(network), fmt::format("m.jani:{}:", line));
  }
  CHECK_CONTAINS(
      message_of<InputError>([] { read_game_from("{\n  \"type\": mdp }", "m.jani", {}); }),
      "m.jani:2:11: this is no JSON");
}

TEST_CASE("JANI has limits on size and nesting, which a long conjunction does not meet") {
  const auto with_guard = [](const std::string& guard) {
    Value network = coin();
    network["automata"][0]["edges"][0]["guard"]["exp"] = "GUARD";
    return message_of<InputError>([&] {
      read_game_from(with_replaced(network.dump(), "\"GUARD\"", guard), "m.jani",
                     {.property = "P=? [F x=1]"});
    });
  };
  const auto nested = [](const std::string& opening, int depth) {
    std::string text;
    for (int level = 0; level < depth; ++level) text += opening;
    return text + "true" + std::string(depth, '}');
  };
  CHECK(with_guard(nested(R"({"op":"∧","right":true,"left":)", 20'000)).empty());
  CHECK_CONTAINS(with_guard(nested(R"({"op":"¬","exp":)", 2'000)), "nests more than 1000 levels");
  CHECK_CONTAINS(with_guard(nested(R"({"op":"¬","exp":)", 200'000)),
                 "nests more than 100,000 levels");
  CHECK_CONTAINS(with_guard(R"({"op":"ac","var":"k","length":2000000000,"exp":"k"})"),
                 "the model is too large");
}

TEST_CASE("a written JANI file has the game's value") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    const Game game = small_game(seed, 6, seed % 3 == 0 ? Odds::vanishing : Odds::plain);
    const Game mdp = with_strategy(game, seed % 2 == 0 ? Player::maximizer : Player::minimizer,
                                   std::vector<std::uint32_t>(game.state_count(), 0));
    const auto earning = [&](Objective objective) {
      return with_rewards(
          mdp, objective, [](State state) { return ratio(state % 3, 7); },
          [](State, std::uint32_t place) { return Rational(place); });
    };
    for (const Game& asked :
         {mdp, avoiding(mdp), earning(Objective::reward_f), earning(Objective::reward_fc)}) {
      REQUIRE(write_game(asked, box / "g.jani").size() == 1);
      REQUIRE(solve(read_game(box / "g.jani"), {.exact = true}).exact ==
              solve(asked, {.exact = true}).exact);
    }
  }
}

TEST_CASE("a written JANI file keeps which initial state is asked for") {
  const Sandbox box;
  box.write("m.prism",
            "dtmc module m x : [0..2]; [] true -> (x'=min(x+1,2)); endmodule init x<2 endinit");
  const auto answer = [&](const std::string& property) {
    return box
        .run("ssggen transform m.prism --unroll -o u.jani --property '" + property +
             "' >&2; ssggen solve u.jani")
        .out;
  };
  CHECK_CONTAINS(answer("filter(max, P=? [X x=2], x<2)"), "value      1\n");
  CHECK_CONTAINS(answer("filter(min, P=? [X x=2], x<2)"), "value      0\n");
  CHECK_CONTAINS(answer("P=? [X x=2]"), "greatest   1,");
}

TEST_CASE("JANI serves solvers, corpora and folders") {
  const Sandbox box;
  const RunResult run = box.run(R"(set -e; mkdir set
    ssggen --preset grid --states 30 --minimizer-share 0 --seed 1 -o set/g.jani
    ssggen convert set/g.jani --model-type mdp -o set/g.prism
    ssggen analyze set --csv | wc -l
    ssggen solve - < set/g.jani | grep property
    ssggen test set/g.prism --format jani --solver 'ssggen solve {model} --values {values}'
    ssggen fuzz --format jani --with rewards --runs 60 --solver 'ssggen solve {model} --values {values}'
    echo 'games: [{preset: planted, states: 20, minimizer-share: 0, count: 2}]' > plan.yaml
    ssggen corpus plan.yaml --format jani -o corpus
    ssggen corpus plan.yaml --format jani -o corpus
    ssggen test corpus --solver 'ssggen solve {model}')");
  CAPTURE(run.out, run.err);
  CHECK(run.status == 0);
  CHECK_CONTAINS(run.out, "\n2\nproperty   Pmax=? [ F \"target\" ]\n");
  CHECK(run.err.find("changed") == std::string::npos);
  CHECK_CONTAINS(box.run("ssggen --seed 1 -o game.jani").err, "jani holds MDPs and Markov chains");
}

}  // namespace ssggen::test::jani
