#include "harness/comparing/journal.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::string_view heading = "# ssggen comparison journal, format 1";

std::optional<double> optional_number(const Json& value) {
  if (value.is_string()) return HUGE_VAL;
  return value.is_null() ? std::nullopt : std::optional(value.get<double>());
}

Measurement measurement_in(const Json& entry) {
  Measurement measurement{entry.at("verdict"),        optional_number(entry.at("got")),
                          entry.at("seconds"),        optional_number(entry.at("solve_seconds")),
                          entry.at("peak_megabytes"), {},
                          entry.at("detail")};
  if (entry.contains("work")) measurement.work = optional_number(entry.at("work"));
  for (const auto& counter : entry.at("counters").items())
    add_count(measurement.counters, counter.key(), counter.value());
  return measurement;
}

}  // namespace

Journal::Journal(const std::filesystem::path& path) : path_(path) {
  std::ifstream earlier(path);
  std::string line;
  const bool is_new = !std::getline(earlier, line);
  if (!is_new && line != heading)
    fail<UsageError>("{} is no journal of a comparison; choose another name", quote(path.native()));
  while (std::getline(earlier, line)) {
    try {
      const Json entry = Json::parse(line);
      Measurement measurement = measurement_in(entry);
      earlier_[entry.at("key")] = std::move(measurement);
    } catch (const Json::exception&) {
      // A kill may have cut a line short, or an edit spoilt it. That run is then made again.
    }
  }
  file_.open(path, std::ios::app);
  append(std::string(is_new ? heading : "") + "\n");
}

std::optional<Measurement> Journal::find(const std::string& key) const {
  const auto entry = earlier_.find(key);
  return entry != earlier_.end() ? std::optional(entry->second) : std::nullopt;
}

void Journal::add(const std::string& key, const Measurement& measurement) {
  Record record = run_record({}, "", measurement);
  std::erase_if(record, [](const Field& field) {
    return field.name == "name" || field.name == "set" || field.name == "algorithm" ||
           field.name == "lower" || field.name == "upper" || field.name == "property";
  });
  record.push_back({"key", key});
  append(json_line(record));
}

void Journal::append(const std::string& text) {
  const std::lock_guard lock(mutex_);
  if (file_ << text << std::flush) return;
  fail<OutputError>("{}: cannot write: {}; choose another place with --journal",
                    display_name(path_), std::generic_category().message(errno));
}

}  // namespace ssggen
