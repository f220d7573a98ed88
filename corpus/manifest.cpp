#include "corpus/manifest.hpp"

#include "formats/format_table.hpp"
#include "properties/property_files.hpp"
#include "properties/read_game.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// Throws no InputError, since a solver under test may support properties that ssggen does not.
std::string property_of(const ModelInstance& game) {
  if (is_property_text(game.options.property)) return game.options.property;
  try {
    const std::string text = property_text(game, game.options.property);
    return text.empty() ? game.options.property : text;
  } catch (const InputError&) {
    return game.options.property;
  }
}

}  // namespace

double number_in(const CsvTable& table, const CsvTable::Row& row, std::string_view column) {
  const auto number = parse_amount(table.cell(row, column));
  if (!number)
    table.source().fail_at(row.offset, "the column '{}' holds {}, which is no number", column,
                           quote(table.cell(row, column)));
  return number->nearest();
}

bool has_answers(const fs::path& input) {
  if (input_exists(input) && fs::is_directory(input))
    return input_exists(input / identity_file) || has_answers(input / manifest_file);
  if (has_readable_format(input)) return false;
  try {
    const Source list = Source::read(input);
    return std::ranges::count(CsvReader(list, "model").columns(), "lower") > 0;
  } catch (const InputError&) {
    return false;
  }
}

std::vector<KnownGame> read_manifest(const fs::path& path) {
  const fs::path file = input_exists(path) && fs::is_directory(path) ? path / manifest_file : path;
  if (!input_exists(file))
    fail<InputError>("{}: there is no such file; 'ssggen corpus' makes it, or finishes it",
                     display_name(file));
  const CsvTable table(Source::read(file), "model");
  std::vector<KnownGame> games;
  for (ModelInstance& game : games_in_table(table, file.parent_path(), {})) {
    const CsvTable::Row& row = table.rows()[games.size()];
    if (!input_exists(game.path))
      table.source().fail_at(row.offset, "the model {} is missing", quote(game.path.native()));
    const std::string certificate = table.cell(row, "certificate");
    std::string property = property_of(game);
    games.push_back({std::move(game),
                     {number_in(table, row, "lower"), number_in(table, row, "upper")},
                     std::move(property),
                     certificate.empty() ? fs::path() : file.parent_path() / certificate,
                     cases::Swarm::parse(table.cell(row, "preset"),
                                         parse_unsigned(table.cell(row, "seed")).value_or(0))});
  }
  return games;
}

}  // namespace ssggen
