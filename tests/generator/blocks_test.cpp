#include "core/game_data.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "core/random.hpp"
#include "ssggen/formats.hpp"
#include "ssggen/solve.hpp"
#include "support/hash.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/naive.hpp"
#include "tests/helpers/recipes.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

TEST_CASE("a game of blocks has its states, all reachable, and its planted values or its SCCs") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const std::uint64_t states = 100 + 7 * seed;
    const std::string size = fmt::format(" states={} block-size={}", states, 20 + seed);
    CAPTURE(seed, size);
    const GeneratedGame planted = generate(recipe_of("planted tie-share=0.5" + size), seed);
    CHECK_FALSE(verify_strategies(planted.game, planted.certificate.value()));
    CHECK(planted.value == planted.certificate.value().lower(0));
    const Game chain = game_of("randomscc scc-size=3..5 sinks=1 targets=1" + size, seed);
    const StateGroups sccs = find_sccs(chain.data().graph, {});
    std::uint64_t absorbing = 0;
    for (const std::uint32_t scc : sccs.groups()) {
      absorbing += sccs[scc].size() == 1 ? 1 : 0;
      CHECK((sccs[scc].size() != 2 && sccs[scc].size() <= 5));
    }
    CHECK(absorbing == 2 * ((states - 1) / (20 + seed) + 1));
    for (const Game& game : {planted.game, chain}) {
      CHECK(game.state_count() == states);
      CHECK(reachable_states(game).size() == states);
    }
  }
  CHECK(game_of("planted states=50 block-size=50", 3) == game_of("planted states=50", 3));
}

TEST_CASE("blocks that are written one by one make the file of the whole game") {
  const Sandbox box;
  for (const std::string preset : {"planted", "randomscc"}) {
    const Game whole = game_of(preset + " states=30001 block-size=9000", 5);
    for (const std::string ending : {".prism", ".tra.gz", ".umb"}) {
      CAPTURE(preset, ending);
      const std::string make =
          "ssggen --preset " + preset + " --states 30001 --block-size 9000 --seed 5 --force";
      const RunResult made = box.run(
          fmt::format("{0} -o g{1} --certificate c.csv && ssggen verify g{1} --certificate c.csv "
                      "--strategies && "
                      "{0} -o one{1} --threads 1 && {0} -o g{1} --threads 3 && cmp g{1} one{1}",
                      make, ending));
      CAPTURE(made.err);
      CHECK(made.status == 0);
      CHECK(read_game(box / ("g" + ending)) == whole);
    }
  }
  // The file's first line makes it again, also into a pipe.
  CHECK(box.run("$(head -1 g.prism | sed 's/.*: //') -o - | cmp - g.prism").status == 0);
}

TEST_CASE("blocks keep their games") {
  const Sandbox box;
  const RunResult made = box.run(
      "for p in planted randomscc; do ssggen --preset $p --states 1000 --block-size 300 --seed 1 "
      "--format explicit -o -; done");
  CHECK(hash_text(made.out) == 0x654d21b3e26c8509);
}

TEST_CASE("what blocks cannot do is refused, with the cause") {
  const Sandbox box;
  for (const auto& [flags, cause] :
       {std::pair("--block-size 100", "--block-size has no meaning for the guideline random"),
        {"--preset randomscc --block-size 100 --scc-size 200", "here of 100 states"},
        {"--preset planted --states 4G", "add --block-size"},
        {"--preset planted --states 4G --block-size 1M --format umb",
         "the format umb needs all blocks at once"},
        {"--preset planted --block-size 100 --model-type mdp", "an MDP has one player"}}) {
    const RunResult outcome = box.run(std::string("ssggen ") + flags);
    CHECK(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, cause);
  }
  CHECK(box.list().empty());
}

TEST_CASE("draws without division are those of Boost") {
  Random random(7);
  boost::random::mt19937_64 engine(7);
  for (std::uint64_t turn = 0; turn < 300'000; ++turn) {
    // Counts of all lengths, and many near 2^32, where the shortcut often does not apply.
    const std::uint64_t spread =
        turn % 2 == 0 ? mix(1, turn) >> (turn / 2 % 64) : 0xffff'ffff - turn % 1000 * (turn % 7);
    const std::uint64_t low = std::min(turn % 5, ~spread);
    if (random.between(low, low + spread) !=
        boost::random::uniform_int_distribution<std::uint64_t>(low, low + spread)(engine))
      FAIL(turn);
  }
  CHECK(random.between(0, ~std::uint64_t{0}) == engine());
}

}  // namespace ssggen::test
