// What an outside solver gives beside its result: files that it writes, and patterns in its output.
#pragma once

#include <array>

#include "harness/solvers/definition.hpp"
#include "harness/solvers/solver.hpp"

namespace ssggen {

/// True if one of the words holds the text.
bool mentions(const Words& words, std::string_view text);

/// One of the outputs that a definition may describe.
struct Channel {
  const char* name;
  Depth depth;
  std::optional<StateOutput> SolverDefinition::*output;
  void (StateAnswers::*add)(const Source&, const std::string&);

  /// NUL marks it as ours, since no word of a command can hold one.
  std::string placeholder() const { return fmt::format("{{{}{}}}", '\0', name); }
  std::string file_name() const { return fmt::format("{}.txt", name); }
};

constexpr std::array<Channel, 2> channels = {
    {{"values", Depth::values, &SolverDefinition::values, &StateAnswers::add_values},
     {"strategy", Depth::strategy, &SolverDefinition::strategy, &StateAnswers::add_choices}}};

/// The files for `{values}` and `{certificate}`.
constexpr const char* table_name = "values.csv";
constexpr const char* certificate_name = "claimed.csv";

/// Adds them to a reply that has its process and its result. `words` is the command with its
/// placeholders, and `folder` has the files. Throws InputError.
void read_outputs(const SolverDefinition& definition, const Words& words, const SolverInput& input,
                  Depth depth, const std::filesystem::path& folder, Reply& reply);

}  // namespace ssggen
