// What Storm reads beyond PRISM: in the language, in properties and in reward files.
#include <fmt/format.h>

#include "support/shell_words.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

/// Sets x to the value of the expression, in which y is 7.
std::string assigning(const std::string& expression) {
  return fmt::format(
      "mdp module m x : [-50..50] init -50; y : [0..7] init 7; [] true -> (x'={}); endmodule",
      expression);
}

bool needs_storm(const Sandbox& box, const std::string& model, const std::string& property) {
  return read_instance({.path = box / model, .options = {.property = property}})
      .at(0)
      .needs_storm_dialect;
}

}  // namespace

TEST_CASE("Storm's operators have their values and their precedence") {
  for (const auto& [expression, value] :
       std::vector<std::pair<std::string, int>>{{"y % 4", 3},
                                                {"2*y % 4", 6},
                                                {"y % 4*2", 6},
                                                {"1 + y % 4", 4},
                                                {"-y % 4", 1},
                                                {"(y-8) % 4", 3},
                                                {"(2^3) % y", 1},
                                                {"2^2^0*y", 14},
                                                {"(y+1)/2", 4},
                                                {"((y+3)/2) % 3", 2},
                                                {"min(y/7, 3)", 1},
                                                {"atLeastOneOf(y=1, y=2) ? 1 : 0", 0},
                                                {"atLeastOneOf(y=7, y>2) ? 1 : 0", 1},
                                                {"atMostOneOf(y=7, y>2, false) ? 1 : 0", 0},
                                                {"atMostOneOf(y=1, y=2) ? 1 : 0", 1},
                                                {"exactlyOneOf(y=7, y=2, y=3) ? 1 : 0", 1},
                                                {"exactlyOneOf(y=1) ? 1 : 0", 0}}) {
    CAPTURE(expression);
    CHECK(answer_of(model_of(assigning(expression), fmt::format("Pmax=? [ F x={} ]", value))) == 1);
  }
  for (const auto& [expression, cause] : {std::pair("y/2", "leaves a remainder"),
                                          {"y/7.0", "expected an integer"},
                                          {"y % 0", "not positive"},
                                          {"y % 4 % 2", "needs parentheses"},
                                          {"2^y % 4", "needs parentheses"},
                                          {"atMostOneOf(y, true) ? 1 : 0", "expected a Boolean"}})
    CHECK_CONTAINS(fault_of(assigning(expression)), cause);
  CHECK_CONTAINS(fault_of("const double h = 4/2; " + assigning("h")), "expected an integer");
}

TEST_CASE("Storm's declarations are read, and marked as unfit for PRISM") {
  const Sandbox box;
  const std::string module =
      "module m x : [0..2]; [a] x=0 -> 1/4:(x'=1) + 3/4:(x'=2); [b] x>0 -> true; endmodule ";
  const std::string reach = "Pmax=? [ F x=1 ]";
  for (const auto& [head, is_storms] :
       {std::pair("mdp const int N = 4; label \"l\" = x=mod(N, 3);", false),
        {"smg player p [a], [b] endplayer", false},
        {"smg player p [a] [b] endplayer", true},
        {"mdp const int N = 4/2;", true},
        {"mdp global g : [1..1];", true},
        {"mdp module n y : bool; [a] true -> 0.5:(y'=true) 1-0.5:true; endmodule", true},
        {"mdp formula f = x % 2;", true},
        {"mdp formula f = exactlyOneOf(x=1, x=2);", true},
        {"mdp label l = x=1;", true},
        {"mdp label \"A\" = x=1;", true},
        {"mdp const int E = 1;", true},
        {"mdp rewards \"rate\" true : 1; endrewards", true},
        {"mdp rewards [a] true -> x=1 : 1; endrewards", true},
        {"mdp observable o = x>1;", true},
        {"mdp observables x endobservables", true}}) {
    CAPTURE(head);
    const auto path = box.write("m.prism", head + (" " + module));
    CHECK(answer_of(read_game(path, {.property = reach})) == Rational(1, 4));
    CHECK(needs_storm(box, "m.prism", reach) == is_storms);
  }

  box.write("m.prism", "mdp " + module);
  for (const char* property :
       {"Tmin=? [ F x>0 ]", "T<=2 [ F x>0 ]", "Pmax>0.1 [ F x=1 ]", "Pmax=? [ F x%2=1 ]"})
    CHECK(needs_storm(box, "m.prism", property));
  box.write("m.props", "Tmin=? [ F x>0 ]\n" + reach);
  CHECK_FALSE(needs_storm(box, "m.prism", "2"));
  box.write("m.props", "const int k = 2\nconst j\nPmax=? [ F x=k ]");
  CHECK(needs_storm(box, "m.prism", "1"));
  CHECK(read_game(box / "m.prism").is_target(2));

  CHECK_CONTAINS(
      fault_of("mdp rewards [a] true -> x=1 : 1; endrewards " + module, "Rmax=? [ F x>0 ]"),
      "guard on the successor");
  for (const char* head : {"pomdp observables x endobservables ", "observable \"o\" = x; "})
    CHECK_CONTAINS(fault_of(head + module), "partially observable");
}

TEST_CASE("a keyword in the place of a name is blamed itself") {
  CHECK_CONTAINS(fault_of(file_text(source_path("tests/data/faults/keyword-as-name.prism"))),
                 "m.prism:3:1: expected a module or an action, found 'endplayer'");
  for (const auto& [text, blame] :
       {std::pair("mdp module m x : bool;\nmodule\nn endmodule", ":2:1: expected a variable"),
        {"mdp module\nendmodule\nconst N;", ":2:1: expected the module's name"},
        {"mdp rewards true :\nendrewards\nconst N;", ":2:1: expected an expression"},
        {"mdp init true &\nendinit\nconst N;", ":2:1: expected an expression"}})
    CHECK_CONTAINS(fault_of(text), blame);
  CHECK(model_of("mdp module m max : bool; player : bool; [] true -> true; endmodule",
                 "Pmax=? [ F max ]")
            .state_count() == 1);
}

TEST_CASE("Storm's reward files may have a first line, labels and transitions of probability 0") {
  const Sandbox box;
  const std::string property = "Rmax=? [ F \"t\" ]";
  box.run("cp " + shell_word(source_path("tests/data/faults").native()) +
          "/{hint-line,reward-on-zero}.* .");
  const auto reward_of_first_step = [&](const std::string& model) {
    CHECK(needs_storm(box, model, property));
    return read_game(box / model, {.property = property}).action_reward(0);
  };
  CHECK(reward_of_first_step("hint-line.tra") == 2);
  CHECK(reward_of_first_step("reward-on-zero.tra") == 2);
  box.write("hint-line.trans.rew", "0 0 1 3 go\n");
  CHECK(reward_of_first_step("hint-line.tra") == 3);
  box.write("hint-line.tra", "2 2 2\n0 0 1 1\n1 0 1 1\n");
  box.write("hint-line.lab", "0=\"init\" 1=\"t\"\n0: 0\n1: 1\n");
  CHECK(reward_of_first_step("hint-line.tra") == 3);
  box.write("hint-line.trew", "2 2 1\n0 0 1 4\n");
  box.run("rm hint-line.trans.rew");
  CHECK_FALSE(needs_storm(box, "hint-line.tra", property));
  box.write("hint-line.tra", "2 2 2\n0 0 1 1 init\n1 0 1 1\n");
  CHECK(reward_of_first_step("hint-line.tra") == 4);
}

}  // namespace ssggen::test
