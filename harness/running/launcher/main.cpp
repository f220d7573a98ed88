// A tiny program that starts the command in its arguments, and leaves it to the supervisor.
//
// The kernel counts the memory of the process that called exec as part of the command's peak. A
// process forked from ssggen brings many megabytes along, and one forked from here next to nothing.
#include "harness/running/start.hpp"

int main(int, char** words) {
  using namespace ssggen;
  if (const pid_t child = fork(); child != 0) return child < 0 ? 1 : 0;
  const Launch launch{getpid(), monotonic_seconds()};
  if (write(launch_pipe, &launch, sizeof launch) < 0) return 1;
  close(launch_pipe);
  become_command(words);
}
