// One solver on one game. A row holds all that the reports need, so they come out the same from a
// live comparison and from its saved results.
#pragma once

#include <tuple>

#include "support/record.hpp"

namespace ssggen {

/// Games of one family that differ only in their seed have the same parameters.
struct GameOrigin {
  std::string family;
  /// The numeric constants of a model, or the generator's numeric settings.
  NamedNumbers parameters;
};

struct GameFacts {
  std::string name;
  std::string set;
  std::string property;
  std::string constants;
  /// The proved bounds on its value.
  double lower = 0;
  double upper = 1;
  GameOrigin origin;
  NamedNumbers features;
  /// True if graph analysis decides it.
  bool is_trivial = false;
  /// The same for the same game under any name. Empty if it is unknown.
  std::string fingerprint;
  /// Its instance's place among those of all shards, from 1.
  double place = 0;

  std::string title() const { return constants.empty() ? name : name + " (" + constants + ")"; }
  /// A feature, or else a parameter.
  std::optional<double> figure(std::string_view key) const;
};

/// What one run has shown, or the median of its repeats.
struct Measurement {
  std::string verdict;
  std::optional<double> got;
  std::string detail;
  /// The metrics that have a key of their own in a row, of which `seconds` is always there.
  NamedNumbers measured;
  /// The solver's other metrics.
  NamedNumbers counters;
  double repeats = 1;
  /// For each metric of a repeated run, its greatest value less its least.
  NamedNumbers spread;
  std::optional<double> least_seconds;
  std::optional<double> most_seconds;
  std::string machine;
  /// How many runs shared the machine; 0 if that is unknown.
  double parallel_runs = 0;

  bool is_solved() const { return verdict == "ok"; }
  double seconds() const { return *number_named(measured, "seconds"); }
  std::optional<double> metric(std::string_view name) const;
};

/// The names that `Measurement::measured` may have.
const std::vector<std::string>& measured_metrics();

/// How a solver was set to work. Results of an earlier release have none of it.
struct RunSetting {
  /// Solvers with the same text here have read the same file.
  std::string input;
  std::optional<double> timeout;
  std::optional<double> memory_megabytes;
  std::optional<double> tolerance;
  bool is_relative = false;
  std::string version;
  /// Of the contents of its programs.
  std::string digest;
};

/// The command that has made a run, by which a report can tell that rows are missing.
struct ComparisonPart {
  bool operator<(const ComparisonPart& other) const {
    return std::tie(shard, instances, games, unanswered) <
           std::tie(other.shard, other.instances, other.games, other.unanswered);
  }

  /// As `--shard` had it; else empty.
  std::string shard;
  /// Of all shards.
  double instances = 0;
  /// Those that it was to run.
  double games = 0;
  /// Its instances that have no rows, since ssggen could not find their value.
  double unanswered = 0;
};

struct Run : Measurement {
  RunSetting setting;
  ComparisonPart part;
};

struct RunRow {
  GameFacts game;
  std::string solver;
  Run run;

  Record record() const;
};

}  // namespace ssggen
