#include "cli/command_line.hpp"
#include "cli/signals.hpp"
#include "harness/batch/failure.hpp"
#include "support/parallel.hpp"

namespace ssggen::cli {
namespace {

Exit run(std::vector<std::string> words, Console& console) {
  const Invocation invocation = parse_command_line(std::move(words));
  if (invocation.command == nullptr) {
    console.print(invocation.text);
    return Exit::done;
  }
  const Arguments& arguments = invocation.arguments;
  console.set_quiet(arguments.has("quiet"));
  console.set_timeout(arguments.positive("timeout"));
  Exit status = Exit::done;
  with_threads(static_cast<unsigned>(arguments.count("threads", 1, 1024).value_or(0)),
               [&] { status = invocation.command->run(arguments, console); });
  return status;
}

}  // namespace
}  // namespace ssggen::cli

int main(int count, char** words) {
  using namespace ssggen;
  using namespace ssggen::cli;
  install_signal_handlers();
  install_memory_handlers();
  Console console;
  try {
    return static_cast<int>(run({words + 1, words + count}, console));
  } catch (...) {
    const Failure failure = describe_current_exception();
    console.error(failure.message);
    return static_cast<int>(failure.status);
  }
}
