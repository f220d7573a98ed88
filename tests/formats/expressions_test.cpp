// The expected outcomes are those of PRISM-games 3.2.5-dev's explicit engine.
#include <fmt/format.h>

#include "support/numbers.hpp"
#include "tests/helpers/models.hpp"

namespace ssggen::test {
namespace {

std::string model_with(const std::string& commands) {
  return "mdp const double none = 0; const bool on = true; const int three = floor(0.1*3*10 - "
         "4e-16);"
         " module m s:[0..2]; x:[0..9] init 3; z:[0..1]; big:int init 2147483647; " +
         commands + " [] s>0 -> true; endmodule";
}

std::string guarded_by(const std::string& condition) {
  return model_with(fmt::format("[] s=0 & ({}) -> (s'=1); [] s=0 -> (s'=2);", condition));
}

bool holds(const std::string& condition) {
  return answer_of(model_of(guarded_by(condition), "Pmax=? [F s=1]")) == 1;
}

void check_all_hold(std::initializer_list<const char*> conditions) {
  for (const char* condition : conditions) {
    CAPTURE(condition);
    CHECK(holds(condition));
    CHECK_FALSE(holds(fmt::format("!({})", condition)));
  }
}

struct Read {
  Rational answer;
  std::string warnings;
};

Read read_exactly(const std::string& model, bool exact_guards,
                  const std::string& property = "Pmax=? [F s=1]") {
  Read result;
  ReadOptions options{.property = property, .exact_guards = exact_guards, .warn_of_rounding = true};
  options.on_warning = [&](const std::string& line) { result.warnings += line; };
  result.answer = answer_of(read_game_from(model, "m.prism", options));
  return result;
}

}  // namespace

TEST_CASE("NaN and the infinities pass through functions as in PRISM") {
  check_all_hold({"!(min(1,z/z)<2)", "!(max(1,z/z)>0)", "!(min(z/z,1)<2)", "min(1/z,2)=2",
                  "max(-1/z,2)=2", "round(z/z)=0", "!(log(x,1)>0)", "!(log(x,z)<=0)",
                  "!(log(x,1/z)=0)", "log(z,2)=-1/z", "!(pow(1,z/z)=1)", "!(pow(-1,1/z)=1)",
                  "pow(z/z,0)=1", "pow(z*1.5,-1)=1/z", "z/z=z/z", "z/z!=1", "!(z/z<=z/z)"});
  for (const char* condition : {"floor(z/z)=0", "ceil(1/z)=0", "round(1/z)=0"})
    CHECK_CONTAINS(fault_of(guarded_by(condition)), "32-bit");
}

TEST_CASE("a real zero has a sign, and an integer zero has none") {
  check_all_hold({"z/-2!=0", "1/(z/-2)<0", "1/-(z/2)<0", "1/-z>0", "1/(z*-1)>0", "1/ceil(-0.5+z)>0",
                  "1/min(z/2,z/-2)<0", "1/max(z/-2,z/2)>0", "1/(z/-2-z)<0", "z/-2>=0"});
}

TEST_CASE("integers overflow inside an expression, up to its first real number") {
  for (const char* condition :
       {"big+x-x>0", "big*x/4>0", "big*2*0.5>0", "-big-x+x<0", "-(-big-1)>0", "pow(x,20)>0"})
    CHECK_CONTAINS(fault_of(guarded_by(condition)), "32-bit");
  check_all_hold({"0.5*big*x>big", "big/1*x>big", "big-x+x=big", "-1-(-big-1)=big"});
}

TEST_CASE("a model is simplified as PRISM simplifies it, and a property is not") {
  check_all_hold({"0*(1/z)=0", "(z/z)*none=0", "(0/2)*(1/z)=0", "(on ? 0 : x)*(1/z)=0",
                  "round(0/0)*(1/z)=0", "big*big*0=0", "1/(0-z/2)<0", "1/(z/-2+0)<0",
                  "!(mod(1,z)=0 & false)", "mod(1,z)=0 | on", "mod(1,z)=0 => on", "!((1/0)*0=0)"});
  CHECK(answer_of(model_of(guarded_by("true"), "Pmax=? [F 0*(1/z)=0]")) == 0);
}

TEST_CASE("a formula cannot be renamed") {
  CHECK_CONTAINS(fault_of("mdp formula f = x=0; formula g = y=1; module a x:[0..1]; [] f -> "
                          "(x'=1); endmodule module b = a [x=y, f=g] endmodule"),
                 "the formula 'f' cannot be renamed");
}

TEST_CASE("whatever rounding decides is told, and can be decided exactly") {
  const std::vector<std::string> models = {
      guarded_by("0.1*x<=0.3"),
      guarded_by("three=2"),
      guarded_by("floor(1/49*(46+x))=1"),
      guarded_by("log(125,x+2)=3"),
      guarded_by("z/-2=0"),
      model_with("[] s=0 -> (s'=ceil(0.1*x/0.3));"),
      model_with("[] s=0 -> (0.1*x>0.3 ? 0 : 1):(s'=1) + (0.1*x>0.3 ? 1 : 0):(s'=2);"),
      "mdp module m s:[0..2] init ceil(0.1*3/0.3); [] true -> true; endmodule",
      "mdp module m s:[0..2]; [] true -> true; endmodule init s=(0.1*3=0.3 ? 1 : 2) endinit"};
  for (const std::string& model : models) {
    CAPTURE(model);
    const Read rounded = read_exactly(model, false);
    CHECK(rounded.answer == 0);
    CHECK_CONTAINS(rounded.warnings, "depends on rounding");
    const Read exact = read_exactly(model, true);
    CHECK(exact.answer == 1);
    CHECK(exact.warnings.empty());
  }
  const std::string labelled = guarded_by("true") + " label \"l\" = 0.1*x=0.3;";
  for (const char* property : {"Pmax=? [F \"l\"]", "Pmax=? [F 0.1*x=0.3]"}) {
    CHECK(read_exactly(labelled, false, property).answer == 0);
    CHECK(read_exactly(labelled, true, property).answer == 1);
  }
  CHECK_CONTAINS(read_exactly(guarded_by("true"), false, "Pmax=? [F 0.1*x=0.3]").warnings,
                 "depends on rounding");
  CHECK(read_exactly(guarded_by("0.1*x<0.4 & pow(x,0.5)>1.7"), false).warnings.empty());
  CHECK_CONTAINS(
      message_of<InputError>([] { read_exactly(guarded_by("pow(x,0.5)*pow(x,0.5)=x"), true); }),
      "too near to a tie");
}

TEST_CASE("a transition that rounding drops is told") {
  const auto read = [](const std::string& tiny) {
    return read_exactly(
        model_with(fmt::format("[] s=0 -> 1-pow(1-{0},0.5):(s'=1) + pow(1-{0},0.5):(s'=0);", tiny)),
        false);
  };
  CHECK(read("1e-40").answer == 1);
  CHECK(read("1e-40").warnings.find("dropped") == std::string::npos);
  CHECK_CONTAINS(read("1e-70").warnings, "its transition is dropped");
}

TEST_CASE("a probability is rounded only where it is irrational") {
  const auto game_with = [](const std::string& probability) {
    return model_of(model_with(fmt::format("[] s=0 -> {0}:(s'=1) + 1-({0}):(s'=2);", probability)),
                    "Pmax=? [F s=1]");
  };
  for (const auto& [text, value] : std::vector<std::pair<std::string, Rational>>{
           {"log(4,8)", {2, 3}},
           {"log(x,81)", {1, 4}},
           {"-log(1/x,9)", {1, 2}},
           {"min(1/2,pow(0.5,0.5))", {1, 2}},
           {"1/(1/z)+0.5", {1, 2}},
           {"pow(-0.5,x+1)", {1, 16}},
           {"(1-(1-1e-200))*x", Rational(3) / power_of_ten(200)}}) {
    CAPTURE(text);
    CHECK(answer_of(game_with(text)) == value);
    CHECK_FALSE(game_with(text).is_rounded());
  }
  const Game game = game_with("log(2,x)");
  CHECK(game.is_rounded());
  CHECK(abs(answer_of(game) -
            *parse_rational("0.63092975357145743709952711434276085429958564013188")) < 1e-49);
}

}  // namespace ssggen::test
