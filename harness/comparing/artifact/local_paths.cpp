#include "harness/comparing/artifact/local_paths.hpp"

#include <boost/regex.hpp>

#include <cstdlib>

#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

bool continues_a_name(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '-';
}

}  // namespace

std::string with_path_replaced(const std::string& text, const std::string& path,
                               const std::string& replacement) {
  std::string result;
  std::size_t copied = 0;
  for (std::size_t start = text.find(path); start != std::string::npos;
       start = text.find(path, start + 1)) {
    const std::size_t end = start + path.size();
    const bool is_inside_a_path =
        start > 0 && (continues_a_name(text[start - 1]) || text[start - 1] == '.');
    const bool goes_on =
        continues_a_name(text[end]) || (text[end] == '.' && continues_a_name(text[end + 1]));
    if (start < copied || is_inside_a_path || goes_on) continue;
    result.append(text, copied, start - copied).append(replacement);
    copied = end;
  }
  return result.append(text, copied);
}

LocalPaths::LocalPaths() {
  add_folder(fs::current_path());
  for (const char* variable : {"HOME", "TMPDIR", "PWD"}) {
    if (const char* folder = std::getenv(variable); folder != nullptr && *folder == '/')
      add_folder(folder);
  }
}

void LocalPaths::add_folder(const fs::path& folder) {
  const fs::path plain = (fs::absolute(folder) / "").lexically_normal().parent_path();
  if (plain.has_relative_path()) folders_.insert(plain);
}

std::string LocalPaths::removed_from(std::string text) const {
  for (const std::string& folder : folders_) text = with_path_replaced(text, folder, "...");
  // The first name, and the last. Neither a fraction nor the path of an address matches.
  static const boost::regex path(
      R"((?:(?<![\w./)}~])|(?<=file://))(/[\w.+@-]++)(?:/[\w.+@-]++(?=/[\w.]))*+(?=/))");
  return boost::regex_replace(text, path, [](const boost::smatch& match) {
    std::error_code ignored;
    return match[1] != "/dev" && fs::is_directory(match[1].str(), ignored) ? "..." : match.str();
  });
}

}  // namespace ssggen
