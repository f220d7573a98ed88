// What a run of the fuzzer costs beside the solver itself.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/measure.hpp"
#include "harness/fuzzing/fuzzer.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace ssggen::bench {
namespace {

constexpr std::uint32_t most_states = 50;
constexpr std::size_t runs = 2000;

void start_and_wait(std::vector<std::string> words) {
  std::vector<char*> pointers(words.size() + 1, nullptr);
  for (std::size_t index = 0; index < words.size(); ++index) pointers[index] = words[index].data();
  pid_t child = 0;
  if (posix_spawnp(&child, pointers[0], nullptr, nullptr, pointers.data(), environ) != 0)
    fail<Error>("cannot start {}", words[0]);
  waitpid(child, nullptr, 0);
}

/// A trial with a solver's answer for each state, so that judging can be timed alone.
struct PreparedRun {
  Trial trial;
  std::string table;
};

PreparedRun prepare(const cases::TestCase& test) {
  PreparedRun run{make_trial(test.game.to_game(), {}, {}), "state,value,action\n"};
  const auto& [game, solution] = run.trial.reference.get();
  for (const State state : game.states()) {
    // The last action is seldom the reference's. That is the expensive case, in which both
    // strategies must be evaluated.
    run.table +=
        fmt::format("{},{},{}\n", state, solution.values[state], game.actions(state).size() - 1);
  }
  return run;
}

}  // namespace

void bench_fuzz() {
  print_head("A run of the fuzzer on games of up to 50 states, in milliseconds, with one thread.",
             {"Format", "Whole run", "Bare start of the solver", "Judging values and strategy",
              "Our side", "Ratio to the bare start"});
  const OutsideSolver idle("true {model} {props}", "");
  for (const char* name : {"explicit", "prism", "umb"}) {
    const Format& format = named(formats(), name, "format");
    const cases::Stream stream(0, {.without = {"large"}}, ModelType::smg, &format);
    std::vector<std::uint64_t> numbers;
    std::vector<PreparedRun> prepared;
    for (std::uint64_t number = 1; numbers.size() < runs; ++number) {
      const cases::TestCase test = stream[number].build(ModelType::smg);
      if (test.game.nodes.size() > most_states) continue;
      numbers.push_back(number);
      prepared.push_back(prepare(test));
    }
    const auto each = [](const std::function<void(std::size_t)>& work) {
      return 1000.0 / runs * measure([&] {
                               for (std::size_t index = 0; index < runs; ++index) work(index);
                             }).seconds;
    };
    with_threads(1, [&] {
      const double whole = each([&](std::size_t index) {
        try_case(idle, stream[numbers[index]].build(ModelType::smg), format, {});
      });
      const double bare = each([](std::size_t) {
        start_and_wait({"true", "game.tra", "game.props"});
      });
      const double judging = each([&](std::size_t index) {
        const Trial& trial = prepared[index].trial;
        Reply reply{.value = trial.reference.get().solution.value};
        reply.states.add_table(Source("values.csv", prepared[index].table));
        judge(std::move(reply), trial, {});
      });
      const double ours = whole - bare + judging;
      print_row(
          {name, figure(whole), figure(bare), figure(judging), figure(ours), figure(ours / bare)});
    });
  }
}

}  // namespace ssggen::bench
