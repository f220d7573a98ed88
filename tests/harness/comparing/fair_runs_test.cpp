#include "harness/comparing/repeats.hpp"
#include "solver/algorithms.hpp"
#include "tests/harness/comparing/helpers.hpp"

namespace ssggen::test {

TEST_CASE("each algorithm does the same work as itself behind an outside command") {
  const Sandbox box;
  REQUIRE(box.run("ssggen --preset random --states 200 --seed 1 -o g.prism").status == 0);
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(algorithm.name);
    box.write(
        "self.yaml",
        fmt::format("command: ssggen solve {{stem}}.tra --json --threads 1 --algorithm {}\n"
                    "result: '\"value\":([^,]+)'\nmetrics: {{iterations: '\"iterations\":(\\d+)'}}",
                    algorithm.name));
    const auto rows = compared_rows(
        box,
        fmt::format("g.prism --tolerance 0.01 --algorithms {} --solver self.yaml", algorithm.name));
    CHECK(rows.at(0).at("input") == "explicit (converted)");
    for (const char* key : {"input", "got", "verdict"})
      CHECK(rows[0].at(key) == rows.at(1).at(key));
    CHECK(rows[0]["counters"].at("iterations") == rows[1]["counters"].at("iterations"));
  }
}

TEST_CASE("solvers get one file where they can, and every figure says where they cannot") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("tell.sh", "echo $1 >> given; echo 0.5");
  const auto define = [&](const char* name, const char* first, const char* second) {
    box.write(name, fmt::format("command: {{{}: sh tell.sh, {}: sh tell.sh}}", first, second));
  };
  define("a.yaml", "prism", "umb");
  define("b.yaml", "explicit", "umb");
  const RunResult even = box.run(
      "ssggen compare g.prism --algorithms bvi --solver a.yaml --solver b.yaml --artifact art");
  CHECK(even.out.find("same file") == std::string::npos);
  const auto given = split(trim(box.read("given")), '\n');
  CHECK((given.at(0) == given.at(1) && given[0].ends_with(".umb")));
  CHECK_CONTAINS(box.read("art/logs/bvi/001-g.log"), "game.umb");

  const RunResult uneven = box.run(
      "ssggen compare g.prism --solver 'sh tell.sh' --solver 'sh tell.sh' --format explicit "
      "--latex tex --plots svg --html c.html");
  const std::string caveat = "did not read the same file for 1 of 1 game";
  CHECK_CONTAINS(squeezed(uneven.out), caveat);
  CHECK_CONTAINS(box.read("c.html"), caveat);
  CHECK(box.list("svg").size() == 3);
  CHECK(box.run("grep -L '" + caveat + "' svg/* tex/*.tex").out ==
        "tex/comparison.tex\ntex/ssggen-preamble.tex\n");
}

TEST_CASE("the options of a solver belong to the one before them") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.sh", "echo a=0.5 b=0.25 $2");
  const auto rows = compared_rows(
      box,
      "g.prism --solver 'sh s.sh' --solver-args=0.5 --solver 'sh s.sh' --name second --result "
      "'b=(\\S+)' --format umb --solver 'sh s.sh' --result 'a=(\\S+)'");
  std::vector<std::string> seen;
  seen.reserve(rows.size());
  for (const Json& row : rows)
    seen.push_back(Json::array({row["algorithm"], row["got"], row["input"]}).dump());
  CHECK(seen == std::vector<std::string>{R"(["sh s.sh 0.5",0.5,"prism"])",
                                         R"x(["second",0.25,"umb (converted)"])x",
                                         R"(["sh s.sh",0.5,"prism"])"});
}

TEST_CASE("the journal gives no result of a solver, a game or a limit that has changed") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.yaml", "command: sh {here}/outer.sh --config=settings -cp classes\nfiles: [lib]\n");
  box.write("outer.sh", "echo run >> runs; sh \"$(dirname $0)/inner.sh\"\n");
  box.write("inner.sh", "echo 0.5\n");
  box.write("settings", "a");
  box.write("classes/my/Main.class", "a");
  box.write("lib/table", "a");
  const auto runs_again = [&](const std::string& change, const std::string& flags = "") {
    box.run(": > runs; " + change);
    compared_rows(box, "g.prism --solver s.yaml --journal j " + flags);
    return !box.read("runs").empty();
  };
  CHECK(runs_again(""));
  CHECK_FALSE(runs_again("touch outer.sh inner.sh g.prism"));
  for (const char* file :
       {"outer.sh", "inner.sh", "settings", "classes/my/Main.class", "lib/table", "g.prism"}) {
    CAPTURE(file);
    CHECK(runs_again(fmt::format("touch -r {0} then; echo >> {0}; touch -r then {0}", file)));
    CHECK_FALSE(runs_again(""));
  }
  CHECK(runs_again("echo b > lib/other"));
  CHECK(runs_again("cd lib; mv table x; mv other table; mv x other"));
  CHECK(runs_again("echo 'metrics: {n: x}' >> s.yaml"));
  for (const char* flags : {"--timeout 50", "--memory 1G", "--tolerance 1e-3", "--relative",
                            "--format umb", "--repeat 2"}) {
    CAPTURE(flags);
    CHECK(runs_again("", flags));
  }
  box.write("inner.sh", "echo 0.4\n");
  CHECK(compared_rows(box, "g.prism --solver s.yaml --journal j")[0]["verdict"] == "wrong");
}

TEST_CASE("a run is not reused if it was killed from outside, or its program changed meanwhile") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("killed.sh", "[ -e once ] && echo 0.5 && exit; touch once; kill $$");
  const std::string killed = "g.prism --solver 'sh killed.sh' --journal j";
  CHECK(compared_rows(box, killed)[0]["verdict"] == "crash");
  CHECK(compared_rows(box, killed)[0]["verdict"] == "ok");

  for (int turn = 0; turn < 2; ++turn) {
    box.write("edited.sh", "echo '#' >> $0; echo 0.5\n");
    const RunResult run = box.run("ssggen compare g.prism --solver 'sh edited.sh' --journal j");
    CHECK_CONTAINS(run.err, "has changed while it was being timed");
    CHECK(run.err.find("came from the journal") == std::string::npos);
  }
}

TEST_CASE("a kill loses no finished repeat, even if it cuts the journal's last line") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.sh", "echo >> runs; [ $(wc -l < runs) = 4 ] && touch hangs && sleep 100; echo 0.5");
  const std::string command = "ssggen compare g.prism --solver 'sh s.sh' --repeat 5 --json";
  const RunResult resumed =
      box.run(command + " & until [ -e hangs ]; do sleep 0.02; done; kill -9 $!; wait; " +
              "printf '{\"name\":\"g\",\"se' >> $(ls *.journal); " + command);
  CHECK_CONTAINS(resumed.err, "3 runs came from the journal");
  CHECK(box.read("runs").size() == 6);
  CHECK(rows_of(resumed).at(0).at("repeats") == 5);
}

TEST_CASE("memory and processor time are those of the solver's own processes") {
  const Sandbox box;
  // A game that is large enough to make ssggen itself hold tens of megabytes.
  REQUIRE(box.run("ssggen --preset random --states 50000 --seed 1 -o g.umb").status == 0);
  box.write("hold.sh",
            "hold() { (head -c 40M /dev/zero; touch $1; sleep 100) | tail -c 40M > /dev/null; }\n"
            "hold first & hold second &\n"
            "until [ -e first -a -e second ]; do sleep 0.02; done; sleep 1");
  box.write("spin.sh", "sh -c 'ulimit -t 1; while :; do :; done'; true");
  const auto rows = compared_rows(
      box, "g.umb --solver 'sh -c :' --solver 'sh hold.sh' --solver 'sh spin.sh' --threads 1");
  CHECK(rows.at(0).at("peak_megabytes") > 0.2);
  CHECK(rows.at(0).at("peak_megabytes") < 4);
  CHECK(rows.at(1).at("peak_megabytes") > 80);
  CHECK(rows.at(1).at("peak_megabytes") < 100);
  CHECK(rows.at(2).at("cpu_seconds") > 0.9);
  CHECK(rows.at(2).at("cpu_seconds") < 1.5);
  CHECK_CONTAINS(box.run("ssggen compare g.umb --solver ./absent").err, "cannot start './absent'");
}

TEST_CASE("a tighter tolerance makes no sound algorithm wrong") {
  const Sandbox box;
  REQUIRE(box.run("ssggen --preset random --states 100 --count 3 --seed 1 -o set/").status == 0);
  box.write("set/rare.prism",
            "dtmc module m s:[0..2]; [] s=0 -> 1e-7:(s'=1) + 0.1:(s'=2) + (0.9-1e-7):true; "
            "[] s>0 -> true; endmodule label \"target\" = s=1;");
  for (const std::string rules : {"--tolerance 1e-10", "--relative", "--tolerance 0"}) {
    for (const Json& row : compared_rows(box, "set --algorithms auto,bvi,ovi,wp,si " + rules)) {
      CAPTURE(rules, row.dump());
      const bool is_exact = row["algorithm"] == "auto" || row["algorithm"] == "si";
      CHECK((row["verdict"] == "ok" ||
             (row["verdict"] == "no-result" && rules == "--tolerance 0" && !is_exact)));
    }
  }
}

TEST_CASE("repeats take turns, and give one row with the median and the spread") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.sh",
            "printf $1 >> order; echo steps $(cut -d' ' -f$(wc -c < order) steps) >&2; echo 0.5");
  box.write("steps", "7 1 100 1 8.5 1");
  for (const std::string name : {"a", "b"})
    box.write(name + ".yaml", "command: sh s.sh " + name + "\nmetrics: {my steps: 'steps (\\S+)'}");
  const auto rows =
      compared_rows(box, "g.prism --solver a.yaml --solver b.yaml --repeat 3 --threads 1");
  CHECK(box.read("order") == "ababab");
  REQUIRE(rows.size() == 2);
  CHECK(rows[0]["counters"].at("my steps") == 8.5);
  CHECK(rows[0]["spread"].at("my steps") == 93);
  CHECK(rows[0].at("seconds_min") <= rows[0].at("seconds"));
  CHECK(rows[0].at("seconds_max") >= rows[0].at("seconds"));
}

TEST_CASE("one wrong repeat decides the verdict, and one timeout counts as the slowest") {
  const auto in_time = [](const char* verdict, double seconds) {
    return Measurement{.verdict = verdict,
                       .measured = {{"seconds", seconds}, {"solve_seconds", seconds / 2}}};
  };
  const Measurement late{.verdict = "timeout", .measured = {{"seconds", 10}}};
  CHECK(median_of_repeats({in_time("ok", 1), in_time("wrong", 1), in_time("ok", 1)}).verdict ==
        "wrong");
  CHECK(median_of_repeats({in_time("ok", 1), in_time("ok", 1), in_time("crash", 1)}).verdict ==
        "crash");
  CHECK(median_of_repeats({in_time("ok", 1), late}).verdict == "timeout");
  const Measurement mostly = median_of_repeats({late, in_time("ok", 2), in_time("ok", 8)});
  CHECK(mostly.detail == "ok in 2 of 3 runs");
  CHECK(mostly.seconds() == 8);
  CHECK(mostly.metric("solve_seconds") == 4);
}

TEST_CASE("the metrics of PRISM-games are read from each of its engines") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("bin/prism",
            "#!/bin/sh\n[ $1 = -version ] && echo 'PRISM-games version 9' || cat printed");
  for (const auto& [method, iterations] : std::vector<std::pair<std::string, Json>>{
           {"Value iteration (Gauss-Seidel, maxmin) took 359 iterations and 0.1 seconds.", 359},
           {"Iterative method (interval iteration): 626 iterations in 0.01 seconds", 626},
           {"Policy iteration took 5 cycles (514 iterations in total) and 0.022 seconds.", 5},
           {"yes = 1, no = 2, maybe = 0", nullptr}}) {
    box.write(
        "printed",
        "Reachability (BFS): 37 iterations in 0.00 seconds\nTime for model construction: 0.388 "
        "seconds.\nProb1 (maxmin) took 45 iterations and 0.109 seconds.\n" +
            method + "\nTime for model checking: 0.25 seconds.\nResult: 0.5 (+/- 1E-6)\n");
    Json row = rows_of(box.run("chmod +x bin/prism; PATH=$PWD/bin:$PATH ssggen compare g.prism "
                               "--solver prism-games --solver-args=-intervaliter --json"))
                   .at(0);
    CHECK(row["algorithm"] == "prism-games -intervaliter");
    CHECK(row["version"] == "PRISM-games version 9");
    CHECK(row["solve_seconds"] == 0.25);
    CHECK(row["counters"]["build_seconds"] == 0.388);
    CHECK(row["counters"]["iterations"] == iterations);
  }
}

TEST_CASE("a solver's first error is shown") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.sh", "echo Error: no licence");
  CHECK(box.run("ssggen compare g.prism --solver 'sh s.sh' --repeat 3").err ==
        "'sh s.sh' fails on 'g': Error: no licence\n");
}

TEST_CASE("a mistake in a comparison is named before any run") {
  const Sandbox box;
  box.write("g.prism", coin_model);
  box.write("s.yaml", "command: sh -c 'touch ran'\nmetrics: {steps: x}");
  box.write("bad.yaml", "command: x\nmetrics:\n  steps: '('");
  box.write("own.yaml", "command: x\nmetrics: {seconds: x}");
  box.write("lost.yaml", "command: x\nfiles: [gone]");
  box.write("paper/comparison.tex", "mine");
  box.write("paper/README.md", "mine");
  for (const auto& [words, message] : std::vector<std::pair<std::string, std::string>>{
           {"--metric step", "did you mean 'steps'"},
           {"--feature state", "did you mean 'states'"},
           {"--solver bad.yaml", "bad.yaml:3:"},
           {"--solver own.yaml", "measures 'seconds' itself"},
           {"--solver lost.yaml", "gone: the solver's 'files' name it"},
           {"--solver s.yaml", "tell them apart with --name"},
           {"--baseline absent.json", "absent.json"},
           {"--from s.yaml", "takes no --solver"},
           {"--latex paper", "would replace 'paper/comparison.tex'"},
           {"--artifact paper", "would replace 'paper/README.md'"}}) {
    CAPTURE(words);
    const RunResult run = box.run("ssggen compare g.prism --solver s.yaml " + words);
    CHECK(run.status == 2);
    CHECK_CONTAINS(run.err, message);
  }
  CHECK_FALSE(std::filesystem::exists(box / "ran"));
}

}  // namespace ssggen::test
