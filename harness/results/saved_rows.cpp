#include "harness/results/saved_rows.hpp"

#include <boost/regex.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "harness/results/origin.hpp"
#include "support/amount.hpp"
#include "support/fail.hpp"
#include "support/files/csv.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Json = nlohmann::ordered_json;

/// The fields of a row, by the kind that each must have. An empty text is no value.
class RowFields {
 public:
  explicit RowFields(const Json& object) : object_(object) {
    if (!object.is_object()) fail<InputError>("this is no row of results");
  }

  bool has(const std::string& key) const {
    const auto found = object_.find(key);
    return found != object_.end() && !found->is_null() && *found != "";
  }

  void require(std::initializer_list<const char*> keys) const {
    for (const char* key : keys) {
      if (!has(key)) fail<InputError>("this row has no '{}'", key);
    }
  }

  std::string text(const std::string& key) const {
    if (!has(key)) return "";
    // A table library may have taken a name such as 12 for a number.
    if (object_[key].is_number()) return object_[key].dump();
    if (!object_[key].is_string()) fail<InputError>("'{}' must be a text", key);
    return object_[key];
  }

  /// It may be infinite.
  std::optional<double> number(const std::string& key) const {
    return has(key) ? std::optional(number_in(object_[key], key)) : std::nullopt;
  }

  std::optional<double> amount(const std::string& key) const {
    const auto found = number(key);
    if (found && !(*found >= 0 && std::isfinite(*found)))
      fail<InputError>("'{}' cannot be {}", key, *found);
    return found;
  }

  bool flag(const std::string& key) const {
    if (has(key) && object_[key].is_boolean()) return object_[key];
    const std::string word = lower_case(text(key));
    if (!word.empty() && word != "true" && word != "false")
      fail<InputError>("'{}' must be true or false, not {}", key, quote(word));
    return word == "true";
  }

  /// From an object, or from a text such as `a=1 b=2`.
  NamedNumbers numbers(const std::string& key) const {
    NamedNumbers all;
    const auto add = [&](const std::string& name, const Json& value) {
      all.emplace_back(name, number_in(value, name));
      if (!std::isfinite(all.back().second)) fail<InputError>("{} cannot be infinite", quote(name));
    };
    if (has(key) && object_[key].is_object()) {
      for (const auto& member : object_[key].items()) add(member.key(), member.value());
      return all;
    }
    const std::string list = text(key);
    for (std::size_t start = 0; start < list.size();) {
      const std::size_t equals = list.find('=', start);
      if (equals == std::string::npos) fail<InputError>("'{}' must hold NAME=NUMBER", key);
      const std::size_t end = std::min(list.find(' ', equals), list.size());
      add(list.substr(start, equals - start), list.substr(equals + 1, end - equals - 1));
      start = end + 1;
    }
    return all;
  }

 private:
  static double number_in(const Json& value, const std::string& name) {
    if (value.is_number()) return value;
    if (!value.is_string()) fail<InputError>("{} must be a number", quote(name));
    const auto& digits = value.get_ref<const std::string&>();
    const auto parsed = parse_amount(digits);
    if (!parsed) fail<InputError>("{} holds {}, which is no number", quote(name), quote(digits));
    return parsed->nearest();
  }

  const Json& object_;
};

GameFacts game_in(const RowFields& fields) {
  GameFacts game{.name = fields.text("name"),
                 .set = fields.text("set"),
                 .property = fields.text("property"),
                 .constants = fields.text("constants"),
                 .lower = fields.number("lower").value_or(0),
                 .upper = fields.number("upper").value_or(1),
                 .origin = {fields.text("family"), fields.numbers("parameters")},
                 .features = fields.numbers("features"),
                 .fingerprint = fields.text("fingerprint"),
                 .place = fields.amount("place").value_or(0)};
  if (!fields.has("family")) game.origin = origin_of(game.name, game.constants, "");
  game.is_trivial = fields.has("trivial") ? fields.flag("trivial")
                                          : game.upper == 0 || (game.lower == 1 && game.upper == 1);
  return game;
}

Measurement measurement_in(const RowFields& fields) {
  const std::vector<std::string> verdicts = {"ok",      "wrong", "wrong-state", "wrong-strategy",
                                             "unsound", "crash", "timeout",     "no-result"};
  Measurement run{.verdict = fields.text("verdict"),
                  .got = fields.number("got"),
                  .detail = fields.text("detail"),
                  .counters = fields.numbers("counters"),
                  .repeats = fields.amount("repeats").value_or(1),
                  .spread = fields.numbers("spread"),
                  .least_seconds = fields.amount("seconds_min"),
                  .most_seconds = fields.amount("seconds_max"),
                  .machine = fields.text("machine"),
                  .parallel_runs = fields.amount("parallel_runs").value_or(0)};
  if (std::ranges::count(verdicts, run.verdict) == 0)
    fail<InputError>("{} is no verdict", quote(run.verdict));
  for (const std::string& name : measured_metrics()) {
    if (const auto number = fields.amount(name)) run.measured.emplace_back(name, *number);
  }
  return run;
}

ComparisonPart part_in(const RowFields& fields) {
  const NamedNumbers counts = fields.numbers("part");
  const auto count = [&](const char* name) { return number_named(counts, name).value_or(0); };
  return {fields.text("shard"), count("instances"), count("games"), count("unanswered")};
}

RunRow row_at(const Source& source, std::size_t offset, const Json& object) {
  try {
    return row_in(object);
  } catch (const InputError& error) {
    source.fail_at(offset, "{}", error.what());
  }
}

/// The objects may also be spread over lines, or stand in an array.
std::vector<RunRow> rows_in_json(const Source& source) {
  const std::string_view text = source.text();
  std::istringstream stream{std::string(text)};
  std::vector<RunRow> rows;
  for (std::size_t start = 0;
       (start = text.find_first_not_of(" \t\r\n[],", start)) != std::string_view::npos;) {
    Json object;
    try {
      if (text[start] == '{') stream.seekg(static_cast<std::streamoff>(start)) >> object;
    } catch (const Json::exception&) {
      source.fail_at(start, "this row is no valid JSON; it may have been cut short");
    }
    rows.push_back(row_at(source, start, object));
    start = static_cast<std::size_t>(stream.tellg());
  }
  return rows;
}

/// Undoes what R does to an empty cell, and a spreadsheet to a number where it has decimal commas.
std::string as_printed(const std::string& cell, const std::string& column,
                       bool has_decimal_commas) {
  static const boost::regex with_comma(R"(-?\d+,\d+([eE][-+]?\d+)?)");
  if (column == "name" || column == "set" || column == "algorithm" || column == "family")
    return cell;
  if (cell == "NA") return "";
  return has_decimal_commas && boost::regex_match(cell, with_comma) ? with_replaced(cell, ",", ".")
                                                                    : cell;
}

std::vector<RunRow> rows_in_csv(const Source& source) {
  const CsvTable table(source, "verdict");
  std::vector<RunRow> rows;
  for (const CsvTable::Row& row : table.rows()) {
    // Files that were joined repeat their header.
    if (table.cell(row, "verdict") == "verdict") continue;
    Json object = Json::object();
    for (const std::string& column : table.columns())
      object[column] = as_printed(table.cell(row, column), column, table.separator() != ',');
    for (const char* last : {"property", "place"}) {
      if (object.value(last, "-").empty())
        source.fail_at(row.offset, "this row has no '{}'; it may have been cut short", last);
    }
    rows.push_back(row_at(source, row.offset, object));
  }
  return rows;
}

}  // namespace

RunRow row_in(const Json& object) {
  const RowFields fields(object);
  fields.require({"name", "algorithm", "verdict", "seconds"});
  return {game_in(fields),
          fields.text("algorithm"),
          {measurement_in(fields),
           {fields.text("input"), fields.amount("timeout"), fields.amount("memory_megabytes"),
            fields.amount("tolerance"), fields.flag("relative"), fields.text("version"),
            fields.text("digest")},
           part_in(fields)}};
}

std::vector<RunRow> saved_rows_in(const Source& source) {
  const std::string_view text = trim(source.text());
  if (text.starts_with(journal_heading))
    source.fail_at(0, "this is a journal; run its command again, with --json, to get the results");
  return text.empty() || text[0] == '{' || text[0] == '[' ? rows_in_json(source)
                                                          : rows_in_csv(source);
}

}  // namespace ssggen
