#include <fmt/format.h>

#include "core/game_data.hpp"
#include "sets/instances.hpp"
#include "support/text.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/saved_texts.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

const std::string game_rows =
    "3:2 4 5\n0:1 0 1 0.25 a\n0:1 0 2 3/4 a\n0:1 1 2 1\n1:0 0 1 1\n2:0 0 2 1\n";
const std::string game_labels = "0=\"init\" 1=\"deadlock\" 2=\"goal\"\n0: 0\n2: 2\n";

}  // namespace

TEST_CASE("a round trip through any format keeps the game") {
  const Sandbox box;
  std::vector<Game> games = {
      game_of("random states=60 min-probability=1e-13"),
      game_of("planted states=60 gap=1e-12"),
      game_of("random states=60 min-probability=1e-15"),
      game_of("random states=1"),
      read_game(source_path("tests/data/tiny-exit.tra")),
      model_of("mdp module m s:[0..99]; [] true -> (s'=mod(s+1,100)); endmodule",
               "Pmax=? [G mod(s,3)>0]")};
  for (std::uint64_t seed = 0; seed < 60; ++seed) games.push_back(small_game(seed));
  for (std::size_t index = 0; index < games.size(); ++index) {
    const Game& game = games[index];
    for (const std::string name :
         {"g.tra", "g.tra.xz", "g.umb", "g.umb.gz", "g.prism", "g.prism.gz"}) {
      CAPTURE(index, name);
      if (name.starts_with("g.prism") && reachable_states(game) != all_states(game)) continue;
      write_game(game, box / name);
      CHECK(read_game(box / name) == game);
    }
    WriteOptions exact;
    exact.rationals = true;
    exact.compression = index % 2 == 0 ? "gzip" : "xz";
    write_game(game, box / "r.umb", exact);
    CHECK(read_game(box / "r.umb") == game);
  }
}

TEST_CASE("large fractions survive the PRISM language and rational UMB") {
  const Sandbox box;
  const Game game = model_of(
      "dtmc module m s:[0..1]; [] true -> pow(1/3,50):(s'=1) + 1-pow(1/3,50):(s'=0); endmodule",
      "P=? [F s=1]");
  WriteOptions exact;
  exact.rationals = true;
  for (const char* name : {"g.prism", "g.umb"})
    CHECK(read_game(write_game(game, box / name, exact)[0]) == game);
}

TEST_CASE("long decimals are thirds only where they round thirds") {
  const Sandbox box;
  box.write("g.lab", "0=\"init\" 1=\"target\"\n0: 0\n1: 1\n");
  const auto first_of = [&](const std::string& first, const std::string& second) {
    return read_game(box.write("g.tra", fmt::format("2 3\n0 0 {}\n0 1 {}\n1 1 1\n", first, second)))
        .probability(0);
  };
  CHECK(first_of("0.33333333333333331", "0.66666666666666663") == Rational(1, 3));
  CHECK(first_of("0.3333333333333333", "0.6666666666666667") == Rational(1, 3));
  CHECK(first_of("0.30000000000000004", "0.7") == Rational(3, 10));
  CHECK(first_of("0.333333333333", "0.666666666667") == Rational("333333333333/1000000000000"));
  CHECK(first_of("0.5000000000000001", "0.4999999999999999") > Rational(1, 2));
  CHECK(first_of("0.333333", "0.666666") == Rational(1, 3));
}

TEST_CASE("files are read as people save them") {
  const Sandbox box;
  box.write("g.lab", game_labels);
  const Game clean = read_game(box.write("g.tra", game_rows));
  CHECK(answer_of(clean) == Rational(3, 4));
  for (const std::string& saved : as_people_save(game_rows, "#"))
    CHECK(read_game(box.write("g.tra", saved)) == clean);
  for (const std::string& saved : as_people_save(game_labels, "#")) {
    box.write("G.LAB", saved);
    CHECK(read_game(box.write(
              "G.TRA", "3:2 4 5\n2:0 0 2 1\n0:1 1 2 1\n0:1 0 2 0.75\n1:0 0 1 1\n0:1 0 1 1/4\n")) ==
          clean);
  }
  write_game(clean, box / "p.prism");
  for (const std::string& saved : as_people_save(box.read("p.prism"), "//"))
    CHECK(read_game(box.write("p.prism", saved)) == clean);

  for (const std::string list :
       {"name,model,property\none,g.tra,\"<<1,2>> Pmax=? [F \"\"goal\"\"]\"\n",
        "My games\n\nName;Model;Property;;\n;;\none; g.tra ;<<1,2>> Pmax=? [F \"goal\"];\n"}) {
    for (const std::string& saved : as_people_save(list, "#")) {
      const auto games = list_games({box.write("LIST.CSV", saved)}, {});
      REQUIRE(games.size() == 1);
      CHECK(games[0].name == "one");
      CHECK(answer_of(read_game(games[0].path, games[0].options)) == 1);
    }
  }
}

TEST_CASE("explicit MDPs keep unreachable states, and their variables serve properties") {
  const Sandbox box;
  box.write("g.lab", "0=\"init\"\n1: 0\n");
  box.write("g.sta", "# States\n(x,done)\n0:(-5,false)\n2:(7,true)\n1:(0,false)\n3:(7,false)\n");
  ReadOptions options;
  options.property = "Pmin=? [ F x=7 & done ]";
  const Game game = read_game(
      box.write("g.tra", "# Transitions (MDP)\n4 3 4\n0 0 1 1\n1 0 2 1\n1 1 2 0.5\n1 1 3 0.5\n"),
      options);
  CHECK(game.state_count() == 4);
  CHECK(game.initial_state() == 1);
  CHECK(answer_of(game) == Rational(1, 2));
}

TEST_CASE("the max min average format is read") {
  const Sandbox box;
  const std::string nodes =
      "# a comment\nNMAX: 1\nNMin: 1\nNAVG: 2\n\n1 2 4 max\n2 3 6 minimizer\n3 4 6 avg\n4 5 6 "
      "average\n5 0 0 t0\n6 0 0 terminal1\n";
  CHECK(answer_of(read_game(box.write("g.ssg", nodes))) == Rational(3, 4));
  CHECK_CONTAINS(message_of<InputError>(
                     [&] { read_game(box.write("g.ssg", replaced(nodes, "3 4 6", "3 4 9"))); }),
                 "g.ssg:8:1: node 3 has an arc to 9");
}

TEST_CASE("files that were once refused give their answers") {
  const auto answer = [](const std::string& name, const std::string& property) {
    return answer_of(read_game(source_path("tests/data/faults/" + name), {.property = property}));
  };
  CHECK(answer("one-file.pexp", R"(P=? [ F "burst" ])") == Rational(7, 15));
  CHECK(answer("no-lab.tra", "P=? [ F v=6 ]") == Rational(1, 4));
  CHECK(answer("optional-variable.umb", "P=? [ F x=1 ]") == Rational(1, 4));
  CHECK(answer("separator.ssg", "") == Rational(1, 2));
}

TEST_CASE("every reader and writer keeps all initial states") {
  const Sandbox box;
  box.write("g.lab", "0=\"init\" 1=\"goal\"\n3: 0\n1: 0\n2: 1\n3: 0\n");
  const Game game = read_game(box.write("g.tra", "4 4\n0 0 1\n1 2 1\n2 2 1\n3 0 1\n"));
  for (const std::string name : {"a.tra", "b.umb", "c.drn"}) {
    CAPTURE(name);
    const Game held = read_game(write_game(game, box / name)[0]);
    CHECK(held.data().arena.initial_states == std::vector<State>{1, 3});
    CHECK(held.data().arena.labels.at("init") == std::vector<bool>{false, true, false, true});
  }
  write_game(game, box / "d.dot");
  CHECK_CONTAINS(box.read("d.dot"), "start -> 1;\n  start -> 3;\n");
}

TEST_CASE("faults in explicit files name their place and cause") {
  const Sandbox box;
  const auto fault = [&](const std::string& text) {
    return message_of<InputError>([&] { read_game(box.write("g.tra", text)); });
  };
  box.write("g.lab", game_labels);
  CHECK_CONTAINS(fault(game_rows.substr(0, game_rows.size() - 10)),
                 "g.tra:6:1: the header promises 5 transitions, but the file has 4");
  CHECK_CONTAINS(fault(replaced(game_rows, "0.25", "-0.25")),
                 "g.tra:2:9: in state 0, the probability '-0.25' is negative");
  CHECK_CONTAINS(fault(replaced(game_rows, "0.25", "0,25")), "g.tra:2:9:");
  CHECK_CONTAINS(fault(replaced(game_rows, "0.25", "0.2502")),
                 "g.tra:2:1: in state 0, the probabilities sum to 1.0002");
  CHECK_CONTAINS(fault(replaced(game_rows, "0:1 1", "0:0 1")),
                 "g.tra:4:1: state 0 belongs to two players");
  CHECK_CONTAINS(fault(replaced(game_rows, "0:1 1", "0:1 2")), "no choice 1");
  CHECK_CONTAINS(fault(replaced(game_rows, "3:2 4", "3:2 5")),
                 "g.tra:1:1: the header promises 5 choices");
  CHECK_CONTAINS(fault(replaced(game_rows, "3:2", "2:2")), "there is no state 2");
  CHECK_CONTAINS(fault(replaced(game_rows, "3:2", "40000000:2")),
                 "the header promises 40,000,000 states");
  CHECK_CONTAINS(fault(replaced(game_rows, "3:2", "4000000000:2")), "--max-states");
}

TEST_CASE("no truncated or damaged archive passes for a game") {
  const Sandbox box;
  for (const std::string name : {"g.prism.gz", "g.tra.xz", "g.umb"}) {
    write_game(game_of("random states=30"), box / name);
    const std::string whole = box.read(name);
    // A tar archive ends in padding that holds nothing.
    const std::size_t needed = name == "g.umb" ? whole.find_last_not_of('\0') : whole.size();
    for (std::size_t size = 0; size < needed; size += 37) {
      CAPTURE(name, size);
      REQUIRE_THROWS_AS(read_game(box.write(name, whole.substr(0, size))), InputError);
    }
  }
  write_game(game_of("random states=30"), box / "g.prism.gz");
  std::string damaged = box.read("g.prism.gz");
  damaged[damaged.size() - 6] ^= 1;
  CHECK_CONTAINS(message_of<InputError>([&] { read_game(box.write("g.prism.gz", damaged)); }),
                 "damaged");
}

}  // namespace ssggen::test
