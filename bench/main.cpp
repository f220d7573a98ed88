// ssggen_bench REFERENCE_LIST [SECTION...]
#include <fmt/format.h>

#include "bench/measure.hpp"
#include "support/text.hpp"

int main(int count, char** words) {
  using namespace ssggen;
  using namespace ssggen::bench;
  struct Section {
    std::string name;
    std::function<void()> run;
  };
  try {
    const std::filesystem::path list = count > 1 ? words[1] : "";
    const std::vector<Section> sections = {
        {"stages", bench_stages},
        {"million", bench_million},
        {"earlier", bench_earlier},
        {"rewards", bench_rewards},
        {"discount", bench_discount},
        {"blocks", bench_blocks},
        {"large", bench_large},
        {"bellman", bench_bellman_operator},
        {"iteration", bench_iteration},
        {"threads", bench_threads},
        {"fuzz", bench_fuzz},
        {"shrinking", bench_shrinking},
        {"features", bench_features},
        {"structured", bench_structured},
        {"geometry", bench_geometry},
        {"race", [&] { bench_race(list); }},
        {"hard", [&] { bench_hard(list.parent_path() / "hard/mdpmc.csv"); }},
        {"storm", [&] { bench_storm(list.parent_path() / "hard/mdpmc.csv"); }},
        {"qcomp", bench_qcomp},
        {"exploring", bench_exploring},
        {"jani", bench_jani},
        {"tie", bench_tie},
        {"friedmann", bench_friedmann},
        {"search", bench_search},
        {"references", [&] { bench_references(list); }},
        {"peer", [&] { bench_peer(list); }}};
    for (const std::string& name :
         count > 2 ? std::vector<std::string>(words + 2, words + count) : names_of(sections)) {
      named(sections, name, "section").run();
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
