// Reading manifest.csv: a corpus's games with their proved answers.
#pragma once

#include "analysis/survey.hpp"
#include "cases/swarm.hpp"
#include "sets/instances.hpp"
#include "support/amount.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

constexpr const char* identity_file = "corpus.id";

/// Proved bounds on the value of a game's property.
struct Answer {
  double lower = 0;
  double upper = 1;
};

struct KnownGame {
  ModelInstance game;
  Answer answer;
  /// The property's text. If that is unknown until the model is read, this is the property's name
  /// or number, or empty.
  std::string property;
  /// Empty if the list names none.
  std::filesystem::path certificate;
  /// The shapes and disguises that it was built from, if it is a run of the fuzzer.
  std::optional<cases::Swarm> swarm;
};

/// Throws InputError unless the cell holds a number, which may be infinite.
double number_in(const CsvTable& table, const CsvTable::Row& row, std::string_view column);

/// True for a corpus, also an unfinished one, and for a list with the columns of its answers.
bool has_answers(const std::filesystem::path& input);

/// Takes a corpus folder or its manifest.
std::vector<KnownGame> read_manifest(const std::filesystem::path& path);

}  // namespace ssggen
