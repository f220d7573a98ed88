// What each release stored and printed must keep opening, and keep giving the same.
#include <nlohmann/json.hpp>

#include "support/shell_words.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

std::string sample(const std::string& name) { return source_path("tests/release/1.0/" + name); }

Outcome run_among_samples(const std::string& command) {
  return Sandbox().run("cp -r " + shell_word(sample("files")) + "/. . && " + command);
}

/// Bounds may tighten.
bool is_as_released(const std::string& key, const nlohmann::json& now, const nlohmann::json& then) {
  return key == "lower" ? now >= then : key == "upper" ? now <= then : now == then;
}

}  // namespace

TEST_CASE("the files of release 1.0 give the same answers") {
  const Outcome outcome = run_among_samples("bash " + shell_word(sample("commands.sh")));
  CAPTURE(outcome.err);
  REQUIRE(outcome.status == 0);
  const auto released = split(trim(file_text(sample("commands.jsonl"))), '\n');
  const auto present = split(trim(outcome.out), '\n');
  REQUIRE(present.size() == released.size());
  for (std::size_t line = 0; line < released.size(); ++line) {
    const auto then = nlohmann::json::parse(released[line]);
    const auto now = nlohmann::json::parse(present[line]);
    for (const auto& field : then.items()) {
      CAPTURE(released[line], present[line], field.key());
      REQUIRE(now.contains(field.key()));
      CHECK(is_as_released(field.key(), now[field.key()], field.value()));
    }
  }
}

TEST_CASE("a program written against release 1.0 prints the same") {
  const Outcome outcome = run_among_samples("ssggen_release_1_0");
  CHECK(outcome.status == 0);
  CHECK(outcome.out == file_text(sample("program.txt")));
}

}  // namespace ssggen::test
