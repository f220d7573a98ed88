#pragma once

#include "harness/running/result.hpp"
#include "harness/solvers/definition.hpp"
#include "harness/solvers/solver.hpp"
#include "support/record.hpp"

namespace ssggen {

/// A program that is started once for each game.
class OutsideSolver : public Solver {
 public:
  /// Takes what SolverDefinition takes. `result` overrides its pattern, and `more` words are added
  /// to its commands.
  OutsideSolver(const std::string& spec, const std::string& result, const std::string& more = "");

  const std::string& name() const override { return definition_.name; }
  Reply answer(const SolverInput& input, Depth depth, const Limits& limits) const override;
  const Format* format_for(const Format* given) const override;
  std::optional<Dialect> dialect() const override { return definition_.dialect; }
  bool is_command() const override { return true; }
  bool takes_games() const override { return definition_.takes_games; }
  const Format* fuzz_format() const override { return definition_.fuzz_format; }
  bool takes_labels() const override;
  std::vector<std::filesystem::path> files() const override;
  std::string command_line(const GameFiles& files, Depth depth, const ProcessResult& seen,
                           const std::optional<Limits>& limits) const override;

  /// Its result is a count, in which commas may separate thousands.
  void expect_scores() { find_number_ = find_score; }

  const SolverDefinition& definition() const { return definition_; }
  /// Those of all its commands, with `{here}` filled in.
  Words words() const;
  /// The command that `answer` runs for a result alone. Files that it is to write have no folder.
  Words command_for(const GameFiles& files) const;
  /// The numbers that its `metrics` find in what it has printed.
  NamedNumbers metrics_in(const ProcessResult& process) const;
  /// The first line that its `version` command prints; empty if it has none.
  std::string version() const;
  /// A line for each word that is nearly a placeholder, or that needs a shell.
  std::vector<std::string> likely_mistakes() const;
  /// True if its commands pass the property on.
  bool is_told_the_property() const;

 private:
  /// With the placeholders still in it, and none but `{output}` made specific.
  Words template_for(const GameFiles& files, Depth depth) const;
  /// Each value stays within its word. The solver's own files go into `outputs`.
  Words fill_in(Words words, const GameFiles& files, const std::filesystem::path& outputs) const;
  void read_result(Reply& reply, bool is_threshold) const;

  SolverDefinition definition_;
  decltype(&find_result) find_number_ = find_result;
};

}  // namespace ssggen
