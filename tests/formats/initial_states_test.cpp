#include <fmt/format.h>

#include "tests/helpers/models.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

std::string condition(Dice& dice, int depth);

std::string number(Dice& dice, int depth) {
  if (depth == 0) return dice.pick({"x", "y", "z", "x", "y", "0", "2", "(-3)"});
  const std::string left = number(dice, depth - 1);
  const std::string right = number(dice, static_cast<int>(dice.between(0, depth - 1)));
  const std::string test = condition(dice, depth - 1);
  return fmt::format(
      fmt::runtime(dice.pick({"({0}+{1})", "({0}-{1})", "({0}*{1})", "min({0},{1})", "max({0},{1})",
                              "(-{0})", "mod({0},3)", "floor({0}/2)", "({2} ? {0} : {1})"})),
      left, right, test);
}

std::string condition(Dice& dice, int depth) {
  if (depth == 0) return dice.pick({"b", "!b", "x=1", "y/2=1", "x<y"});
  const bool compares = dice.between(0, 1) == 0;
  const auto operand = [&] {
    return compares ? number(dice, depth - 1) : condition(dice, depth - 1);
  };
  const std::string left = operand();
  const char* const sign = compares ? dice.pick({"=", "!=", "<", "<=", ">", ">="})
                                    : dice.pick({"&", "|", "=>", "<=>", "& !"});
  return fmt::format("(({}) {} ({}))", left, sign, operand());
}

std::string model_starting_in(const std::string& states) {
  return "dtmc module m x : [-3..4]; y : [0..5]; z : [-1..1]; b : bool; [] true -> true; "
         "endmodule init " +
         states + " endinit";
}

}  // namespace

TEST_CASE("an init block gives the states in which its condition holds") {
  int with_some = 0;
  for (std::uint64_t seed = 1; seed <= 400; ++seed) {
    Dice dice(seed);
    const std::string states = condition(dice, 3);
    CAPTURE(seed, states);
    const Game all = model_of(model_starting_in("true"), "P=? [ F " + states + " ]");
    REQUIRE(all.initial_states().size() == std::size_t{8} * 6 * 3 * 2);
    std::vector<std::vector<std::int32_t>> expected;
    for (const State state : all.states()) {
      if (all.is_target(state)) expected.push_back(all.valuation(state));
    }
    if (expected.empty()) {
      CHECK_CONTAINS(fault_of(model_starting_in(states)), "no state meets this condition");
      continue;
    }
    const Game some = model_of(model_starting_in(states), "P=? [ F true ]");
    std::vector<std::vector<std::int32_t>> found;
    for (const State state : some.initial_states()) found.push_back(some.valuation(state));
    CHECK(found == expected);
    ++with_some;
  }
  CHECK(with_some > 200);
}

TEST_CASE("an init block may narrow down any range, and is refused if it does not") {
  const auto model = [](const std::string& states) {
    return "dtmc module m a : int; b : [0..1000000]; c : [0..1000000]; [] true -> true; endmodule "
           "init " +
           states + " endinit";
  };
  CHECK(model_of(model("a>=-1 & a<1 & b+c=2"), "P=? [ F true ]").state_count() == 6);
  CHECK(model_of(model("(a=7 | a=-7) & max(b,c)<2"), "P=? [ F true ]").state_count() == 8);
  CHECK_CONTAINS(fault_of(model("b=0")), "raise --max-states");
}

TEST_CASE("a state with too many synchronised outcomes is refused before any is made") {
  // The first update has a fault, which making it would report.
  std::string model =
      "mdp module m0 x0 : [0..1]; [go] true -> 0.5:(x0'=mod(1,x0)) + 0.5:true; endmodule\n";
  for (int copy = 1; copy < 30; ++copy)
    model += fmt::format("module m{0} = m0 [x0=x{0}] endmodule\n", copy);
  CHECK_CONTAINS(fault_of(model), "more than 10000000 transitions");
}

}  // namespace ssggen::test
