#include "harness/comparing/machine.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <fstream>

#include "support/text.hpp"

namespace ssggen {
namespace {

/// What follows the key and its separator, in the first line that starts with the key.
std::string system_entry(const char* path, std::string_view key, const std::string& otherwise) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    std::erase(line, '"');
    if (line.starts_with(key)) return std::string(trim(line.substr(line.find_first_of(":=") + 1)));
  }
  return otherwise;
}

utsname system_names() {
  utsname names{};
  uname(&names);
  return names;
}

}  // namespace

const std::string& machine_summary() {
  static const std::string summary =
      fmt::format("{} with {} and {:.0f} GB",
                  system_entry("/proc/cpuinfo", "model name", system_names().machine),
                  counted(sysconf(_SC_NPROCESSORS_ONLN), "core"),
                  static_cast<double>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE)) / 1e9);
  return summary;
}

std::string machine_description() {
  const utsname names = system_names();
  return fmt::format("machine  {}\ncache    {}\nsystem   {}\nkernel   {} {} on {}\n",
                     machine_summary(), system_entry("/proc/cpuinfo", "cache size", "unknown"),
                     system_entry("/etc/os-release", "PRETTY_NAME", "unknown"), names.sysname,
                     names.release, names.machine);
}

}  // namespace ssggen
