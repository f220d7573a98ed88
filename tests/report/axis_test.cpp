#include "report/axis.hpp"

#include <cmath>

#include "support/numbers.hpp"
#include "tests/helpers/catch.hpp"

namespace ssggen::test {

TEST_CASE("a tick's label is its value, however small") {
  for (int exponent = 4; exponent < 290; ++exponent) {
    const Axis axis = Axis::logarithmic({Rational(1, power_of_ten(exponent)).get_d(), 1});
    for (const Axis::Tick& tick : axis.ticks()) {
      CAPTURE(tick.label, tick.value);
      REQUIRE(std::abs(parse_rational(tick.label).value().get_d() - tick.value) <=
              1e-9 * tick.value);
    }
  }
}

}  // namespace ssggen::test
