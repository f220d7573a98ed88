#include "corpus/game_record.hpp"

#include "analysis/fingerprint.hpp"
#include "core/arena.hpp"
#include "corpus/manifest.hpp"
#include "formats/format_table.hpp"
#include "properties/property_files.hpp"
#include "solver/certificates/checker.hpp"
#include "ssggen/certificate.hpp"
#include "ssggen/features.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

Record record_of(const CorpusEntry& entry) {
  Record record = {{"name", entry.name},
                   {"model", entry.model},
                   {"property", entry.property},
                   {"constants", entry.constants},
                   {"preset", entry.preset},
                   {"seed", entry.seed},
                   {"lower", entry.lower.below()},
                   {"upper", entry.upper.above()},
                   {"exact", entry.lower == entry.upper ? entry.lower.text() : ""},
                   {"hardness", entry.hardness},
                   {"certificate", entry.certificate}};
  for (const std::string& key : Features::keys()) {
    const Field* feature = find_named(entry.survey.fields, key);
    record.push_back({key, feature != nullptr ? feature->cell : Cell()});
  }
  return record;
}

/// A released corpus keeps the bytes of its manifest, so later features are in the records alone.
Record manifest_columns() {
  Record columns = record_of({});
  std::erase_if(columns, [](const Field& field) { return field.name == "max_distance"; });
  return columns;
}

/// A record written by an older release lacks the features that were added since.
bool has_column(const CsvTable& table, const std::string& key) {
  return std::ranges::count(table.columns(), key) > 0;
}

Game game_in_row(const CsvTable& table, const CsvTable::Row& row, const fs::path& folder) {
  return read_game(folder / table.cell(row, "model"), {.max_states = largest_game_size});
}

Record features_in_row(const CsvTable& table, const CsvTable::Row& row, const fs::path& folder) {
  Record features;
  std::optional<Features> measured;
  for (const std::string& key : Features::keys()) {
    if (!has_column(table, key) && !measured) measured = analyze(game_in_row(table, row, folder));
    features.push_back(
        {key, has_column(table, key) ? number_in(table, row, key) : measured.value()[key]});
  }
  return features;
}

std::string damage_in_row(const CsvTable& table, const CsvTable::Row& row, const fs::path& folder) {
  const std::string model = table.cell(row, "model");
  const Game game = game_in_row(table, row, folder);
  if (std::to_string(fingerprint(game)) != table.cell(row, "fingerprint"))
    return model + " has changed";
  if (const fs::path props = own_props(folder / model);
      format_of_path(model) != nullptr && format_of_path(model)->needs_props() &&
      (props.empty() || !asks_only(props, table.cell(row, "property"))))
    return "the property of " + model + " has changed";
  const Certificate certificate = read_certificate(folder / table.cell(row, "certificate"));
  if (verify(game, certificate)) return table.cell(row, "certificate") + " is no proof";
  const auto [lower, upper] = proved_amounts(game, certificate);
  const bool matches_certificate = number_in(table, row, "lower") == lower.below() &&
                                   number_in(table, row, "upper") == upper.above() &&
                                   table.cell(row, "exact") == (lower == upper ? lower.text() : "");
  // Throws InputError if a feature's cell is not a number.
  for (const std::string& key : Features::keys()) {
    if (has_column(table, key)) number_in(table, row, key);
  }
  return matches_certificate ? "" : "the answer for " + model + " is not the proved one";
}

}  // namespace

std::string damage_in(const fs::path& record, const fs::path& folder) {
  try {
    const CsvTable table(Source::read(record), "files");
    for (const CsvTable::Row& row : table.rows()) {
      if (std::string damage = damage_in_row(table, row, folder); !damage.empty()) return damage;
    }
    return "";
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string record_text(const std::vector<CorpusEntry>& entries) {
  std::string text;
  for (const CorpusEntry& entry : entries) {
    Record record = record_of(entry);
    record.insert(record.end(), {{"decided", entry.survey.is_decided},
                                 {"fingerprint", std::to_string(entry.survey.fingerprint)},
                                 {"files", entry.files}});
    text += (text.empty() ? csv_header(record) : "") + csv_line(record);
  }
  return text;
}

std::vector<fs::path> files_in_record(const fs::path& record, std::size_t rows) {
  std::vector<fs::path> files;
  try {
    const CsvTable table(Source::read(record), "files");
    if (table.rows().size() != rows || !table.source().text().ends_with('\n')) return {};
    for (const CsvTable::Row& row : table.rows()) {
      for (const std::string& file : split(table.cell(row, "files"), ' '))
        files.push_back(fs::path(file).filename());
    }
  } catch (const InputError&) {
    return {};
  }
  return files;
}

std::string manifest_header() { return csv_header(manifest_columns()); }

SurveyedGame copy_record(const fs::path& record, const std::string& name, OutputFile& manifest) {
  const CsvTable table(Source::read(record), "files");
  for (const CsvTable::Row& row : table.rows()) {
    Record copy = manifest_columns();
    for (Field& field : copy) field.cell = table.cell(row, field.name);
    manifest << csv_line(copy);
  }
  const CsvTable::Row& row = table.rows().at(0);
  SurveyedGame game{name, features_in_row(table, row, record.parent_path().parent_path()),
                    table.cell(row, "decided") == "true",
                    parse_unsigned(table.cell(row, "fingerprint")).value_or(0),
                    table.cell(row, "property")};
  game.constants = table.cell(row, "constants");
  game.fields.push_back(
      {"value", (number_in(table, row, "lower") + number_in(table, row, "upper")) / 2});
  game.fields.push_back({"hardness", table.cell(row, "hardness")});
  return game;
}

}  // namespace ssggen
