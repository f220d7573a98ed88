// PRISM's explicit files in all their shapes, and Storm's dialect of them.
#include "core/game_data.hpp"
#include "formats/format_table.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/saved_texts.hpp"

namespace ssggen::test {
namespace {

// A fair walk on 0..3, which from state s reaches 3 with probability s/3.
const std::string walk_rows = "0 0 1\n1 0 0.5\n1 2 0.5\n2 1 0.5\n2 3 0.5\n3 3 1\n";
const std::string walk = "# Transitions (DTMC)\n4 6\n" + walk_rows;
const std::string walk_states = "# States\n(x)\n0:(0)\n1:(10)\n2:(20)\n3:(30)\n";
const std::string walk_labels = "# Labels\n0=\"init\" 1=\"won\"\n2: 0\n3: 1\n";
const std::string walk_rewards = "# Reward structure \"r\"\n# State rewards\n4 1\n1 5\n";

const std::string storm_mdp =
    "MDP\n0 0 1 0.25\n0 0 2 0.75\n0 3 1 0.5 bet\n0 3 2 0.5 bet\n1 0 1 1\n";
const std::string storm_labels = "#DECLARATION\ninit won\nunused\n#END\n0 init\n1 won won\n";

Game read_asking(const std::string& bytes, const std::string& name, const std::string& property) {
  return read_game_from(bytes, name, {.property = property});
}

std::string fault_in(const std::string& bytes, const std::string& property = "Pmax=? [F true]") {
  return message_of<InputError>([&] { read_asking(bytes, "g.pexp", property); });
}

}  // namespace

TEST_CASE("a combined file's sections come in any order, however it is saved") {
  const std::vector<std::string> orders = {walk + walk_states + walk_labels + walk_rewards,
                                           walk + walk_rewards + walk_labels + walk_states,
                                           walk_labels + walk + walk_states,
                                           walk_states + walk_rewards + walk + walk_labels};
  for (const std::string& text : orders) {
    for (const std::string& saved : as_people_save(text, "#")) {
      CAPTURE(saved);
      CHECK(answer_of(read_asking(saved, "-", R"(P=? [ F "won" & x=30 ])")) == Rational(2, 3));
    }
  }
  CHECK_CONTAINS(fault_in(walk + walk_states + replaced(walk_labels, "3: 1", "4: 1")),
                 "g.pexp:18:1: there is no state 4");
  CHECK_CONTAINS(fault_in(walk + walk_labels + walk_labels),
                 "g.pexp:13:1: the file has such a section");
  CHECK_CONTAINS(fault_in(walk_states + walk_labels), "no section \"# Transitions\"");
}

TEST_CASE("a comment is no section, and a combined file has no side files") {
  const Sandbox box;
  box.write("g.lab", walk_labels);
  const std::string text = "# States\n# Labels: see g.lab\n4 6\n# Transitions\n" + walk_rows;
  CHECK(answer_of(read_game(box.write("g.tra", text))) == Rational(2, 3));
  CHECK(read_game(box.write("g.pexp", text), {.property = "P=? [F true]"}).initial_state() == 0);
  CHECK(read_game(box / "g.pexp", {.labels = box / "g.lab"}).initial_state() == 2);
}

TEST_CASE("without labels the initial states are those of the dashed rows, or else state 0") {
  const Sandbox box;
  std::string warnings;
  const ReadOptions options{.property = "Pmax=? [ F true ]",
                            .on_warning = [&](const std::string& line) { warnings += line; }};
  const auto initial_states = [&](const std::string& text) {
    return read_game(box.write("g.tra", text), options).data().arena.initial_states;
  };
  CHECK(initial_states("4 6\n- 2 -\n- 1 -\n" + walk_rows) == std::vector<State>{1, 2});
  CHECK(initial_states("2 2 2\n- - 1 -\n0 0 0 1\n1 0 0 1\n") == std::vector<State>{1});
  CHECK(warnings.empty());
  CHECK(initial_states(walk) == std::vector<State>{0});
  CHECK_CONTAINS(warnings, "g.lab, so state 0 is initial");
  CHECK(fault_in("4 6\n- 2 -\n" + walk_rows + walk_labels).empty());
  CHECK_CONTAINS(fault_in("4 6\n- 1 -\n" + walk_rows + walk_labels), "not those of the '-' rows");
  CHECK_CONTAINS(fault_in(walk + replaced(walk_labels, "2: 0\n", "")), "no state has the label");
}

TEST_CASE("rows without probabilities are an MDP's sure moves") {
  const std::string system =
      "3 4 4\n0 0 1 left\n0 1 2\n1 0 1\n2 0 2\n# States\n(x)\n0:(0)\n1:(1)\n2:(2)\n";
  CHECK(answer_of(read_asking(system, "g.pexp", "Pmax=? [F x=2]")) == 1);
  CHECK(answer_of(read_asking(system, "g.pexp", "Pmin=? [F x=2]")) == 0);
  CHECK_CONTAINS(fault_in("2 2 3\n0 0 0\n0 0 1 0.5\n1 0 1 1\n"), "expected a probability");
}

TEST_CASE("Storm's dialect of explicit files is read, however it is saved") {
  const Sandbox box;
  const auto answer = [&](const std::string& property) {
    return answer_of(read_game(box / "g.tra", {.property = property}));
  };
  box.write("g.lab", storm_labels);
  for (const std::string& saved : as_people_save(storm_mdp, "#")) {
    box.write("g.tra", saved);
    CHECK(answer(R"(Pmax=? [F "won"])") == Rational(1, 2));
    CHECK(format_of_content(saved, "-").name == "explicit");
  }
  for (const std::string& saved : as_people_save(storm_labels, "#")) {
    box.write("g.lab", saved);
    CHECK(answer(R"(Pmin=? [F "won" | "unused"])") == Rational(1, 4));
  }
  CHECK(answer(R"(Pmax=? [F "deadlock"])") == Rational(3, 4));
  box.write("g.tra", "dtmc\n" + walk_rows);
  box.write("g.lab", "#DECLARATION\ninit won\n#END\n1 init\n3 won\n");
  CHECK(answer("") == Rational(1, 3));
  CHECK(format_of_content("mdp\nmodule m endmodule", "-").name == "prism");

  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"#DECLARATION\ninit\n#END\n0 init won\n", "g.lab:4:8: the label 'won' is not declared"},
           {"#DECLARATION\ninit\n0 init\n", "expected #END"},
           {"#DECLARATION\ninit\n#END\n4 init\n", "there is no state 4"}}) {
    box.write("g.lab", text);
    CHECK_CONTAINS(message_of<InputError>([&] { answer(""); }), cause);
  }
  CHECK_CONTAINS(fault_in("dtmc\n0 40000000 1\n"), "40,000,001 states, but the rows");
}

TEST_CASE("explicit models of other types are refused by name") {
  CHECK_CONTAINS(fault_in("ctmc\n0 0 1\n"), "continuous-time models are not supported");
  CHECK_CONTAINS(fault_in("ma\n0 a\n* 0 1\n"), "continuous-time models are not supported");
  CHECK_CONTAINS(fault_in("1 1 1 1\n- - 0 - 0\n0 0 0 1 0\n"),
                 "observable models are not supported");
  CHECK_CONTAINS(fault_in("1 1\n0 0 [1,1]\n"), "interval models are not supported");
  CHECK_CONTAINS(fault_in(replaced(walk, "DTMC", "CTMC")), "CTMC models are not supported");
}

}  // namespace ssggen::test
