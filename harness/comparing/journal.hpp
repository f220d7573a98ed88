#pragma once

#include <fstream>
#include <mutex>

#include "harness/comparing/comparison.hpp"

namespace ssggen {

/// The finished runs of a comparison, a JSON line each, so that an interrupted one can go on. Any
/// thread may use it.
class Journal {
 public:
  /// Throws OutputError if it cannot be written, and UsageError if the file is something else.
  explicit Journal(const std::filesystem::path& path);

  std::optional<Measurement> find(const std::string& key) const;
  void add(const std::string& key, const Measurement& measurement);

 private:
  void append(const std::string& text);

  std::filesystem::path path_;
  std::map<std::string, Measurement> earlier_;
  std::mutex mutex_;
  std::ofstream file_;
};

}  // namespace ssggen
