#include "support/numbers.hpp"

#include "support/text_buffer.hpp"
#include "tests/helpers/catch.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {

TEST_CASE("counts are read as people write them") {
  for (const char* text : {"10000", "10,000", "10k", "10K", "1e4", "0.01M", "10_000", " 10000 "}) {
    CAPTURE(text);
    CHECK(parse_count(text) == 10'000U);
  }
  for (const char* text : {"", "k", "1,5", "10.000", "1.5", "-3", "1e-1", "1e30", "0x10", ",100"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_count(text));
  }
}

TEST_CASE("decimals and fractions are read exactly") {
  CHECK(parse_rational("0.1") == Rational(1, 10));
  CHECK(parse_rational("010") == Rational(10));
  CHECK(parse_rational("-2.5E-1") == Rational(-1, 4));
  CHECK(parse_rational("2/6") == Rational(1, 3));
  for (const char* text : {"1/0", "nan", "inf", "1e99999", "1..2", ".", "0,5", "1e"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_rational(text));
  }
}

TEST_CASE("numbers survive text, and doubles bracket them") {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const std::uint32_t numerator = dice.between(1, 999);
    Rational number = ratio(numerator, dice.between(1, 64));
    number /= power_of_ten(dice.pick({0, 3, 40, 330}));
    REQUIRE(parse_rational(exact_text(number)) == number);
    const double below = printable_below(number);
    const double above = printable_above(number);
    REQUIRE((Rational(below) <= number && shortest_decimal(below) <= number));
    REQUIRE((Rational(above) >= number && shortest_decimal(above) >= number));
    REQUIRE(nearest_double(number) == std::strtod(rounded_decimal(number, 60).c_str(), nullptr));
  }
  CHECK(rounded_decimal({2, 3}, 17) == "0.66666666666666667");
}

TEST_CASE("a text buffer spells numbers and snippets of every length") {
  TextBuffer text;
  std::string expected;
  const auto add = [&](std::uint32_t number) {
    const std::string gap(number % 20, ' ');
    text << number << Snippet(gap);
    expected += std::to_string(number) + gap;
  };
  // Each half of the eight digits takes every value.
  for (std::uint32_t half = 0; half < 10'000; ++half) {
    for (const std::uint32_t factor : {1, 10'000, 10'001, 429'497}) add(half * factor);
  }
  add(100'000'000);
  add(4'294'967'295);
  CHECK((text.view() == expected));
}

}  // namespace ssggen::test
