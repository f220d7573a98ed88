#include <cmath>

#include "harness/running/result.hpp"
#include "ssggen/formats.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

std::string awk_solver(const std::string& fault) {
  return shell_word("awk -v fault=" + fault + " -f " +
                    shell_word(source_path("tests/data/solver.awk").native()) +
                    " {model} {labels}");
}

void make_corpus(const Sandbox& box, const std::string& games) {
  box.write("c.yaml", "formats: explicit\ngames:\n" + games);
  REQUIRE(box.run("ssggen corpus c.yaml -o '-c $(x); y'").status == 0);
}

RunResult test_solver(const Sandbox& box, const std::string& flags) {
  return box.run("ssggen test './-c $(x); y' -o bugs --solver " + flags);
}

}  // namespace

TEST_CASE("a correct solver passes") {
  const Sandbox box;
  make_corpus(
      box,
      "- {preset: [random, randommec, planted], states: 30, sinks: 10%, targets: 10%, count: 2}\n");
  const RunResult passed = test_solver(box, awk_solver("none") + " --junit j.xml");
  CHECK(passed.status == 0);
  CHECK(passed.out == "6 games: 6 ok, 0 wrong, 0 crash, 0 timeout, 0 no-result\n");
  CHECK_CONTAINS(passed.err, R"(<<1>> Pmax=? [ F "target" ])");
  CHECK_CONTAINS(box.read("j.xml"), "[ F &quot;target&quot; ]");
  CHECK_CONTAINS(box.read("j.xml"), R"(tests="6" failures="0" errors="0")");
  CHECK(test_solver(box, "'ssggen solve'").status == 0);
  box.write("s.yaml",
            "command: [ssggen, solve, '{model}', --props, '{props}', --json]\nresult: "
            "'\"value\":([^,]+)'\n");
  CHECK(test_solver(box, "s.yaml").status == 0);
}

TEST_CASE("faulty solvers are caught and their games shrunk to ten states or fewer") {
  for (const std::string fault : {"naive", "upper", "swapped", "crash"}) {
    CAPTURE(fault);
    const Sandbox box;
    make_corpus(box,
                "- {preset: [random, randommec, planted], states: 60, sinks: 2%, targets: 2%}\n- "
                "{preset: [mulmec, bigmec], size: 12}\n");
    // Under the sanitizers, the default time for shrinking would run out.
    const RunResult failed = test_solver(box, awk_solver(fault) + " --json --shrink-seconds 900");
    CHECK(failed.status == 1);
    CHECK_CONTAINS(failed.out, fault == "crash" ? R"("verdict":"crash")" : R"("verdict":"wrong")");
    for (const std::string& name : box.list("bugs")) {
      CAPTURE(name);
      const std::string folder = "bugs/" + name;
      CHECK_CONTAINS(failed.out, "\"shrunk\":\"" + folder + "/game.tra\"");
      CHECK(read_game(box / (folder + "/game.tra")).state_count() <= 10);
      CHECK_CONTAINS(box.read(folder + "/game.dot"), "digraph");
      // The folder stands on its own: its command repeats the output, and its proof verifies.
      CHECK(box.run("cd " + folder +
                    " && eval $(sed -n 's/^command//p' README.txt) | cmp - output.txt && eval "
                    "$(sed -n 's/^proof//p' README.txt)")
                .status == 0);
    }
  }
}

TEST_CASE("a solver that misbehaves is contained and leaves no process behind") {
  const Sandbox box;
  make_corpus(box, "- {preset: bigmec, size: 1}\n");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"echo $$ > pid; trap '' TERM; exec sleep 100", R"("verdict":"timeout")"},
      {"setsid sleep 100 & echo $! > pid; echo 0.4", R"("verdict":"ok")"},
      {"echo $$ > pid; exec yes", "floods"},
      {"echo $$ > pid; echo 1 step: NaN", "NaN"},
      {"echo $$ > pid; echo done", R"("verdict":"no-result")"},
      {"echo $$ > pid; echo 0.4; kill -SEGV $$", "signal 11"},
      {"echo $$ > pid; head -c 1G /dev/zero | tail -c 900M | sleep 100",
       "needs more than 50.0 MB"}};
  for (const auto& [script, verdict] : cases) {
    CAPTURE(script);
    box.write("s.sh", script);
    const std::string limit = verdict.find("timeout") != std::string::npos ? "0.5" : "60";
    CHECK_CONTAINS(
        test_solver(box, "'sh s.sh' --memory 50M --shrink 0 --json --timeout " + limit).out,
        verdict);
    CHECK(box.run("test -s pid && ! test -e /proc/$(cat pid) && rm pid").status == 0);
  }
  box.write("s.sh", "echo $$ > pid; exec sleep 100");
  CHECK(box.run("ssggen test ./-c* --solver 'sh s.sh' & until [ -s pid ]; do sleep 0.05; done; "
                "kill -KILL $!;"
                "timeout 20 sh -c 'while [ -e /proc/$(cat pid) ]; do sleep 0.05; done'")
            .status == 0);
  const RunResult missing = test_solver(box, "./absent");
  CHECK(missing.status == 2);
  CHECK_CONTAINS(missing.err, "cannot start './absent'");
}

TEST_CASE("the result is the last number, or what the pattern finds") {
  CHECK(find_result("took 3 steps: 0.25.\n", "") == 0.25);
  CHECK(find_result("value=2.5E-1 on x86_64, version 1.2.3 for P1", "") == 0.25);
  CHECK(find_result("\x1b[32m1/4\x1b[0m\r\n", "") == 0.25);
  CHECK(find_result("Result: 0.5\nResult: 0.25 (+/- 1e-6)\nTime: 7", "^Result: (\\S+)") == 0.25);
  CHECK(std::isnan(find_result("0.5 then -nan", "").value()));
  CHECK_FALSE(find_result("no information", ""));
  CHECK_FALSE(find_result("0.25", "Result"));
}

}  // namespace ssggen::test
