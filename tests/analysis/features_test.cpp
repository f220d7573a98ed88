#include "ssggen/features.hpp"

#include "report/axis.hpp"
#include "support/statistics.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/reference.hpp"

namespace ssggen::test {

TEST_CASE("every reference game loads with its published features") {
  for_each_reference_game([](const Game& game, const Expected& expected) {
    const Features features = analyze(game);
    for (const std::string& key : Features::keys()) {
      if (expected(key).empty()) continue;
      CAPTURE(key, features[key], expected(key));
      // The published probabilities are products of doubles.
      CHECK(std::abs(features[key] - std::stod(expected(key))) <= 1e-15 * features[key]);
    }
  });
}

TEST_CASE("the features of mulmec are those of its definition") {
  const Features features = analyze(game_of("mulmec size=6"));
  const std::vector<std::pair<std::string, double>> expected = {
      {"states", 20},
      {"sinks_pct", 5},
      {"unknown_pct", 90},
      {"min_states_pct", 30},
      {"max_actions", 2},
      {"avg_actions", 38.0 / 20},
      {"probabilistic_actions_pct", 1800.0 / 38},
      {"max_transitions", 2},
      {"avg_transitions", 56.0 / 38},
      {"smallest_probability", 0.4},
      {"mecs", 6},
      {"biggest_mec_pct", 15},
      {"avg_mec_pct", 15},
      {"sccs", 8},
      {"biggest_scc_pct", 15},
      {"avg_scc_pct", 12.5},
      {"scc_depth", 7},
      {"nonsingleton_sccs", 6},
      {"smallest_nonsingleton_scc", 3},
      {"avg_nonsingleton_scc_pct", 15}};
  for (const auto& [key, value] : expected) {
    CAPTURE(key);
    CHECK(features[key] == value);
  }
}

TEST_CASE("paper-random matches the medians of the paper's set") {
  const auto path = source_path("../shared/data/paper-random-features.csv");
  if (skipped_without("../shared/data", !std::filesystem::exists(path))) return;
  std::vector<Features> drawn;
  for (std::uint64_t seed = 0; seed < 31; ++seed)
    drawn.push_back(analyze(game_of("paper-random", seed)));
  const CsvTable published(Source::read(path), "feature");
  for (const auto& row : published.rows()) {
    const std::string key = published.cell(row, "feature");
    if (key.find("mec") != std::string::npos) continue;
    std::vector<double> values;
    values.reserve(drawn.size());
    for (const Features& features : drawn) values.push_back(features[key]);
    CAPTURE(key, summarise(values).median);
    CHECK(std::abs(summarise(values).median / std::stod(published.cell(row, "median")) - 1) <=
          0.15);
  }
}

TEST_CASE("the default randomscc has dozens of SCCs") {
  for (const char* states : {"1000", "10000", "100000"}) {
    const double count =
        analyze(game_of(std::string("randomscc states=") + states))["nonsingleton_sccs"];
    CHECK((count >= 24 && count <= 60));
  }
}

TEST_CASE("percentiles interpolate") {
  const Summary summary = summarise({40, 0, 20, 10, 130});
  CHECK(summary.p10 == 4);
  CHECK(summary.p25 == 10);
  CHECK(summary.median == 20);
  CHECK(std::abs(summary.p90 - 94) < 1e-12);
  CHECK(summary.mean == 40);
}

TEST_CASE("axes are logarithmic where values spread, and keep a place for 0") {
  CHECK_FALSE(Axis::fitting({0, 3, 47}).is_logarithmic());
  const Axis axis = Axis::fitting({0, 1, 1000});
  REQUIRE(axis.is_logarithmic());
  CHECK(axis.position(0) == 0);
  CHECK(axis.position(10) == 0.5);
  CHECK(axis.ticks().back().label == "1k");
}

}  // namespace ssggen::test
