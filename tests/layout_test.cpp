#include <map>
#include <set>

#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

using Folders = std::set<std::string>;

const std::map<std::string, Folders> uses = {
    {"support", {}},
    {"core", {"support"}},
    {"formats", {"core"}},
    {"properties", {"formats"}},
    {"sets", {"properties"}},
    {"generator", {"core"}},
    {"transform", {"core"}},
    {"cases", {"formats", "transform"}},
    {"analysis", {"core"}},
    {"solver", {"core"}},
    {"report", {"support"}},
    {"corpus", {"sets", "generator", "cases", "analysis", "solver", "report"}},
    {"harness", {"corpus"}},
    {"cli", {"harness"}},
    {"python", {"harness"}}};

/// A certificate is plain data, which the generator plants without any solver.
const std::map<std::string, std::string> folder_of_public_header = {
    {"error", "support"},  {"monitor", "support"},    {"version", "support"},
    {"game", "core"},      {"certificate", "core"},   {"formats", "formats"},
    {"solve", "solver"},   {"generate", "generator"}, {"features", "analysis"},
    {"testing", "harness"}};

bool may_use(const std::string& user, const std::string& used) {
  bool may = user == used;
  for (const std::string& below : uses.at(user)) may = may || may_use(below, used);
  return may;
}

bool is_source(const std::filesystem::path& path) {
  return path.extension() == ".cpp" || path.extension() == ".hpp";
}

}  // namespace

TEST_CASE("each folder includes only those below it") {
  int includes = 0;
  for (const auto& layer : uses) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(source_path(layer.first))) {
      if (!entry.is_regular_file()) continue;
      for (const std::string& line : split(file_text(entry.path()), '\n')) {
        if (!line.starts_with("#include \"")) continue;
        const std::filesystem::path header = split(line, '"')[1];
        const std::string top = *header.begin();
        const std::string used = top == "ssggen" ? folder_of_public_header.at(header.stem()) : top;
        if (!may_use(layer.first, used)) FAIL_CHECK(entry.path() << " includes " << header);
        ++includes;
      }
    }
  }
  CHECK(includes > 100);
}

TEST_CASE("no folder has more files than can be surveyed") {
  std::map<std::filesystem::path, int> sources;
  for (const auto& layer : uses) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(source_path(layer.first))) {
      if (is_source(entry.path())) ++sources[entry.path().parent_path()];
    }
  }
  CHECK(sources.size() > uses.size());
  for (const auto& folder : sources) {
    CAPTURE(folder.first);
    CHECK(folder.second <= 30);
  }
}

TEST_CASE("no code tells objectives apart behind the compiler's back") {
  int sources = 0;
  for (const auto& layer : uses) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(source_path(layer.first))) {
      if (!is_source(entry.path())) continue;
      ++sources;
      const std::string text = file_text(entry.path());
      if (text.find("== Objective::") != std::string::npos ||
          text.find("!= Objective::") != std::string::npos)
        FAIL_CHECK(entry.path() << " compares with an objective; use match or a trait");
    }
  }
  CHECK(sources > 100);
}

}  // namespace ssggen::test
