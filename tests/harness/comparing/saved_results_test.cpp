#include "harness/results/origin.hpp"
#include "tests/harness/comparing/helpers.hpp"

namespace ssggen::test {

TEST_CASE("the summary does not reward a solver for its timeouts") {
  const Sandbox box;
  std::string rows;
  const std::vector<std::array<double, 2>> times = {{1, 2}, {4, 0.5}, {0, 6}, {0, 7.5}, {9, 0}};
  for (std::size_t game = 0; game < times.size(); ++game) {
    const std::string name = fmt::format("g{}", game);
    rows += saved_row(name, "quitter", times[game][0], {{"counters", {{"steps", 3}}}}) +
            saved_row(name, "steady", times[game][1]);
  }
  box.write("r.json", rows + saved_row("g5", "quitter", 0.01, {{"verdict", "wrong"}}) +
                          saved_row("g5", "steady", 0));
  const std::string text = squeezed(box.run("ssggen compare --from r.json").out);
  CHECK_CONTAINS(text, "6 games, 2 in the geometric mean");
  // PAR2 is (1 + 4 + 9 + 3 * 20) / 6, (2 + 0.5 + 6 + 7.5 + 2 * 20) / 6 and (24 + 20) / 6.
  CHECK_CONTAINS(text, "quitter 3 1 2 0 0 12.3 2");
  CHECK_CONTAINS(text, "steady 4 0 2 0 0 9.33 1");
  CHECK_CONTAINS(text, "virtual best 5 7.33 0.707");

  const std::string steps = squeezed(box.run("ssggen compare --from r.json --metric steps").out);
  CHECK_CONTAINS(steps, "quitter 3 1 2 0 0 12.3 3");
  CHECK_CONTAINS(steps, "steady 4 0 2 0 0 9.33 -");
  CHECK_CONTAINS(steps, "no figure for steps or a negative one: steady on 4 games");
}

TEST_CASE("in PAR2 a failure is worse than any success, whatever the limits and threads") {
  const Sandbox box;
  box.write("r.json", saved_row("g", "fails", 0) +
                          saved_row("g", "slow", 100, {{"timeout", 600}, {"cpu_seconds", 800}}));
  CHECK_CONTAINS(squeezed(box.run("ssggen compare --from r.json").out), "fails 0 0 1 0 0 1,200");
  CHECK_CONTAINS(squeezed(box.run("ssggen compare --from r.json --metric cpu_seconds").out),
                 "fails 0 0 1 0 0 1,600");
}

TEST_CASE("saved results give the same reports, in either format and in shards") {
  const Sandbox box;
  const std::string reports =
      " --feature states --metric time,iterations --latex {0} --plots {0} --html {0}/c.html";
  const RunResult run = box.run(
      "set -e; mkdir live json csv parts; ssggen --preset random --states 30 --count 3 --seed 1 -o "
      "'=one, two'/; ssggen --preset bigmec --size 3 -o g.prism; ssggen --rewards 1..3 --seed 1 -o "
      "r.prism\n"
      "compare() { ssggen compare '=one, two' g.prism r.prism --algorithms vi,bvi --repeat 2 "
      "--journal j \"$@\"; }\n"
      "compare --json > r.json" +
      fmt::format(fmt::runtime(reports), "live") +
      "\ncompare --csv > r.csv; for part in 1 2 3 4 5 6; do compare --shard $part/6 --json > "
      "$part.part; done\n"
      "ssggen compare --from r.json --csv" +
      fmt::format(fmt::runtime(reports), "json") +
      " | cmp - r.csv\nssggen compare --from r.csv --json" +
      fmt::format(fmt::runtime(reports), "csv") +
      " | cmp - r.json\nssggen compare --from 6.part 5.part 4.part 3.part 2.part 1.part" +
      fmt::format(fmt::runtime(reports), "parts") +
      " > summary\nfor other in json csv parts; do diff -r live $other; done");
  CAPTURE(run.out, run.err);
  CHECK(run.status == 0);
  CHECK(run.err.find("warning") == std::string::npos);
  CHECK(std::filesystem::exists(box / "parts/cactus-all-sets-iterations.svg"));
  CHECK(std::filesystem::exists(box / "parts/cactus-one-two-time.tex"));
  CHECK_CONTAINS(box.run(": > 2.none; ssggen compare --from 1.part 3.part 2.none --json").err,
                 "only 2 of 6 shards: 1/6, 3/6");
  CHECK_CONTAINS(squeezed(box.run("head -n 4 r.json | ssggen compare --from -").out),
                 "The results lack 3 of the games");
  CHECK(compared_rows(box, "--from r.csv --algorithms bvi").size() == 5);
}

TEST_CASE("merged results say where they do not fit together") {
  const Sandbox box;
  const auto limits = [](double timeout, const char* digest, const char* machine) {
    return Json{{"timeout", timeout},
                {"memory_megabytes", 4000},
                {"tolerance", 1e-6},
                {"digest", digest},
                {"machine", machine}};
  };
  box.write("a.json", saved_row("g", "x", 1, limits(10, "h1", "m")) + saved_row("g", "y", 9));
  box.write("b.json", saved_row("h", "x", 5, limits(60, "h2", "n")) + saved_row("g", "y", 2));
  const RunResult run = box.run("ssggen compare --from a.json --from b.json");
  CHECK_CONTAINS(run.err, "the later row counts for 1 run");
  for (const char* part :
       {"The limits differ", "2 kinds of machine", "The program of x has changed",
        "Not run: y on 1 game", "1 in PAR2", "x 2 0 0 0 0 1 1", "y 1 0 0 0 0 2 2"})
    CHECK_CONTAINS(squeezed(run.out), part);
}

TEST_CASE("the results of release 1.1 open") {
  const Sandbox box;
  box.write("r.csv",
            "name,set,algorithm,verdict,got,lower,upper,seconds,solve_seconds,peak_megabytes,"
            "counters,detail,property\n"
            "g,files,bvi,ok,0.4,0.4,0.4,3,2,5.1,sweeps=7 deflations=0,,P=? [ F x ]\n"
            "h,files,bvi,timeout,,0.4,0.4,5,,5.1,,no answer within 5 s,P=? [ F x ]\n");
  CHECK_CONTAINS(squeezed(box.run("ssggen compare --from r.csv --latex tex").out),
                 "bvi 1 0 1 0 0 - 2");
  CHECK_CONTAINS(squeezed(box.run("ssggen compare --from r.csv --timeout 5").out),
                 "bvi 1 0 1 0 0 6 2");
  CHECK(compared_rows(box, "--from r.csv")[0]["counters"]["sweeps"] == 7);
}

TEST_CASE("results open as a spreadsheet, R or jq saves them") {
  const Sandbox box;
  for (const char* text :
       {"\xef\xbb\xbfname;algorithm;verdict;seconds;trivial\r\n1,5;x;ok;2,5E-01;FALSE\r\n",
        "\"\",name,algorithm,verdict,seconds,got\n1,\"1,5\",x,ok,0.25,NA\n",
        "[\n {\"name\": \"1,5\", \"algorithm\": \"x\",\n  \"verdict\": \"ok\", \"seconds\": "
        "0.25}\n]\n"}) {
    box.write("saved", text);
    const Json row = compared_rows(box, "--from saved").at(0);
    CHECK((row["name"] == "1,5" && row["seconds"] == 0.25));
  }
}

TEST_CASE("a damaged results file gets an error with its line") {
  const Sandbox box;
  const std::string good = saved_row("g", "x", 1);
  for (const auto& [damaged, cause] : std::vector<std::pair<std::string, std::string>>{
           {good.substr(0, 40) + "\n", "no valid JSON"},
           {"oops\n", "no row of results"},
           {"{}\n", "has no 'name'"},
           {saved_row("h", "x", 1, {{"seconds", "fast"}}), "'fast', which is no number"},
           {saved_row("h", "x", 1, {{"seconds", -1}}), "cannot be -1"},
           {saved_row("h", "x", 1, {{"verdict", "okay"}}), "'okay' is no verdict"},
           {saved_row("h", "x", 1, {{"counters", {1, 2}}}), "'counters' must be"}}) {
    box.write("r.json", fmt::format("{0}\n{1}{0}", good, damaged));
    const RunResult run = box.run("ssggen compare --from r.json");
    CHECK(run.status == 2);
    CHECK_CONTAINS(run.err, "r.json:3:");
    CHECK_CONTAINS(run.err, cause);
  }
  box.write("r.json", good + saved_row("h", "x", 1));
  CHECK_CONTAINS(
      box.run(
             "ssggen compare --from r.json --csv | head -c -9 > r.csv; ssggen compare --from r.csv")
          .err,
      "r.csv:3:1: this row has no 'place'");
  CHECK_CONTAINS(box.run("ssggen compare --from r.json --html r.json").err,
                 "would replace the input");
}

TEST_CASE("a baseline names the changes beyond the noise, and the new verdicts") {
  const Sandbox box;
  const auto repeated = [](double spread) {
    return Json{{"repeats", 3}, {"spread", {{"seconds", spread}}}};
  };
  box.write("old.json", saved_row("slower", "x", 1, repeated(0.1)) + saved_row("faster", "x", 4) +
                            saved_row("noisy", "x", 1, repeated(0.9)) + saved_row("close", "x", 1) +
                            saved_row("tiny", "x", 0.002) + saved_row("broken", "x", 1));
  box.write("new.json", saved_row("slower", "x", 1.3, repeated(0.1)) + saved_row("faster", "x", 1) +
                            saved_row("noisy", "x", 2, repeated(0.2)) +
                            saved_row("close", "x", 1.3) + saved_row("tiny", "x", 0.008) +
                            saved_row("added", "x", 1) +
                            saved_row("broken", "x", 1, {{"verdict", "wrong"}}));
  const std::string text =
      squeezed(box.run("ssggen compare --from new.json --baseline old.json").out);
  // The ratio is the fifth root of 1.3 * 0.25 * 2 * 1.3 * 4.
  CHECK_CONTAINS(text, "x 6 1 1 1 1 1.28");
  CHECK(text.ends_with("-- x slower worse 1 1.30 faster better 4 1 broken new verdict ok wrong"));
}

TEST_CASE("a scaling line has the median over seeds, and holds the other parameters") {
  const Sandbox box;
  std::string rows;
  int number = 0;
  const auto add = [&](int states, double holes, const std::vector<double>& times) {
    int scatter = -1;
    for (const double seconds : times) {
      rows += saved_row(fmt::format("g{}", ++number), "x", seconds,
                        {{"family", "grid"},
                         {"parameters", {{"states", states}, {"holes", holes}}},
                         {"features", {{"transitions", 4 * states + scatter++}}}});
    }
  };
  add(10, 0.1, {1, 9, 2});
  add(100, 0.1, {3, 0, 5});
  add(1000, 0.1, {1, 0, 0});
  add(10, 0.2, {7, 7, 7});
  add(100, 0.2, {8, 8, 8});
  box.write("r.json", rows);
  REQUIRE(box.run("ssggen compare --from r.json --feature transitions,holes --latex tex").status ==
          0);
  const auto points = [&](const std::string& name) {
    return box.run("tail -n +4 tex/data/scaling-x-time-by-" + name + ".dat").out;
  };
  CHECK(points("transitions-grid-holes-0-1") == "40 2 1\n400 5 1\n");
  CHECK(points("transitions-grid-holes-0-1-unsolved").starts_with("4000 "));
  CHECK(points("transitions-grid-holes-0-2") == "40 7 1\n400 8 1\n");
  CHECK(points("holes-grid-states-10") == "0.1 2 1\n0.2 7 1\n");
}

TEST_CASE("a game's family comes from its recipe, its constants or its name") {
  const GameOrigin made = origin_of(
      "g", "",
      "Made by ssggen 1: ssggen --preset grid --states 9 --holes 5% --objective F --seed 3");
  CHECK(made.family == "grid objective=F");
  CHECK(made.parameters == NamedNumbers{{"states", 9}, {"holes", 5}});
  const GameOrigin model = origin_of("007-investors3", "vmax=20,reset=true,seed=4", "");
  CHECK(model.family == "investors3 reset=true");
  CHECK(model.parameters == NamedNumbers{{"vmax", 20}});
  CHECK(origin_of("maze_100-seed2", "", "").family == "maze");
}

}  // namespace ssggen::test
