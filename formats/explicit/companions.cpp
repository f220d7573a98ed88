#include "formats/explicit/companions.hpp"

#include <charconv>

#include "formats/reading/line_scanner.hpp"

namespace ssggen {
namespace {

State read_state(LineScanner& scanner, std::uint32_t state_count) {
  return scanner.state("a state", state_count, "the model has");
}

LabelLists read_prism_labels(const Source& source, std::uint32_t state_count) {
  LineScanner scanner(source);
  LabelLists labels;
  std::map<std::uint32_t, std::string> names;
  scanner.next_row();
  do {
    const std::size_t offset = scanner.offset();
    const std::uint32_t number = scanner.number("a label such as 0=\"init\", or #DECLARATION");
    scanner.expect('=');
    const std::string name = valid_utf8(scanner.quoted());
    if (!names.emplace(number, name).second || !labels.try_emplace(name).second) {
      source.fail_at(offset, "the label {}={} is declared twice", number, quote(name));
    }
  } while (!scanner.at_row_end());

  while (scanner.next_row()) {
    const State state = read_state(scanner, state_count);
    scanner.expect(':');
    do {
      const std::size_t offset = scanner.offset();
      // A row without labels is allowed, but at the very end it shows a truncated file.
      if (scanner.at_row_end() && offset < source.text().size()) break;
      const auto name = names.find(scanner.number("a label's number"));
      if (name == names.end()) source.fail_at(offset, "state {} has an undeclared label", state);
      labels[name->second].push_back(state);
    } while (!scanner.at_row_end());
  }
  return labels;
}

LabelLists read_storm_labels(const Source& source, std::uint32_t state_count) {
  // Here # starts no comment.
  LineScanner scanner(source, source.text().find("#DECLARATION"), "//");
  LabelLists labels;
  scanner.word("#DECLARATION");
  for (;;) {
    scanner.next_row();
    const std::string_view name = scanner.word("#END");
    if (name == "#END") break;
    labels.try_emplace(valid_utf8(name));
  }
  while (scanner.next_row()) {
    const State state = read_state(scanner, state_count);
    while (!scanner.at_row_end()) {
      const std::string_view name = scanner.word("a label");
      const auto label = labels.find(valid_utf8(name));
      if (label == labels.end())
        source.fail_at(source.offset_of(name), "the label {} is not declared", quote(name));
      label->second.push_back(state);
    }
  }
  return labels;
}

}  // namespace

bool is_storm_label_file(const Source& source) {
  // To PRISM, Storm's first word is one of the comments before the first row.
  LineScanner scanner(source);
  scanner.next_row();
  return source.text().substr(0, scanner.offset()).find("#DECLARATION") != std::string_view::npos &&
         scanner.rest_of_row().find("=\"") == std::string_view::npos;
}

LabelLists read_label_file(const Source& source, std::uint32_t state_count) {
  return is_storm_label_file(source) ? read_storm_labels(source, state_count)
                                     : read_prism_labels(source, state_count);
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
    const State state = read_state(scanner, state_count);
    scanner.expect(':');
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
