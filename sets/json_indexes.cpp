// The index.json of one model of the Quantitative Verification Benchmark Set, and the
// instances.json of QComp's games.
#include <nlohmann/json.hpp>

#include "formats/format_table.hpp"
#include "properties/property_files.hpp"
#include "sets/indexes.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Json = nlohmann::json;

/// Exact results have thousands of digits, which no double holds; and a constant keeps its text.
std::string with_numbers_as_strings(std::string_view text) {
  std::string quoted;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t end = at + 1;
    const bool is_number = is_digit(text[at]) || text[at] == '-';
    if (is_number) end = text.find_first_not_of("0123456789+-.eE", at);
    if (text[at] == '"') {
      while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
      ++end;
    }
    const std::string_view token = text.substr(at, end - at);
    quoted += is_number ? fmt::format("\"{}\"", token) : std::string(token);
    at += token.size();
  }
  return quoted;
}

std::string plain_text(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.dump();
}

/// A member that may be one item, a list, or absent.
Json list_in(const Json& object, const char* key) {
  const Json member = object.value(key, Json::array());
  return member.is_array() ? member : Json::array({member});
}

/// The original is meant where ssggen reads it, and else its translation to JANI.
IndexEntry entry_of_file(const Json& file) {
  IndexEntry entry;
  for (const Json& original : list_in(file, "original-file")) {
    const std::filesystem::path path = original.get<std::string>();
    if (has_name_of_props(path)) entry.props.push_back(path);
    if (entry.model.empty() && (format_of_path(path) != nullptr || path.extension() == ".sm"))
      entry.model = path;
  }
  if (entry.model.empty()) {
    entry.model = file.at("file").get<std::string>();
  } else if (file.contains("file")) {
    entry.translations.emplace_back(file["file"].get<std::string>());
  }
  return entry;
}

void add_instances(IndexEntry model, const Json& file, std::vector<IndexEntry>& entries) {
  const Json instances = list_in(file, "open-parameter-values");
  for (const Json& instance : instances) {
    IndexEntry& entry = entries.emplace_back(model);
    for (const Json& value : list_in(instance, "values"))
      entry.constants.push_back(
          {value.at("name").get<std::string>(), plain_text(value.at("value"))});
    // Tools differ in where they stop exploring, so only the least count leaves an instance out.
    for (const Json& count : list_in(instance, "states")) {
      const auto states = parse_published_size(plain_text(count.at("number")));
      if (states)
        entry.published_states = std::min(*states, entry.published_states.value_or(*states));
    }
  }
  if (instances.empty()) entries.push_back(std::move(model));
}

/// `read` takes the parsed text.
template <class Read>
std::vector<IndexEntry> entries_in_json(const Source& source, Read read) {
  try {
    std::vector<IndexEntry> entries =
        read(Json::parse(with_numbers_as_strings(valid_utf8(source.text()))));
    for (IndexEntry& entry : entries) entry.place = source.name();
    return entries;
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    throw InputError(fmt::format("{}: {}", source.name(),
                                 printable(message.substr(message.find("] ") + 2, 200))));
  }
}

}  // namespace

std::vector<IndexEntry> read_qvbs_index(const Source& source, const Warn&) {
  if (source.text().find("\"original-file\"") == std::string_view::npos &&
      source.text().find("-parameter-values\"") == std::string_view::npos)
    return {};
  return entries_in_json(source, [](const Json& index) {
    std::vector<IndexEntry> entries;
    for (const Json& file : index.at("files")) {
      IndexEntry model = entry_of_file(file);
      model.published_type = lower_case(index.value("type", ""));
      add_instances(std::move(model), file, entries);
    }
    return entries;
  });
}

std::vector<IndexEntry> read_qcomp_instances(const Source& source, const Warn&) {
  if (!trim(source.text()).starts_with('[') ||
      source.text().find("\"model\"") == std::string_view::npos)
    return {};
  return entries_in_json(source, [](const Json& instances) {
    std::vector<IndexEntry> entries;
    for (const Json& instance : instances) {
      IndexEntry& entry = entries.emplace_back(IndexEntry{
          .model = instance.at("model").get<std::string>(), .name = instance.value("key", "")});
      for (const Json& props : list_in(instance, "prop"))
        entry.props.emplace_back(props.get<std::string>());
      const Json constants = instance.value("constants", Json::object());
      for (const auto& constant : constants.items())
        entry.constants.push_back({constant.key(), plain_text(constant.value())});
    }
    return entries;
  });
}

}  // namespace ssggen
