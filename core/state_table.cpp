#include "core/state_table.hpp"

#include <algorithm>
#include <bit>

#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {

StateTable::StateTable(std::vector<Variable> variables, std::vector<ExtraVariable> extras)
    : variables_(std::move(variables)), extras_(std::move(extras)) {
  for (const Variable& variable : variables_) {
    const auto spread = static_cast<std::uint64_t>(std::int64_t{variable.high} - variable.low);
    fields_.push_back({variable.low, static_cast<unsigned>(std::bit_width(spread | 1))});
  }
  lay_out();
}

// Earlier variables get higher bits, so that the words compare as the valuations do.
void StateTable::lay_out() {
  unsigned word = 0;
  unsigned free_bits = 64;
  for (Field& field : fields_) {
    if (field.bits > free_bits) {
      ++word;
      free_bits = 64;
    }
    free_bits -= field.bits;
    field.word = word;
    field.shift = free_bits;
  }
  width_ = word + 1;
}

bool StateTable::fits_one_word() const {
  if (width_ != 1 || fields_.empty()) return false;
  const auto has_spare_value = [&](const Variable& variable) {
    const Field& field = fields_[&variable - variables_.data()];
    return field.low == variable.low &&
           std::int64_t{variable.high} - variable.low + 1 < std::int64_t{1} << field.bits;
  };
  return fields_.back().shift > 0 || std::ranges::any_of(variables_, has_spare_value);
}

void StateTable::push_row(const Valuation& values) {
  const auto offset = [&](std::size_t index) {
    return static_cast<std::uint64_t>(values[index] - fields_[index].low);
  };
  for (std::size_t index = 0; index < fields_.size(); ++index) {
    if (offset(index) >> fields_[index].bits != 0) widen(index);
  }
  for (std::size_t word = 0, index = 0; word < width_; ++word) {
    std::uint64_t bits = 0;
    for (; index < fields_.size() && fields_[index].word == word; ++index)
      bits |= offset(index) << fields_[index].shift;
    words_.push_back(bits);
  }
}

/// Makes room for any value of a variable that has left its range.
void StateTable::widen(std::size_t variable) {
  const StateTable narrow = *this;
  fields_[variable] = {std::numeric_limits<std::int32_t>::min(), 32};
  lay_out();
  words_.clear();
  Valuation values;
  for (const State row : IndexRange{0, size_ + requests_}) {
    narrow.get(row, values);
    push_row(values);
  }
  if (!slots_.empty()) rebuild_index(size_ + requests_);
}

void StateTable::append(const Valuation& values) {
  push_row(values);
  ++size_;
}

std::size_t StateTable::first_slot_of(std::span<const std::uint64_t> words) const {
  return is_direct_ ? words[0] >> fields_.back().shift
                    : SequenceHash()(words) & (slots_.size() - 1);
}

std::size_t StateTable::slot_of(std::span<const std::uint64_t> words) const {
  if (is_direct_) return first_slot_of(words);
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t slot = first_slot_of(words);; slot = (slot + 1) & mask) {
    if (slots_[slot] == none) return slot;
    const auto present = words_of(slots_[slot]);
    if (present[0] == words[0] && std::equal(words.begin() + 1, words.end(), present.begin() + 1)) {
      return slot;
    }
  }
}

void StateTable::rebuild_index(std::size_t room) {
  const std::size_t slot_count = std::bit_ceil(2 * room + 64);
  const unsigned bits = width_ == 1 && !fields_.empty() ? 64 - fields_.back().shift : 64;
  is_direct_ = bits < 32 && std::size_t{1} << bits <= 8 * slot_count;
  slots_.assign(is_direct_ ? std::size_t{1} << bits : slot_count, none);
  for (const State state : IndexRange{0, size_}) slots_[slot_of(words_of(state))] = state;
}

std::uint32_t StateTable::request(const Valuation& values) {
  const std::size_t rows = size_ + requests_;
  if (!is_direct_ && slots_.size() <= 2 * rows) rebuild_index(rows);
  push_row(values);
  __builtin_prefetch(&slots_[first_slot_of(words_of(size_ + requests_))]);
  return requests_++;
}

void StateTable::answer_requests(std::vector<State>& states) {
  states.clear();
  for (const State row : IndexRange{size_, size_ + requests_}) {
    State& slot = slots_[slot_of(words_of(row))];
    if (slot == none) {
      slot = size_++;
      for (std::size_t word = 0; word < width_; ++word)
        words_[slot * width_ + word] = words_of(row)[word];
    }
    states.push_back(slot);
  }
  words_.resize(size_ * width_);
  requests_ = 0;
}

void StateTable::get(State state, Valuation& values) const {
  const auto words = words_of(state);
  values.resize(fields_.size());
  for (std::size_t index = 0; index < fields_.size(); ++index)
    values[index] = fields_[index].value_in(words[fields_[index].word]);
}

std::uint64_t StateTable::mask_of(std::span<const std::uint32_t> variables) const {
  std::uint64_t mask = 0;
  for (const std::uint32_t index : variables) mask |= fields_[index].ones() << fields_[index].shift;
  return mask;
}

std::uint64_t StateTable::word_of(const Valuation& values) const {
  std::uint64_t word = 0;
  for (std::size_t index = 0; index < fields_.size(); ++index)
    word |= static_cast<std::uint64_t>(values[index] - fields_[index].low) << fields_[index].shift;
  return word;
}

Valuation StateTable::values_of(std::uint64_t word) const {
  Valuation values;
  values.reserve(fields_.size());
  for (const Field& field : fields_) values.push_back(field.value_in(word));
  return values;
}

State StateTable::state_of_word(std::uint64_t word) {
  request(values_of(word));
  std::vector<State> answers;
  answer_requests(answers);
  return answers[0];
}

void StateTable::assign_words(std::vector<std::uint64_t> words) {
  words_ = std::move(words);
  size_ = size32(words_);
}

std::vector<State> StateTable::sort() {
  slots_ = std::vector<State>();
  std::vector<std::pair<std::uint64_t, State>> keyed;
  keyed.reserve(size_);
  for (const State state : IndexRange{0, size_}) keyed.emplace_back(sort_key(state), state);
  std::sort(keyed.begin(), keyed.end(), [&](const auto& left, const auto& right) {
    if (left.first != right.first) return left.first < right.first;
    const auto first = words_of(left.second);
    const auto second = words_of(right.second);
    return std::lexicographical_compare(first.begin(), first.end(), second.begin(), second.end());
  });
  std::vector<State> old_numbers;
  std::vector<std::uint64_t> sorted;
  sorted.reserve(words_.size());
  for (const auto& entry : keyed) {
    old_numbers.push_back(entry.second);
    for (const std::uint64_t word : words_of(entry.second)) sorted.push_back(word);
  }
  words_ = std::move(sorted);
  return old_numbers;
}

std::string describe(const std::vector<Variable>& variables, const std::int32_t* values) {
  std::vector<std::string> parts;
  parts.reserve(variables.size());
  for (std::size_t index = 0; index < variables.size(); ++index)
    parts.push_back(variables[index].name + "=" + variables[index].text_of(values[index]));
  return "(" + printable(join(parts, ", ")) + ")";
}

}  // namespace ssggen
