#include "formats/umb/archive.hpp"

#include "support/compression.hpp"
#include "support/text.hpp"

namespace ssggen::umb {
namespace {

struct Field {
  std::uint64_t first_bit;
  std::uint64_t bits;
  bool is_signed;
  std::int64_t offset;
};

std::int64_t read_field(std::string_view valuation, const Field& field) {
  std::int64_t value = 0;
  for (std::uint64_t bit = 0; bit < field.bits; ++bit) {
    const std::uint64_t at = field.first_bit + bit;
    const std::uint64_t is_set = entry<std::uint8_t>(valuation, at / 8) >> at % 8 & 1U;
    const std::uint64_t ones = field.is_signed && bit + 1 == field.bits ? 0 - is_set : is_set;
    value |= static_cast<std::int64_t>(ones << bit);
  }
  return value;
}

}  // namespace

Archive::Archive(std::string name, std::string_view tar) : name_(std::move(name)) {
  if (!is_tar(tar)) fail<InputError>("{}: is no UMB file: it holds no tar archive", name_);
  files_ = read_tar(tar, name_);
  if (!files_.contains("index.json")) fail_in("index.json", "is missing");
  index_ = Json::parse(files_["index.json"], [&](int depth, Json::parse_event_t, Json&) {
    if (depth > 100) fail_in("index.json", "is too deeply nested");
    return true;
  });
}

std::optional<std::string_view> Archive::column(const std::string& path, std::uint64_t count,
                                                std::uint64_t width) const {
  const auto file = files_.find(path);
  if (file == files_.end()) return std::nullopt;
  const std::size_t size = file->second.size();
  if (size % width != 0 || size / width != count) {
    fail_in(printable(path), "has {}, but index.json promises {} entries of {}",
            counted(size, "byte"), count, counted(width, "byte"));
  }
  return file->second;
}

std::vector<bool> Archive::state_set(const std::string& path, std::uint32_t states) const {
  std::vector<bool> set(states, false);
  if (const auto bits = column(path, (std::uint64_t{states} + 63) / 64, 8)) {
    for (const State state : IndexRange{0, states}) {
      set[state] = (entry<std::uint8_t>(*bits, state / 8) >> state % 8 & 1U) != 0;
    }
  }
  return set;
}

std::uint64_t Archive::number(const Json& object, const char* key,
                              std::optional<std::uint64_t> otherwise) const {
  if (otherwise && !object.contains(key)) return *otherwise;
  if (!object.contains(key) || !object[key].is_number_unsigned()) {
    fail_in("index.json", "\"{}\" is missing or no whole number", key);
  }
  return object[key].get<std::uint64_t>();
}

StateTable read_valuations(const Archive& archive, std::uint32_t states) {
  const Json classes =
      archive.index().value("/valuations/states/classes"_json_pointer, Json::array());
  if (!classes.is_array() || classes.size() != 1) return StateTable();

  std::vector<Variable> variables;
  std::vector<Field> fields;
  std::uint64_t bits = 0;
  for (const Json& variable : classes[0].at("variables")) {
    if (variable.contains("padding")) {
      bits += archive.number(variable, "padding") & 0xffff'ffff;
      continue;
    }
    const std::string type = variable.at("type").at("type");
    const std::uint64_t size = archive.number(variable["type"], "size",
                                              type == "bool"       ? 1
                                              : type == "rational" ? 128
                                                                   : 64);
    if (variable.value("is-optional", false)) {
      ++bits;
    } else if ((type == "bool" || type == "int" || type == "uint") && size <= 64) {
      variables.push_back({variable.at("name"), type == "bool"});
      fields.push_back({bits, size, type == "int", variable.value("offset", std::int64_t{0})});
    }
    bits += size & 0xffff'ffff;
  }
  const std::string path = "valuations/states/valuations.bin";
  if (variables.empty()) return StateTable();
  if (bits == 0 || bits % 8 != 0)
    archive.fail_in("index.json", "a valuation is no whole number of bytes");
  const auto column = archive.column(path, states, bits / 8);
  if (!column) archive.fail_in(path, "is missing");

  StateTable table(variables);
  Valuation values(variables.size());
  for (const State state : IndexRange{0, states}) {
    for (std::size_t index = 0; index < fields.size(); ++index) {
      const std::int64_t stored = read_field(column->substr(state * (bits / 8)), fields[index]);
      if (__builtin_add_overflow(stored, fields[index].offset, &values[index])) {
        archive.fail_in(path, "in state {}, {} does not fit 32 bits", state,
                        quote(variables[index].name));
      }
      if (variables[index].is_boolean) values[index] = stored != 0 ? 1 : 0;
    }
    table.append(values);
  }
  return table;
}

}  // namespace ssggen::umb
