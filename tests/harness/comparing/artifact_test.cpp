#include "harness/comparing/artifact/local_paths.hpp"
#include "tests/harness/comparing/helpers.hpp"

namespace ssggen::test {

TEST_CASE("an artifact repeats its comparison after all else is gone, and holds no absolute path") {
  const Sandbox box;
  box.write(
      "all/my work/set/walk.nm",
      "mdp const int N; module m x:[0..N] init 1; [] x>0 & x<N -> 1/2:(x'=x+1) + 1/2:(x'=x-1); "
      "[] x=0 | x=N -> true; endmodule");
  box.write("all/my work/set/walk.props", "label \"top\" = x=N;\n\"high\": P>=0.3 [ F \"top\" ]\n");
  box.write("all/my work/set/coin.prism", coin_model);
  box.write("all/tool/mine.yaml",
            "command: sh {here}/outer.sh {model} --props {props}\nconstants: "
            "--ignore-unknown-constants --const "
            "{constants}\nversion: sh {here}/outer.sh --version\nfiles: [data]\n");
  box.write("all/tool/outer.sh", R"([ -e "${0%/*}/data/table" ] && sh "${0%/*}/inner.sh" "$@")");
  box.write("all/tool/inner.sh",
            "[ \"$1\" = --version ] && exec ssggen $1; pwd >&2; ssggen solve \"$@\"");
  box.write("all/tool/data/table", "");
  const RunResult made = box.run(
      "cd 'all/my work'; echo 'echo $1; echo 0.5' > half.sh; ssggen --preset bigmec --size 2 -o "
      "b.prism\n"
      "ssggen convert \"$PWD/b.prism\" -o packed.tra.gz\n"
      "ssggen compare \"$PWD/set\" \"$PWD/packed.tra.gz\" --const N=3:4 --algorithms bvi --repeat "
      "2 "
      "--solver \"$PWD/../tool/mine.yaml\" --solver \"/bin/sh '$PWD/half.sh'\" --format umb "
      "--artifact ../../art");
  CAPTURE(made.err);
  REQUIRE(made.status == 0);
  CHECK(made.err.find("warning") == std::string::npos);
  CHECK(box.run("find art -type f | xargs zgrep -lE \"$PWD|/tmp/|$(dirname $(command -v ssggen))\"")
            .out.empty());
  CHECK(box.list("art/logs/mine").size() == 8);
  CHECK_CONTAINS(box.read("art/logs/mine/001-coin.2.log"), "value      0.5");
  CHECK_CONTAINS(box.read("art/README.md"), "ssggen 1.");
  CHECK_CONTAINS(box.read("art/machine.txt"), " GB");

  const RunResult repeated =
      box.run("rm -r all; mv art 'moved here'; cd /; \"$OLDPWD/moved here/run.sh\"");
  CAPTURE(repeated.out, repeated.err);
  REQUIRE(repeated.status == 0);
  const auto first = rows_of(box.run("cat 'moved here/results.jsonl'"));
  const auto again = rows_of(box.run("cat 'moved here/again/results.jsonl'"));
  REQUIRE((first.size() == 12 && again.size() == 12));
  for (std::size_t row = 0; row < first.size(); ++row) {
    CAPTURE(first[row].dump(), again[row].dump());
    for (const char* key : {"name", "set", "algorithm", "verdict", "got", "property", "input",
                            "family", "parameters", "fingerprint", "repeats"})
      CHECK(first[row].at(key) == again[row].at(key));
    if (first[row]["algorithm"] == "mine") CHECK(first[row]["verdict"] == "ok");
  }
  CHECK(box.run("cd moved*/games/set; ssggen verify 002-walk.nm --const N=3 --certificate "
                "002-walk.cert.csv")
            .status == 0);
}

TEST_CASE(
    "an artifact takes along packages and folders from elsewhere, and tells of paths that stay") {
  const Sandbox box;
  box.write("all/here/g.prism", coin_model);
  box.write("all/here/main.py",
            "#!/opt/venv/bin/python3\nfrom pkg import core\nprint(core.value)\n");
  box.write("all/here/pkg/core.py", "value = 0.5\n");
  box.write("all/here/settings.json", "{\"out\": \"/usr/share/out\"}");
  box.write("all/classes/org/half.sh", "echo 0.5\n");
  box.write("all/tables/deep/half", "0.5\n");
  box.write("all/here/listed.yaml",
            "command: sh -c 'cat $0/deep/half' ../tables\nfiles: [../tables]");
  const RunResult made = box.run(
      R"(cd all/here; ssggen compare g.prism --artifact ../../art --solver 'python3 main.py settings.json' )"
      R"(--solver "sh -c '/usr/bin/env sh \$0/org/half.sh' ../classes/" --solver listed.yaml)");
  CHECK_CONTAINS(made.err, "'settings.json' holds an absolute path");
  CHECK(box.read("art/solvers/main.py").starts_with("#!/usr/bin/env -S python3\n"));
  CHECK(box.run("grep -rE '/tmp/|/usr/' art/solvers/*.yaml").out.empty());
  const auto again = rows_of(box.run("rm -r all; art/run.sh >&2; cat art/again/results.jsonl"));
  CHECK(again.size() == 3);
  for (const Json& row : again) CHECK(row.at("verdict") == "ok");
}

TEST_CASE(
    "the journals of shards give one artifact with every log, and an earlier one moves aside") {
  const Sandbox box;
  box.write("set/a.prism", coin_model);
  box.write("set/b.prism", coin_model);
  box.write("s.sh", "echo >> runs; echo solving $(basename $1); echo 0.5");
  const RunResult run = box.run(
      "compare() { ssggen compare set --solver 'sh s.sh' \"$@\"; }\ncompare --shard 1/2 --journal "
      "1; "
      "compare --shard 2/2 --journal 2; cat 1 2 > all; compare --journal all --artifact art; "
      "touch art/notes; compare --journal all --artifact art");
  CHECK(box.read("runs").size() == 2);
  CHECK_CONTAINS(box.read("art/logs/sh-s-sh/002-b.log"), "solving b.prism");
  CHECK_CONTAINS(run.err, "the earlier artifact is now in art.earlier-1");
  CHECK((std::filesystem::exists(box / "art/notes") &&
         std::filesystem::exists(box / "art.earlier-1/run.sh")));
  CHECK(box.run("ssggen compare art/games/set --algorithms bvi --artifact art").status == 2);
}

TEST_CASE("only absolute paths are taken out of a text") {
  LocalPaths paths;
  paths.add_folder("/opt/my tools");
  CHECK(paths.removed_from("'/opt/my tools/a/x' -I=/usr/lib/jvm/y.so file:///usr/z") ==
        "'.../a/x' -I=.../y.so file://.../z");
  const std::string plain = "1/2 a/usr/b ./usr/c https://usr/d/e > /dev/null /opt /no-such-root/f";
  CHECK(paths.removed_from(plain) == plain);
}

}  // namespace ssggen::test
