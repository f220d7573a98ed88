#include "harness/judging/states.hpp"
#include "tests/helpers/answers.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// Its values are 0.7, 0.7, 0 and 1. The second actions of states 0 and 1 tie with the best exit.
void write_circling(const Sandbox& box) {
  box.write("g.prism", file_text(source_path("tests/data/faults/circling-strategy.prism")));
}

/// The verdict and detail for a solver that prints `result` and writes `table`.
std::string verdict_on(const Sandbox& box, const std::string& table,
                       const std::string& result = "0.7", const std::string& flags = "") {
  box.write("table", table);
  box.write("s.sh", "cp table $1; echo " + result);
  const Json row = rows_of(
      box.run("ssggen test g.prism --solver 'sh s.sh {values}' --shrink 0 --json " + flags))[0];
  return row.at("verdict").get<std::string>() + ": " + row.at("detail").get<std::string>();
}

}  // namespace

TEST_CASE("a strategy is blamed exactly if brute force finds that it loses") {
  int blamed = 0;
  int other_than_ours = 0;
  for (std::uint64_t seed = 1; seed <= 400; ++seed) {
    CAPTURE(seed);
    const Game reaching = small_game(seed, 5);
    const Rules rules{.tolerance = 1e-12};
    const ReferenceSolution reference(seed % 2 == 0 ? reaching : avoiding(reaching), rules, {});
    Dice dice(seed);
    std::vector<std::uint32_t> actions = reference.solution.actions;
    std::vector<StateAnswers::Choice> choices;
    for (const State state : reaching.states()) {
      if (dice.between(0, 1) == 0)
        actions[state] = dice.between(0, reaching.actions(state).size() - 1);
      choices.push_back({state, std::to_string(actions[state])});
    }
    const std::vector<Rational> values = brute_force_values(reaching);
    const bool is_optimal =
        brute_force_values(with_strategy(reaching, Player::maximizer, actions)) == values &&
        brute_force_values(with_strategy(reaching, Player::minimizer, actions)) == values;
    CHECK(fault_in_strategy(choices, reference, rules).has_value() != is_optimal);
    blamed += is_optimal ? 0 : 1;
    other_than_ours += is_optimal && actions != reference.solution.actions ? 1 : 0;
  }
  CHECK(blamed > 30);
  CHECK(other_than_ours > 30);
}

TEST_CASE("each state's value and the strategy are judged") {
  const Sandbox box;
  write_circling(box);
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"state,value,action\n0,0.7,2\n1,0.7,1\n2,0,0\n3,1,0\n", "ok"},
      {"state,value,action\n0,0.7,1\n1,0.7,1\n2,0,0\n3,1,0\n",
       "wrong-strategy: from state 0, of value 0.7, Maximizer's strategy need never reach"},
      {"state,value,action\n0,0.7,2\n1,0.7,0\n2,0,0\n3,1,0\n",
       "wrong-strategy: Maximizer's strategy secures 0.5 in state 1, not 0.7"},
      {"state,value,action\n0,0.7,1\n1,0.5,1\n2,0,0\n3,1,0\n",
       "wrong-state: state 1 has 0.5, not 0.7"},
      {"state,value\n0,0.7\n1,nan\n2,0\n3,1\n", "wrong-state: state 1 has nan"},
      {"state,value\n0,0.7\n2,0\n3,1\n", "wrong-state: state 1 has no value"},
      {"state,value\n4,0.7\n", "wrong-state: it names a state 4"},
      {"state,action\n0,3\n", "wrong-strategy: state 0 has no action '3'"},
      {"state,action\n0,a2\n1,a2\n", "wrong-strategy"},
      {"state,action\n0,a3\n1,a2\n3,-1\n", "ok"},
      {"state,value,action\n0,,2\n1,,1\n", "ok"},
      {"\xef\xbb\xbfValue;State\r\n1;3\r\n0;2\r\n7/10;1\r\n0,7;0\r\n", "ok"},
      {"0,7e-1,2\n1,0.7,1\n2,0,0\n3,1,0", "ok"},
      {"0.7\n0.6\n0\n1\n", "wrong-state: state 1"},
      {"state,value\n0,high\n",
       "no-result: values.csv:2:1: expected the value of state 0, found 'high'"},
      {"state,probability\n0,0.7\n", "no-result: values.csv:1:1: there is no column 'value'"},
      {"", "no-result"}};
  for (const auto& [table, verdict] : cases) {
    CAPTURE(table);
    CHECK(verdict_on(box, table).substr(0, verdict.size()) == verdict);
  }
  CHECK(verdict_on(box, cases[0].first, "") == "ok: ");
  CHECK(verdict_on(box, cases[0].first, "0.7", "--result 'Val: (.*)'").starts_with("no-result"));
  box.write("table", "state,value,strategy\n0,0.7,1\n1,0.7,1\n2,0,0\n3,1,0\n");
  CHECK_CONTAINS(box.run("ssggen test g.prism --solver 'sh s.sh {values}'").err,
                 "{values} has no column 'action', so only the rest is judged");
  CHECK(verdict_on(box, cases[0].first, "0.6") == "wrong: off by 0.1");
  CHECK(verdict_on(box, cases[1].first, "0.7", "--judge values") == "ok: ");
  CHECK(verdict_on(box, cases[3].first, "0.7", "--judge result") == "ok: ");
  CHECK_CONTAINS(box.run("ssggen test g.prism --solver \"sh -c 'echo 0.7' {values}\"").out,
                 "it has not written the file {values}");
}

TEST_CASE("a definition says how to read a solver's own output") {
  const Sandbox box;
  write_circling(box);
  box.write("s.yaml",
            "command: sh {here}/s.sh {model}\nresult: 'Result: (\\S+)'\n"
            "values: {pattern: '^v (\\S+)$'}\n"
            "strategy: {arguments: '--export={output}', pattern: '^(\\d+)=(\\S+)'}\n");
  const auto test = [&](const std::string& values, const std::string& strategy) {
    box.write("s.sh", "printf 'v %s\\n' " + values + "; echo Result: 0.7; " + strategy);
    return box.run("ssggen test g.prism --solver s.yaml --shrink 0");
  };
  CHECK(test("0.7 0.7 0 1", "printf '0=2\\n1=1\\n' > ${2#*=}").status == 0);
  CHECK_CONTAINS(test("0.7 0.7 0 1", "printf '1=1\\n0=1\\n' > ${2#*=}").out, "1 wrong-strategy");
  CHECK_CONTAINS(test("0.7 0.7 1 1", "").out, "1 wrong-state");
  const RunResult without = test("0.7 0.7 0 1", "");
  CHECK(without.status == 0);
  CHECK_CONTAINS(without.err, "the pattern for 'strategy' finds nothing");
  box.write("s.yaml", "command: 'true'\nvalues: {arguments: x}\n");
  CHECK_CONTAINS(test("", "").err, "'values' needs a 'pattern'");
}

TEST_CASE("a relative tolerance sees an error in a tiny value") {
  const Sandbox box;
  box.write("g.tra", "3 4\n0 1 1e-40\n0 2 0." + std::string(40, '9') + "\n1 1 1\n2 2 1\n");
  box.write("g.lab", "0=\"init\" 1=\"target\"\n0: 0\n1: 1\n");
  const auto status = [&](const std::string& got, const std::string& flags) {
    return box.run("ssggen test g.tra --shrink 0 --solver 'sh -c \"echo " + got + "\"' " + flags)
        .status;
  };
  CHECK(status("2e-40", "") == 0);
  CHECK(status("2e-40", "--relative") == 1);
  CHECK(status("0", "--relative") == 1);
  CHECK(status("1.0000001e-40", "--relative") == 0);
}

TEST_CASE("a threshold is judged by its true or false") {
  const Sandbox box;
  const std::string fuzz =
      "ssggen fuzz --first 20 --runs 60 --without large --with thresholds --shrink 0 --json ";
  CHECK(box.run(fuzz + "--algorithm auto").status == 0);
  box.write("s.sh",
            "if grep -q '?' $2; then ssggen solve $1; else ssggen solve $1 --json | grep -q "
            "'\"holds\":true' && echo $YES || echo $NO; fi");
  const std::string solver = "--solver 'sh s.sh {model} {props}'";
  CHECK(box.run("YES=True NO=false " + fuzz + solver).status == 0);
  const auto rows = rows_of(box.run("YES=true NO=true " + fuzz + solver));
  for (const Json& row : rows) CHECK(row.at("detail") == "it says true");
}

}  // namespace ssggen::test
