#include "generator/tailoring/totals.hpp"

#include <algorithm>
#include <cmath>

#include "generator/tailoring/preferences.hpp"
#include "support/fail.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen::tailoring {
namespace {

enum class Margin { forgiving, tight };

/// What counts as meeting a wish. The margin allows for rounded figures and small games, but a wish
/// for 0 has none.
Interval accepted_for(const Wish& wish, double states, Margin width) {
  const double value = nearest_double(wish.value);
  double margin = 0;
  switch (wish.feature->kind) {
    case Askable::Kind::whole:
      break;
    case Askable::Kind::part:
      margin = std::max(std::min(0.5, value / 50), 200 / states);
      break;
    case Askable::Kind::average:
      margin = std::max(value / 200, 1 / states);
      break;
    case Askable::Kind::probability:
      margin = value / 1000;
      break;
  }
  if (width == Margin::tight) margin = std::min(margin, value / 20'000);
  if (value == 0) margin = 0;
  return {std::max(0.0, value - margin), value + margin};
}

/// Fixes the counts one by one, each as near to its preference as the laws allow.
class Search {
 public:
  Search(const Request& request, double states, Margin margin)
      : request_(request), states_(states), margin_(margin) {}

  std::optional<Ranges> run(double has_extra_limits) {
    Ranges ranges = laws().network.start();
    ranges.narrow(laws().has_extra_limits, has_extra_limits, has_extra_limits);
    ranges.narrow(laws().counts.states, states_, states_);
    for (const Wish& wish : request_.wishes()) {
      const Interval accepted = accepted_for(wish, states_, margin_);
      ranges.narrow(wish.feature->quantity, accepted.low, accepted.high);
    }
    return laws().network.settle(ranges) ? fix_from(0, ranges) : std::nullopt;
  }

 private:
  std::optional<Ranges> fix_from(std::size_t step, const Ranges& ranges) {
    if (step == preferences().size()) return ranges;
    const Preference& preference = preferences()[step];
    const Interval open = ranges[preference.count];
    if (open.low == open.high) return fix_from(step + 1, ranges);
    const double first = preference.value_in({request_, ranges});
    std::vector<double> values = {first};
    for (double step_size = 1; step_size < 4 * (open.high - open.low); step_size *= 4) {
      for (const double value : {first + step_size, first - step_size}) {
        const double nearest = std::clamp(value, open.low, open.high);
        if (std::ranges::count(values, nearest) == 0) values.push_back(nearest);
      }
    }
    for (const double value : values) {
      if (--tries_left_ < 0) break;
      Ranges fixed = ranges;
      fixed.narrow(preference.count, value, value);
      if (!laws().network.settle(fixed)) continue;
      if (auto found = fix_from(step + 1, fixed)) return found;
    }
    return std::nullopt;
  }

  const Request& request_;
  double states_;
  Margin margin_;
  int tries_left_ = 2000;
};

std::optional<Ranges> solution_of(const Request& request, std::uint64_t states,
                                  Margin margin = Margin::forgiving) {
  const Wish* depth = request.find("scc_depth");
  if (depth != nullptr && depth->value <= 2) {
    if (auto found = Search(request, static_cast<double>(states), margin).run(1)) return found;
  }
  return Search(request, static_cast<double>(states), margin).run(0);
}

/// `others` must have a solution.
std::optional<Wish> nearest_to(const Wish& wish, const Request& others, std::uint64_t states) {
  const auto fits = [&](const Wish& tried) {
    Request request = others;
    request.add(tried);
    return solution_of(request, states).has_value();
  };
  if (fits(wish)) return wish;
  const std::string_view name = wish.feature->name;
  const Interval usual = solution_of(others, states).value()[wish.feature->quantity];
  double bad = nearest_double(wish.value);
  double good = rounded(std::clamp(bad, usual.low, usual.high), 5);
  if (!fits(Wish::near(name, good))) return std::nullopt;
  for (int halving = 0; halving < 14; ++halving) {
    const double middle = rounded((good + bad) / 2, 4);
    (fits(Wish::near(name, middle)) ? good : bad) = middle;
  }
  return Wish::near(name, good);
}

/// Like nearest_to, but the value is consistent even without the margins of accepted_for.
std::optional<Wish> remedy_for(const Wish& wish, Request others, std::uint64_t states) {
  if (!solution_of(others, states)) return std::nullopt;
  std::optional<Wish> nearest = nearest_to(wish, others, states);
  if (!nearest || nearest->value == wish.value || wish.feature->kind == Askable::Kind::whole)
    return nearest;
  const double edge = nearest_double(nearest->value);
  const double inward = edge < wish.value ? -1 : 1;
  // It searches inward from the edge of the margins, in steps that double. For a share, the first
  // step is one state.
  const bool is_share = wish.feature->kind == Askable::Kind::part;
  double step = is_share ? 100 / static_cast<double>(states) : edge / 1000;
  for (double distance = 0; distance <= (is_share ? 5 : edge / 4) && edge + inward * distance >= 0;
       distance = step, step *= 2) {
    for (const int digits : {1, 2, 3}) {
      const double value = rounded(edge + inward * distance, digits);
      others.add(Wish::near(wish.feature->name, value));
      if (std::abs(value - edge) <= 2 * step + edge / 20 &&
          solution_of(others, states, Margin::tight))
        return Wish::near(wish.feature->name, value);
    }
  }
  return std::nullopt;
}

/// Names wishes that clash, none of which could be left out.
[[noreturn]] void refuse(const Request& request, std::uint64_t states) {
  std::vector<Wish> clash = request.wishes();
  const auto without = [&](std::size_t left_out) {
    std::vector<std::string> texts;
    for (std::size_t index = 0; index < clash.size(); ++index) {
      if (index != left_out) texts.push_back(clash[index].text());
    }
    return texts;
  };
  for (std::size_t index = clash.size(); index-- > 0;) {
    if (!solution_of(Request(join(without(index), ",")), states))
      clash.erase(clash.begin() + static_cast<std::ptrdiff_t>(index));
  }
  std::vector<std::string> remedies;
  for (std::size_t index = 0; index < clash.size(); ++index) {
    if (const auto remedy = remedy_for(clash[index], Request(join(without(index), ",")), states))
      remedies.push_back(remedy->text());
  }
  fail<UsageError>("{} {} in a game of {}{}", listing(without(clash.size()), "and"),
                   clash.size() == 1 ? "cannot be" : "clash", counted(states, "state"),
                   remedies.empty() ? "" : "; " + listing(remedies, "or") + " would do");
}

}  // namespace

Totals totals_for(const Request& request, std::uint64_t states) {
  const std::optional<Ranges> ranges = solution_of(request, states);
  if (!ranges) refuse(request, states);
  const auto of = [&](Quantity count) { return static_cast<std::uint32_t>((*ranges)[count].low); };
  const CountsOf<Quantity>& c = laws().counts;
  Totals totals{
      {of(c.states), of(c.unknown), of(c.zero), of(c.one), of(c.minimizer), of(c.actions),
       of(c.max_actions), of(c.probabilistic_actions), of(c.transitions), of(c.max_transitions),
       of(c.mecs), of(c.mec_states), of(c.biggest_mec), of(c.cyclic_sccs), of(c.cyclic_states),
       of(c.biggest_cyclic_scc), of(c.smallest_cyclic_scc), of(c.depth)},
      Rational(1, 100)};
  if (const Wish* wish = request.find("smallest_probability")) {
    totals.smallest_probability = std::min(wish->value, ratio(1, totals.max_transitions));
  } else {
    while (totals.smallest_probability * totals.max_transitions > Rational(1, 2))
      totals.smallest_probability /= 10;
  }
  if (const Wish* wish = request.find("max_distance"))
    totals.max_distance = wish->value.get_num().get_ui();
  return totals;
}

Request nearest_possible(std::vector<Wish> wishes, std::uint64_t states, const Request& fixed) {
  if (!solution_of(fixed, states)) refuse(fixed, states);
  std::erase_if(wishes, [&](const Wish& wish) {
    Request others = fixed;
    others.remove(wish.feature->name);
    return others.wishes().size() < fixed.wishes().size();
  });
  Request request = fixed;
  for (const Wish& wish : wishes) request.add(wish);
  if (solution_of(request, states)) return request;
  request = fixed;
  for (const Wish& wish : wishes) {
    // A value at the very edge of what is possible would use up the margin of a fixed wish.
    std::optional<Wish> nearest;
    if (!fixed.wishes().empty()) nearest = remedy_for(wish, request, states);
    if (!nearest) nearest = nearest_to(wish, request, states);
    if (nearest) request.add(*nearest);
  }
  return request;
}

}  // namespace ssggen::tailoring
