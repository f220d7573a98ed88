#include <mutex>

#include "harness/batch/instance_loop.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {
namespace {

class RecordingFrontend : public Frontend {
 public:
  void note(std::string_view line) override {
    const std::lock_guard lock(mutex_);
    notes.emplace_back(line);
  }
  double seconds_before_note() const override { return patience; }
  bool is_cancelled() const override { return cancels; }

  std::vector<std::string> notes;
  double patience = 10;
  bool cancels = false;

 private:
  std::mutex mutex_;
};

}  // namespace

TEST_CASE("a game that takes long among several is named in a note") {
  const std::vector<ModelInstance> games = {{.path = "quick.prism"}, {.path = "slow.prism"}};
  const auto notes_after = [&](double patience) {
    RecordingFrontend frontend;
    frontend.patience = patience;
    for_each_game(games, frontend, [](std::size_t index, const ModelInstance& game) {
      if (index == 1) game.options.monitor.report("exploring", 1, 0);
      return std::string();
    });
    return frontend.notes;
  };
  CHECK(notes_after(1000).empty());
  const std::vector<std::string> notes = notes_after(0);
  REQUIRE(notes.size() == 1);
  CHECK(notes[0].starts_with("slow.prism: still at work after"));
  CHECK(notes[0].find("(exploring)") != std::string::npos);
}

TEST_CASE("a cancelled batch starts no further job") {
  RecordingFrontend frontend;
  std::size_t started = 0;
  const auto job = [&](std::size_t) {
    frontend.cancels = ++started == 2;
    return std::string();
  };
  const auto subject = [](std::size_t) { return "job"; };
  CHECK_THROWS_AS(for_each_job(5, frontend, subject, job, 1), Timeout);
  CHECK(started == 2);
}

}  // namespace ssggen::test
