#include "corpus/manifest.hpp"

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

Record manifest_record(const CorpusEntry& entry) {
  Record record = {{"name", entry.name},
                   {"model", entry.model},
                   {"property", entry.property},
                   {"constants", {}},
                   {"preset", entry.preset},
                   {"seed", entry.seed},
                   {"lower", printable_below(entry.lower)},
                   {"upper", printable_above(entry.upper)},
                   {"exact", entry.lower == entry.upper ? entry.lower.get_str() : ""},
                   {"hardness", entry.hardness},
                   {"certificate", entry.certificate}};
  for (const std::string& key : Features::keys()) {
    const Field* feature = find_named(entry.survey.fields, key);
    record.push_back({key, feature != nullptr ? feature->cell : Cell()});
  }
  return record;
}

double number_in(const CsvTable& table, const CsvTable::Row& row, std::string_view column) {
  const auto number = parse_rational(table.cell(row, column));
  if (!number)
    table.source().fail_at(row.offset, "the column '{}' holds {}, which is no number", column,
                           quote(table.cell(row, column)));
  return nearest_double(*number);
}

}  // namespace

std::string record_text(const std::vector<CorpusEntry>& entries) {
  std::string text;
  for (const CorpusEntry& entry : entries) {
    Record record = manifest_record(entry);
    record.insert(record.end(), {{"decided", entry.survey.is_decided},
                                 {"fingerprint", std::to_string(entry.survey.fingerprint)},
                                 {"files", entry.files}});
    text += (text.empty() ? csv_header(record) : "") + csv_line(record);
  }
  return text;
}

std::vector<fs::path> files_in_record(const fs::path& record) {
  const CsvTable table(Source::read(record), "files");
  std::vector<fs::path> files;
  for (const CsvTable::Row& row : table.rows()) {
    for (const std::string& file : split(table.cell(row, "files"), ' '))
      files.push_back(fs::path(file).filename());
  }
  return files;
}

std::string manifest_header() { return csv_header(manifest_record({})); }

SurveyedGame copy_record(const fs::path& record, const std::string& name, OutputFile& manifest) {
  const CsvTable table(Source::read(record), "files");
  for (const CsvTable::Row& row : table.rows()) {
    Record copy = manifest_record({});
    for (Field& field : copy) field.cell = table.cell(row, field.name);
    manifest << csv_line(copy);
  }
  const CsvTable::Row& row = table.rows().at(0);
  SurveyedGame game{name,
                    {},
                    table.cell(row, "decided") == "true",
                    parse_unsigned(table.cell(row, "fingerprint")).value_or(0),
                    table.cell(row, "property")};
  for (const std::string& key : Features::keys())
    game.fields.push_back({key, number_in(table, row, key)});
  game.fields.push_back(
      {"value", (number_in(table, row, "lower") + number_in(table, row, "upper")) / 2});
  game.fields.push_back({"hardness", table.cell(row, "hardness")});
  return game;
}

std::vector<KnownGame> read_manifest(const fs::path& path) {
  const fs::path file = fs::is_directory(path) ? path / manifest_file : path;
  if (!fs::exists(file))
    fail<InputError>("{}: there is no such file; 'ssggen corpus' makes it, or finishes it",
                     display_name(file));
  const CsvTable table(Source::read(file), "model");
  std::vector<KnownGame> games;
  for (ListedGame& game : games_in_table(table, file.parent_path(), {})) {
    const CsvTable::Row& row = table.rows()[games.size()];
    if (!fs::exists(game.path))
      table.source().fail_at(row.offset, "the model {} is missing", quote(game.path.native()));
    games.push_back({std::move(game),
                     {number_in(table, row, "lower"), number_in(table, row, "upper")},
                     table.cell(row, "property")});
  }
  return games;
}

}  // namespace ssggen
