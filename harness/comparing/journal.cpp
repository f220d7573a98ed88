#include "harness/comparing/journal.hpp"

#include <nlohmann/json.hpp>

#include "harness/results/saved_rows.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

using Json = nlohmann::ordered_json;

/// A kill may have cut a line short, or an edit spoilt it. That run is then made again.
void for_each_entry(std::istream&& lines, const std::function<void(const Json&)>& take) {
  for (std::string line; std::getline(lines, line);) {
    try {
      take(Json::parse(line));
    } catch (const Json::exception&) {
    } catch (const InputError&) {
    }
  }
}

}  // namespace

Journal::Journal(const std::filesystem::path& path) : path_(path) {
  std::ifstream earlier(path);
  std::string line;
  const bool is_new = !std::getline(earlier, line);
  if (!is_new && line != journal_heading)
    fail<UsageError>("{} is no journal of a comparison; choose another name", quote(path.native()));
  for_each_entry(std::move(earlier), [&](const Json& entry) {
    if (entry.at("reusable") == true) earlier_.insert_or_assign(entry.at("key"), row_in(entry).run);
  });
  file_.open(path, std::ios::app);
  append(std::string(is_new ? journal_heading : "") + "\n");
}

std::optional<Measurement> Journal::find(const std::string& key) const {
  const auto entry = earlier_.find(key);
  return entry != earlier_.end() ? std::optional(entry->second) : std::nullopt;
}

void Journal::add(const std::string& key, const RunRow& row, const std::string& log,
                  bool is_reusable) {
  Record record = row.record();
  record.insert(record.end(), {{"key", key}, {"reusable", is_reusable}, {"log", log}});
  append(json_line(record));
}

void Journal::for_each_log(
    const std::function<void(const std::string& key, const std::string& log)>& take) const {
  for_each_entry(std::ifstream(path_),
                 [&](const Json& entry) { take(entry.at("key"), entry.at("log")); });
}

void Journal::append(const std::string& text) {
  const std::lock_guard lock(mutex_);
  if (file_ << text << std::flush) return;
  fail<OutputError>("{}: cannot write: {}; choose another place with --journal",
                    display_name(path_), std::generic_category().message(errno));
}

}  // namespace ssggen
