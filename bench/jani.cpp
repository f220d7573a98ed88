// The same models from their two files.
#include "bench/measure.hpp"
#include "sets/instances.hpp"
#include "support/statistics.hpp"
#include "support/text.hpp"

namespace ssggen::bench {

void bench_jani() {
  const auto folder = path_from("QVBS", "the repository ahartmanns/qcomp");
  if (!folder) return;
  print_head(
      "QVBS's MDPs and chains of up to 500,000 states, from file to the answers of all properties, "
      "on one thread.",
      {"Instance", "From PRISM, s", "From JANI, s", "Ratio"});
  std::vector<double> ratios;
  for (ModelInstance& original :
       list_games({*folder / "benchmarks/dtmc", *folder / "benchmarks/mdp"},
                  {.property = "all", .max_states = 500'000})) {
    ModelInstance translated = original;
    translated.path.replace_extension(".jani");
    if (original.refusal || original.path == translated.path || original.indexed_props.empty() ||
        !exists(translated.path))
      continue;
    original.options.props = original.indexed_props[0];
    const auto solving = [](const ModelInstance& instance) {
      std::vector<std::string> words = words_for("solve", instance);
      words.insert(words.end(), {"--max-states=500k", "--timeout=3", "--ignore-unknown-constants"});
      return [words] { return run_command(words, 1); };
    };
    try {
      const auto [prism, jani] = medians_in_turns(solving(original), solving(translated));
      ratios.push_back(jani.seconds / prism.seconds);
      print_row(
          {original.title(), figure(prism.seconds), figure(jani.seconds), figure(ratios.back())});
    } catch (const Error&) {
      print_row({original.title(), "", "", "too large or slow"});
    }
  }
  if (ratios.empty()) return;
  const Summary summary = summarise(ratios);
  print_row({"Median of " + counted(ratios.size(), "instance"), "", "", figure(summary.median)});
  print_row({"Greatest", "", "", figure(summary.maximum)});
}

}  // namespace ssggen::bench
