#include "support/memory.hpp"

#include <limits>

#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

TEST_CASE("under Slurm the memory is the job's, with cgroups of version 2") {
  const Sandbox box;
  const std::string job = "/system.slice/slurmstepd.scope/job_17";
  box.write("proc/self/mountinfo",
            "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
            "30 22 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate\n");
  box.write("proc/self/cgroup", "0::" + job + "/step_batch/user/task_0\n");
  box.write("sys/fs/cgroup" + job + "/step_batch/user/task_0/memory.max", "max\n");
  box.write("sys/fs/cgroup" + job + "0/memory.max", "1000\n");
  CHECK(cgroup_memory_limit(box / "") == std::numeric_limits<std::uint64_t>::max());
  box.write("sys/fs/cgroup" + job + "/memory.max", "4294967296\n");
  box.write("sys/fs/cgroup/system.slice/memory.max", "8589934592\n");
  CHECK(cgroup_memory_limit(box / "") == 4294967296);
  box.write("sys/fs/cgroup" + job + "/step_batch/user/memory.max", "2147483648\n");
  CHECK(cgroup_memory_limit(box / "") == 2147483648);
}

TEST_CASE("under Slurm the memory is the job's, with cgroups of version 1") {
  const Sandbox box;
  box.write("proc/self/mountinfo",
            "31 22 0:27 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset\n"
            "32 22 0:28 / /cgroup/memory rw - cgroup cgroup rw,memory\n");
  box.write("proc/self/cgroup", "5:cpuset:/other\n4:memory:/slurm/uid_7/job_17/step_0\n0::/\n");
  box.write("cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
  box.write("cgroup/memory/other/memory.limit_in_bytes", "1000\n");
  box.write("cgroup/memory/slurm/uid_7/job_17/memory.limit_in_bytes", "524288000\n");
  CHECK(cgroup_memory_limit(box / "") == 524288000);
}

TEST_CASE("a container that sees only its own cgroup has that one's memory") {
  const Sandbox box;
  box.write("proc/self/mountinfo",
            "32 22 0:28 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n");
  box.write("proc/self/cgroup", "4:memory:/docker/abc\n");
  box.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "268435456\n");
  CHECK(cgroup_memory_limit(box / "") == 268435456);
}

}  // namespace ssggen::test
