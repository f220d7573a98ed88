#define CATCH_CONFIG_RUNNER
#include "tests/helpers/catch.hpp"

// NOLINTNEXTLINE(bugprone-exception-escape): Catch reports what the tests throw.
int main(int count, char** words) { return Catch::Session().run(count, words); }
