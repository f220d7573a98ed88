#include <fmt/format.h>

#include "tests/helpers/catch.hpp"
#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {
namespace {

/// A copy of the scripts on a Debian without any package, whose installers only note their calls.
class BareMachine : public Sandbox {
 public:
  explicit BareMachine(int user) {
    write("bin/id", fmt::format("#!/bin/sh\necho {}\n", user));
    write("bin/dpkg-query", "#!/bin/sh\nexit 1\n");
    write("bin/sudo", "#!/bin/sh\nexit 1\n");
    write("bin/apt-get", "#!/bin/sh\necho apt-get $1 >>calls\n");
    write("bin/stand-in-conda", R"(#!/bin/bash
[[ ${*:6:3} == '--override-channels --channel conda-forge' ]] || exit 1
echo conda $1 >>calls
mkdir -p $5/{bin,conda-meta}
touch $5/bin/$(uname -m)-conda-linux-gnu-c++
for spec in "${@:9}"; do touch "$5/conda-meta/${spec%%[>=]*}-1.0-0.json"; done
)");
    run(fmt::format(R"(chmod +x bin/*; touch calls; cp -r '{0}/scripts' '{0}/environment.yml' .
      for tool in cmp cp dirname env grep ls mkdir readlink rm sed touch uname; do
        ln -s $(type -P $tool) bin
      done)",
                    source_path("").native()));
  }

  /// Prints the route, the build folder, the environment and the installers' calls.
  RunResult prepare(const std::string& setup) const {
    return run(
        fmt::format(R"(set -euo pipefail; unset CONDA_PREFIX SSGGEN_PACKAGES {{MAMBA,CONDA}}_EXE
      cd -P .; {}
      PATH=$PWD/bin environment=; source scripts/prepare.sh
      choose_packages program; get_packages program
      echo $packages ${{build#$PWD/}} ${{environment#$PWD/}} $(<calls))",
                    setup));
  }
};

const std::string with_conda = "ln -sf stand-in-conda bin/micromamba; ";

}  // namespace

TEST_CASE("root installs with apt, and another user with conda, once") {
  CHECK(BareMachine(0).prepare(with_conda).out == "system build apt-get update apt-get install\n");
  const BareMachine cluster(1000);
  for (int run = 0; run < 2; ++run)
    CHECK(cluster.prepare(with_conda).out ==
          "conda build-conda build-conda/environment conda create\n");
}

TEST_CASE("an active conda environment is used if it has the packages, and is never changed") {
  const BareMachine machine(0);
  machine.prepare(with_conda + "SSGGEN_PACKAGES=conda");
  machine.run("mv build-conda/environment active; : >calls");
  const std::string activation = with_conda + "CONDA_PREFIX=$PWD/active";
  CHECK(machine.prepare(activation).out == "conda build-conda active\n");
  machine.write("build-conda/CMakeCache.txt", "with the libraries of the active one");
  machine.run("rm active/conda-meta/fmt-*");
  CHECK(machine.prepare(activation).out ==
        "conda build-conda build-conda/environment conda create\n");
  CHECK_FALSE(std::filesystem::exists(machine / "active/conda-meta/fmt-1.0-0.json"));
  CHECK_FALSE(std::filesystem::exists(machine / "build-conda/CMakeCache.txt"));
}

TEST_CASE("without root and without conda, both ways are named") {
  const RunResult outcome = BareMachine(1000).prepare(":");
  CHECK(outcome.status == 2);
  CHECK_CONTAINS(outcome.err, "as root, run: apt-get install g++ cmake");
  CHECK_CONTAINS(outcome.err, "put conda, mamba or micromamba on the PATH");
}

}  // namespace ssggen::test
