#include "generator/standardisers.hpp"

#include <algorithm>

#include "generator/tailoring/request.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::standardisers {
namespace {

std::string reward(std::string_view text) {
  std::optional<Rational> number = parse_rational(text);
  const bool is_negative = text.starts_with('-');
  if (const auto whole = parse_count(text.substr(is_negative ? 1 : 0)); whole && !number)
    number = Rational(*whole) * (is_negative ? -1 : 1);
  const Rational limit = power_of_ten(30);
  if (!number || (*number != 0 && (abs(*number) < 1 / limit || abs(*number) > limit)))
    fail<UsageError>("give 0 or a number from 1e-30 to 1e30, which --discount lets be negative");
  return exact_text(*number);
}

}  // namespace

std::optional<Rational> parse_share(std::string_view text) {
  const bool is_percent = text.ends_with('%');
  auto share = parse_rational(trim(text.substr(0, text.size() - (is_percent ? 1 : 0))));
  if (share && is_percent) *share /= 100;
  if (share && (*share < 0 || *share > 1)) return std::nullopt;
  return share;
}

Standardiser count(std::uint64_t least, std::uint64_t most) {
  return [=](std::string_view text) {
    const auto number = parse_count(text);
    if (!number || *number < least || *number > most) {
      fail<UsageError>("give a whole number from {} to {}", least, with_commas(most));
    }
    return std::to_string(*number);
  };
}

std::string share(std::string_view text) {
  const auto number = parse_share(text);
  if (!number) fail<UsageError>("give a number from 0 to 1, such as 0.25 or 25%");
  return exact_text(*number);
}

std::string grid_step(std::string_view text) {
  const auto number = parse_share(text);
  if (!number || *number == 0 || number->get_den() > power_of_ten(15)) {
    fail<UsageError>("give a number above 0 and up to 1, with at most 15 decimals");
  }
  return exact_text(*number);
}

std::string gap(std::string_view text) {
  const auto number = parse_share(text);
  if (!number || *number > Rational(1, 50) || power_of_ten(12) % number->get_den() != 0) {
    fail<UsageError>("give a number from 0 to 0.02, with at most 12 decimals");
  }
  return exact_text(*number);
}

Standardiser amount(std::uint64_t least) {
  return [=](std::string_view text) {
    if (text.ends_with('%')) {
      const auto number = parse_share(text);
      if (number && (least == 0 || *number > 0)) return exact_text(*number * 100) + "%";
    } else if (const auto number = parse_count(text)) {
      if (*number >= least && *number <= largest_game_size) return std::to_string(*number);
    }
    fail<UsageError>("give a count of {} or more, or a share of the states such as 1%", least);
  };
}

std::pair<std::string_view, std::string_view> range_ends(std::string_view text) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) return {text, text};
  return {trim(text.substr(0, dots)), trim(text.substr(dots + 2))};
}

Standardiser range(const Standardiser& end) {
  return [=](std::string_view text) {
    std::string low;
    std::string high;
    try {
      low = end(range_ends(text).first);
      high = end(range_ends(text).second);
    } catch (const UsageError& error) {
      fail<UsageError>("{}, or a range LO..HI of those", error.what());
    }
    const auto size = [](const std::string& bound) {
      return parse_rational(bound.substr(0, bound.find('%'))).value();
    };
    if (low.ends_with('%') == high.ends_with('%') && size(low) > size(high)) {
      fail<UsageError>("write the lower end first, as in {}..{}", high, low);
    }
    return low == high ? low : low + ".." + high;
  };
}

Standardiser one_of(const std::vector<std::string>& words) {
  return [=](std::string_view text) {
    if (std::find(words.begin(), words.end(), text) == words.end()) {
      throw UsageError(suggestion(text, words));
    }
    return std::string(text);
  };
}

std::string discount(std::string_view text) {
  const std::optional<Rational> number = parse_rational(text);
  if (!number || *number <= 0 || *number >= 1)
    fail<UsageError>("a discount must be above 0 and below 1, such as 0.9");
  return exact_text(*number);
}

std::string reward_range(std::string_view text) {
  std::string standard = range(reward)(text);
  if (standard == "0") fail<UsageError>("give a range with a positive end, such as 1..10");
  return standard;
}

std::string load(std::string_view text) {
  const std::optional<Rational> number = parse_rational(text);
  if (!number || *number <= 0) fail<UsageError>("give a number above 0, such as 0.9 or 1.1");
  return exact_text(*number);
}

Standardiser or_auto(const Standardiser& standardise) {
  return [=](std::string_view text) { return text == "auto" ? "auto" : standardise(text); };
}

std::string feature_list(std::string_view text) { return tailoring::Request(text).text(); }

std::string any_text(std::string_view text) { return std::string(text); }

}  // namespace ssggen::standardisers
