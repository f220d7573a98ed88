#include "generator/tailoring/request.hpp"

#include <algorithm>
#include <cmath>

#include "core/game_data.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::tailoring {
namespace {

using Kind = Askable::Kind;

Rational value_from(const Askable& feature, std::string_view text) {
  if (feature.kind == Kind::whole) {
    const auto count = parse_count(text);
    if (!count || *count > largest_game_size) {
      fail<UsageError>("{} takes a whole number up to {}", feature.name,
                       with_commas(largest_game_size));
    }
    return ratio(*count, 1);
  }
  if (feature.kind == Kind::part && text.ends_with('%'))
    text = trim(text.substr(0, text.size() - 1));
  const std::optional<Rational> number = parse_rational(text);
  if (feature.kind == Kind::part && (!number || *number < 0 || *number > 100))
    fail<UsageError>("{} takes a number from 0 to 100", feature.name);
  if (feature.kind == Kind::average && (!number || *number < 1 || *number > largest_game_size))
    fail<UsageError>("{} takes a number from 1 to {}", feature.name,
                     with_commas(largest_game_size));
  if (!number || (feature.kind == Kind::probability && (sgn(*number) <= 0 || *number > 1)))
    fail<UsageError>("{} takes a number above 0 and up to 1", feature.name);
  return *number;
}

/// A comma before a digit separates thousands, and not features.
std::vector<std::string> entries_of(std::string_view text) {
  std::vector<std::string> entries;
  for (std::string& part : split(text, ',')) {
    if (part.empty()) continue;
    if (is_digit(part[0]) && !entries.empty()) {
      entries.back().append(",").append(part);
    } else {
      entries.push_back(std::move(part));
    }
  }
  return entries;
}

}  // namespace

Wish Wish::near(std::string_view name, double value) {
  const Askable& feature = named(laws().askables, name, "feature");
  if (feature.kind == Kind::whole) return {&feature, std::round(value)};
  if (value == 0) return {&feature, 0};
  if (feature.kind != Kind::probability) return {&feature, shortest_decimal(rounded(value, 5))};
  const Rational one_in(1 / Rational(std::round(std::clamp(1 / value, 1.0, 1e6))));
  return {&feature, nearest_double(one_in) == value ? one_in : shortest_decimal(value)};
}

std::string Wish::text() const { return fmt::format("{}={}", feature->name, exact_text(value)); }

Request::Request(std::string_view text) {
  for (const std::string& entry : entries_of(text)) {
    const std::vector<std::string> sides = split(entry, '=');
    if (sides.size() != 2 || sides[0].find_first_of("<>") != std::string::npos)
      fail<UsageError>("write {} as FEATURE=NUMBER, such as unknown_pct=30", quote(entry));
    if (sides[0] == "scc_levels") fail<UsageError>("scc_levels cannot be asked for; scc_depth can");
    const Askable& feature = named(laws().askables, sides[0], "feature");
    const Wish wish{&feature, value_from(feature, sides[1])};
    const Wish* earlier = find(feature.name);
    if (earlier == nullptr) {
      insert(wish);
    } else if (earlier->value != wish.value) {
      fail<UsageError>("{} and {} clash", earlier->text(), wish.text());
    }
  }
}

const Wish* Request::find(std::string_view name) const {
  const auto found =
      std::ranges::find(wishes_, name, [](const Wish& wish) { return wish.feature->name; });
  return found == wishes_.end() ? nullptr : &*found;
}

std::string Request::text() const {
  std::vector<std::string> entries;
  entries.reserve(wishes_.size());
  for (const Wish& wish : wishes_) entries.push_back(wish.text());
  return join(entries, ",");
}

void Request::insert(const Wish& wish) {
  wishes_.insert(std::ranges::lower_bound(wishes_, wish.feature, {}, &Wish::feature), wish);
}

void Request::add(const Wish& wish) {
  remove(wish.feature->name);
  insert(wish);
}

void Request::add(const Request& other) {
  for (const Wish& wish : other.wishes_) remove(wish.feature->name);
  for (const Wish& wish : other.wishes_) insert(wish);
}

void Request::remove(std::string_view name) {
  const std::string_view synonym = named(laws().askables, name, "feature").synonym;
  std::erase_if(wishes_, [&](const Wish& wish) {
    const Askable& feature = *wish.feature;
    return feature.name == name || feature.name == synonym || feature.synonym == name;
  });
}

}  // namespace ssggen::tailoring
