#include "generator/presets.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

using Names = std::vector<std::string>;

TEST_CASE("the main command writes a model and its property, and reports its seed") {
  const Sandbox box;
  const RunResult made = box.run("ssggen --preset randomscc --states 10000");
  REQUIRE(made.status == 0);
  REQUIRE(made.err.starts_with("seed: "));
  const std::string stem = "randomscc-10000-" + std::string(trim(made.err.substr(6)));
  CHECK(box.list() == Names{stem + ".prism", stem + ".props"});
  CHECK(made.out == stem + ".prism\n" + stem + ".props\n");
}

TEST_CASE("the command in a header makes the same bytes again") {
  const Sandbox box;
  box.write("sub/base.yaml", "extends: randommec\nmec-size: 3..4\n");
  box.write("sub/mine.yaml",
            "\xef\xbb\xbf# caf\xe9\r\nextends: base.yaml\r\nmecs: 7\r\nstates: 1k");
  Names presets = names_of(preset_files());
  presets.emplace_back("sub/mine.yaml --actions 2");
  for (const std::string& preset : presets) {
    CAPTURE(preset);
    CHECK(box.run("ssggen --preset " + preset +
                  " --states 300 --seed 5 -o a.prism && $(sed -n '1s/^[^:]*: //p' a.prism) -o - | "
                  "cmp - "
                  "a.prism")
              .status == 0);
  }
  CHECK_CONTAINS(box.read("a.prism"),
                 "--preset randommec --states 300 --actions 2 --mecs 7 --mec-size 3..4");
}

TEST_CASE("a printed preset gives the same game as its name") {
  const Sandbox box;
  for (const std::string& preset : names_of(preset_files())) {
    CAPTURE(preset);
    CHECK(box.run(fmt::format("ssggen presets {0} > p.yaml && cmp <(ssggen --preset p.yaml --seed "
                              "0 -o -) <(ssggen --preset {0} --seed 0 -o -)",
                              preset))
              .status == 0);
    CHECK_CONTAINS(box.run("ssggen presets").out, preset + " ");
  }
}

TEST_CASE("a count gives the same files with any number of threads") {
  const Sandbox box;
  CHECK(
      box.run(
             "for n in 1 3; do ssggen --states 50 --seed 0 --count 7 --format explicit --threads $n"
             " -o out$n; done; diff -r out1 out3")
          .status == 0);
  CHECK(box.list("out1").size() == 21);
}

TEST_CASE("bad usage gets one line with the cause, and writes nothing") {
  const Sandbox box;
  box.write("in/key.yaml", "states: 5\nstatse: 6\n");
  box.write("in/loop.yaml", "extends: loop.yaml\n");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"--preset randomsc", "did you mean 'randomscc'?"},
      {"--preset in/key.yaml", "in/key.yaml:2:1: unknown key 'statse'; did you mean 'states'?"},
      {"--preset in/loop.yaml", "circle"},
      {"--stats 5", "did you mean '--states'?"},
      {"prests", "did you mean 'presets'?"},
      {"--states 0", "--states cannot be '0'"},
      {"--minimizer-share 1.5", "from 0 to 1"},
      {"--actions 5..2", "2..5"},
      {"--states 10 --sinks 5 --targets 5", "raise --states"},
      {"--preset randomscc --states 13 --scc-size 5", "widen --scc-size"},
      {"--preset randommec --states 20 --mecs 10", "lower --mecs"},
      {"--preset bigmec --size 5 --states 50", "contradict"},
      {"--preset bigmec --children 2", "no meaning"},
      {"--states 4e9 --actions 100", "memory"},
      {"--format dot -o x.prism", "contradicts"},
      {"--count 2 -o -", "folder"},
      {"--seed 1 -o nowhere/x.prism", "folder does not exist"},
      {"--seed 1 -o /dev/full", "No space left"},
  };
  for (const auto& [flags, cause] : cases) {
    CAPTURE(flags);
    const RunResult refused = box.run("ssggen " + flags);
    CHECK(refused.status == 2);
    CHECK_CONTAINS(refused.err, cause);
    CHECK(std::count(refused.err.begin(), refused.err.end(), '\n') == 1);
    CHECK(box.list() == Names{"in"});
  }
}

TEST_CASE("a failed or interrupted write spoils nothing") {
  const Sandbox box;
  box.write("game.prism", "earlier");
  const RunResult limited = box.run("ulimit -f 20; ssggen --seed 1 -o game.prism");
  CHECK(limited.status == 2);
  CHECK_CONTAINS(limited.err, "game.prism: cannot write");
  // The run blocks on its last file, a pipe, with the model written but not yet named.
  for (const std::string signal : {"INT", "KILL"}) {
    box.run("mkfifo game.props; timeout -s " + signal +
            " 0.5 ssggen --seed 1 -o game.prism; rm game.props");
    CHECK(box.list() == Names{"game.prism"});
  }
  CHECK(box.read("game.prism") == "earlier");
}

TEST_CASE("a closed pipe ends quietly") {
  const RunResult piped = Sandbox().run("ssggen --states 100k --seed 1 -o - | head -n 1");
  CHECK(piped.err.empty());
  CHECK_CONTAINS(piped.out, "--seed 1");
}

}  // namespace ssggen::test
