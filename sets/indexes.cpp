#include "sets/indexes.hpp"

#include <algorithm>
#include <array>

#include "formats/format_table.hpp"
#include "properties/property_files.hpp"
#include "sets/script.hpp"
#include "support/files/csv.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

constexpr std::array<IndexKind, 5> index_kinds = {{{"models.csv", read_models_csv},
                                                   {"index.json", read_qvbs_index},
                                                   {"instances.json", read_qcomp_instances},
                                                   {"models", read_models_file},
                                                   {"auto", read_auto_script}}};

/// A fault in one entry costs only that entry.
template <class Make>
void add_entry(std::vector<IndexEntry>& entries, const std::string& place, const Warn& warn,
               Make make) {
  try {
    IndexEntry entry = make();
    combinations_of(entry.constants);
    entry.place = place;
    if (!entry.model.empty()) entries.push_back(std::move(entry));
  } catch (const UsageError& error) {
    warn(fmt::format("{}: {}; so this entry is passed over", place, error.what()));
  }
}

bool is_prism(const std::string& program) {
  const std::string name = lower_case(fs::path(program).filename().native());
  return name.starts_with("prism") || name.starts_with("$prism") || name.starts_with("${prism");
}

/// PRISM's arguments: a model, perhaps a property file, and switches.
IndexEntry entry_of_arguments(std::span<const std::string> words) {
  IndexEntry entry;
  std::string constants;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string& word = words[index];
    const bool has_next = index + 1 < words.size();
    if ((word == "-const" || word == "--const") && has_next) {
      do {
        constants += words[++index] + ",";
      } while (words[index].ends_with(',') && index + 1 < words.size() &&
               words[index + 1].find('=') != std::string::npos);
    } else if (has_next && (word.starts_with("-export") || word.ends_with(">")) &&
               !words[index + 1].starts_with('-')) {
      ++index;
    } else if (has_name_of_props(word) || word.ends_with(".csl")) {
      entry.props.emplace_back(word);
    } else if (entry.model.empty() && (format_of_path(word) != nullptr || word.ends_with(".sm"))) {
      entry.model = word;
    }
  }
  if ((entry.model.native() + constants).find_first_of("$`") != std::string::npos)
    throw UsageError("the model or its constants depend on what the script computes");
  entry.constants = parse_settings(constants);
  return entry;
}

}  // namespace

const IndexKind* index_kind_of(const fs::path& path) {
  return find_named(index_kinds, lower_case(path.filename().native()));
}

std::vector<IndexEntry> read_models_csv(const Source& source, const Warn& warn) {
  if (lower_case(source.text()).find("model_file") == std::string::npos) return {};
  const CsvTable table(source, "model_file");
  std::vector<IndexEntry> entries;
  for (const CsvTable::Row& row : table.rows()) {
    add_entry(entries, source.place(row.offset), warn, [&] {
      return IndexEntry{.model = table.cell(row, "model_file"),
                        .constants = parse_settings(table.cell(row, "model_consts")),
                        .published_states = parse_published_size(table.cell(row, "states")),
                        .published_type = lower_case(table.cell(row, "model_type"))};
    });
  }
  return entries;
}

std::vector<IndexEntry> read_models_file(const Source& source, const Warn& warn) {
  std::vector<IndexEntry> entries;
  for (const ScriptCommand& command : commands_in(source)) {
    add_entry(entries, source.place(command.offset), warn, [&] {
      IndexEntry entry = entry_of_arguments(command.words);
      if (entry.model.empty()) throw UsageError("the line names no model");
      return entry;
    });
  }
  return entries;
}

std::vector<IndexEntry> read_auto_script(const Source& source, const Warn& warn) {
  std::vector<IndexEntry> entries;
  for (const ScriptCommand& command : commands_in(source)) {
    if (!is_prism(command.words[0])) continue;
    add_entry(entries, source.place(command.offset), warn,
              [&] { return entry_of_arguments(std::span(command.words).subspan(1)); });
  }
  return entries;
}

std::optional<std::uint64_t> parse_published_size(std::string_view text) {
  if (const auto count = parse_count(text)) return count;
  const auto number = parse_rational(text);
  return number && *number > 1e18 ? std::optional(~std::uint64_t{0}) : std::nullopt;
}

}  // namespace ssggen
