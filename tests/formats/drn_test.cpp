#include "tests/helpers/answers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/saved_texts.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

// "retry" wins with 1/3 and loses with 1/6 a round, so with 2/3 in all. The other wins with 1/4.
const std::string bets = R"(// Two bets
@type: MDP
@value_type: rational
@parameters

@placeholders
$0 : 1/3
@reward_models
cost time
@nr_states
3
@nr_choices
4
@model
state 0 [1, 0] init
//[x=0]
	action retry [2, 1/2]
		0 : 0.5
		1 : $0
		2 : 1/6
	action 1 [0, 0]
		1 : 0.25
		2 : 7.5e-1
state 1 [0, 0] won "x = 1"
	action __NOLABEL__ [0, 0]
		1 : 1
state 2
		2 : 1
)";

Game asked(const std::string& bytes, const std::string& property = R"(Pmax=? [F "won"])") {
  return read_game_from(bytes, "-", {.property = property});
}

/// The same moves and targets, all in one player's hands.
Game owned_by(const Game& game, Player owner) {
  GameBuilder builder;
  for (const State state : game.states()) {
    game.is_target(state) ? builder.add_target() : builder.add_state(owner);
    for (const Action action : game.actions(state)) {
      std::vector<GameBuilder::Outcome> outcomes;
      for (const Transition transition : game.transitions(action))
        outcomes.push_back({game.successor(transition), game.probability(transition)});
      builder.add_action(state, outcomes);
    }
  }
  return builder.build(game.initial_state());
}

}  // namespace

TEST_CASE("a drn file is read with its labels and names, however it is saved") {
  const Game game = asked(bets);
  CHECK(answer_of(game) == Rational(2, 3));
  CHECK(answer_of(asked(bets, R"(Pmin=? [F "won"])")) == Rational(1, 4));
  CHECK(asked(bets, R"(Pmax=? [F "x = 1"])") == game);
  CHECK(game.action_label(0) == "retry");
  CHECK(game.action_label(1).empty());
  CHECK(game.action_label(2).empty());
  for (const std::string& saved : as_people_save(bets, "//")) CHECK(asked(saved) == game);

  const Sandbox box;
  box.write("b.drn", bets);
  CHECK(value_in(box.run(
            R"(tar czf - b.drn | ssggen solve - --property 'Pmin=? [F "won"]' --json)")) == 0.25);
}

TEST_CASE("faults in a drn file name their place and cause") {
  const std::vector<std::array<std::string, 3>> cases = {
      {"MDP", "CTMC", "2:1: continuous-time models are not supported"},
      {"MDP", "Markov Automaton", "continuous-time models are not supported"},
      {"MDP", "POMDP", "partially observable models are not supported"},
      {"rational", "double-interval", "interval models are not supported"},
      {"0.25", "[0.2, 0.3]", "interval models are not supported"},
      {"@parameters\n", "@parameters\np q", "parametric models are not supported"},
      {"MDP", "DTMC", "state 0 has several actions"},
      {"@type: MDP\n", "", "@type must come before @model"},
      {"\n3\n", "\n4\n", "promises 4 states, but the file has 3"},
      {"\n3\n", "\n2\n", "20:3: there is no state 2"},
      {"\n3\n", "\n4000000000\n", "--max-states"},
      {"\n4\n", "\n5\n", "promises 5 choices, but the file has 4"},
      {"state 1", "state 2", "expected state 1"},
      {"1 : $0", "1 : $1", "'$1' is not among the @placeholders"},
      {"0.25", "0.2", "the probabilities sum to 0.95"},
      {"[1, 0]", "[1, 0", "expected ']'"},
      {" init", "", "no state has the label \"init\""}};
  for (const auto& fault : cases) {
    CHECK_CONTAINS(message_of<InputError>([&] { asked(replaced(bets, fault[0], fault[1])); }),
                   fault[2]);
  }
  const std::string uncounted = replaced(bets, "@nr_choices\n4\n", "");
  for (std::size_t size = 0; size + 1 < uncounted.size(); ++size)
    CHECK_THROWS_AS(asked(uncounted.substr(0, size)), InputError);
}

TEST_CASE("a game of one player keeps its answer in drn") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    for (const Player owner : {Player::maximizer, Player::minimizer}) {
      CAPTURE(seed, owner);
      const Game game = owned_by(small_game(seed), owner);
      CHECK(brute_force_values(read_game(write_game(game, box / "g.drn")[0])) ==
            brute_force_values(game));
    }
  }
  const std::vector<std::tuple<std::string, std::string, Rational>> cases = {
      {R"(Pmin=? [F "won"])", R"(Pmin=? [ F "target" ])", {1, 4}},
      {R"(Pmax=? [G !"won"])", R"(Pmax=? [ G !"target" ])", {3, 4}},
      {R"(Pmin=? [G !"won"])", R"(Pmin=? [ G !"target" ])", {1, 3}},
      {R"(Pmin=? [false U "won"])", R"(Pmax=? [ F "target" ])", 0},
      {"Pmax=? [F false]", "Pmax=? [ F false ]", 0},
      {"Pmax=? [G true]", "Pmax=? [ G true ]", 1}};
  for (const auto& [property, written, answer] : cases) {
    write_game(asked(bets, property), box / "g.drn");
    CHECK(box.read("g.props") == written + "\n");
    CHECK(answer_of(read_game(box / "g.drn")) == answer);
  }
}

TEST_CASE("a chain is written as a DTMC, with exact probabilities") {
  const Sandbox box;
  write_game(
      model_of("dtmc module m s:[0..1]; [] s=0 -> 1/3:(s'=1) + 2/3:true; endmodule", "P=? [F s=1]"),
      box / "c.drn");
  CHECK(box.read("c.drn") ==
        "@type: DTMC\n@parameters\n\n@reward_models\n\n@nr_states\n2\n@nr_choices\n2\n@model\n"
        "state 0 init\n\taction 0\n\t\t0 : 2/3\n\t\t1 : 1/3\n"
        "state 1 target\n\taction 0\n\t\t1 : 1\n");
  CHECK(box.read("c.props") == "P=? [ F \"target\" ]\n");
}

TEST_CASE("a game of two players is refused in drn before anything is written") {
  const Sandbox box;
  for (const std::string output : {"g.drn", "- --format drn"}) {
    const RunResult refused = box.run("ssggen --states 50 --seed 1 -o " + output);
    CHECK(refused.status == 2);
    CHECK_CONTAINS(refused.err, "both players of this game have a choice");
    CHECK(refused.out.empty());
    CHECK(box.list().empty());
  }
}

TEST_CASE("drn serves convert, a corpus and the shrinking of a failure") {
  const Sandbox box;
  box.write("c.yaml",
            "formats: [explicit, drn]\ngames:\n- {preset: random, states: 12, minimizer-share: [0, "
            "1]}\n");
  const auto rows =
      rows_of(box.run("ssggen corpus c.yaml -o c >&2 && ssggen solve c --exact --json"));
  REQUIRE(rows.size() == 4);
  CHECK(rows[0].at("exact") == rows[1].at("exact"));
  CHECK(rows[2].at("exact") == rows[3].at("exact"));
  CHECK(rows[3].at("property") == R"(Pmin=? [ F "target" ])");
  CHECK(box.run("ssggen test c --solver 'ssggen solve {model} --props {props}'").status == 0);

  // The second conversion replaces the first one's .props, which is ssggen's own.
  CHECK(box.run("for g in c/*.tra; do ssggen convert $g -o g.drn || exit; done").status == 0);
  CHECK(rows_of(box.run("ssggen solve g.drn --exact --json"))[0].at("exact") ==
        rows[3].at("exact"));

  // This solver maximises whatever it is asked.
  box.write("max.sh", R"(ssggen solve $1 --property 'Pmax=? [ F "target" ]')");
  const RunResult tested = box.run(
      "ssggen corpus c.yaml --format drn -o d && ssggen test d --solver 'sh max.sh {model}' -o "
      "bugs");
  CHECK(tested.status == 1);
  CHECK_CONTAINS(box.run("cat bugs/*/README.txt").out, R"(property  Pmin=? [ F "target" ])");
}

}  // namespace ssggen::test
