#include "harness/testing/report_folders.hpp"

#include <fstream>

#include "harness/testing/bug_report.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The first of `name(1)`, `name(2)` and so on that can be made; empty if that fails otherwise.
fs::path make_first_free(const std::function<fs::path(int)>& name, std::error_code& error) {
  for (int number = 1;; ++number) {
    if (fs::create_directory(name(number), error)) return name(number);
    if (error && error != std::errc::file_exists) return {};
  }
}

bool is_report(const fs::path& folder) {
  std::string line;
  std::getline(std::ifstream(folder / "README.txt"), line);
  return line.starts_with(report_opening);
}

[[noreturn]] void fail_in(const fs::path& folder, const std::error_code& error) {
  fail<OutputError>("{}: cannot make a folder in it: {}", display_name(folder), error.message());
}

}  // namespace

std::string report_name(const std::string& game) {
  // It must not pass for an option.
  std::string name = fit_for_a_file(game);
  name.erase(0, name.find_first_not_of('-'));
  return name.empty() ? "game" : name;
}

fs::path new_report_folder(const fs::path& output, const std::string& name) {
  make_folder(output);
  std::error_code error;
  fs::path folder = make_first_free(
      [&](int number) {
        return output / (report_name(name) + (number > 1 ? fmt::format("-{}", number) : ""));
      },
      error);
  if (folder.empty()) fail_in(output, error);
  return folder;
}

fs::path set_reports_aside(const fs::path& output,
                           const std::function<bool(const fs::path&)>& should_move) {
  std::vector<fs::path> reports;
  std::error_code error;
  for (fs::directory_iterator entry(output, error), end; !error && entry != end;
       entry.increment(error)) {
    if (is_report(entry->path()) && should_move(entry->path())) reports.push_back(entry->path());
  }
  return set_aside(output, std::move(reports));
}

fs::path set_aside(const fs::path& output, std::vector<fs::path> entries) {
  if (entries.empty()) return {};
  std::error_code error;
  const fs::path plain = (output / "").lexically_normal().parent_path();
  const bool may_be_beside =
      plain.has_filename() && plain.filename() != "." && plain.filename() != "..";
  // Beside it may be forbidden, or another file system.
  for (const bool is_beside : {true, false}) {
    if (is_beside && !may_be_beside) continue;
    fs::path aside = make_first_free(
        [&](int number) {
          return is_beside ? fs::path(plain) += fmt::format(".earlier-{}", number)
                           : output / fmt::format("earlier-{}", number);
        },
        error);
    while (!aside.empty() && !error && !entries.empty()) {
      fs::rename(entries.back(), aside / entries.back().filename(), error);
      if (!error) entries.pop_back();
    }
    if (entries.empty()) return aside;
    if (std::error_code ignored; !aside.empty()) fs::remove(aside, ignored);
  }
  fail_in(output, error);
}

}  // namespace ssggen
