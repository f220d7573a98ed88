#include <fmt/format.h>

#include "core/game_data.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

// Ann picks a safe or a risky way; on the risky one Bob picks the odds. Cy only waits.
const std::string three_players = R"(smg
player ann first endplayer
player bob [kind], [mean] endplayer
player cy [wait] endplayer
module first
  s : [0..3];
  [] s=0 -> 1/2:(s'=2) + 1/2:(s'=3);
  [] s=0 -> (s'=1);
  [kind] s=1 -> 9/10:(s'=2) + 1/10:(s'=3);
  [mean] s=1 -> 1/5:(s'=2) + 4/5:(s'=3);
  [wait] s>1 -> true;
endmodule
formula risky = s=1;
label "won" = s=2;
)";

}  // namespace

TEST_CASE("each property is answered as asked") {
  const std::vector<std::pair<std::string, Rational>> cases = {
      {"", {1, 2}},
      {R"(<<ann>> Pmax=? [ F "won" ])", {1, 2}},
      {R"(<<1,bob>> Pmax=? [ F "won" ])", {9, 10}},
      {R"(<<*>> Pmin=? [ F s=2 ])", {1, 5}},
      {R"(<<>> Pmin=? [ (F "won") ])", {9, 10}},
      {R"(<<2>> Pmin=? [ F "won" & !"init" ];)", {1, 2}},
      {R"(<<1,2>> Pmax=? [ G !"won" ])", {4, 5}},
      {R"(<<1,2>> Pmin=? [ G !"won" ])", {1, 10}},
      {R"(<<1,2>> Pmax=? [ !risky U "won" ])", {1, 2}},
      {R"("named": <<1,2>> P min=? [ ((s!=1) U (s=2)) ])", 0},
      {R"(Pmax=? [ F "won" ])", {9, 10}},
      {R"(((<<1,2>> Pmax=? [ F "won" ])))", {9, 10}},
      {R"(<<1,2>> (Pmax=? [ !(F "won") ]))", {4, 5}},
      {R"(Pmax=? [ !(!(G !"won")) ])", {4, 5}},
      {R"(Pmin=? [ !(!risky U "won") ])", {1, 2}},
      {R"(1 - Pmax=? [ F "won" ])", {1, 10}},
      {R"(Pmin=? [ s!=3 W false ])", {1, 5}},
      {R"(Pmin=? [ s!=3 W risky ])", {1, 2}},
      {R"(Pmax=? [ s!=3 W risky ])", 1},
      {R"(Pmax=? [ risky R s!=3 ])", 1},
      {R"(Pmax=? [ risky R s=0 | s=2 ])", {1, 2}},
      {R"(Pmax=? [ !(s!=3 W risky) ])", {1, 2}},
      {R"(Pmax=? [ "won" ])", 0},
      {R"(filter(state, Pmin=? [ F "won" ], risky))", {1, 5}},
      {R"((filter(first, Pmax=? [ F "won" ], s>0)))", {9, 10}},
      {R"(Pmin=? [ F "won" {risky} ])", {1, 5}},
  };
  for (const auto& [property, value] : cases) {
    CAPTURE(property);
    CHECK(answer_of(model_of(three_players, property)) == value);
  }
}

TEST_CASE("a threshold holds as the coalition, the formula and the filter say") {
  const std::vector<std::pair<std::string, bool>> cases = {
      {R"(<<ann>> P>=0.5 [ F "won" ])", true},
      {R"(<<ann>> P>0.5 [ F "won" ])", false},
      {R"(<<1,2>> P<0.3 [ F "won" ])", true},
      {R"(P<0.3 [ F "won" ])", false},
      {R"(P>=0.2 [ F "won" ])", true},
      {R"(P>0.2 [ F "won" ])", false},
      {R"(!P>0.2 [ F "won" ])", true},
      {R"(Pmax>0.2 [ F "won" ])", true},
      {R"(P>0 [ F "won" {s>0} ])", false},
      {R"(filter(forall, P>0 [ F "won" ]))", false},
      {R"(filter(forall, P>0 [ F "won" ], s<3))", true},
      {R"(filter(exists, P>=1 [ F "won" ]))", true},
      {R"(filter(exists, P>=1 [ F "won" ], !"won"))", false},
      {R"(filter(forall, <<1>> P>=0.5 [ F "won" ] <=> (s=0 | s=2)))", true},
      {R"(filter(forall, s<2 => <<1>> P>=0.5 [ F "won" ]))", false},
  };
  for (const auto& [property, holds] : cases) {
    CAPTURE(property);
    CHECK(solve(model_of(three_players, property)).holds == holds);
  }
}

TEST_CASE("one arena serves many questions, and an until does not rewrite it") {
  const Sandbox box;
  const std::string until = R"(<<1,2>> Pmax=? [ !risky U "won" ])";
  const auto games =
      read_games(box.write("m.prism", three_players), {until, "", R"("n": <<1,2>>   Pmin=?[G // why
      !"won" ];)"});
  REQUIRE(games.size() == 3);
  CHECK(&games[0].data().arena == &games[2].data().arena);
  CHECK(games[0].property() == until);
  CHECK(games[1].property() == R"(<<1>> Pmax=? [ F "won" ])");
  CHECK(games[2].property() == R"(<<1,2>> Pmin=?[G !"won" ])");
  CHECK(games[0].data().arena.labels.at("won") == std::vector<bool>{false, false, true, false});
  CHECK(games[0].data().graph.transition_count() == games[0].transition_count() + 2);
  CHECK(games[1].action_label(3) == "mean");

  const Solution solution = solve(games[0], {.certificate = true, .every_state = true});
  CHECK(solution.values == std::vector<double>{0.5, 0, 1, 0});
  CHECK_FALSE(verify_strategies(games[0], solution.certificate.value()));
  // Without the mask, the risky way would prove more.
  CHECK(verify(games[0], solve(games[2], {.certificate = true}).certificate.value()));
}

TEST_CASE("other kinds of property are refused by name") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {R"(<<1>> R{"r"}max=? [ F "won" ])", "reward"},
      {R"(<<1>> Pmax=? [ F>=5 "won" ])", "step bounds without an upper end"},
      {R"(<<1>> Pmax=? [ true U^{steps<=2} "won" ])", "step bounds in any form but"},
      {R"(<<1>> P>=1.5 [ F "won" ])", "from 0 to 1"},
      {R"(<<1>> Pmax=? [ F "won" ] / 2)", "calculations"},
      {R"(Pmax=? [ (F "won") & risky ])", "LTL"},
      {R"(Pmax=? [ risky & (F "won") ])", "LTL"},
      {R"(filter(sum, Pmax=? [ F "won" ]))", "filters other than"},
      {R"(filter(forall, Pmax=? [ F "won" ]))", "takes a threshold"},
      {R"(filter(state, Pmax=? [ F "won" ], s>1))", "it names 2"},
      {R"(filter(min, Pmax=? [ F "won" ], s>3))", "no state meets"},
      {R"(<<1>> Pmax=? [ risky & X "won" ])", "LTL"},
      {R"(<<1>> Pmax=? [ G F "won" ])", "LTL"},
      {R"(<<1>> (P>0 [ F "won" ] & P>0 [ F s=3 ]))", "multi-objective"},
      {R"(P>0 [ F "won" ] & P>0 [ F s=3 ])", "Boolean combinations"},
      {R"(Pmax=? [ F "won" ] / Pmax=? [ F s>1 ])", "calculations and comparisons"},
      {R"(P>0 [ F P>=1 [ F "won" ] ])", "nested operators"},
      {R"(P>0 [ F R<=5 [ F "won" ] ])", "nested operators"},
      {R"(Pmax=? [ F "won" || F risky ])", "conditional probabilities"},
      {R"(Rmax=? [ F "won" || F risky ])", "conditional rewards"},
      {R"(Rmax=? [ C<=5discount=0.9 ])", "discounted"},
      {R"(R{"r",disc=0.9}max=? [ C ])", "discounted"},
      {R"(R{"a"}/{"b"}max=? [ S ])", "ratios"},
      {R"(R(path){"a"}>=1 [ S ])", "modifier"},
      {R"(Rmax=? [ MP ])", "long-run average"},
      {R"(Rmax=? [ S ])", "long-run average"},
      {R"(LRAmax=? [ "won" ])", "steady-state"},
      {R"(Rmax[var]=? [ F "won" ])", "a measure"},
      {R"(S>0.5 [ "won" ])", "steady-state"},
      {R"(Rmax=? [ F0 "won" ])", "(F0)"},
      {R"(Rmax=? [ F<=3 "won" ])", "rewards with step bounds"},
      {R"(Rmax=? [ C{"r"}<=3 ])", "rewards with reward bounds"},
      {R"(Rmax=? [ risky U "won" ])", "other paths"},
      {R"(Pmax=? [ F{"r"}<=3 "won" ])", ": reward bounds"},
      {R"(Pmax=? [ F^{rew{"r"}<=3} "won" ])", ": reward bounds"},
      {R"(Pmax=? [ F steps<=3 "won" ])", "step bounds"},
      {R"(Pmax=? [ risky R>3 "won" ])", "step bounds"},
      {R"(Pmaxmin=? [ F "won" ])", "interval models"},
      {R"(R{"r"}minmax=? [ F "won" ])", "interval models"},
      {R"(multi(Pmax=? [ F "won" ], P>0.1 [ F s=3 ]))", "multi-objective"},
      {R"(multilex(Pmax=? [ F "won" ], Pmax=? [ F s=3 ]))", "multi-objective"},
      {R"(quantile(k, Pmax>0.5 [ F<=k "won" ]))", "quantiles"},
      {R"(<<1:2>>max=? (P[ F "won" ] + P[ F s=3 ]))", "equilibria"},
      {R"(Pmax=? [ HOA: { "a.hoa", "p" -> risky } ])", "automaton"},
      {R"(E [ F "won" ])", "CTL"},
      {R"(filter(min, filter(max, Pmax=? [ F "won" ])))", "nested filters"},
      {R"(filter(count, s=1))", "without a probability operator"},
      {R"(<<4>> Pmax=? [ F "won" ])", "--property:1:3: unknown player '4'"},
      {R"(<<1>> Pmax=? [ F "wno" ])", "unknown label 'wno'"},
      {R"(<<1>> P=? [ F "won" ])", "has choices"},
  };
  for (const auto& [property, cause] : cases)
    CHECK_CONTAINS(fault_of(three_players, property), cause);
}

TEST_CASE("a variable with an operator's name is no reason for a refusal") {
  for (const std::string name : {"W", "T", "S", "LRA", "time", "discount", "minmax"}) {
    const std::string model = fmt::format(
        "dtmc module m {0} : [0..2]; [] {0}=0 -> 1/4:({0}'=1) + 3/4:({0}'=2); endmodule", name);
    for (const char* pattern : {"F {0}=1", "F 1={0}", "({0}<1) U (1={0})", "F {0}<=1 & {0}>0"}) {
      const std::string path = fmt::format(fmt::runtime(pattern), name);
      CAPTURE(path);
      CHECK(answer_of(model_of(model, "P=? [ " + path + " ]")) == Rational(1, 4));
    }
  }
}

TEST_CASE("a property is chosen from a file that also holds other kinds") {
  const Sandbox box;
  const auto model = box.write("m.prism", three_players);
  box.write("m.props", R"(const int k; // unused by the one we want
label "lost" = s=3;
<<1>> R{"r"}max=? [ F<=k "won" ]
<<1>> (P>=1 [ F "won" ]
   & P>=1 [ F "lost" ])
"both": <<1,2>>
  Pmax=? [ F "lost" ]; <<1>> Pmax=? [ F s=k ]
)");
  const auto ask = [&](const std::string& property, const std::string& constants = "") {
    ReadOptions options;
    options.property = property;
    options.constants = constants;
    return answer_of(read_game(model, options));
  };
  CHECK(ask("") == Rational(4, 5));
  CHECK(ask("3") == Rational(4, 5));
  CHECK(ask("both") == Rational(4, 5));
  CHECK(ask("4", "k=1") == 1);
  CHECK_CONTAINS(message_of<InputError>([&] { ask("1"); }), "m.props:3:1: reward");
  CHECK_CONTAINS(message_of<InputError>([&] { ask("5"); }), "the file has 4");

  box.write("m.props", "<<1>> Pmax=? [ F s= ]\n<<1>> Pmax=? [ F s=1 ]\n");
  CHECK_CONTAINS(message_of<InputError>([&] { ask("1"); }), "m.props:1:21: expected an expression");
}

}  // namespace ssggen::test
