#include "tests/helpers/sandbox.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "support/shell_words.hpp"
#include "support/text.hpp"

namespace ssggen::test {

namespace fs = std::filesystem;

Sandbox::Sandbox() { fs::create_directory(root_ / "work"); }

fs::path Sandbox::write(const std::string& name, const std::string& bytes) const {
  fs::path path = *this / name;
  fs::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

std::string Sandbox::read(const std::string& name) const { return file_text(*this / name); }

std::vector<std::string> Sandbox::list(const std::string& folder) const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(*this / folder)) {
    names.push_back(entry.path().filename());
  }
  std::sort(names.begin(), names.end());
  return names;
}

RunResult Sandbox::run(const std::string& script) const {
  const std::string command =
      fmt::format("cd {} && PATH={}:\"$PATH\" bash -c {} >../out 2>../err </dev/null",
                  shell_word((root_ / "work").native()),
                  shell_word(fs::path(SSGGEN_PROGRAM).parent_path().native()), shell_word(script));
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, file_text(root_ / "out"),
          file_text(root_ / "err")};
}

std::string file_text(const fs::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.native());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

fs::path source_path(const std::string& relative) { return fs::path(SSGGEN_SOURCE_DIR) / relative; }

bool skipped_without(const std::string& what, bool is_missing) {
  if (is_missing) fmt::print("SKIPPED: needs {}\n", what);
  return is_missing;
}

}  // namespace ssggen::test
