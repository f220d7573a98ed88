#include "harness/running/process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "tests/helpers/catch.hpp"

namespace ssggen::test {

TEST_CASE("a command inherits none of our descriptors, however many are open") {
  // More than one reading of /proc/self/fd lists.
  std::vector<int> descriptors(300);
  for (int& descriptor : descriptors) descriptor = open("/dev/null", O_RDONLY);
  for (const bool measures_peak : {false, true}) {
    const ProcessResult listing =
        run_process({"ls", "/proc/self/fd"}, {.measures_peak = measures_peak});
    // The last is the folder that ls reads.
    CHECK(listing.output == "0\n1\n2\n3\n");
  }
  for (const int descriptor : descriptors) CHECK(close(descriptor) == 0);
}

}  // namespace ssggen::test
