// Files that go to or come from PRISM and Storm.
#include "ssggen/error.hpp"
#include "ssggen/formats.hpp"
#include "support/shell_words.hpp"
#include "tests/helpers/answers.hpp"

namespace ssggen::test {
namespace {

struct PeerFiles : Sandbox {
  PeerFiles() { run("cp -r " + shell_word(source_path("tests/data/faults").native()) + "/. ."); }

  std::string exact(const std::string& words) const {
    return rows_of(run("ssggen solve --exact --json " + words))[0].at("exact");
  }
  /// The last line of a file.
  std::string property_in(const std::string& name) const {
    return split(trim(read(name)), '\n').back();
  }
  void write_for_storm(const std::string& model, const std::string& property,
                       const std::string& name) const {
    write_game(read_game(*this / model, {.property = property}), *this / name,
               {.all_rewards = true, .dialect = "storm"});
  }
};

}  // namespace

TEST_CASE("Storm's models have Storm's values") {
  const PeerFiles box;
  CHECK(box.exact("percent.prism") == "1");
  CHECK(box.exact("observable.prism") == "1");
  CHECK_CONTAINS(box.run("ssggen solve observable.prism").err, "observables are ignored");
  for (const std::string model : {"reward-on-zero.tra", "hint-line.tra"})
    CHECK(box.exact(model + " --property 'Rmax=? [ F \"t\" ]'") == "2");
}

TEST_CASE("rewards pair up with the rows of a repeated transition") {
  const PeerFiles box;
  const std::string property = " --property 'R=? [ F \"there\" ]'";
  CHECK(box.exact("parallel-trew.src.pm" + property) == "6");
  CHECK(box.exact("parallel-trew.tra" + property) == "6");

  // Only the taxi earns, and PRISM leaves out the bus's row.
  box.run("sed -i 's/.bus. true : 2;//' parallel-trew.src.pm");
  CHECK(box.exact("parallel-trew.src.pm" + property) == "5");
  box.write("parallel-trew.trew", "2 1\n0 1 10\n");
  const RunResult refused = box.run("ssggen solve parallel-trew.tra" + property);
  CHECK(refused.status == 2);
  CHECK_CONTAINS(refused.err, "unclear which of them earns");

  box.write("parallel-trew.tra", "2 3\n0 1 0.75\n0 1 0.25\n1 1 1\n");
  CHECK(box.exact("parallel-trew.tra" + property) == "10");
  CHECK_CONTAINS(box.run("ssggen solve parallel-trew.tra" + property).err, "taken for all of them");

  // Behind a deadlock, out of order, and beside a row of probability 0: 1/3 * 3 + 1/6 * 12 + 1/2
  // * 4.
  box.write("parallel-trew.lab", "0=\"init\" 1=\"there\"\n1: 0\n0: 1\n2: 1\n");
  box.write("parallel-trew.tra",
            "3 5\n1 2 0.3333333333333333\n1 0 0.5\n2 2 1\n1 2 0\n1 2 0.16666666666666666\n");
  for (const char* rows : {"3 4\n1 2 3\n1 0 4\n1 2 99\n1 2 12\n", "3 3\n1 2 3\n1 2 12\n1 0 4\n"}) {
    box.write("parallel-trew.trew", rows);
    CHECK(box.exact("parallel-trew.tra" + property) == "5");
  }
}

TEST_CASE("no reward structure is written under a keyword") {
  const PeerFiles box;
  for (const auto& [name, written] : {std::pair<std::string, std::string>("a.prism", "max_"),
                                      {"b.tra", "max_"},
                                      {"c.umb", "max_"},
                                      {"d.drn", "max"}}) {
    CAPTURE(name);
    box.run("ssggen convert keyword-reward.drn --property 'Rmax=? [ F \"t\" ]' -o " + name);
    CHECK_CONTAINS(box.property_in(name.substr(0, 1) + ".props"), "R{\"" + written + "\"}");
    CHECK(box.exact(name) == "1");
  }
  box.run(
      R"(sed -i 's/^rewards \[/rewards "floor" [/; s/^rewards true/rewards "floor_" true/' two-structures.nm)");
  box.write_for_storm("two-structures.nm", "Rmax=? [ F \"t\" ]", "e.prism");
  CHECK_CONTAINS(box.property_in("e.props"), "R{\"floor__\"}");
  CHECK(box.exact("e.prism") == "2");
}

TEST_CASE("several reward structures get names for Storm") {
  const PeerFiles box;
  const std::string second = "R{2}max=? [ F \"t\" ]";
  box.run("ssggen convert two-structures.nm -o a.drn --property " + shell_word(second));
  CHECK_CONTAINS(box.read("a.drn"), "@reward_models\nreward1 reward2\n");
  box.write_for_storm("two-structures.nm", second, "b.prism");
  box.write_for_storm("two-structures.nm", second, "c.umb");
  for (const std::string name : {"a.drn", "b.prism", "c.umb"}) {
    CHECK_CONTAINS(box.property_in(name.substr(0, 1) + ".props"), "R{\"reward2\"}max");
    CHECK(box.exact(name) == "6");
  }
  box.run("ssggen convert two-structures.nm -o d.prism --property " + shell_word(second));
  CHECK_CONTAINS(box.property_in("d.props"), "R{2}max");
}

TEST_CASE("the dialect storm has tar archives, named coalitions and no empty player") {
  const PeerFiles box;
  for (const std::string name : {"a.drn.gz", "b.drn.xz"}) {
    box.write_for_storm("two-starts.prism", "Pmax=? [ F x=4 ]", name);
    CHECK(box.run("tar tf " + name).out == "model.drn\n");
    CHECK(box.exact(name) == "1/4");
  }
  box.run("ssggen convert two-starts.prism -o raw.drn.gz");
  CHECK_CONTAINS(box.run("gzip -dc raw.drn.gz | head -c 10").out, "// Made by");

  struct Case {
    std::string property, written, value;
  };
  for (const Case& one : {Case{"Pmax=? [ F x=4 ]", "<<P1>> Pmax=? [ F \"target\" ]", "1/4"},
                          {"Pmin=? [ F x=0 ]", "<<P1>> Pmax=? [ F \"target\" ]", "1/4"},
                          {"Pmax=? [ G x<4 ]", "<<P2>> Pmax=? [ G !\"target\" ]", "1/4"}}) {
    for (const std::string name : {"c.prism", "d.umb"}) {
      CAPTURE(one.property, name);
      box.write_for_storm("two-starts.prism", one.property, name);
      CHECK(box.property_in(name.substr(0, 1) + ".props") == one.written);
      CHECK(box.exact(name) == one.value);
    }
    CHECK_CONTAINS(box.read("c.prism"), " game endplayer");
  }
  CHECK_CONTAINS(message_of<UsageError>([&] { box.write_for_storm("percent.prism", "", "e.tra"); }),
                 "only in PRISM's dialect");
  CHECK_CONTAINS(message_of<UsageError>([&] {
                   write_game(read_game(box / "percent.prism"), box / "f.prism",
                              {.dialect = "strom"});
                 }),
                 "storm");
}

}  // namespace ssggen::test
