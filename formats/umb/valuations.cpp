#include "formats/umb/valuations.hpp"

#include <algorithm>
#include <cmath>

#include "formats/umb/valuation_layout.hpp"
#include "support/text.hpp"

namespace ssggen::umb {
namespace {

constexpr const char* values_path = "valuations/states/valuations.bin";
constexpr const char* classes_path = "valuations/states/valuation-to-class.bin";

/// Each state's class and bytes.
class Valuations {
 public:
  Valuations(std::shared_ptr<const Archive> archive, std::vector<ValuationClass> classes,
             std::uint32_t states)
      : archive_(std::move(archive)),
        classes_(std::move(classes)),
        class_indices_(archive_->column(classes_path, states, 4)) {
    std::uint64_t size = 0;
    for (const State state : IndexRange{0, states}) {
      if (class_of(state) >= classes_.size()) {
        archive_->fail_in(classes_path, "state {} has class {}, but index.json has {}", state,
                          class_of(state), classes_.size());
      }
      if (class_indices_) starts_.push_back(size);
      // No file is that large, and the sum cannot overflow.
      size = std::min(size + classes_[class_of(state)].bytes, largest_input_bytes + 1);
    }
    const auto bytes = archive_->column(values_path, size, 1);
    if (!bytes && size > 0) archive_->fail_in(values_path, "is missing");
    bytes_ = bytes.value_or("");
  }

  const Archive& archive() const { return *archive_; }
  const std::vector<ValuationClass>& classes() const { return classes_; }
  std::uint32_t class_of(State state) const {
    return class_indices_ ? entry<std::uint32_t>(*class_indices_, state) : 0;
  }
  const std::vector<Field>& fields_of(State state) const {
    return classes_[class_of(state)].fields;
  }
  std::string_view operator[](State state) const {
    return bytes_.substr(class_indices_ ? starts_[state] : state * classes_[0].bytes);
  }

  std::optional<double> value(State state, std::string_view name) const {
    const Field* field = find_named(fields_of(state), name);
    if (field == nullptr || !field->is_present((*this)[state])) return std::nullopt;
    const double number = field->number((*this)[state]);
    return std::isfinite(number) ? std::optional(number + 0.0) : std::nullopt;
  }

 private:
  std::shared_ptr<const Archive> archive_;
  std::vector<ValuationClass> classes_;
  std::optional<std::string_view> class_indices_;
  std::vector<std::uint64_t> starts_;
  std::string_view bytes_;
};

/// What the classes and the states have under each name.
class Inventory {
 public:
  struct Entry {
    ExtraVariable variable;
    std::uint32_t states_with_value = 0;
    const ValuationClass* last_class = nullptr;
    /// In the table, if it has a place there.
    std::uint32_t column = none;
  };

  Inventory(const Valuations& valuations, std::uint32_t states) : valuations_(valuations) {
    for (const ValuationClass& group : valuations.classes()) {
      entries_by_class_.emplace_back();
      for (const Field& field : group.fields)
        entries_by_class_.back().push_back(declare(group, field));
    }
    for (const State state : IndexRange{0, states}) {
      const std::vector<Field>& fields = valuations.fields_of(state);
      for (std::size_t index = 0; index < fields.size(); ++index)
        count(state, fields[index], entry_of(state, index));
    }
  }

  Entry& entry_of(State state, std::size_t field) {
    return entries[entries_by_class_[valuations_.class_of(state)][field]];
  }

  std::vector<Entry> entries;

 private:
  std::size_t declare(const ValuationClass& group, const Field& field) {
    const bool is_boolean = field.kind == Field::Kind::boolean;
    const auto [known, is_new] = indices_.try_emplace(field.name, entries.size());
    if (is_new) entries.push_back({.variable = {.name = field.name, .is_boolean = is_boolean}});
    Entry& found = entries[known->second];
    ExtraVariable& variable = found.variable;
    variable.is_real |= field.kind == Field::Kind::real;
    if (field.kind == Field::Kind::unread) {
      variable.refusal = fmt::format("variables of the type {} with {} are not supported",
                                     quote(field.type), counted(field.bits, "bit"));
    } else if (found.last_class == &group) {
      variable.refusal = "two variables have this name";
    } else if (variable.is_boolean != is_boolean) {
      variable.refusal = "it is a Boolean in one class of states, and a number in another";
    }
    found.last_class = &group;
    return known->second;
  }

  void count(State state, const Field& field, Entry& found) const {
    if (field.kind == Field::Kind::unread || field.kind == Field::Kind::real ||
        !field.is_present(valuations_[state]))
      return;
    ++found.states_with_value;
    const Wide value = field.integer(valuations_[state]);
    if ((field.lower && value < *field.lower) || (field.upper && value > *field.upper))
      fail_for_range(state, field, value);
    if ((value < INT32_MIN || value > INT32_MAX) && found.variable.refusal.empty())
      found.variable.refusal = fmt::format("in state {} it is {}, beyond 32 bits", state, value);
  }

  [[noreturn]] void fail_for_range(State state, const Field& field, Wide value) const {
    valuations_.archive().fail_in(values_path, "in state {}, {} is {}, outside the range {}..{}",
                                  state, quote(field.name), value, field.lower.value_or(INT32_MIN),
                                  field.upper.value_or(INT32_MAX));
  }

  const Valuations& valuations_;
  std::map<std::string_view, std::size_t> indices_;
  std::vector<std::vector<std::size_t>> entries_by_class_;
};

}  // namespace

StateTable read_valuations(std::shared_ptr<const Archive> archive, std::uint32_t states) {
  std::vector<ValuationClass> classes;
  for (const Json& description :
       archive->index().value("/valuations/states/classes"_json_pointer, Json::array()))
    classes.emplace_back(*archive, description);
  if (classes.empty()) return StateTable();
  const auto valuations =
      std::make_shared<const Valuations>(std::move(archive), std::move(classes), states);

  Inventory inventory(*valuations, states);
  std::vector<Variable> variables;
  std::vector<ExtraVariable> extras;
  for (Inventory::Entry& found : inventory.entries) {
    ExtraVariable& variable = found.variable;
    if (found.states_with_value == states && !variable.is_real && variable.refusal.empty()) {
      found.column = size32(variables);
      variables.push_back({variable.name, variable.is_boolean});
      continue;
    }
    variable.value = [valuations, name = variable.name](State state) {
      return valuations->value(state, name);
    };
    extras.push_back(variable);
  }

  StateTable table(variables, std::move(extras));
  Valuation values(variables.size());
  for (const State state : IndexRange{0, variables.empty() ? 0 : states}) {
    const std::vector<Field>& fields = valuations->fields_of(state);
    for (std::size_t index = 0; index < fields.size(); ++index) {
      if (const std::uint32_t column = inventory.entry_of(state, index).column; column != none)
        values[column] = static_cast<std::int32_t>(fields[index].integer((*valuations)[state]));
    }
    table.append(values);
  }
  return table;
}

}  // namespace ssggen::umb
