#include "harness/solvers/state_answers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "harness/running/result.hpp"
#include "support/files/csv.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// A decimal or a fraction, perhaps with a decimal comma.
std::optional<Rational> parse_with_any_point(std::string_view text) {
  std::string pointed(text);
  std::ranges::replace(pointed, ',', '.');
  return parse_rational(pointed);
}

/// One state's entries, with their place for messages.
struct Entry {
  const Source& source;
  std::size_t offset;
  std::uint64_t state;

  void read_state(std::string_view text) {
    const auto number = parse_index(text);
    if (!number) source.fail_at(offset, "expected a state's number, found {}", quote(text));
    state = *number;
  }

  void add_value(std::string_view text, StateAnswers& answers) const {
    if (text.empty()) return;
    // JSON has no infinity, and its writers put this in its place.
    if (text == "null") return answers.values.push_back({state, HUGE_VAL});
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) {
      const auto exact = parse_with_any_point(text);
      if (!exact)
        source.fail_at(offset, "expected the value of state {}, found {}", state, quote(text));
      value = nearest_double(*exact);
    }
    answers.values.push_back({state, value});
  }

  std::optional<PrintedBound> bound_in(std::string_view text) const {
    if (text.empty()) return std::nullopt;
    auto bound = PrintedBound::parse(text);
    if (!bound)
      source.fail_at(offset, "expected a bound of state {}, found {}", state, quote(text));
    return bound;
  }

  void add_choice(std::string_view text, StateAnswers& answers) const {
    if (!text.empty() && text != "-" && text != "None" && text != "null" &&
        parse_with_any_point(text) != -1)
      answers.choices.push_back({state, std::string(text)});
  }
};

void add_matches(const Source& source, const std::string& pattern,
                 void (Entry::*add)(std::string_view, StateAnswers&) const, StateAnswers& answers) {
  std::uint64_t next = 0;
  for_each_match(source.text(), pattern, [&](std::string_view state, std::string_view text) {
    Entry entry{source, source.offset_of(text), next++};
    if (!state.empty()) entry.read_state(state);
    (entry.*add)(trim(text), answers);
  });
}

}  // namespace

std::optional<std::uint64_t> parse_index(std::string_view text) {
  if (const auto plain = parse_unsigned(text)) return plain;
  const auto number = parse_with_any_point(text);
  if (!number || number->get_den() != 1 || !number->get_num().fits_ulong_p()) return std::nullopt;
  return number->get_num().get_ui();
}

bool is_missing_number(std::string_view text) {
  const std::string word = lower_case(text);
  return word == "nan" || word == "na" || word == "<na>" || word == "missing";
}

void StateAnswers::add_table(const Source& source,
                             const std::function<bool(const std::string&)>& is_variable) {
  const std::string_view text = trim(source.text());
  if (text.empty()) source.fail_at(0, "the file is empty");
  const std::string_view first_line = text.substr(0, text.find('\n'));
  // NumPy's savetxt writes the header as a comment.
  if (text.starts_with("# state") || text.starts_with("# value") || text.starts_with("# lower"))
    return add_table(Source(source.name(), std::string(text.substr(2))), is_variable);
  if (is_digit(text[0])) {
    const std::size_t separator = first_line.find_first_of(",;\t");
    const char mark = separator == std::string_view::npos ? ',' : first_line[separator];
    const std::string header =
        separator == std::string_view::npos ? "value" : fmt::format("state{0}value{0}action", mark);
    return add_table(Source(source.name(), fmt::format("{}\n{}", header, text)));
  }
  const std::string head = lower_case(first_line);
  std::string_view known_column = "state";
  for (const std::string_view name : {"upper", "lower", "action", "value", "state"}) {
    if (head.find(name) != std::string::npos) known_column = name;
  }
  CsvReader reader(source, known_column);
  const auto place_of = [&](std::string_view name) {
    return static_cast<std::size_t>(std::ranges::find(reader.columns(), name) -
                                    reader.columns().begin());
  };
  const std::size_t count = reader.columns().size();
  const std::size_t state = place_of("state");
  const std::size_t value = place_of("value");
  const std::size_t action = place_of("action");
  const auto place_of_bound = [&](std::string name) {
    while (place_of(name) < count && is_variable && is_variable(name)) name += '_';
    return place_of(name);
  };
  const std::size_t lower = place_of_bound("lower");
  const std::size_t upper = place_of_bound("upper");
  const bool has_values = value < count || (lower < count && upper < count);
  if (!has_values && action == count)
    source.fail_at(0, "there is no column 'value' and no column 'action'");
  if (!has_values || action == count)
    absent.push_back(fmt::format("{{values}} has no column '{}'", has_values ? "action" : "value"));
  std::uint64_t rows = 0;
  while (reader.next_row()) {
    Entry entry{source, reader.row_offset(), rows++};
    if (state < count) entry.read_state(reader.cells()[state]);
    if (value < count) entry.add_value(reader.cells()[value], *this);
    if (action < count) entry.add_choice(reader.cells()[action], *this);
    PrintedInterval interval{entry.bound_in(lower < count ? reader.cells()[lower] : ""),
                             entry.bound_in(upper < count ? reader.cells()[upper] : "")};
    if (const auto middle = interval.middle(); middle && value == count)
      values.push_back({entry.state, *middle});
    if (interval.is_given()) bounds.push_back({entry.state, std::move(interval)});
  }
  if (rows == 0 && has_values) source.fail_at(0, "there is no row below the header");
}

void StateAnswers::add_values(const Source& source, const std::string& pattern) {
  are_values_exported = true;
  add_matches(source, pattern, &Entry::add_value, *this);
}

void StateAnswers::add_bounds(const std::vector<double>& lower, const std::vector<double>& upper) {
  const bool needs_values = values.empty();
  for (std::size_t state = 0; state < std::max(lower.size(), upper.size()); ++state) {
    const auto bound_in = [&](const std::vector<double>& list) {
      if (state >= list.size()) return std::optional<PrintedBound>();
      auto bound = PrintedBound::parse(fmt::format("{:.15e}", list[state]));
      if (!bound) defect = fmt::format("a bound of state {} is NaN", state);
      return bound;
    };
    const PrintedInterval interval{bound_in(lower), bound_in(upper)};
    if (const auto middle = interval.middle(); middle && needs_values)
      values.push_back({state, *middle});
    bounds.push_back({state, interval});
  }
}

void StateAnswers::add_choices(const Source& source, const std::string& pattern) {
  add_matches(source, pattern, &Entry::add_choice, *this);
}

}  // namespace ssggen
