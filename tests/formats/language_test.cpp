#include <fmt/format.h>

#include "tests/helpers/models.hpp"

namespace ssggen::test {
namespace {

/// The probability of a command's first update. `x` is 3, so that nothing is folded that uses it.
Rational probability_of(const std::string& expression, const std::string& definitions = "") {
  return answer_of(
      model_of(fmt::format("dtmc {1} module m s:[0..2]; x:[0..5] init 3; b:bool init true;"
                           " [] s=0 -> {0}:(s'=1) + 1-({0}):(s'=2); [] s>0 -> true; endmodule",
                           expression, definitions),
               "P=? [F s=1]"));
}

bool is_true(const std::string& condition) {
  return probability_of("(" + condition + " ? 1 : 0)") == 1;
}

}  // namespace

TEST_CASE("operators bind and lean as the PRISM manual says") {
  for (const char* condition : {"1+2*x=7",
                                "10-x-2=5",
                                "12/x/2=2",
                                "12/x*2=8",
                                "22/7>3.14",
                                "-x^2=9",
                                "2^x^2=512",
                                "2*-x=-6",
                                "x--1=4",
                                "!x=4",
                                "!b | b",
                                "b | b & !b",
                                "!(b | b <=> !b)",
                                "!b => b => !b",
                                "x<4 = b",
                                "x!=2 & x>=3 & x<=3 & !(x>3) & 3=x",
                                "(x=1 ? 10 : x=3 ? 20 : 30)=20",
                                "(b ? !b : b)=false",
                                "1e1=10 & .5=1/2 & 2.5E-1=0.25",
                                "x=9|x=8|x=7|x=6|x=5|x=4|x=3|x=2",
                                "!(x=9|x=8|x=7|x=6|x=5|x=4|x=1|x=2)",
                                "x=3 | mod(1,x-3)=0"}) {
    CAPTURE(condition);
    CHECK(is_true(condition));
    CHECK_FALSE(is_true(fmt::format("!({})", condition)));
  }
}

TEST_CASE("all built-in functions work") {
  for (const char* condition :
       {"min(5,x,4)=3", "max(x,1.5)=3", "floor(x/2)=1", "floor(-x/2)=-2", "ceil(x/2)=2",
        "round(x/2)=2", "round(-x/2)=-1", "pow(2,x)=8", "pow(9.0,0.5)=x", "mod(7,x)=1",
        "mod(-7,x)=2", "round(log(81,x))=4", "func(max,x,4)=4", "func(floor,3.5)=x"}) {
    CAPTURE(condition);
    CHECK(is_true(condition));
  }
}

TEST_CASE("probabilities are exact wherever they are rational") {
  CHECK(probability_of("1/x") == Rational(1, 3));
  CHECK(probability_of("0.1+0.2") == Rational(3, 10));
  CHECK(probability_of("1e-13") == Rational("1/10000000000000"));
  CHECK(probability_of("pow(2/3,x)") == Rational(8, 27));
  CHECK(probability_of("pow(7.0,-x)") == Rational(1, 343));
  CHECK(probability_of("pow(4/49,0.5)") == Rational(2, 7));
  CHECK(probability_of("min(x/7,1/2)") == Rational(3, 7));
  CHECK(probability_of("p", "const double p = q/n; const n = 7; prob q = 2;") == Rational(2, 7));
  CHECK(probability_of("f", "formula f = g/7; formula g = x+1;") == Rational(4, 7));
  CHECK(std::abs(probability_of("pow(0.5,0.5)").get_d() - std::sqrt(0.5)) < 1e-15);
}

TEST_CASE("a fraction keeps its value wherever its text comes again") {
  CHECK(probability_of("1/5 + 1/5/2 + 1/5*x/100 + 1/50 + (1)/(5) + 1/5^2") == Rational(283, 500));
  CHECK(probability_of("1/4 + 11/44 - 1/44 + 1/(4+4)") == Rational(53, 88));
}

TEST_CASE("constants come from the user") {
  const std::string model =
      "dtmc const int N; const double p; const bool on; module m s:[0..N+1];"
      " [] s<N & on -> p:(s'=s+1) + 1-p:(s'=N+1); [] s>=N -> true; endmodule";
  CHECK(answer_of(model_of(model, "P=? [F s=N]", "N=3, p=1/3,on=true")) == Rational(1, 27));
  CHECK_CONTAINS(fault_of(model, "P=? [F s=N]", "p=0.5"),
                 "m.prism:1:16: no value for the constants N, on");
  CHECK_CONTAINS(fault_of(model, "P=? [F s=N]", "N=1.5,p=1,on=true"), "N needs a 32-bit integer");
  CHECK_CONTAINS(fault_of(model, "P=? [F s=N]", "N=1,p=1,on=true,M=2"), "no such constant");
}

TEST_CASE("modules interleave and synchronise") {
  const std::string first = "module a x:[0..2]; [go] x=0 -> 1/2:(x'=1) + 1/2:(x'=2); endmodule ";
  const Game together = model_of("mdp " + first +
                                     "module b y:[0..2]; [go] y=0 -> 1/3:(y'=1) + 2/3:(y'=2);"
                                     " [go] y=0 -> (y'=2); endmodule",
                                 "Pmax=? [F x=1 & y=1]");
  CHECK(together.actions(0).size() == 2);
  CHECK(together.state_count() == 5);
  CHECK(answer_of(together) == Rational(1, 6));
  CHECK(model_of("mdp " + first + "module b y:bool; [go] y -> true; endmodule", "Pmax=? [F x=1]")
            .state_count() == 1);
  CHECK(model_of("mdp " + first + "module b = a [x=y, go=run] endmodule", "Pmax=? [F x=1]")
            .state_count() == 9);
}

TEST_CASE("renaming reaches into formulas and swaps names") {
  const Game game = model_of(
      "mdp const A=1; const B=2; formula free = y=0; global turns:[0..2];"
      "module a x:[0..2]; [] x=0 & free -> (x'=A)&(turns'=turns+1); endmodule "
      "module b = a [x=y, y=x, A=B] endmodule",
      "Pmax=? [F y=2 & turns=1]");
  CHECK(game.state_count() == 3);
  CHECK(answer_of(game) == 1);
}

TEST_CASE("updates read the old state, and states are numbered by their values") {
  const Game game =
      model_of("dtmc module m x:[-1..1] init 1; y:int init -1; [] true -> (x'=y)&(y'=x); endmodule",
               "P=? [F x=-1 & y=1]");
  CHECK(game.state_count() == 2);
  CHECK(game.initial_state() == 1);
  CHECK(game.is_target(0));
}

TEST_CASE("a chain averages overlapping commands, and an MDP merges equal ones") {
  const std::string body =
      " module m s:[0..2]; [] s=0 -> (s'=1); [] s=0 -> (s'=1); [a] s=0 -> (s'=1); [] s=0 -> "
      "0:(s'=1) + 1:(s'=2);"
      " endmodule rewards \"r\" [a] true : 1; s=0 : s/2; endrewards";
  CHECK(answer_of(model_of("dtmc" + body, "P=? [F s=1]")) == Rational(3, 4));
  CHECK(model_of("mdp" + body, "Pmin=? [F s=1]").actions(0).size() == 3);
}

TEST_CASE("an init block may name one state or several") {
  const std::string model = "module m x:[0..3]; y:[0..3]; [] true -> true; endmodule init ";
  CHECK(answer_of(model_of(model + "x=2 & y>x endinit", "Pmax=? [F y=3]")) == 1);
  CHECK(model_of(model + "x=2 endinit", "Pmax=? [F y=3]").initial_states().size() == 4);
}

TEST_CASE("a renamed module may be renamed again") {
  const std::string base = R"(dtmc const double p = 1/2; const double q = 1/3; const double r = 1/5;
    module c = b [y=z, q=r] endmodule
    module a x:[0..2]; [go] x=0 -> p:(x'=1) + 1-p:(x'=2); endmodule
    module b = a [x=y, p=q] endmodule )";
  CHECK(answer_of(model_of(base, "P=? [F x=1 & y=1 & z=1]")) == Rational(1, 30));
  CHECK(answer_of(model_of(base + "module d = c [z=w] endmodule", "P=? [F w=1]")) ==
        Rational(1, 5));
  CHECK_CONTAINS(fault_of(base + "module d = e [x=w] endmodule module e = d [w=x] endmodule"),
                 "circle");
}

TEST_CASE("the guard index finds every enabled command") {
  std::string indexed = "mdp module m x:[0..9]; y:[0..4]; b:bool;";
  std::string opaque = indexed;
  for (int index = 0; index < 120; ++index) {
    const std::vector<std::string> guards = {
        fmt::format("x={} & y={}", index % 10, index % 4), fmt::format("b & x={}", index * 3 % 10),
        fmt::format("!b & (y={} & x<7)", index % 5), fmt::format("x+y={}", index % 13)};
    const std::string update =
        fmt::format(" -> (x'={})&(y'={})&(b'=x>y);", index * 7 % 10, index % 5);
    indexed += " [] " + guards[index % 7 % 4] + update;
    opaque += " [] !!(" + guards[index % 7 % 4] + ")" + update;
  }
  const Game game = model_of(indexed + " endmodule", "Pmax=? [F b]");
  CHECK(game.state_count() > 10);
  CHECK(game == model_of(opaque + " endmodule", "Pmax=? [F b]"));
}

TEST_CASE("a semicolon in a comment does not end a command") {
  const Game game = model_of(
      "mdp module m s:[0..2];\n"
      "[] s=0 // stay; or \"go\n"
      "  -> 1/4:(s'=1) // ;\n"
      "   + 3/4:(s'=2); [] s>0 -> true; endmodule",
      "Pmax=? [F s=1]");
  CHECK(answer_of(game) == Rational(1, 4));
}

TEST_CASE("faults in a model name their place and cause") {
  const auto with = [](const std::string& command) {
    return "mdp\nmodule m s:[0..2];\n" + command + "\nendmodule";
  };
  const std::vector<std::pair<std::string, std::string>> cases = {
      {with("[] s=0 -> 0.5:(s'=1) + 0.4:(s'=2);"),
       "m.prism:3:1: in state (s=0), the probabilities sum to 0.9"},
      {with("[] s=0 -> 1.5:(s'=1) + -0.5:(s'=2);"),
       "m.prism:3:1: in state (s=0), the probability -0.5 is negative"},
      {with("[] s=0 -> 1/s:(s'=1);"), "m.prism:3:12: in state (s=0), division by zero"},
      {with("[] t=0 -> true;"), "m.prism:3:4: unknown name 't'"},
      {with("[] s -> true;"), "m.prism:3:4: expected a Boolean"},
      {with("[] true -> (s'=s/2.0);"), "expected an integer"},
      {with("[] true -> (s'=1)&(s'=2);"), "set twice"},
      {with("[] true -> (s'=s+1);"), "is a guard missing?"},
      {with("[] true -> (s'=(s+2)*2000000000);"), "32-bit"},
      {with("[] true -> (s'=flor(s));"), "did you mean 'floor'?"},
      {with("[] true -> [0.1,0.2]:(s'=1);"), "interval"},
      {with("[] s=0 -> (s'=1)\n[] s=1 -> (s'=2);"), "m.prism:4:1: expected ';'"},
      {with("[] s=0 -> (s'=1)"), "m.prism:4:1: expected ';'"},
      {with("[] s=0 -> (s'=1)") + " module n t:bool; endmodule", "m.prism:4:1: expected ';'"},
      {with("c : clock;"), "timed models"},
      {with("[] " + std::string(100'000, '(')), "nests"},
      {with("[] " + std::string(100'000, '!') + "true -> true;"), "nests"},
      {with("") + " module n t:bool; [] true -> (s'=1); endmodule", "belongs to another module"},
      {with("") + " formula f = g; formula g = f;", "defined by itself"},
      {with("") + " module n = m [a=b] endmodule", "must be renamed"},
      {"mdp\nmodule m s:[0..2];\n[] s=0 -> (s'=",
       "m.prism:3:15: expected an expression, but the text ends"},
      {"", "expected a module"},
      {"csg", "concurrent games"},
      {"ctmc", "continuous-time"},
      {"smg player p [a] endplayer player q [b] endplayer module m s:bool; [a] true -> true; [b] "
       "true -> true; endmodule",
       "in state (s=false), two players have a choice: p and q"},
  };
  for (const auto& [model, cause] : cases) CHECK_CONTAINS(fault_of(model), cause);

  std::string doubling = with("[] f40>0 -> true;") + " formula f0 = s;";
  for (int level = 1; level <= 40; ++level)
    doubling += fmt::format(" formula f{0} = f{1}+f{1};", level, level - 1);
  CHECK_CONTAINS(fault_of(doubling), "too large");
}

TEST_CASE("long chains of operators do not count as nesting") {
  std::string sum = "x";
  std::string choice;
  for (int index = 0; index < 20'000; ++index) {
    sum += "+x-3";
    choice += fmt::format("x={} ? {} : ", 20'000 - index, index);
  }
  CHECK(is_true(sum + "=3"));
  CHECK(is_true("(" + choice + "0)=19997"));
}

}  // namespace ssggen::test
