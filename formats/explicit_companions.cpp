#include "formats/explicit_companions.hpp"

#include <charconv>

#include "formats/line_scanner.hpp"

namespace ssggen {
namespace {

State read_state(const Source& source, LineScanner& scanner, std::uint32_t state_count) {
  const std::size_t offset = scanner.offset();
  const State state = scanner.number("a state");
  if (state >= state_count) {
    source.fail_at(offset, "there is no state {}: the model has {}", state,
                   counted(state_count, "state"));
  }
  scanner.expect(':');
  return state;
}

}  // namespace

LabelFile read_label_file(const Source& source, std::uint32_t state_count) {
  LineScanner scanner(source);
  LabelFile file;
  std::map<std::uint32_t, std::string> names;
  scanner.next_row();
  do {
    const std::size_t offset = scanner.offset();
    const std::uint32_t number = scanner.number("a label such as 0=\"init\"");
    scanner.expect('=');
    const std::string name = valid_utf8(scanner.quoted());
    if (!names.emplace(number, name).second || !file.states_by_label.try_emplace(name).second) {
      source.fail_at(offset, "the label {}={} is declared twice", number, quote(name));
    }
  } while (!scanner.at_row_end());

  while (scanner.next_row()) {
    const State state = read_state(source, scanner, state_count);
    file.highest_state = std::max(file.highest_state, state);
    do {
      const std::size_t offset = scanner.offset();
      // A row may be empty, but not where the file was cut.
      if (scanner.at_row_end() && offset < source.text().size()) break;
      const auto name = names.find(scanner.number("a label's number"));
      if (name == names.end()) source.fail_at(offset, "state {} has an undeclared label", state);
      file.states_by_label[name->second].push_back(state);
      if (name->second != "init") continue;
      if (file.initial_state != none && file.initial_state != state) {
        source.fail_at(offset, "states {} and {} are both initial; a game has one initial state",
                       file.initial_state, state);
      }
      file.initial_state = state;
    } while (!scanner.at_row_end());
  }
  if (file.initial_state == none) source.fail_at(0, "no state has the label \"init\"");
  return file;
}

StateTable read_state_file(const Source& source, std::uint32_t state_count) {
  LineScanner scanner(source);
  std::vector<Variable> variables;
  scanner.next_row();
  scanner.expect('(');
  do {
    variables.push_back({std::string(scanner.word("a variable's name", ",)"))});
  } while (scanner.accept(','));
  scanner.expect(')');
  scanner.end_row();

  std::vector<std::size_t> start_of(state_count, std::string::npos);
  Valuation all_values;
  while (scanner.next_row()) {
    const std::size_t offset = scanner.offset();
    const State state = read_state(source, scanner, state_count);
    if (start_of[state] != std::string::npos)
      source.fail_at(offset, "state {} is listed twice", state);
    start_of[state] = all_values.size();
    for (Variable& variable : variables) {
      scanner.expect(&variable == variables.data() ? '(' : ',');
      const std::string_view word = scanner.word("a value", ",)");
      variable.is_boolean = word == "true" || word == "false";
      std::int32_t value = word == "true" ? 1 : 0;
      const char* const end = word.data() + word.size();
      const auto parsed = std::from_chars(word.data(), end, value);
      if (!variable.is_boolean && (parsed.ptr != end || parsed.ec != std::errc())) {
        source.fail_at(source.offset_of(word), "in state {}, {} is no integer", state, quote(word));
      }
      variable.low = std::min(variable.low, value);
      variable.high = std::max(variable.high, value);
      all_values.push_back(value);
    }
    scanner.expect(')');
    scanner.end_row();
  }

  StateTable table(variables);
  for (const std::size_t start : start_of) {
    if (start == std::string::npos)
      source.fail_at(scanner.offset(), "state {} is missing", table.size());
    const std::int32_t* const values = all_values.data() + start;
    table.append({values, values + variables.size()});
  }
  return table;
}

}  // namespace ssggen
