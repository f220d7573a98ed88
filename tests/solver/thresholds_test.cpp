#include <fmt/format.h>

#include "ssggen/solve.hpp"
#include "support/numbers.hpp"
#include "tests/helpers/models.hpp"
#include "tests/helpers/sandbox.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {
namespace {

/// With every state initial, so that none is dropped and all keep their numbers.
std::string text_of(const Game& game) {
  const Sandbox box;
  write_game(game, box / "g.prism");
  std::string text = box.read("g.prism");
  const std::size_t start = text.find(" init ");
  return text.erase(start, text.find(';', start) - start) +
         fmt::format("init s<{} endinit\n", game.state_count());
}

std::optional<bool> holds(const std::string& model, const std::string& property,
                          const std::string& algorithm = "auto") {
  return solve(model_of(model, property), {.algorithm = algorithm}).holds;
}

}  // namespace

TEST_CASE("a threshold is decided rightly at the value, and a hair beside it") {
  const Rational hair = 1 / Rational(power_of_ten(60));
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const Game game = small_game(seed, 5, seed % 2 == 0 ? Odds::plain : Odds::extreme);
    const std::string model = text_of(game);
    const auto state = static_cast<State>(seed % game.state_count());
    const Rational value = brute_force_values(game)[state];
    const std::string algorithm = seed % 4 == 0 ? "vi" : "auto";
    for (const Rational& bound :
         std::vector<Rational>{value, value - hair, value + hair, 0, 1, {1, 3}}) {
      if (bound < 0 || bound > 1) continue;
      CAPTURE(seed, value.get_str(), bound.get_str());
      const auto ask = [&](const char* head, const Rational& limit, const char* path) {
        return holds(
            model,
            fmt::format("filter(state, {}{} [ {} ], s={})", head, limit.get_str(), path, state),
            algorithm);
      };
      CHECK(ask("<<1>> P>=", bound, R"(F "target")") == (value >= bound));
      CHECK(ask("<<1>> P>", bound, R"(F "target")") == (value > bound));
      CHECK(ask("<<2>> P<", bound, R"(F "target")") == (value < bound));
      CHECK(ask("<<1>> P<=", 1 - bound, R"(G !"target")") == (value >= bound));
    }
  }
}

TEST_CASE("the graph decides the bounds 0 and 1, however near the value is") {
  const std::string model = R"(dtmc module m s : [0..2];
    [] s=0 -> 1e-400:(s'=1) + 1-1e-400:(s'=2); [] s>0 -> true; endmodule)";
  CHECK(holds(model, "P>0 [ F s=1 ]") == true);
  CHECK(holds(model, "P<=0 [ F s=1 ]") == false);
  CHECK(holds(model, "P>=1 [ F s=2 ]") == false);
  CHECK(holds(model, "P<1 [ G s!=1 ]", "vi") == true);
  CHECK(holds(model, "P>=1 [ F s>0 ]", "vi") == true);
}

TEST_CASE("several initial states give the least and the greatest value") {
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const Game game = small_game(seed);
    const std::vector<Rational> values = brute_force_values(game);
    const auto [least, greatest] = std::minmax_element(values.begin() + 1, values.end() - 2);
    if (game.state_count() < 5) continue;
    CAPTURE(seed);
    const std::string model = text_of(game);
    const auto filtered = [&](const char* kind, const char* query) {
      return model_of(
          model, fmt::format("filter({}, {}, s>0 & s<{})", kind, query, game.state_count() - 2));
    };
    const char* const reach = R"(<<1>> Pmax=? [ F "target" ])";
    const Solution range = solve(filtered("range", reach), {.exact = true});
    CHECK(range.exact == *least);
    CHECK(range.value_max == nearest_double(*greatest));
    CHECK(solve(filtered("min", R"(<<2>> Pmax=? [ G !"target" ])"), {.exact = true}).exact ==
          1 - *greatest);
    for (const char* algorithm : {"auto", "bvi", "ovi", "wp", "si"}) {
      const Solution most = solve(filtered("max", reach), {.algorithm = algorithm});
      CHECK((most.lower <= *greatest && *greatest <= most.upper));
      CHECK(most.upper - most.lower <= 1.001e-6);
      CHECK_FALSE(most.value_max);
    }
    const Game proved = filtered("max", reach);
    const Solution proof = solve(proved, {.exact = true, .certificate = true});
    CHECK(proved_answer(proved, proof.certificate.value()) == std::pair(*greatest, *greatest));
  }
}

}  // namespace ssggen::test
