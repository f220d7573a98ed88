#include <cctype>
#include <set>
#include <sstream>

#include "analysis/feature_table.hpp"
#include "cases/swarm.hpp"
#include "corpus/transforming/transformation.hpp"
#include "generator/parameters.hpp"
#include "generator/presets.hpp"
#include "solver/options.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

/// The blocks marked `sh`. Those marked `bash` need the checkout or an outside tool.
std::string examples_in(const std::string& page) {
  std::string script;
  for (std::size_t start = page.find("```sh\n"); start != std::string::npos;
       start = page.find("```sh\n", start + 1)) {
    script += page.substr(start + 6, page.find("```", start + 6) - start - 6);
  }
  return script;
}

std::vector<std::filesystem::path> manual_pages() {
  std::vector<std::filesystem::path> pages = {source_path("README.md")};
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

/// The lines of a page outside its blocks of code.
std::vector<std::string> prose_of(const std::filesystem::path& page) {
  std::vector<std::string> lines;
  std::istringstream text(file_text(page));
  bool is_code = false;
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("```")) is_code = !is_code;
    if (!is_code) lines.push_back(line);
  }
  return lines;
}

/// The anchors that GitHub gives to a page's headings.
std::set<std::string> anchors_of(const std::filesystem::path& page) {
  std::set<std::string> anchors;
  for (const std::string& line : prose_of(page)) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char letter : line.substr(line.find(' ') + 1)) {
      if (letter == ' ' || letter == '-') anchor += '-';
      if (std::isalnum(letter) != 0 || letter == '_')
        anchor += static_cast<char>(std::tolower(letter));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

/// The destinations of a page's links and images, without those on the web.
std::vector<std::string> relative_links_of(const std::filesystem::path& page) {
  std::vector<std::string> links;
  for (const std::string& line : prose_of(page)) {
    for (std::size_t at = line.find("]("); at != std::string::npos; at = line.find("](", at + 1)) {
      std::string link = line.substr(at + 2, line.find(')', at) - at - 2);
      if (link.find("://") == std::string::npos) links.push_back(std::move(link));
    }
  }
  return links;
}

}  // namespace

TEST_CASE("every relative link of the README and the docs leads to a file and a heading") {
  int with_anchor = 0;
  for (const auto& page : manual_pages()) {
    for (const std::string& link : relative_links_of(page)) {
      CAPTURE(page, link);
      const std::size_t hash = link.find('#');
      const auto file = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
      CHECK(std::filesystem::exists(file));
      if (hash == std::string::npos || !std::filesystem::exists(file)) continue;
      ++with_anchor;
      CHECK(anchors_of(file).contains(link.substr(hash + 1)));
    }
  }
  CHECK(with_anchor >= 100);
}

TEST_CASE("the examples of the README and the docs run") {
  int with_examples = 0;
  for (const auto& page : manual_pages()) {
    const std::string script = examples_in(file_text(page));
    with_examples += script.empty() ? 0 : 1;
    const Sandbox box;
    const RunResult outcome =
        box.run("set -eo pipefail; ln -s \"$(command -v ssggen)\" ssggen\n" + script);
    CAPTURE(page, outcome.err);
    CHECK(outcome.status == 0);
  }
  CHECK(with_examples >= 7);
}

TEST_CASE(
    "the docs name every parameter, preset, feature, shape, disguise, algorithm and solving "
    "option") {
  const auto check_page = [](const std::string& name, const std::string& prefix,
                             const std::vector<std::string>& words) {
    const std::string page = file_text(source_path("docs/" + name));
    for (const std::string& word : words) {
      CAPTURE(name, word);
      CHECK(page.find(fmt::format("`{}{}", prefix, word)) != std::string::npos);
    }
  };
  check_page("generating.md", "--", names_of(parameters()));
  check_page("generating.md", "", names_of(preset_files()));
  check_page("transforming.md", "--", names_of(transform_options()));
  check_page("features.md", "", names_of(feature_table()));
  check_page("fuzzing.md", "", names_of(cases::shapes()));
  check_page("fuzzing.md", "", names_of(cases::disguises()));
  check_page("solving.md", "", names_of(algorithms()));
  check_page("solving.md", "--", names_of(solve_options()));
}

TEST_CASE("every command has help with an example, a man section and completion") {
  const Sandbox box;
  const std::string man = box.run("ssggen --man").out;
  for (const std::string command :
       {"generate", "presets", "convert", "transform", "validate", "analyze", "solve", "verify",
        "classify", "corpus", "test", "fuzz", "search", "compare"}) {
    CHECK_CONTAINS(box.run("ssggen " + command + " --help").out, "Example:\n  ssggen ");
    CHECK_CONTAINS(man, ".SS " + command);
  }
  CHECK(box.run("source <(ssggen --bash-completion); COMP_WORDS=(ssggen solve --gau); "
                "COMP_CWORD=2; _ssggen; echo $COMPREPLY")
            .out == "--gauss-seidel\n");
}

}  // namespace ssggen::test
