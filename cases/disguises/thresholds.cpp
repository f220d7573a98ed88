#include "cases/disguise.hpp"
#include "core/objective.hpp"

namespace ssggen::cases {
namespace {

void put_on_thresholds(TestCase& test, Random& random) {
  PropertyForm::Bound bound{
      .value = Rational(random.happens(1, 2) ? random.one_of({0U, 10U}) : random.in({1, 9})) / 10};
  if (!is_probability(test.game.objective)) bound.value *= 20;
  if (is_discounted(test.game.objective)) bound.value -= 10;
  bound.is_from_below = random.happens(1, 2);
  bound.is_strict = random.happens(1, 2);
  test.form.threshold = bound;
}

void take_off_thresholds(TestCase& test) { test.form.threshold.reset(); }

}  // namespace

Disguise thresholds() {
  return {.name = "thresholds",
          .help = "A property that is true or false, such as P>=0.5",
          .put_on = put_on_thresholds,
          .take_off = take_off_thresholds,
          .formats = {"explicit", "prism", "umb", "drn"},
          .is_optional = true};
}

}  // namespace ssggen::cases
