// Folders laid out as the field's benchmark sets are.
#include <fmt/format.h>

#include "tests/helpers/answers.hpp"
#include "tests/helpers/browser.hpp"

namespace ssggen::test {
namespace {

/// It has N+1 states, and reaches N with the chance 1/N.
const std::string walk = R"(mdp
const int N;
module m
  x : [0..N] init 1;
  [] x>0 & x<N -> 1/2:(x'=x+1) + 1/2:(x'=x-1);
  [] x=0 | x=N -> true;
endmodule
)";
const std::string fixed_walk = "mdp const int N = 4;" + walk.substr(walk.find("\nmodule"));

/// `name key;` for each row.
std::string column_in(const RunResult& outcome, const std::string& key) {
  std::string cells;
  for (const Json& row : rows_of(outcome))
    cells += fmt::format("{} {};", row["name"].get<std::string>(), row.at(key).dump());
  return cells;
}

std::string sizes_in(const Sandbox& box, const std::string& words = "set") {
  return column_in(box.run("ssggen analyze --json " + words), "states");
}

}  // namespace

TEST_CASE("each kind of index lists instances, and one that two list counts once") {
  const Sandbox box;
  box.write("set/w/walk.nm", walk);
  box.write("set/plain.prism", fixed_walk);
  box.write("set/models.csv", "model_type,model_file,model_consts\r\nMDP,\"walk.nm\",\"N=2\"\r\n");
  CHECK(sizes_in(box) == "plain 5;w/walk 3;");
  CHECK(sizes_in(box, "set/models.csv") == "w/walk 3;");
  box.write("set/w/models", "walk.nm -const N=2.0\n# walk.nm -const N=9\n\nwalk.nm -const N=3\n");
  CHECK(sizes_in(box) == "plain 5;w/walk 3;w/walk 4;");
  box.write("set/w/auto", R"(#!/bin/sh
touch ran # it's only read
prism-games walk.nm -const k=1 -const N=3:4 \
  -exportmodel other.nm -prop 2; prism walk.nm -const N=4,k=2
for n in 5 6; do $PRISM -exporttrans o.tra "walk.nm" -const N=${n}; done
foreach n ( 7 ) # 8 )
  set file = walk
  prism $file.nm -const N=$n
end
for n in $(seq 8 2 10)
do
  prism walk.nm -const N=$n > log.tra
done
prism walk.nm -const N=$1
echo walk.nm -const N=20
)");
  const RunResult analysed = box.run("ssggen analyze --json set");
  CHECK(column_in(analysed, "states") ==
        "plain 5;w/walk 3;w/walk 4;w/walk 5;w/walk 6;w/walk 7;w/walk 8;w/walk 9;w/walk 11;");
  CHECK(analysed.status == 0);
  CHECK_CONTAINS(analysed.err, "auto:14:1: the model or its constants depend on");
  CHECK(box.list("set/w") == std::vector<std::string>{"auto", "models", "walk.nm"});
  CHECK(sizes_in(box, "set/w --const N=12") == "walk 13;");
}

TEST_CASE("an index.json names the model, its properties, its constants and its size") {
  const Sandbox box;
  box.write("set/w/walk.prism", walk);
  box.write("set/w/walk.props", "Pmax=? [ F x=0 ]");
  box.write("set/w/asked.prctl", "const bool B; \"top\": Pmax=? [ F B & x=N ];");
  box.write("set/w/walk-as.jani", "{}");
  box.write("set/w/index.json", R"({"type": "mdp", "files": [
    {"file": "walk-as.jani", "original-file": ["walk.prism", "asked.prctl"],
     "open-parameter-values": [
       {"values": [{"name": "N", "value": 4}, {"name": "B", "value": true}],
        "states": [{"number": 5}, {"number": 5000}],
        "results": [{"value": {"num": 1, "den": 1)" +
                                    std::string(500, '0') + R"(}}]},
       {"values": [{"name": "N", "value": 3}], "states": [{"number": 1e30}]}]},
    {"file": "other.jani", "original-file": "other.modest"}]})");
  box.write("set/w/other.jani", R"({"jani-version": 1, "type": "ma"})");
  box.write("set/index.json", "[{\"path\": \"w\"}]");
  const RunResult solved = box.run("ssggen solve set --json --max-states 100");
  CHECK(column_in(solved, "value") == "w/walk 0.25;");
  CHECK(rows_of(solved)[0]["constants"] == "N=4,B=true");
  CHECK(solved.err ==
        "Left out: 2 of 3 instances\n  1 too large for --max-states\n    w/walk.prism\n"
        "  1 timed or in continuous time\n    w/other.jani\n");
  CHECK(box.run("ssggen validate set")
            .out.starts_with("set/w/walk.prism (N=4,B=true): ok, 5 states"));
  CHECK(rows_of(box.run("ssggen classify set --json")).size() == 1);
  CHECK(column_in(box.run("ssggen compare set --algorithms bvi --json"), "verdict") ==
        "w/walk \"ok\";");
}

TEST_CASE("the instances of a model share its warnings") {
  const Sandbox box;
  box.write("m.pm", "dtmc const int N; module m x : [0..N]; [] x<N -> (x'=x+1); endmodule");
  const RunResult analysed =
      box.run("ssggen analyze m.pm --const N=1:5 --property 'P>=1 [ F x=N ]' --json");
  CHECK(split(trim(analysed.err), '\n').size() == 1);
  CHECK_CONTAINS(analysed.err, "deadlock");
  CHECK(rows_of(analysed)[4]["min_states"] == 0);
}

TEST_CASE("a faulty index is passed over with a warning") {
  const Sandbox box;
  box.write("set/plain.prism", fixed_walk);
  box.write("set/index.json", R"({"files": [{"original-file": )");
  box.write("set/models", "plain.prism -const N\ngone.prism\n");
  const RunResult analysed = box.run("ssggen analyze set --json");
  CHECK(column_in(analysed, "states") == "plain 5;");
  CHECK_CONTAINS(analysed.err, "so this index is passed over");
  CHECK_CONTAINS(analysed.err, "set/models:1:1: --const cannot hold");
  CHECK_CONTAINS(analysed.err, "gone.prism: there is no such file, though set/models:2:1 lists it");
}

TEST_CASE("a model takes the property file of its name, of a prefix, or those that fit") {
  const Sandbox box;
  const auto values = [&](const std::string& words = "") {
    return column_in(box.run("ssggen solve set/walk40.prism --json " + words), "value");
  };
  box.write("set/walk40.prism", fixed_walk);
  box.write("set/other.prism", fixed_walk);
  box.write("set/other.props", "Pmax=? [ F x=3 ]");
  CHECK(values() == "walk40 0.3333333333333333;");
  box.write("set/a-unfit.props", "Pmax=? [ F y=1 ]");
  box.write("set/b.pctl", "\"sure\": P>=1 [ F x=1 ]");
  box.write("set/c.pctl", "\"top\": Pmax=? [ F x=N ]");
  CHECK(values() == "walk40 0.25;");
  CHECK(values("--property all") == "walk40 1;walk40 0.25;");
  CHECK(values("--property 2 --property sure") == "walk40 0.25;walk40 1;");
  box.write("set/wa.props", "Pmax=? [ F x=0 ]");
  CHECK(values() == "walk40 0.75;");
  box.write("set/walk4.props", "label \"two\" = x=2; Pmax=? [ F \"two\" ]");
  CHECK(values() == "walk40 0.5;");
  CHECK(values("--property 'Pmax=? [ G !\"two\" ]'") == "walk40 0.5;");
}

TEST_CASE("another model's property file does not displace the label target") {
  const Sandbox box;
  box.write("set/a.prism", fixed_walk);
  box.write("set/a.props", "Pmax=? [ F x=0 ]");
  box.write("set/b.prism", fixed_walk + "label \"target\" = x=N;");
  CHECK(column_in(box.run("ssggen solve set --json"), "value") == "a 0.75;b 0.25;");
}

TEST_CASE("a model with a property file of its name is not asked a stranger's question") {
  const Sandbox box;
  box.write("set/a.prism", fixed_walk);
  box.write("set/a.prism.props", "Rmin=? [ F x=0 ]");
  box.write("set/b.prism", fixed_walk);
  box.write("set/b.props", "Pmax=? [ F x=0 ]");
  box.write("set/loose.props", "Pmax=? [ F x=N ]");
  CHECK(column_in(box.run("ssggen solve set --json"), "value") == "b 0.75;");
}

TEST_CASE("an index is read as it was typed or pasted") {
  const Sandbox box;
  box.write("set/walk.nm", walk + "const int K;");
  box.write("set/models", "walk.nm\xc2\xa0-const N=2, K=1\n-const N=9\n");
  box.write("set/models.csv",
            "model_file,model_consts,model_type\nwalk.nm,N=3;K=1,decision process\n");
  const RunResult analysed = box.run("ssggen analyze set --json");
  CHECK(column_in(analysed, "states") == "walk 3;walk 4;");
  CHECK_CONTAINS(analysed.err, "set/models:2:1: the line names no model");
}

TEST_CASE("a model without a question is analysed as far as it can be") {
  const Sandbox box;
  box.write("set/m.prism", fixed_walk + "label \"end\" = x=0;");
  box.write("set/m.props", "Rmax=? [ F \"end\" ]");
  const RunResult analysed = box.run("ssggen analyze set --json --hardness --html r.html");
  const Json row = rows_of(analysed)[0];
  CHECK(analysed.status == 0);
  CHECK((row["states"] == 5 && row["sccs"] == 3 && row["biggest_scc"] == 3));
  for (const char* key : {"unknown_pct", "sink_states", "mecs", "min_states", "value", "property"})
    CHECK(row.at(key).is_null());
  CHECK_CONTAINS(box.read("r.html"), "The game has no property that ssggen can answer.");
  CHECK_CONTAINS(box.run("ssggen solve set").err, "1 with no property that ssggen can answer");
  CHECK(box.run("ssggen analyze set --property 1").status == 2);
}

TEST_CASE("what is left out is counted by cause, and folded away after the plots") {
  const Sandbox box;
  box.write("set/plain.prism", fixed_walk);
  box.write("set/only.jani", R"({"jani-version": 1, "type": "lts"})");
  CHECK(box.run("ssggen analyze set").status == 0);
  box.write("set/a/open.prism", walk);
  box.write("set/a/clock.prism", "pta module m x : clock; endmodule");
  box.write("set/endless.prism", "mdp module m x : int; [] true -> (x'=x+1); endmodule");
  const RunResult analysed = box.run("ssggen analyze \"$PWD/set\" --max-states 99 --html r.html");
  CHECK(analysed.status == 2);
  CHECK(
      analysed.err ==
      "Left out: 4 of 5 instances\n"
      "  1 too large for --max-states\n    endless.prism\n"
      "  1 timed or in continuous time\n    a/clock.prism\n"
      "  1 of another kind of model\n    only.jani: labelled transition systems (lts) are not "
      "supported\n"
      "  1 with no constants\n    a/open.prism: no value for the constant N; use --const N=...\n");
  const std::string page = box.read("r.html");
  CHECK(page.find((box / "").native()) == std::string::npos);
  CHECK_CONTAINS(
      page.substr(page.rfind("</figure>")),
      "<details><summary>1 timed or in continuous time</summary>\n<ul>\n<li>a/clock.prism");
}

TEST_CASE("a list's unknown column gets a warning with the nearest name") {
  const Sandbox box;
  box.write("m.prism", fixed_walk + "label \"target\" = x=N;");
  box.write("l.csv", "model,properties,const,remark\nm.prism,Pmax=? [F x=0],,\n");
  const std::string warnings = box.run("ssggen solve l.csv").err;
  CHECK_CONTAINS(warnings, "'properties' is unknown, and is ignored; did you mean 'property'?");
  CHECK_CONTAINS(warnings, "did you mean 'constants'?");
  CHECK_CONTAINS(warnings, "'remark' is unknown");
  CHECK(box.run("ssggen corpus smoke -o c --quiet >/dev/null && ssggen validate c").err.empty());
}

TEST_CASE("the scatter plot shows the two features that are chosen") {
  const Sandbox box;
  box.write("one/<b>.prism", walk);
  box.write("one/models", "'<b>.prism' -const N=2:4");
  REQUIRE(box.run("ssggen --preset bigmec --size 500 -o two/; ssggen analyze one two --html r.html")
              .status == 0);
  const auto seen = in_browser(box, "r.html", count_label_clashes + R"(
    const marks = () => [...document.querySelectorAll('.scatter .game')];
    const [across, up] = document.querySelectorAll('.scatter select');
    const choose = (select, key) => { select.value = key; select.dispatchEvent(new Event('change')); };
    const colours = new Set(marks().map(mark => mark.getAttribute('fill'))).size;
    const name = marks()[0].textContent == '<b> (N=2)';
    choose(up, 'states');
    const rises = marks().slice(1).every((mark, i) => mark.cx.baseVal.value > marks()[i].cx.baseVal.value &&
                                                      mark.cy.baseVal.value < marks()[i].cy.baseVal.value);
    const all = marks().length;
    choose(across, 'mecs');
    marks()[0].dispatchEvent(new Event('mouseenter'));
    return [clashes, colours, name, rises, all, marks().length, document.querySelector('.status').textContent].join(' ');)");
  if (seen) CHECK(*seen == "0 2 true true 4 1 bigmec-500: mecs 1, states 1,003");
}

}  // namespace ssggen::test
