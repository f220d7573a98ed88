// Outside solvers, and the verdict on one run.
#pragma once

#include <map>

#include "corpus/manifest.hpp"
#include "harness/running/process.hpp"
#include "support/embedded.hpp"

namespace ssggen {

/// The files of presets/solvers/.
const std::vector<EmbeddedFile>& solver_files();

struct Rules {
  Limits limits;
  double tolerance = 1e-6;
};

struct Judgement {
  /// ok, wrong, crash, timeout or no-result.
  std::string verdict;
  std::optional<double> got;
  /// What happened, for any verdict but `ok`. Two crashes are alike if they have the same.
  std::string detail;
  ProcessResult process;

  bool is_ok() const { return verdict == "ok"; }
};

/// Each verdict, with the count 0.
inline Counters no_verdicts() {
  return {{"ok", 0}, {"wrong", 0}, {"crash", 0}, {"timeout", 0}, {"no-result", 0}};
}

/// `got` is the number that was read from the process's output.
Judgement judge(ProcessResult process, std::optional<double> got, Answer answer,
                const Rules& rules);

class OutsideSolver {
 public:
  /// Takes a built-in name, a YAML file, or a command. `result` overrides the pattern.
  OutsideSolver(const std::string& spec, const std::string& result);

  const std::string& name() const { return name_; }
  /// Differs whenever two solvers might.
  std::string identity() const;

  /// Its YAML file and the words of its commands, any of which may name a file that it needs.
  std::vector<std::filesystem::path> files() const;

  /// Fills in the placeholders. Each value stays within its word.
  std::vector<std::string> command_for(const ListedGame& game,
                                       const std::filesystem::path& props) const;

  Judgement run(const ListedGame& game, Answer answer, const Rules& rules) const;

 private:
  void load(const Source& source);

  std::string name_;
  /// By format; the key "" serves all others.
  std::map<std::string, std::vector<std::string>> commands_;
  /// Added for a game that has constants.
  std::vector<std::string> constants_words_;
  std::string pattern_;
  std::filesystem::path definition_;
  std::filesystem::path folder_;
};

}  // namespace ssggen
