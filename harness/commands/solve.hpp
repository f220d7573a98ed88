#pragma once

#include "harness/arguments/arguments.hpp"
#include "properties/model_instance.hpp"
#include "ssggen/solve.hpp"
#include "support/files/output_file.hpp"
#include "support/record.hpp"

namespace ssggen {

struct Solved {
  std::string name;
  /// Empty if the time ran out before it was known.
  std::string property;
  bool is_rounded = false;
  Solution solution;
  double load_seconds = 0;
  double solve_seconds = 0;
  /// For people, the name with an instance's constants; for programs, all constants.
  std::string title;
  std::string constants;
  /// 0 if the time ran out before they were known.
  std::size_t initial_states = 0;
};

/// For programs. With `has_fixed_columns`, a missing exact value keeps its field.
Record answer_record(const Solved& answer, const SolveOptions& options, bool has_fixed_columns);
/// The exact value as text; empty if there is none.
std::string exact_answer(const Solution& solution, const SolveOptions& options);

SolveOptions solve_options_from(const Arguments& arguments);

/// The files of `--certificate`, `--values`, `--trace` and `--html`, which are for one game.
class AnswerFiles {
 public:
  /// Opens them. Throws UsageError if there is one, and the instances have several games.
  AnswerFiles(const Arguments& arguments, const std::vector<ModelInstance>& instances);

  /// The same check after reading, since only the model tells how many properties `all` stands for.
  void require_one_game(std::size_t count) const;
  /// The trace and the page are also written if the solution has not converged.
  void write(const Solved& answer, const Game& game, const SolveOptions& options);

 private:
  /// The first of the options that is given; else empty.
  std::string first_option_;
  std::optional<OutputFile> certificate_;
  std::optional<OutputFile> values_;
  std::optional<OutputFile> trace_;
  std::optional<OutputFile> page_;
};

/// An answer for each property, even if the time runs out while the model is read. A certificate
/// in it has been verified.
std::vector<Solved> solve_instance(const ModelInstance& instance, SolveOptions options,
                                   AnswerFiles& files);

}  // namespace ssggen
