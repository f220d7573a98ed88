#include <algorithm>

#include "formats/property_paths.hpp"
#include "formats/writing/side_files.hpp"
#include "sets/instances.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// A corpus keeps its answers and features in further columns.
bool is_manifest(const CsvTable& table) {
  return std::ranges::count(table.columns(), "lower") > 0 &&
         std::ranges::count(table.columns(), "upper") > 0;
}

void warn_of_columns(const CsvTable& table, const std::function<void(const std::string&)>& warn) {
  const std::vector<std::string> known = {"name",  "model",     "property",
                                          "props", "constants", "family"};
  const auto& columns = table.columns();
  std::vector<std::string> others;
  for (const std::string& column : columns) {
    if (column.empty() || std::ranges::count(known, column) > 0) continue;
    const std::string* nearest = nearest_name(column, known);
    for (const std::string& name : known) {
      const bool is_akin =
          column.size() > 2 && (column.find(name) != std::string::npos || name.starts_with(column));
      if (nearest == nullptr && is_akin) nearest = &name;
    }
    if (nearest != nullptr) {
      warn(fmt::format("{}: the column {} is unknown, and is ignored; did you mean {}?",
                       table.source().name(), quote(column), quote(*nearest)));
    } else if (!is_manifest(table)) {
      others.push_back(quote(column));
    }
  }
  if (others.empty()) return;
  warn(fmt::format(
      "{}: the {} unknown, and ignored; a list has {}", table.source().name(),
      others.size() == 1 ? "column " + others[0] + " is" : "columns " + join(others, ", ") + " are",
      join(known, ", ")));
}

}  // namespace

std::vector<ModelInstance> games_in_table(const CsvTable& table, const fs::path& folder,
                                          const ReadOptions& defaults) {
  if (defaults.on_warning && valid_utf8(table.source().text()) != table.source().text()) {
    defaults.on_warning(
        table.source().name() +
        ": is not UTF-8, so it is read as Latin-1; if names look wrong, save it as UTF-8");
  }
  if (defaults.on_warning) warn_of_columns(table, defaults.on_warning);
  std::vector<ModelInstance> instances;
  for (const CsvTable::Row& row : table.rows()) {
    std::string model = table.cell(row, "model");
    if (model.empty()) table.source().fail_at(row.offset, "this row names no model");
    if (std::error_code ignored; !fs::exists(folder / model, ignored))
      std::replace(model.begin(), model.end(), '\\', '/');
    ModelInstance instance{table.cell(row, "name"), "",
                           (folder.empty() && model == "-" ? "." : folder) / model, defaults};
    if (instance.name.empty()) instance.name = name_of_game(instance.path);
    instance.family = table.cell(row, "family");
    if (std::string property = table.cell(row, "property"); !property.empty())
      instance.options.property = std::move(property);
    if (std::string props = table.cell(row, "props"); !props.empty())
      instance.options.props = folder / props;
    if (std::string constants = table.cell(row, "constants");
        !constants.empty() && is_manifest(table) && starts_with_maker(own_props(instance.path))) {
      instance.past_constants = std::move(constants);
    } else if (!constants.empty()) {
      instance.options.constants = std::move(constants);
      instance.options.ignore_unknown_constants = false;
    }
    instances.push_back(std::move(instance));
  }
  if (instances.empty()) table.source().fail_at(0, "there is no game in this list");
  return instances;
}

}  // namespace ssggen
