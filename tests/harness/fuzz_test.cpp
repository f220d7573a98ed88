#include "harness/fuzzing/suspects.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/planted.hpp"

namespace ssggen::test {

TEST_CASE("a seed gives the same runs with any number of threads") {
  const Sandbox box;
  box.write("log.sh", "cat $1 $2 $3 | cksum >> $LOG; echo 2");
  const auto fuzz = [&](const std::string& log, const std::string& flags) {
    return box
        .run("LOG=" + log +
             " ssggen fuzz --solver 'sh log.sh {model} {labels} {props}' --shrink 0 --json " +
             flags + " | sed 's/\"seconds\":[^,]*//'")
        .out;
  };
  CHECK(fuzz("one", "--runs 60 --seed 7 --threads 1") ==
        fuzz("four", "--runs 60 --seed 7 --threads 4"));
  CHECK(box.run("wc -l < one").out == "60\n");
  CHECK(box.run("sort one").out == box.run("sort four").out);
  fuzz("late", "--first 51 --runs 10 --seed 7 --threads 1");
  CHECK(box.read("late") == box.run("tail -10 one").out);
  fuzz("other", "--runs 60 --seed 8 --threads 1");
  CHECK(box.read("other") != box.read("one"));
}

TEST_CASE("Ctrl-C ends a search with its summary and keeps its findings") {
  const Sandbox box;
  box.write(
      "s.sh",
      "echo >> starts; [ $(wc -l < starts) -lt 4 ] || { echo $$ > pid; exec sleep 100; }; echo 2");
  const RunResult outcome = box.run(
      "mkdir tmp; TMPDIR=$PWD/tmp ssggen fuzz --solver 'sh s.sh {props}' --threads 1 & "
      "until [ -s pid ]; do sleep 0.05; done; kill -INT $!; wait $!");
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.out, "0 ok, 3 wrong, 0 crash, 0 timeout");
  CHECK(box.run("ssggen solve ssggen-failures/*/game.tra && ! test -e /proc/$(cat pid)").status ==
        0);
  CHECK(box.list("tmp").empty());
}

TEST_CASE("a run that the time limit of the job cuts off is no failure") {
  const Sandbox box;
  const RunResult outcome =
      box.run("ssggen fuzz --solver 'sh -c \"sleep 100\" {props}' --seconds 0.3");
  CHECK(outcome.status == 0);
  CHECK_CONTAINS(outcome.out, "0 ok, 0 wrong, 0 crash, 0 timeout");
}

TEST_CASE("the progress line shows runs and failures on a terminal") {
  const Sandbox box;
  if (skipped_without("script", box.run("command -v script").status != 0)) return;
  box.write("s.sh", "sleep 0.3; echo 2");
  const RunResult outcome = box.run(
      "script -qc \"ssggen fuzz --solver 'sh s.sh {props}' --runs 5 --threads 1 --shrink 0\" "
      "/dev/null");
  CHECK_CONTAINS(outcome.out, "\r5 runs, 5 failures  ");
}

TEST_CASE("every format, model type and question passes a sound solver") {
  const Sandbox box;
  const std::string optional = " --with until,comments,crlf,no-final-newline,zero-probabilities";
  const std::string ours =
      " --solver 'ssggen solve {model} --props {props} --values {values} --quiet'";
  for (const std::string type : {"smg", "mdp", "dtmc"}) {
    const std::string fuzz =
        "ssggen fuzz --first 40 --runs 40 --without large --model-type " + type;
    std::vector<std::string> flags = {planted_solver("none") + optional,
                                      ours + optional + ",thresholds --format prism",
                                      ours + " --format umb"};
    if (type != "smg") flags.push_back(ours + " --format drn");
    for (const std::string& more : flags) {
      CAPTURE(type, more);
      CHECK_CONTAINS(box.run(fuzz + more).out, ": 40 ok");
    }
  }
}

TEST_CASE("a selection that makes no sense is refused") {
  const Sandbox box;
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"--without deadlock", "did you mean 'deadlocks'?"},
      {"--with ties --without ties", "both on and off"},
      {"--with deadlocks --format umb", "umb cannot show deadlocks"},
      {"--with swapped-players --model-type mdp", "no room for swapped-players"},
      {"--without shapes", "no shape is left"},
      {"--format drn --model-type smg", "drn has no players"},
      {"--format dot", "cannot be given dot"},
      {"--model-type pomdp", "unknown model type"},
      {"--judge all", "choose from result, values, strategy"}};
  for (const auto& [flags, message] : cases) {
    const RunResult outcome = box.run("ssggen fuzz --algorithm bvi --runs 1 " + flags);
    CHECK(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, message);
  }
}

TEST_CASE("crashes with different messages are not taken for one fault") {
  const Sandbox box;
  box.write(
      "s.sh",
      "grep -q 'G !' $2 && echo \"Error: no safety in $1\" || echo \"Error: $$ is odd\"; exit 1");
  const RunResult outcome =
      box.run("ssggen fuzz --solver 'sh s.sh {model} {props}' --runs 30 --without large");
  CHECK(box.list("ssggen-failures").size() == 2);
  CHECK_CONTAINS(outcome.out, "needs safety)\n  Error: no safety in ");
}

TEST_CASE("failures are grouped by the traits that cause them") {
  std::vector<FailedRun> failures;
  std::vector<Traits> passed;
  for (unsigned long bits = 0; bits < 256; ++bits) {
    const Traits traits(bits);
    if (traits[2]) {
      failures.push_back({"wrong", traits});
    } else if (traits[4] && traits[5]) {
      failures.push_back({traits[6] ? "crash" : "wrong", traits});
    } else {
      passed.push_back(traits);
    }
  }
  const auto name = [](std::size_t trait) { return std::string(cases::shapes()[trait].name); };
  using Names = std::vector<std::string>;
  const auto groups = group_failures(failures, passed);
  REQUIRE(groups.size() == 3);
  CHECK(groups[0].cause == Names{name(4), name(5)});
  CHECK(groups[0].members.size() == 16);
  CHECK(groups[1].cause == Names{name(2)});
  CHECK(groups[1].members.size() == 128);
  CHECK(groups[2].cause == Names{name(4), name(5)});
  CHECK(group_failures(failures, {})[0].cause.empty());
}

}  // namespace ssggen::test
