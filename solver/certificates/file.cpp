#include "solver/certificates/file.hpp"

#include <algorithm>

#include "core/graph.hpp"
#include "support/amount.hpp"
#include "support/files/csv.hpp"
#include "support/hash.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

struct ListedRow {
  State state;
  Certificate::Row row;
  std::uint32_t offset;
};

}  // namespace

Certificate parse_certificate(const Source& source) {
  CsvReader reader(source, "state");
  const std::size_t state_column = reader.column("state");
  const std::size_t lower_column = reader.column("lower");
  const std::size_t upper_column = reader.column("upper");
  const std::size_t action_column = reader.column("action");

  Certificate certificate;
  // Many certificates repeat a few numbers, which a small cache catches.
  std::vector<std::pair<std::string, std::uint32_t>> recent(4096, {"", none});
  const auto bound_in = [&](std::size_t column) {
    const std::string& text = reader.cells()[column];
    auto& [known_text, index] = recent[hash_text(text) % recent.size()];
    if (index != none && known_text == text) return index;
    // Bounds are not written with thousands separated, so a comma can only be a decimal comma.
    std::string plain = text;
    std::replace(plain.begin(), plain.end(), ',', '.');
    const auto number = parse_amount(plain);
    if (!number) {
      source.fail_at(reader.row_offset(), "the {} bound {} is no number such as 0.25 or 1/4",
                     reader.columns()[column], quote(text));
    }
    known_text = text;
    if (number->is_infinite() && certificate.infinity) return index = *certificate.infinity;
    if (number->is_infinite()) certificate.infinity = size32(certificate.numbers);
    certificate.numbers.push_back(number->is_infinite() ? -1 : number->number());
    return index = size32(certificate.numbers) - 1;
  };
  const auto index_in = [&](std::size_t column) {
    std::string_view text = reader.cells()[column];
    // A data frame of floats writes 3 as 3.0.
    if (text.ends_with(".0")) text.remove_suffix(2);
    const auto number = parse_unsigned(text);
    if (!number || *number >= none) {
      source.fail_at(reader.row_offset(), "the {} {} is no whole number from 0",
                     reader.columns()[column], quote(reader.cells()[column]));
    }
    return static_cast<std::uint32_t>(*number);
  };

  std::vector<ListedRow> listed;
  while (reader.next_row()) {
    listed.push_back({index_in(state_column),
                      {bound_in(lower_column), bound_in(upper_column), index_in(action_column)},
                      static_cast<std::uint32_t>(reader.row_offset())});
  }
  const auto by_state = [](const ListedRow& left, const ListedRow& right) {
    return left.state < right.state;
  };
  if (!std::is_sorted(listed.begin(), listed.end(), by_state))
    std::stable_sort(listed.begin(), listed.end(), by_state);
  certificate.rows.reserve(listed.size());
  for (const auto& [state, row, offset] : listed) {
    if (state < certificate.rows.size()) source.fail_at(offset, "state {} has a second row", state);
    if (state > certificate.rows.size())
      source.fail_at(offset, "there is a row for state {}, but none for state {}", state,
                     certificate.rows.size());
    certificate.rows.push_back(row);
  }
  return certificate;
}

Certificate read_certificate(const std::filesystem::path& path) {
  return parse_certificate(Source::read(path));
}

void write_certificate_part(const Certificate& certificate, State size, State offset,
                            OutputFile& out) {
  std::vector<std::pair<std::uint32_t, std::string>> recent(4096, {none, ""});
  const auto text_of = [&](std::uint32_t index) -> const std::string& {
    auto& entry = recent[index % recent.size()];
    if (entry.first != index)
      entry = {index, index == certificate.infinity ? infinity_text
                                                    : exact_text(certificate.numbers[index])};
    return entry.second;
  };
  if (offset == 0) out << "state,lower,upper,action\n";
  for (const State state : IndexRange{0, size}) {
    const Certificate::Row row = certificate.rows[state];
    out << offset + state << "," << text_of(row.lower) << ",";
    out << text_of(row.upper) << "," << row.action << "\n";
  }
}

void write_certificate(const Certificate& certificate, OutputFile& out) {
  write_certificate_part(certificate, size32(certificate.rows), 0, out);
}

void write_certificate(const Certificate& certificate, const std::filesystem::path& path) {
  OutputFile out(path);
  write_certificate(certificate, out);
  out.commit();
}

}  // namespace ssggen
