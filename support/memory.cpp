#include "support/memory.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <limits>
#include <optional>
#include <sstream>
#include <vector>

namespace ssggen {
namespace {

/// A mounted cgroup hierarchy that can limit memory.
struct CgroupMount {
  bool is_version_2 = false;
  /// The cgroup that the folder shows. In a container it need not be the root.
  std::filesystem::path top;
  std::filesystem::path folder;
};

bool lists_memory(const std::string& controllers) {
  return ("," + controllers + ",").find(",memory,") != std::string::npos;
}

/// A line of mountinfo is "ID PARENT DEVICE TOP FOLDER ... TYPE SOURCE OPTIONS".
std::vector<CgroupMount> memory_mounts(const std::filesystem::path& root) {
  std::vector<CgroupMount> mounts;
  std::ifstream file(root / "proc/self/mountinfo");
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line);
    const std::vector<std::string> fields(std::istream_iterator<std::string>(words), {});
    if (fields.size() < 10) continue;
    const std::string& type = fields[fields.size() - 3];
    if (type == "cgroup2" || (type == "cgroup" && lists_memory(fields.back()))) {
      mounts.push_back(
          {type == "cgroup2", fields[3], root / std::filesystem::path(fields[4]).relative_path()});
    }
  }
  return mounts;
}

/// A line of /proc/self/cgroup is "ID:CONTROLLERS:PATH", and version 2 lists no controllers.
std::optional<std::filesystem::path> own_cgroup(const std::filesystem::path& root,
                                                bool is_version_2) {
  std::ifstream file(root / "proc/self/cgroup");
  for (std::string id, controllers, path; std::getline(file, id, ':') &&
                                          std::getline(file, controllers, ':') &&
                                          std::getline(file, path);) {
    if (is_version_2 ? controllers.empty() : lists_memory(controllers)) return path;
  }
  return std::nullopt;
}

}  // namespace

std::uint64_t cgroup_memory_limit(const std::filesystem::path& root) {
  std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();
  for (const CgroupMount& mount : memory_mounts(root)) {
    const auto own = own_cgroup(root, mount.is_version_2);
    if (!own) continue;
    const std::filesystem::path below_top = own->lexically_relative(mount.top);
    if (below_top.empty() || *below_top.begin() == "..") continue;
    // Slurm sets the limit on the job, and runs its tasks in cgroups further down.
    std::filesystem::path folder = mount.folder;
    for (const auto& part : "." / below_top) {
      folder /= part;
      std::ifstream file(folder / (mount.is_version_2 ? "memory.max" : "memory.limit_in_bytes"));
      if (std::uint64_t cap = 0; file >> cap) limit = std::min(limit, cap);
    }
  }
  return limit;
}

std::uint64_t memory_limit() {
  auto limit = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
               static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit cap{};
    if (getrlimit(resource, &cap) == 0) limit = std::min<std::uint64_t>(limit, cap.rlim_cur);
  }
  static const std::uint64_t of_cgroup = cgroup_memory_limit("/");
  return std::min(limit, of_cgroup);
}

std::string bytes_text(double bytes) {
  return bytes >= 1e9 ? fmt::format("{:.1f} GB", bytes / 1e9)
                      : fmt::format("{:.1f} MB", bytes / 1e6);
}

}  // namespace ssggen
