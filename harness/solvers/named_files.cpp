#include "harness/solvers/named_files.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The word, and each part of it that may be a name.
void add_names_in(const std::string& word, std::set<std::string>& names) {
  if (word.empty() || !names.insert(word).second) return;
  for (const std::string& part : shell_words(word).value_or(std::vector<std::string>()))
    add_names_in(part, names);
  std::string separated = word;
  std::ranges::replace_if(
      separated,
      [](char letter) { return std::string_view("=:,;|&<>()@").find(letter) != std::string::npos; },
      '\n');
  for (const std::string& part : split(separated, '\n')) add_names_in(part, names);
}

}  // namespace

fs::path find_on_path(const std::string& program) {
  const char* const folders = std::getenv("PATH");
  for (const std::string& folder : split(folders != nullptr ? folders : "", ':')) {
    if (fs::path path = fs::path(folder) / program; access(path.c_str(), X_OK) == 0) return path;
  }
  return {};
}

std::set<std::string> names_in(const std::vector<std::string>& words) {
  std::set<std::string> names;
  for (const std::string& word : words) add_names_in(word, names);
  return names;
}

std::vector<fs::path> files_named_in(const std::vector<std::string>& words) {
  std::vector<fs::path> files;
  for (const std::string& name : names_in(words)) {
    std::string module = name;
    std::ranges::replace(module, '.', '/');
    for (const fs::path& path : {fs::path(name), find_on_path(name), fs::path(module + ".py"),
                                 fs::path(module + "/__main__.py"), fs::path(module + ".class")}) {
      if (std::error_code ignored; fs::is_regular_file(path, ignored)) files.push_back(path);
    }
  }
  return files;
}

}  // namespace ssggen
