# The package then runs wherever glibc is 2.28 or newer, as on Rocky Linux 8.
c_stdlib: [sysroot]
c_stdlib_version: ["2.28"]
python: ["3.13"]
