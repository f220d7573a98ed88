// The record of one finished game of a corpus. It has the manifest's columns and a few more, and
// the manifest is merged from the records.
#pragma once

#include "analysis/survey.hpp"
#include "support/amount.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

/// A game in one format.
struct CorpusEntry {
  std::string name;
  std::string model;
  std::string property;
  /// The constants that the model was built with.
  std::string constants;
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

/// The files that the record lists. Empty if it is truncated or does not have this many rows.
std::vector<std::filesystem::path> files_in_record(const std::filesystem::path& record,
                                                   std::size_t rows);

/// Checks that the record's models and properties in `folder` are unchanged, and that its
/// certificates prove its answers. Describes the first problem, or returns an empty string.
std::string damage_in(const std::filesystem::path& record, const std::filesystem::path& folder);

std::string manifest_header();

/// Adds the record's rows to the manifest, and returns its game for the report.
SurveyedGame copy_record(const std::filesystem::path& record, const std::string& name,
                         OutputFile& manifest);

}  // namespace ssggen
