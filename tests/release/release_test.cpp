// What each release stored and printed must keep opening, and keep giving the same.
#include <nlohmann/json.hpp>

#include "support/shell_words.hpp"
#include "support/text.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

std::string sample(const std::string& release, const std::string& name) {
  return source_path("tests/release/" + release + "/" + name);
}

RunResult run_among_samples(const std::string& release, const std::string& command) {
  return Sandbox().run("cp -r " + shell_word(sample(release, "files")) + "/. . && " + command);
}

/// Bounds may tighten. Of times and counts of work, only the iterations of `bvi` are a promise.
bool is_as_released(const std::string& key, const nlohmann::json& row, const nlohmann::json& then) {
  const nlohmann::json& now = row[key];
  if (key == "lower") return now >= then;
  if (key == "upper") return now <= then;
  if (key == "iterations" && row["algorithm"] == "bvi") return now == then;
  if (key == "iterations" || key == "work" || key.ends_with("seconds")) return now.is_number();
  if (key != "counters" && key != "sweeps") return now == then;
  for (const auto& count : then.items()) {
    if (!now.contains(count.key())) return false;
    if (count.key() == "bvi" && now["bvi"] != count.value()) return false;
  }
  return true;
}

void check_commands(const std::string& release) {
  const RunResult outcome =
      run_among_samples(release, "bash " + shell_word(sample(release, "commands.sh")));
  CAPTURE(outcome.err);
  REQUIRE(outcome.status == 0);
  const auto released = split(trim(file_text(sample(release, "commands.jsonl"))), '\n');
  const auto present = split(trim(outcome.out), '\n');
  REQUIRE(present.size() == released.size());
  for (std::size_t line = 0; line < released.size(); ++line) {
    const auto then = nlohmann::json::parse(released[line]);
    const auto now = nlohmann::json::parse(present[line]);
    for (const auto& field : then.items()) {
      CAPTURE(released[line], present[line], field.key());
      REQUIRE(now.contains(field.key()));
      CHECK(is_as_released(field.key(), now, field.value()));
    }
  }
}

void check_program(const std::string& release, const std::string& program) {
  const RunResult outcome = run_among_samples(release, program);
  CHECK(outcome.status == 0);
  CHECK(outcome.out == file_text(sample(release, "program.txt")));
}

}  // namespace

TEST_CASE("the files of release 1.0 give the same answers") { check_commands("1.0"); }

TEST_CASE("the files of release 1.1 give the same answers") { check_commands("1.1"); }

TEST_CASE("a program written against release 1.0 prints the same") {
  check_program("1.0", "ssggen_release_1_0");
}

TEST_CASE("a program written against release 1.1 prints the same") {
  check_program("1.1", "ssggen_release_1_1");
}

}  // namespace ssggen::test
