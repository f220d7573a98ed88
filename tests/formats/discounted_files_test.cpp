#include "core/game_data.hpp"
#include "formats/model_type.hpp"
#include "ssggen/solve.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/naive_discount.hpp"
#include "tests/helpers/saved_texts.hpp"

namespace ssggen::test {
namespace {

const std::string two_discounts = R"(digraph G {
  a [name="a", player=0];
  b [name="b", player=1];
  c [name="c", player=-1];
  a -> a [weight=1, discount=0.5];
  a -> b [label="go", weight=3, discount=0.9];
  b -> c [weight=-1, discount=0.25];
  c -> a [probability=0.5];
  c -> b [probability=0.5];
}
)";

Game ggg_of(const std::string& text) { return read_game_from(text, "g.dot", {}); }

Rational exact_value_of(const Game& game) { return solve(game, {.exact = true}).exact.value(); }

}  // namespace

TEST_CASE("a file of Game Graph Gym has a discount for each edge") {
  // a = 3 + 0.9 b and b = -1 + (a + b) / 8.
  const Rational a(138, 61);
  const Rational b(-50, 61);
  CHECK(exact_value_of(ggg_of(two_discounts)) == a);
  CHECK(exact_value_of(ggg_of(replaced(two_discounts, "{\n", "{ b;"))) == b);
  CHECK(exact_value_of(ggg_of(replaced(two_discounts, "{\n", "{ c;"))) == (a + b) / 2);
  for (const std::string& saved : as_people_save(two_discounts, "//"))
    CHECK(ggg_of(saved) == ggg_of(two_discounts));
  CHECK(exact_value_of(
            ggg_of(R"(/* Defaults, chains and chance behind chance. */ strict DiGraph "a game" {
    rankdir=LR; graph [label=<<b>x</b>>]
    node [player="0"] "a"
    subgraph odd { node [player=1] b }
    { node [player=-1] c d }
    edge [discount="9e-1"]
    a -> a [weight=1][discount=.5]  a:e -> b [weight=3]
    b -> c [weight=-1; discount=0.25 label="\"}"]
    edge [discount=0]
    c -> d -> {a b} [probability=0.5] c -> a, b [probability=0.1] {c} -> {a; b} [probability=0.25]
  })")) == a);
}

TEST_CASE("a fault in a file of Game Graph Gym is named with its place") {
  for (const auto& [from, to, message] :
       std::vector<std::tuple<std::string, std::string, std::string>>{
           {"discount=0.9", "discount=1", "g.dot:6:5: a discount must be above 0 and below 1"},
           {", discount=0.9", "", "g.dot:6:5: this edge has no 'discount'"},
           {"weight=3", "weight=three", "the weight 'three' is no number"},
           {"player=1", "player=2", "g.dot:3:23: a player is 0, 1, or -1"},
           {"c -> a [probability=0.5", "c -> a [probability=0.4", "sum to 0.9"},
           {"c -> a", "c -> c", "a cycle of chance vertices"},
           {"b -> c", "a -> c", "no edge leaves the vertex 'b'"},
           {"}", "", "the file ends"},
           {"player", "shape", "it is a drawing"},
           {"player=0", "player=0, weight=1", "mean-payoff games"}})
    CHECK_CONTAINS(message_of<InputError>(
                       [&, from = from, to = to] { ggg_of(replaced(two_discounts, from, to)); }),
                   message);
}

TEST_CASE("a solver is not judged by another property than that of its file") {
  const Sandbox box;
  box.write("one.dot", "digraph { a [player=0]; a -> a [weight=1, discount=0.9] }");
  box.write("two.dot", replaced(two_discounts, "weight=1,", "wieght=1,"));
  const std::string other = " --property 'Rmax=? [ Cdiscount=0.5 ]'";
  CHECK_CONTAINS(box.run("ssggen convert one.dot -o a.npz && ssggen test one.dot a.npz --solver "
                         "'ssggen solve {model}'" +
                         other)
                     .out,
                 "2 ok");
  CHECK_CONTAINS(box.run("ssggen solve two.dot" + other).err, "ask it for [ Cdiscount=0.9 ]");
  CHECK_CONTAINS(box.run("ssggen solve two.dot").err, "two.dot:5:5: this edge has no 'weight'");
}

TEST_CASE("every format keeps a discounted game's value exactly") {
  const Sandbox box;
  for (std::uint64_t seed = 1; seed < 120; ++seed) {
    if (seed % 7 == 0) continue;
    const Game game = small_discounted_game(seed);
    const Rational value = brute_force_discounted(game)[game.initial_state()];
    std::vector<std::pair<std::string, WriteOptions>> ways = {{"g.prism", {}},
                                                              {"g.tra", {}},
                                                              {"g.umb", {}},
                                                              {"r.umb", {.rationals = true}},
                                                              {"g.dot", {.format = "ggg"}}};
    if (first_choice_of(game, Player::maximizer) == none ||
        first_choice_of(game, Player::minimizer) == none)
      ways.insert(ways.end(), {{"m.drn", {}},
                               {"a.npz", {}},
                               {"q.npz", {.dialect = "quantecon"}},
                               {"s.npz", {.dialect = "sparse"}}});
    for (const auto& way : ways) {
      CAPTURE(seed, way.first);
      write_game(game, box / way.first, way.second);
      CHECK(exact_value_of(read_game(box / way.first)) == value);
    }
  }
}

TEST_CASE("the discounts of edges come back when the game is written") {
  const Sandbox box;
  write_game(ggg_of(two_discounts), box / "g.dot", {.format = "ggg"});
  CHECK(read_game(box / "g.dot") == ggg_of(two_discounts));
  CHECK_CONTAINS(box.read("g.dot"), "weight=-1, discount=0.25");
}

TEST_CASE("a .dot is a drawing as an output, and in a folder unless it has players") {
  const Sandbox box;
  box.write("set/game.dot", two_discounts);
  // It is another model's.
  box.write("set/game.props", "Pmax=? [ F true ]");
  REQUIRE(
      box.run("ssggen convert set/game.dot -o set/drawing.dot && echo PK > set/other.npz").status ==
      0);
  const RunResult solved = box.run("ssggen solve set --json --exact");
  CHECK(solved.status == 0);
  REQUIRE(rows_of(solved).size() == 1);
  CHECK(rows_of(solved)[0].at("exact") == "138/61");
  CHECK_CONTAINS(box.run("ssggen --preset random --format ggg -o g.dot").err,
                 "discounted rewards only");
}

TEST_CASE("arrays hold reachability as a total reward") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Game whole = small_game(seed);
    const Player idle = seed % 2 == 0 ? Player::minimizer : Player::maximizer;
    const Game game =
        with_strategy(whole, idle, std::vector<std::uint32_t>(whole.state_count(), 0));
    write_game(game, box / "g.npz", {.dialect = "sparse"});
    CHECK(exact_value_of(read_game(box / "g.npz")) ==
          brute_force_values(game)[game.initial_state()]);
  }
}

TEST_CASE("the commands take discounted games") {
  const Sandbox box;
  const RunResult made = box.run(R"(set -e
    ssggen --preset randommec --states 60 --rewards -9..3 --discount 0.9 --seed 1 -o g.prism
    ssggen solve g.prism --certificate proof.csv --values values.csv
    ssggen verify g.prism --certificate proof.csv --strategies
    ssggen validate g.prism 2> warnings; test ! -s warnings
    ssggen analyze g.prism --hardness; ssggen classify g.prism
    ssggen compare g.prism --algorithms auto,bvi,si
    printf 'seed: 1\nformats: [prism, explicit, ggg]\ngames:\n- {preset: [random, planted], states: 30, rewards: -9..3, discount: 0.9}\n' > c.yaml
    ssggen corpus c.yaml -o corpus
    ssggen test corpus --algorithm ovi)");
  CAPTURE(made.err);
  REQUIRE(made.status == 0);
  CHECK_CONTAINS(made.out, "6 games: 6 ok");
  const auto exact = [&](const std::string& steps) {
    return rows_of(
               box.run("ssggen transform g.prism " + steps +
                       " -o t.prism --force > /dev/null && ssggen solve t.prism --exact --json"))[0]
        .at("exact");
  };
  const Json value = rows_of(box.run("ssggen solve g.prism --exact --json"))[0].at("exact");
  for (const char* steps : {"--permute 1", "--fix max", "--around 0 --radius 1 --exact"})
    CHECK(exact(steps) == value);
  CHECK(exact("--stopping 0.5") ==
        rows_of(box.run(
            "ssggen solve g.prism --exact --json --property '<<1>> Rmax=? [ Cdiscount=0.45 ]'"))[0]
            .at("exact"));
  for (const auto& [command, message] : std::vector<std::pair<std::string, std::string>>{
           {"transform g.prism --condon -o c.prism", "takes no discount"},
           {"--rewards -1..1", "a negative reward needs a discount"},
           {"--discount 0.9", "add --rewards"},
           {"--rewards 1 --discount 1", "above 0 and below 1"},
           {"--rewards 1 --discount 0.9 --objective F", "contradict"},
           {"convert g.prism -o a.npz", "both players"}}) {
    const RunResult refused = box.run("ssggen " + command);
    CHECK(refused.status == 2);
    CHECK_CONTAINS(refused.err, message);
  }
}

}  // namespace ssggen::test
