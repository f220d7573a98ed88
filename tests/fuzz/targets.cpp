#include "tests/fuzz/targets.hpp"

#include <fstream>

#include "corpus/manifest.hpp"
#include "corpus/plan.hpp"
#include "corpus/requirements.hpp"
#include "formats/npz/arrays.hpp"
#include "formats/reading/constants.hpp"
#include "formats/writing/written_rewards.hpp"
#include "harness/comparing/journal.hpp"
#include "harness/results/report.hpp"
#include "harness/results/saved_rows.hpp"
#include "harness/running/result.hpp"
#include "harness/solvers/definition.hpp"
#include "harness/solvers/state_answers.hpp"
#include "properties/read_game.hpp"
#include "sets/indexes.hpp"
#include "sets/instances.hpp"
#include "solver/certificates/file.hpp"
#include "support/files/scratch_folder.hpp"
#include "support/text.hpp"

namespace ssggen::test {
namespace {

namespace fs = std::filesystem;

const std::string small_model =
    R"(smg const N = 2; player a [go] endplayer player b [end] endplayer formula f = s < N;
module m s : [0..N]; [go] f -> 1/3:(s'=s+1) + 2/3:true; [end] !f -> true; endmodule label "target" = s=N;
rewards "r" [go] true : s+1; endrewards)";

fs::path scratch_file(const std::string& name, const std::string& bytes) {
  static const ScratchFolder folder;
  std::ofstream(folder.path() / name, std::ios::binary) << bytes;
  return folder.path() / name;
}

/// Whatever a reader accepts must be a game.
void read_and_check(const std::string& bytes, const fs::path& path, ReadOptions options = {}) {
  options.max_states = 300;
  options.max_bytes = 1'000'000;
  const Game game = read_game_from(bytes, path, options);
  bool is_game = game.initial_state() < game.state_count();
  for (const State state : game.states()) {
    is_game &= !game.actions(state).empty();
    for (const Action action : game.actions(state)) {
      Rational total;
      for (const Transition transition : game.transitions(action)) {
        is_game &=
            game.successor(transition) < game.state_count() && game.probability(transition) > 0;
        total += game.probability(transition);
      }
      is_game &= total == 1;
    }
  }
  for (const SharedRewards& rewards : WrittenRewards(game, {.all_rewards = true}).structures)
    is_game &=
        !rewards->first_negative.empty() ||
        std::ranges::all_of(rewards->numbers, [](const Rational& reward) { return reward >= 0; });
  if (!is_game) throw std::logic_error("a reader accepted what is no game");
}

ReadOptions form(const std::string& property) {
  ReadOptions options;
  options.property = property;
  return options;
}

void parse_properties(const std::string& bytes) {
  ReadOptions options;
  options.props = scratch_file("p.props", bytes);
  read_and_check(small_model, "m.prism", options);
}

/// The .tra, .lab, .sta, .srew and .trew follow each other, with `%` between them.
void parse_explicit(const std::string& bytes) {
  std::vector<std::string> parts = split(bytes, '%');
  parts.resize(5);
  scratch_file("e.srew", parts[3]);
  scratch_file("e.trew", parts[4]);
  scratch_file("e.lab", parts[1]);
  read_and_check(parts[0], scratch_file("e.sta", parts[2]).replace_extension(".tra"),
                 form(parts[2].empty() ? "" : "<<1>> Pmax=? [F x=1]"));
}

void parse_combined(const std::string& bytes) {
  read_and_check(bytes, "g.pexp", form("Pmax=? [F x=1]"));
}

/// The first reading gets to the rewards of a model whose own properties are refused.
void parse_jani(const std::string& bytes) {
  read_and_check(bytes, "m.jani", form("Pmax=? [F true]"));
  read_and_check(bytes, "m.jani");
}

void parse_umb(const std::string& bytes) {
  const std::string unpacked = decompress(bytes, "u.umb", 1'000'000);
  read_and_check(unpacked, "u.umb");
  read_and_check(unpacked, "u.umb", form("<<1>> Pmax=? [F true]"));
}

void parse_indexes(const std::string& bytes) {
  const Source source("index", bytes);
  for (IndexReader* read :
       {read_auto_script, read_models_file, read_qvbs_index, read_qcomp_instances, read_models_csv})
    read(source, [](const std::string&) {});
}

void parse_preset(const std::string& bytes) {
  const Recipe recipe(scratch_file("preset.yaml", bytes).native());
  recipe.check();
  recipe.command(1);
}

void parse_plan(const std::string& bytes) {
  // Planning a cover builds games, which is no parsing.
  if (bytes.find("cover") != std::string::npos) return;
  // A model's path must not lead out of the scratch folder.
  const bool has_path = bytes.find('/') != std::string::npos ||
                        bytes.find("..") != std::string::npos ||
                        bytes.find('\\') != std::string::npos;
  if (has_path &&
      (bytes.find("model") != std::string::npos || bytes.find("behind") != std::string::npos))
    return;
  load_plan(scratch_file("plan.yaml", bytes), std::nullopt, {});
}

void parse_manifest(const std::string& bytes) {
  scratch_file("m.prism", small_model);
  read_manifest(scratch_file("manifest.csv", bytes));
}

void parse_output(const std::string& bytes) {
  for (const char* pattern : {"", R"(^Result: (\S+))"}) {
    find_result(bytes, pattern);
    find_score(bytes, pattern);
    find_truth_value(bytes, pattern);
  }
  StateAnswers().add_values(Source("output", bytes), R"(^(\d+)=(\S*))");
}

void report_on_results(const std::string& bytes) {
  Frontend silent;
  const Results results(saved_rows_in(Source("results", bytes)), silent);
  if (results.games().empty()) return;
  const ComparisonReport report(results, {{"time", "iterations"}, {"states"}, results});
  report.page();
  report.summary_text();
}

void parse_and_verify(const std::string& bytes) {
  static const Game game = read_game_from(small_model, "m.prism", {});
  verify(game, parse_certificate(Source("c.csv", bytes)));
}

}  // namespace

const std::vector<FuzzTarget>& fuzz_targets() {
  using Bytes = const std::string&;
  static const std::vector<FuzzTarget> targets = {
      {"prism", [](Bytes bytes) { read_and_check(bytes, "m.prism"); }},
      {"properties", parse_properties},
      {"explicit", parse_explicit},
      {"umb", parse_umb},
      {"pexp", parse_combined},
      {"drn", [](Bytes bytes) { read_and_check(bytes, "g.drn"); }},
      {"jani", parse_jani},
      {"ssg", [](Bytes bytes) { read_and_check(bytes, "g.ssg"); }},
      {"pg", [](Bytes bytes) { read_and_check(bytes, "g.pg"); }},
      {"ggg", [](Bytes bytes) { read_and_check(bytes, "g.dot"); }},
      {"npz", [](Bytes bytes) { read_and_check(bytes, "g.npz"); }},
      {"npy", [](Bytes bytes) { npz::parse_array(bytes, "P"); }},
      {"certificate", parse_and_verify},
      {"list",
       [](Bytes bytes) { games_in_table(CsvTable(Source("l.csv", bytes), "model"), "", {}); }},
      {"values", [](Bytes bytes) { StateAnswers().add_table(Source("values.csv", bytes)); }},
      {"index", parse_indexes},
      {"requirement", [](Bytes bytes) { parse_requirements(bytes); }},
      {"constants", [](Bytes bytes) { combinations_of(parse_settings(bytes)); }},
      {"preset", parse_preset},
      {"plan", parse_plan},
      {"manifest", parse_manifest},
      {"solver",
       [](Bytes bytes) { const SolverDefinition solver(scratch_file("solver.yaml", bytes)); }},
      {"output", parse_output},
      {"results", report_on_results},
      {"journal", [](Bytes bytes) { const Journal journal(scratch_file("journal", bytes)); }},
  };
  return targets;
}

bool is_accepted(const FuzzTarget& target, const std::string& bytes) {
  try {
    target.parse(bytes);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace ssggen::test
