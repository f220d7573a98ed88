// manifest.csv, and the record of one game from which it is merged. A record has the manifest's
// columns and a few more.
#pragma once

#include "analysis/survey.hpp"
#include "corpus/cases/swarm.hpp"
#include "formats/game_list.hpp"
#include "support/amount.hpp"
#include "support/output_file.hpp"

namespace ssggen {

constexpr const char* identity_file = "corpus.id";

/// A game in one format.
struct CorpusEntry {
  std::string name;
  std::string model;
  std::string property;
  std::string preset;
  std::string seed;
  Amount lower;
  Amount upper;
  std::string hardness;
  std::string certificate;
  SurveyedGame survey;
  std::vector<std::string> files;
};

std::string record_text(const std::vector<CorpusEntry>& entries);
/// None unless the record is whole, with this many rows.
std::vector<std::filesystem::path> files_in_record(const std::filesystem::path& record,
                                                   std::size_t rows);

/// Empty if each model, property and certificate of the record is as it was when it was proved;
/// else what is wrong. `folder` holds the files.
std::string damage_in(const std::filesystem::path& record, const std::filesystem::path& folder);

std::string manifest_header();
/// Adds the record's rows to the manifest, and returns its game for the report.
SurveyedGame copy_record(const std::filesystem::path& record, const std::string& name,
                         OutputFile& manifest);

/// Proved bounds on the answer to a game's question.
struct Answer {
  double lower = 0;
  double upper = 1;
};

struct KnownGame {
  ListedGame game;
  Answer answer;
  /// The question that the answer is to, as text.
  std::string property;
  /// Empty if the list names none.
  std::filesystem::path certificate;
  /// What it was made from, if it is a run of the fuzzer.
  std::optional<cases::Swarm> swarm;
};

/// Takes a corpus folder or its manifest.
std::vector<KnownGame> read_manifest(const std::filesystem::path& path);

}  // namespace ssggen
