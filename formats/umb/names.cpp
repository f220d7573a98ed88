#include "formats/umb/names.hpp"

#include "support/text.hpp"

namespace ssggen::umb {
namespace {

/// Holds any stored integer plus any offset.
__extension__ using Wide = __int128;

struct Field {
  std::uint64_t first_bit;
  std::uint64_t bits;
  bool is_signed;
  std::int64_t offset;
  std::int64_t lowest;
  std::int64_t highest;
};

Wide read_field(std::string_view valuation, const Field& field) {
  Wide value = 0;
  for (std::uint64_t bit = 0; bit < field.bits; ++bit) {
    const std::uint64_t at = field.first_bit + bit;
    if ((entry<std::uint8_t>(valuation, at / 8) >> at % 8 & 1U) == 0) continue;
    value += (field.is_signed && bit + 1 == field.bits ? -1 : 1) * (Wide{1} << bit);
  }
  return value;
}

std::int64_t integer_in(const Archive& archive, const Json& object, const char* key,
                        std::int64_t otherwise) {
  if (!object.contains(key)) return otherwise;
  const Json& number = object[key];
  if (!number.is_number_integer() ||
      (number.is_number_unsigned() && number.get<std::uint64_t>() > INT64_MAX))
    archive.fail_in("index.json", "\"{}\" is no integer of 64 bits", key);
  return number.get<std::int64_t>();
}

std::uint64_t bits_in(const Archive& archive, const Json& object, const char* key,
                      std::optional<std::uint64_t> otherwise) {
  const std::uint64_t bits = archive.number(object, key, otherwise);
  if (bits > UINT32_MAX) archive.fail_in("index.json", "\"{}\" is too large", key);
  return bits;
}

/// Where the variables that we can use lie in a valuation.
struct Layout {
  Layout(const Archive& archive, const Json& listed) {
    for (const Json& variable : listed) {
      if (variable.contains("padding")) {
        bits += bits_in(archive, variable, "padding", std::nullopt);
        continue;
      }
      const std::string type = variable.at("type").at("type");
      const std::uint64_t size = bits_in(archive, variable["type"], "size",
                                         type == "bool"       ? 1
                                         : type == "rational" ? 128
                                                              : 64);
      if (variable.value("is-optional", false)) {
        ++bits;
      } else if ((type == "bool" || type == "int" || type == "uint") && size <= 64) {
        variables.push_back({variable.at("name"), type == "bool"});
        fields.push_back(
            {bits, size, type == "int", integer_in(archive, variable, "offset", 0),
             std::max<std::int64_t>(integer_in(archive, variable, "lower", INT32_MIN), INT32_MIN),
             std::min<std::int64_t>(integer_in(archive, variable, "upper", INT32_MAX), INT32_MAX)});
      }
      bits += size;
    }
  }

  std::vector<Variable> variables;
  std::vector<Field> fields;
  std::uint64_t bits = 0;
};

}  // namespace

StateTable read_valuations(const Archive& archive, std::uint32_t states) {
  const Json classes =
      archive.index().value("/valuations/states/classes"_json_pointer, Json::array());
  if (!classes.is_array() || classes.size() != 1) return StateTable();
  const auto [variables, fields, bits] = Layout(archive, classes[0].at("variables"));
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
      const Field& field = fields[index];
      const Wide stored = read_field(column->substr(state * (bits / 8)), field);
      const Wide value =
          variables[index].is_boolean ? (stored != 0 ? 1 : 0) : stored + field.offset;
      if (value < field.lowest || value > field.highest) {
        archive.fail_in(path, "in state {}, {} is {}, outside the range {}..{}", state,
                        quote(variables[index].name), value, field.lowest, field.highest);
      }
      values[index] = static_cast<std::int32_t>(value);
    }
    table.append(values);
  }
  return table;
}

ActionLabels read_action_labels(const Archive& archive, std::uint64_t actions,
                                std::uint32_t choices) {
  const std::string path = "actions/choices/values.bin";
  const std::string mapping = "actions/choices/string-mapping.bin";
  if (actions > UINT32_MAX) archive.fail_in("index.json", "\"#choice-actions\" is too large");
  ActionLabels labels;
  const auto values = archive.column(path, choices, 4);
  for (std::uint32_t choice = 0; values && choice < choices; ++choice) {
    labels.indices.push_back(entry<std::uint32_t>(*values, choice));
    if (labels.indices.back() < actions) continue;
    archive.fail_in(path, "choice {} has action {}, but index.json promises {}", choice,
                    labels.indices.back(), counted(actions, "action"));
  }
  const auto starts = archive.column(mapping, actions + 1, 8);
  if (!starts || actions == 0) return {};
  const auto letters = entry<std::uint64_t>(*starts, actions);
  const auto strings = archive.column("actions/choices/strings.bin", letters, 1);
  if (!strings && letters > 0) archive.fail_in("actions/choices/strings.bin", "is missing");
  const RunTable runs(archive, mapping, actions, letters);
  for (const std::uint32_t action : IndexRange{0, static_cast<std::uint32_t>(actions)})
    labels.names.emplace_back(strings.value_or("").substr(runs[action].first, runs[action].size()));
  if (!values) labels.indices.assign(choices, 0);
  return labels;
}

}  // namespace ssggen::umb
