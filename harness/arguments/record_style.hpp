#pragma once

#include "harness/arguments/arguments.hpp"
#include "support/record.hpp"

namespace ssggen {

/// Spells records as --json or --csv asks.
class RecordStyle {
 public:
  explicit RecordStyle(const Arguments& arguments)
      : is_json_(arguments.has("json")), is_csv_(arguments.has("csv")) {
    arguments.forbid_together("json", "csv");
  }

  bool is_for_people() const { return !is_json_ && !is_csv_; }

  /// Takes the record's fields, or any with the same names.
  std::string header(const Record& record) const { return is_csv_ ? csv_header(record) : ""; }
  /// Empty for people, who get a summary at the end.
  std::string line(const Record& record) const {
    return is_json_ ? json_line(record) : is_csv_ ? csv_line(record) : "";
  }

 private:
  bool is_json_;
  bool is_csv_;
};

}  // namespace ssggen
