// The quick ways through a model against the plain explorer.
#include "formats/prism/reader.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

using prism::Route;
using Lines = std::vector<std::string>;

Lines lines_of(const Arena& arena) {
  Lines lines;
  Valuation values;
  for (const State state : arena.graph.states()) {
    arena.variables.get().get(state, values);
    std::string line =
        fmt::format("{} of {}", describe(arena.variables.get().variables(), values.data()),
                    arena.players[state]);
    for (const auto& [name, holds] : arena.labels)
      line += holds[state] ? " " + name : " no-" + name;
    for (const Action action : arena.graph.actions(state)) {
      line += fmt::format(" [{}]", arena.action_labels[action]);
      for (const Transition transition : arena.graph.transitions(action))
        line += fmt::format(" {}:{}", arena.probability(transition).get_str(),
                            arena.graph.successors[transition]);
    }
    lines.push_back(line);
  }
  for (const State state : arena.initial_states) lines.push_back(fmt::format("from {}", state));
  return lines;
}

/// All that the route gives, or its error; nothing if it declines.
Lines reading_by(Route route, const std::string& text) {
  const ReadOptions options;
  const ConstantTexts constants;
  Findings findings(100'000);
  try {
    const auto model =
        prism::read_by({route}, {{options, constants, findings}, "m.prism", text, nullptr});
    if (!model) return {};
    Lines lines = findings.warnings(true);
    std::ranges::sort(lines);
    for (std::string& line : lines_of(*model->arena)) lines.push_back(std::move(line));
    return lines;
  } catch (const InputError& error) {
    return {error.what()};
  }
}

/// How many of the texts the route has taken.
int check_route(Route route, std::string (*text_of)(Dice&), std::uint64_t seeds = 1000) {
  int taken = 0;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Dice dice(seed);
    const std::string text = text_of(dice);
    CAPTURE(seed, text);
    const Lines quick = reading_by(route, text);
    if (quick.empty()) continue;
    REQUIRE(quick == reading_by(Route::plain, text));
    taken += quick.size() > 3 ? 1 : 0;
  }
  return taken;
}

std::string distribution(Dice& dice, const std::function<std::string()>& update) {
  const std::string odds =
      dice.pick({"", "1", "0.5 0.5", "1/3 2/3", "0.25 5e-1 1/4", "0.333333 0.666666",
                 "0.3333333333333333 0.6666666666666666", "0.1 0.2 0.3 0.4"});
  Lines terms;
  for (const std::string& part :
       split(dice.between(0, 400) == 0 ? dice.pick({"0.5 0.6", "0 1"}) : odds, ' '))
    terms.push_back((part.empty() ? "" : part + dice.pick({":", " : "})) + update());
  return terms.empty() ? update() : join(terms, dice.pick({"+", " + ", "\r\n\t+ "}));
}

std::string modular_text(Dice& dice) {
  const std::string type = dice.pick({"mdp", "dtmc", "smg"});
  std::string text = type + "\nglobal g : [0..1];\n";
  if (type == "smg") text += "player p m0, m1, [a] endplayer player q [b] endplayer\n";
  const bool has_initial_block = dice.between(0, 5) == 0;
  for (const int own : {0, 1, 2}) {
    const auto any = [&] { return dice.pick({"g", "x0", "x1", "x2", "(f0?1:0)", "(f2?2:1)"}); };
    text += fmt::format("module m{0} x{0} : [-1..40]{1}; f{0} : bool;\n", own,
                        has_initial_block ? "" : " init 0");
    for (std::uint32_t left = dice.between(1, 4); left > 0; --left) {
      const std::string label = dice.pick({"", "", "", "a", "a", "b"});
      const auto update = [&] {
        const std::string read = any();
        return fmt::format(
            fmt::runtime(dice.pick({"(x{0}'=mod(x{0}+1,4))", "(x{0}'=min({1},3))&(f{0}'=!f{0})",
                                    "(x{0}'=max({1}-1,-1))", "true", "(g'=1-g)", "(f{0}'={1}>0)"})),
            own, read);
      };
      const std::string first = any();
      const std::string test = dice.pick({"=0", "<2", "!=1", ">=0"});
      const std::string second = dice.pick({"", " & g=0", " | x1>x2", " & mod(1,x0+1)<2"});
      const std::string updates = dice.between(0, 6) == 0 ? "(x0+1)/5:true + (4-x0)/5:" + update()
                                                          : distribution(dice, update);
      text += fmt::format("[{}] {}{}{} -> {};\n", label, first, test, second, updates);
    }
    text += "endmodule\n";
  }
  if (has_initial_block) text += "init x0<2 & x1=0 & x2=x0 endinit\n";
  return text + "label \"same\" = x0=x2; label \"may fail\" = mod(3,x1+1)=0;";
}

/// Its guards read too many bits to be remembered whole, and so do its teams.
std::string wide_text(Dice& dice) {
  std::string text = "mdp global g : [0..1];\n";
  for (const int own : {0, 1, 2, 3}) {
    const auto any = [&] { return fmt::format("x{}", dice.between(0, 3)); };
    const auto test = [&] {
      const std::string read = any();
      return fmt::format(fmt::runtime(dice.pick({"{}=0", "{}<2", "{}!=1", "{}>=0", "{}<3",
                                                 "({0}=0 | mod(5,{0})<2)", "{}/3<0.5"})),
                         read);
    };
    const auto update = [&] {
      const std::string read = any();
      return fmt::format(fmt::runtime(dice.pick({"(x{0}'=mod(x{0}+1,3))", "(x{0}'=min({1}+1,3))",
                                                 "(x{0}'=0)", "(x{0}'=1)", "true"})),
                         own, read);
    };
    text += fmt::format("module m{0} x{0} : [0..500] init 1;\n", own);
    for (const char* label : {"a", "b", "a", ""}) {
      const Lines tests = {test(), test(), test()};
      const std::string guard = fmt::format(
          fmt::runtime(dice.pick({"true", "{0}", "{0} | {1} | {2}", "!({0} & {1}) | {2}",
                                  "({0} => {1}) & {2}", "({0} <=> {1}) | {2}",
                                  "x0=0 | mod(7,x0)>0 | {0} | {1}"})),
          tests[0], tests[1], tests[2]);
      text += fmt::format("[{}] {} -> {};\n", label, guard,
                          dice.between(0, 20) == 0 ? "(g'=1-g)" : distribution(dice, update));
    }
    text += "endmodule\n";
  }
  return text;
}

std::string flat_text(Dice& dice) {
  const std::string type = dice.pick({"mdp", "dtmc", "smg"});
  const std::uint32_t last = dice.between(2, 8);
  const bool is_tidy = dice.between(0, 1) == 0;
  const std::uint32_t modules = is_tidy ? 1 : dice.between(1, 2);
  const std::string declaration = fmt::format(
      "st : [0..{}] init {};", last - (dice.between(0, 30) == 0 ? 1 : 0), dice.between(0, 1));
  std::string text = type + (modules > 1 ? " global " + declaration : "") + "\n";
  if (type == "smg")
    text += "player p m0, [a0], [b0], [unused] endplayer player q [c0], [a1], [b1] endplayer\n";
  for (std::uint32_t index = 0; index < modules; ++index) {
    text += fmt::format("module m{} {}\n", index, modules > 1 ? "" : declaration);
    for (std::uint32_t turn = 0; turn <= last; ++turn) {
      const std::uint32_t state = is_tidy ? turn : dice.between(0, last);
      for (std::uint32_t action = dice.between(0, 1); action < 2; ++action) {
        std::uint32_t next = dice.between(0, last);
        const auto update = [&] {
          next = is_tidy ? (next + 1) % (last + 1) : dice.between(0, last);
          return fmt::format(fmt::runtime(dice.pick({"(st'={})", "(st'={})", "( st' = 0{} )",
                                                     is_tidy ? "(st'={})" : "true"})),
                             next);
        };
        const std::string label =
            is_tidy ? action == 0 ? "a0" : "b0"
                    : dice.pick<std::string>({"", "a" + std::to_string(index), "a0", "c0"});
        const std::string guard =
            fmt::format(fmt::runtime(dice.pick({"st={}", "(st = {})"})), state);
        const std::string updates = is_tidy && dice.between(0, 3) > 0
                                        ? fmt::format("(st'={})", (state + 1) % (last + 1))
                                        : distribution(dice, update);
        text += fmt::format("[{}] {} -> {}; // note;\n", label, guard, updates);
      }
    }
    text += "endmodule\n";
  }
  return text + "label \"low\" = st<2;";
}

}  // namespace

TEST_CASE("remembered choices give what the plain explorer gives, findings too") {
  CHECK(check_route(Route::words, modular_text) > 300);
}

TEST_CASE("guards and teams that are remembered in parts give what the plain explorer gives") {
  CHECK(check_route(Route::words, wide_text, 300) > 40);
}

TEST_CASE("states of exactly 64 bits are remembered, unless they can have all bits set") {
  const auto text_up_to = [](int last) {
    return fmt::format(
        "mdp module m a : [0..65535] init 65534; b : [0..65535] init 65535; c : [0..65535] init "
        "65535; "
        "d : [0..{0}] init {0}; [] true -> 0.5:(a'=65535) + 0.5:(d'=mod(a+b+c+d,3)); endmodule",
        last);
  };
  CHECK(reading_by(Route::words, text_up_to(65534)) == reading_by(Route::plain, text_up_to(65534)));
  CHECK(reading_by(Route::words, text_up_to(65535)).empty());
}

TEST_CASE("the flat reader gives what the plain explorer gives, or declines") {
  CHECK(check_route(Route::flat, flat_text) > 400);
}

TEST_CASE("the flat reader declines what only looks flat") {
  for (const std::string command :
       {"[] s=0 & false -> (s'=1);", "[] s=0 -> (s'=0+1);", "[] s=1-1 -> (s'=1);",
        "[] s=0 -> 1/2*2:(s'=1);", "[] s=0 -> (s'=2);", "[] s=0 -> 1/0:(s'=1);",
        "[] s=0 - > (s'=1);", "[] s=0 -> (ss'=1);", "[] s=0 -> (s'=4294967297);",
        "[] s=0 -> trueish;", "[] s=0 -> 1:(s'=1) // + 1:(s'=0)\n;", "[] s=0 -> (s'=1) + (s'=0);",
        "[1] s=0 -> (s'=1);"}) {
    CAPTURE(command);
    CHECK(reading_by(Route::flat, "mdp module m s : [0..1]; " + command + " endmodule").empty());
  }
  CHECK(reading_by(Route::flat, "mdp module m s : [0..1]; [] s=0 -> (s'=1); endmodule").size() ==
        4);
}

TEST_CASE("long models are read alike by every route, on any number of threads") {
  const Sandbox box;
  write_game(game_of("randommec states=15000"), box / "flat.prism");
  const std::string grid =
      "mdp module m x : [0..150]; y : [0..150]; [a] x<150 -> 0.5:(x'=x+1) + 0.5:(x'=0); [b] y<150 "
      "-> (y'=y+1); endmodule";
  // Its layers are wide enough to be shared out.
  const std::string cube =
      "mdp module m0 x0 : [0..6]; [] true -> 0.5:(x0'=min(x0+1,6)) + 0.5:(x0'=0); endmodule module "
      "m1 = m0[x0=x1] endmodule "
      "module m2 = m0[x0=x2] endmodule module m3 = m0[x0=x3] endmodule module m4 = m0[x0=x4] "
      "endmodule";
  for (const auto& model : {std::pair(Route::flat, box.read("flat.prism")),
                            {Route::words, grid},
                            {Route::words, cube}}) {
    const Lines plain = reading_by(Route::plain, model.second);
    CHECK(plain.size() > 11'000);
    for (const unsigned threads : {1, 3})
      with_threads(threads, [&] { CHECK((reading_by(model.first, model.second) == plain)); });
  }
}

}  // namespace ssggen::test
