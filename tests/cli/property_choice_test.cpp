#include <fmt/format.h>

#include "support/shell_words.hpp"
#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

/// The exact values that `solve` gives, with a blank behind each.
std::string values_in(const RunResult& outcome) {
  std::string values;
  for (const Json& row : rows_of(outcome)) values += row.at("exact").get<std::string>() + " ";
  return values;
}

struct Faults : Sandbox {
  Faults() { run("cp -r " + shell_word(source_path("tests/data/faults").native()) + "/. ."); }

  RunResult solve(const std::string& words) const {
    return run("ssggen solve --exact --json " + words);
  }
};

}  // namespace

TEST_CASE("inputs that were refused have their right values") {
  const Faults box;
  for (const auto& [words, values] : std::vector<std::pair<std::string, std::string>>{
           {"rename-chain.prism --property 'Pmax=? [ F z=1 ]'", "1 "},
           {"variable-multi.prism --property 'Pmax=? [ F multi=1 ]'", "1 "},
           {"no-coalition.prism --property 'Pmax=? [ F x=1 ]' --property 'Pmin=? [ F x=1 ]'",
            "1 0 "},
           {R"(robot.prism --property '<<robot>> Pmax=? [ !"lost" W "target" ]')", "7/10 "},
           {R"(robot.prism --property '<<robot>> Pmax=? [ "target" R !"lost" ]')", "7/10 "},
           {"two-questions.prism --property 'filter(max, Pmax=? [ F s=2 ], s=1)'", "3/8 "},
           {"capped-division.prism", "1/4 "},
           {"wide-init.prism", "1/6 "}}) {
    CAPTURE(words);
    CHECK(values_in(box.solve(words)) == values);
  }
}

TEST_CASE("several initial states are solved, analysed, classified and written") {
  const Faults box;
  for (const std::string name : {"two-starts.prism", "c.prism", "c.tra", "c.umb", "c.drn"}) {
    CAPTURE(name);
    box.run("rm -f c.*; ssggen convert two-starts.prism -o " + name);
    const Json row = rows_of(box.solve(name))[0];
    CHECK((row["exact"] == "1/4" && row["value_max"] == 0.75 && row["initial_states"] == 2));
  }
  box.run(
      R"(ssggen convert two-starts.prism -o f.tra --property 'filter(state, Pmax=? [F x=4], x=2)')");
  CHECK(values_in(box.solve("f.tra")) == "1/2 ");
  CHECK_CONTAINS(box.run("ssggen convert two-starts.prism -o t.umb --property 'P>0 [F x=4]'").err,
                 "asks for the value");
  CHECK(rows_of(box.run("ssggen analyze two-starts.prism --json"))[0]["scc_levels"] == 2);
  box.run("sed -i 's/x=1 | x=3/x=0 | x=3/' two-starts.prism");
  CHECK(rows_of(box.run("ssggen classify two-starts.prism --json"))[0]["hardness"] == "easy");
  CHECK_CONTAINS(box.run("ssggen solve two-starts.prism").out, "greatest   0.75, of 2 initial");
}

TEST_CASE("a threshold has the key holds, and exit status 0 either way") {
  const Faults box;
  const RunResult solved = box.solve(
      "two-questions.prism --property 'P>=2/3 [F s=2]' --property 'P<3/4 [F s=2]' --property "
      "'<<1>> P>0.7 [F s=2]' --property 'Pmax=? [F s=2]'");
  const std::vector<Json> rows = rows_of(solved);
  CHECK(solved.status == 0);
  CHECK(values_in(solved) == "2/3 3/4 3/4 3/4 ");
  CHECK((rows[0]["holds"] == true && rows[1]["holds"] == false && rows[2]["holds"] == true));
  CHECK_FALSE(rows[3].contains("holds"));
  const std::string property =
      " two-questions.prism --property 'P<0.7 [F s=2]' --certificate c.csv";
  CHECK_CONTAINS(box.run("ssggen solve" + property).out, "holds      false");
  CHECK_CONTAINS(box.run("ssggen verify" + property).out, "holds      false");
}

TEST_CASE("each combination of a range is a game") {
  const Faults box;
  const RunResult solved = box.solve("ruin.prism --const N=2:4,fair=true,p=0.1");
  CHECK(values_in(solved) == "1/2 1/3 1/4 ");
  CHECK(rows_of(solved)[2]["constants"] == "N=4,fair=true,p=0.1");
  CHECK(values_in(box.solve("ruin.prism --const N=2:3,fair=false --const p=0.1:0.1:0.3")) ==
        "1/10 1/5 3/10 1/91 1/21 9/79 ");
  CHECK(values_in(box.solve("ruin.prism two-starts.prism --const N=2:2:5,fair=true,p=1/1/3")) ==
        "1/2 1/4 1/4 ");
  for (const char* range : {"4:2", "1:0:3", "1:x", "1:2:3:4", "1:1e12"}) {
    const RunResult refused = box.solve("ruin.prism --const fair=true,p=0,N=" + std::string(range));
    CHECK(refused.status == 2);
    CHECK_CONTAINS(refused.err, "range");
  }
  CHECK_CONTAINS(box.run("ssggen convert ruin.prism --const N=2:4,fair=true,p=0 -o r.tra").err,
                 "make 3 games");
}

TEST_CASE("a property that is not handled never blocks the others") {
  const Faults box;
  for (const std::string first :
       {"Pmax=? [ F s=1 ] - 0.25", "R=? [ F s=1 ]", "E [ F s=1 ]", "Pmax=? [ F (s=1 ]",
        "Pmax=? [ F \"open ]", "Pmax=? [ F t=1 ]", "Pmax=? [ F s= ];", "Tmin=? [ F<=3 s=1 ]"}) {
    CAPTURE(first);
    box.write("two-questions.props", first + "\nPmax=? [ F s=2 ]\n\"last\": Pmin=? [ F s=2 ]\n");
    const RunResult unasked = box.solve("two-questions.prism");
    CHECK(values_in(unasked) == "3/4 ");
    CHECK_CONTAINS(unasked.err, "using property 2");
    const RunResult all = box.solve("two-questions.prism --property all");
    CHECK(values_in(all) == "3/4 2/3 ");
    CHECK_CONTAINS(all.err, "two-questions.props:1:");
    const RunResult asked =
        box.solve("two-questions.prism --property last --property 1 --property 2");
    CHECK(values_in(asked) == "2/3 3/4 ");
    CHECK(asked.status == 2);
  }
  CHECK(box.solve("two-questions.prism --property all").status == 0);
  CHECK(box.solve("two-questions.prism --property all --values v.csv").status == 2);
  box.write("two-questions.props", "Pmax=? [ F t=1 ]\nPmax=? [ F s=2 ]\n");
  CHECK(box.run("ssggen validate two-questions.prism").status == 2);
}

TEST_CASE("bounds hold if the time runs out while the model is read") {
  const Faults box;
  box.write("late-reward/steps.pctl",
            "\"steps\": R=? [ F x=3000000 ]\nP=? [ F<=2 x=1 ]\nP=? [ F y=1 ]\n");
  const auto rows = [&](const std::string& words) {
    const RunResult solved = box.run("cd late-reward; ssggen solve count.prism --json " + words);
    CHECK(solved.status == 1);
    return rows_of(solved);
  };
  const auto holds_the_reward = [](const Json& row) {
    return row["lower"] <= 3e6 && (!row["upper"].is_number() || row["upper"] >= 3e6);
  };
  // With the shorter limit, not even the model's names are known.
  for (const std::string limit : {"--timeout 0.05 ", "--timeout 0.000001 "}) {
    for (const char* asked : {"", "--property all", "--property 1", "--property steps",
                              "--props steps.pctl", "--property 'Tmax=? [ F x=3000000 ]'"}) {
      CAPTURE(limit, asked);
      CHECK(holds_the_reward(rows(limit + asked)[0]));
    }
  }
  box.write("late-reward/steps.pctl", "R=? [ F x=3000000 ]\nP=? [ F x=5 ]\nP=? [F x=5]\n");
  const std::vector<Json> all = rows("--timeout 0.05 --property all");
  REQUIRE(all.size() == 2);
  CHECK((all[0]["property"] == "R=? [ F x=3000000 ]" && holds_the_reward(all[0])));
  CHECK((all[1]["property"] == "P=? [ F x=5 ]" && all[1]["upper"] == 1));
}

TEST_CASE("no property is answered that nobody asked") {
  const Faults box;
  CHECK_CONTAINS(box.solve("invented-question/door.prism --property all").out, "F<=3");
  box.write("invented-question/properties.props", "<<burglar>> Pmax=? [ F>=3 \"open\" ]\n");
  box.write("invented-question/more.props", "\"next\": <<1>> Pmax=? [ X X d=1 ]\n");
  for (const auto& [asked, reason] :
       {std::pair("all", "step bounds"), {"all", "LTL"}, {"2", "step bounds"}, {"next", "LTL"}}) {
    const RunResult refused =
        box.solve("invented-question/door.prism --property " + std::string(asked));
    CHECK((refused.status == 2 && refused.out.empty()));
    CHECK_CONTAINS(refused.err, reason);
  }
  const RunResult unasked = box.solve("invented-question/door.prism");
  CHECK(values_in(unasked) == "1 ");
  for (const char* words : {"step bounds", "LTL", "Pmax=? [ F \"open\" ] is asked"})
    CHECK_CONTAINS(unasked.err, words);
  for (const std::string command :
       {"validate invented-question/door.prism", "analyze invented-question --csv"})
    CHECK_CONTAINS(box.run("ssggen " + command + " --property all").err, "properties.props:");
  box.run("rm invented-question/*.props");
  CHECK(box.solve("invented-question/door.prism").err.empty());
  const RunResult without_file = box.solve("invented-question/door.prism --property all");
  CHECK(without_file.status == 0);
  CHECK_CONTAINS(without_file.err, "has no property file, so");
}

TEST_CASE("property files are found in folders of their own") {
  const Faults box;
  CHECK(values_in(box.solve("props-folder/models/ferry.prism")) == "7/10 ");
  CHECK(values_in(box.solve("props-folder")) == "7/10 ");
  CHECK(values_in(box.run("cd props-folder/models; ssggen solve --exact --json ferry.prism")) ==
        "7/10 ");
  box.run("mkdir -p r/models/sea; cp props-folder/models/ferry.prism r/models/sea");
  for (const auto& [place, is_found] :
       {std::pair<std::string, bool>("models/sea/queries/any.pctl", true),
        {"models/properties/any.props", true},
        {"props/sea/any.props", true},
        {"props/ferry.props", true},
        {"props/any.props", false},
        {"props/air/ferry.props", false}}) {
    CAPTURE(place);
    const RunResult solved =
        box.run(fmt::format("install -D props-folder/props/ferry.props r/{0}; ssggen solve --exact "
                            "r/models/sea/ferry.prism; rm r/{0}",
                            place));
    CHECK((solved.out.find("7/10") != std::string::npos) == is_found);
  }
}

TEST_CASE("a repeated property gets one row") {
  const Faults box;
  box.write("props-folder/models/a.props", "const k = 1;\nPmax=? [ F f=1 ]\nPmin=? [ F f=k ]\n");
  box.write("props-folder/models/b.props", "const k = 2;\nPmax=?[F f=1];\nPmin=? [ F f=k ]\n");
  box.run("rm -r props-folder/props");
  CHECK(values_in(box.solve("props-folder --property all")) == "7/10 2/5 3/10 ");
  CHECK(values_in(box.solve("props-folder --property 2 --property all --property 1")) ==
        "2/5 7/10 3/10 ");
}

TEST_CASE("properties that differ only before their window opens are no repeats") {
  const Faults box;
  box.write("window/coin.prism",
            "dtmc module m x:[0..2]; [] x=0 -> 0.5:(x'=1) + 0.5:(x'=2); [] x>0 -> true; endmodule");
  box.write("window/one.props", "label \"a\" = x!=1;\nP=? [ \"a\" U[2,3] x=1 ]\n");
  box.write("window/two.props", "label \"a\" = true;\nP=? [ \"a\" U[2,3] x=1 ]\n");
  CHECK(values_in(box.solve("window --property all")) == "0 1/2 ");
}

TEST_CASE("a property is checked before the model is explored") {
  const Sandbox box;
  box.write("m.prism", "mdp module m x : int; [] true -> (x'=x+1); endmodule");
  for (const auto& [property, cause] : {std::pair("Pmax=? [ F y=1 ]", "unknown name"),
                                        {"<<2>> Pmax=? [ F x=1 ]", "unknown player"},
                                        {"(1/2) * Rmax=? [ F x=1 ]", "reward"},
                                        {"Pmax=? [ F x=1 ]", "--max-states"}}) {
    box.write("m.props", property);
    CHECK_CONTAINS(box.run("ssggen solve m.prism --max-states 100").err, cause);
  }
}

TEST_CASE("an outside solver is asked for the value that is judged") {
  const Faults box;
  box.write("two-starts.props", "label \"end\" = x=4;\nR=? [ F x=4 ]\nP>=0.5 [ F \"end\" ]\n");
  const RunResult compared = box.run(
      "ssggen compare two-starts.prism --algorithms bvi --solver 'ssggen solve {model} --props "
      "{props}' --solver 'sh -c \"cp $1 asked\" {model} {props}' --json");
  CHECK((rows_of(compared)[0]["verdict"] == "ok" && rows_of(compared)[1]["verdict"] == "ok"));
  CHECK(box.read("asked") == "label \"end\" = x=4;\nfilter(min, Pmin=? [ F \"end\" ], \"init\")\n");
}

}  // namespace ssggen::test
