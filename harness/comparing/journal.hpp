#pragma once

#include <filesystem>
#include <fstream>
#include <functional>
#include <map>
#include <mutex>

#include "harness/results/run_row.hpp"

namespace ssggen {

/// The finished runs of a comparison with their logs, a JSON line each, so that an interrupted one
/// can go on. Journals may be joined with `cat`. Any thread may use it.
class Journal {
 public:
  /// Throws OutputError if it cannot be written, and UsageError if the file is something else.
  explicit Journal(const std::filesystem::path& path);

  /// Among the reusable runs that it had when it was opened.
  std::optional<Measurement> find(const std::string& key) const;
  std::size_t earlier_count() const { return earlier_.size(); }
  void add(const std::string& key, const RunRow& row, const std::string& log, bool is_reusable);

  /// In the order in which they were added.
  void for_each_log(
      const std::function<void(const std::string& key, const std::string& log)>& take) const;

 private:
  void append(const std::string& text);

  std::filesystem::path path_;
  std::map<std::string, Measurement> earlier_;
  std::mutex mutex_;
  std::ofstream file_;
};

}  // namespace ssggen
