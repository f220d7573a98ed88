// One function, `transfer`, both writes and reads each type. It names the members of a struct by a
// structured binding, so adding a member without updating this file is a compile error.
#include "corpus/game_bytes.hpp"

#include <cstring>

#include "core/game_data.hpp"
#include "formats/refusal.hpp"
#include "support/fail.hpp"
#include "support/hash.hpp"

namespace ssggen {
namespace {

/// Raise the number whenever the layout changes.
constexpr std::string_view layout_mark = "ssggen bytes 1\n";

template <class Value>
concept PlainValue = std::is_arithmetic_v<Value> || std::is_enum_v<Value>;

/// Serialises or deserialises, depending on the constructor. Serialising modifies no argument.
class ByteArchive {
 public:
  ByteArchive() : written_(layout_mark) {}

  explicit ByteArchive(std::string_view bytes) : is_reading_(true) {
    std::uint64_t hash = 0;
    if (!bytes.starts_with(layout_mark) || bytes.size() < layout_mark.size() + sizeof hash)
      fail<InputError>("these bytes are from another release of ssggen; pass the game as a file");
    std::memcpy(&hash, bytes.data() + bytes.size() - sizeof hash, sizeof hash);
    bytes.remove_suffix(sizeof hash);
    if (hash != hash_text(bytes)) fail_as_damaged();
    unread_ = bytes.substr(layout_mark.size());
  }

  std::string finish() && {
    std::uint64_t hash = hash_text(written_);
    transfer(hash);
    return std::move(written_);
  }

  template <class... Values>
  void operator()(Values&... values) {
    (transfer(values), ...);
  }

 private:
  [[noreturn]] static void fail_as_damaged() { fail<InputError>("these bytes are damaged"); }

  void transfer_memory(void* memory, std::size_t size) {
    if (size == 0) return;
    if (!is_reading_) {
      written_.append(static_cast<const char*>(memory), size);
      return;
    }
    if (size > unread_.size()) fail_as_damaged();
    std::memcpy(memory, unread_.data(), size);
    unread_.remove_prefix(size);
  }

  template <class Container>
  void transfer_size(Container& container) {
    std::uint64_t size = container.size();
    transfer(size);
    if (is_reading_ && size > unread_.size()) fail_as_damaged();
    if (is_reading_) container.resize(size);
  }

  template <PlainValue Value>
  void transfer(Value& value) {
    transfer_memory(&value, sizeof value);
  }

  void transfer(std::string& text) {
    transfer_size(text);
    transfer_memory(text.data(), text.size());
  }

  void transfer(Rational& number) {
    std::string text = is_reading_ ? "" : number.get_str(16);
    transfer(text);
    if (is_reading_) number.set_str(text, 16);
  }

  template <class Value>
  void transfer(std::vector<Value>& values) {
    transfer_size(values);
    if constexpr (PlainValue<Value>) {
      transfer_memory(values.data(), values.size() * sizeof(Value));
    } else {
      for (Value& value : values) transfer(value);
    }
  }

  void transfer(StateSet& set) {
    std::vector<std::uint8_t> flags(set.begin(), set.end());
    transfer(flags);
    if (is_reading_) set.assign(flags.begin(), flags.end());
  }

  template <class Value>
  void transfer(std::optional<Value>& value) {
    bool has_value = value.has_value();
    transfer(has_value);
    if (is_reading_ && has_value) value.emplace();
    if (value) transfer(*value);
  }

  template <class First, class Second>
  void transfer(std::pair<First, Second>& pair) {
    (*this)(pair.first, pair.second);
  }

  void transfer(Labels& labels) {
    std::vector<std::pair<std::string, StateSet>> entries(labels.begin(), labels.end());
    transfer(entries);
    if (is_reading_) labels.insert(entries.begin(), entries.end());
  }

  /// A value that is made on first use, or the message of the error that making it throws.
  template <class Value, class... Context>
  void transfer_lazy(Lazy<Value, Context...>& lazy, const Context&... context) {
    std::optional<Value> value;
    std::string error;
    if (!is_reading_) {
      if (const auto refusal = refusal_in([&] { value = lazy.get(context...); }))
        error = refusal->what();
    }
    (*this)(value, error);
    if (!is_reading_) return;
    const std::function<Value(const Context&...)> refuse = [error](const Context&...) -> Value {
      throw InputError(error);
    };
    lazy = value ? Lazy<Value, Context...>(std::move(*value)) : Lazy<Value, Context...>(refuse);
  }

  /// The objective shares its rewards with one of the arena's structures, and so does the copy.
  void transfer(SharedRewards& shared) {
    std::uint64_t number = std::ranges::find(rewards_, shared) - rewards_.begin();
    transfer(number);
    if (number == rewards_.size()) {
      Rewards rewards = is_reading_ ? Rewards() : *shared;
      auto& [name, numbers, of_states, of_actions, is_rounded, first_negative, warnings] = rewards;
      (*this)(name, numbers, of_states, of_actions, is_rounded, first_negative, warnings);
      rewards_.push_back(is_reading_ ? std::make_shared<const Rewards>(std::move(rewards))
                                     : shared);
    }
    if (is_reading_) shared = rewards_.at(number);
  }

  void transfer(RewardStructure& structure) {
    auto& [name, rewards] = structure;
    transfer(name);
    transfer_lazy(rewards, *arena_);
  }

  void transfer(Variable& variable) {
    auto& [name, is_boolean, low, high] = variable;
    (*this)(name, is_boolean, low, high);
  }

  /// Without the extra variables, which serve only to resolve a property.
  void transfer(StateTable& table) {
    std::vector<Variable> variables = table.variables();
    std::uint32_t size = table.size();
    (*this)(variables, size);
    Valuation values(variables.size());
    if (is_reading_ && !variables.empty()) table = StateTable(std::move(variables));
    for (const State state : IndexRange{0, size}) {
      if (!is_reading_) table.get(state, values);
      transfer_memory(values.data(), values.size() * sizeof(std::int32_t));
      if (is_reading_) table.append(values);
    }
  }

  void transfer(Arena& arena) {
    arena_ = &arena;
    auto& [graph, probability_ids, probabilities, is_rounded, player_count, players, initial_states,
           labels, player_names, action_labels, variables, are_names_written, structures] = arena;
    auto& [first_action, first_transition, successors] = graph;
    auto& [label_names, label_indices, blends] = action_labels;
    (*this)(first_action, first_transition, successors, probability_ids, probabilities, is_rounded,
            player_count, players, initial_states, labels, player_names, label_names, label_indices,
            blends, are_names_written);
    transfer_lazy(variables);
    transfer_lazy(structures);
  }

  void transfer(Threshold::Case& one) {
    auto& [state, if_met, if_missed] = one;
    (*this)(state, if_met, if_missed);
  }

  void transfer(Threshold& threshold) {
    auto& [relation, bound, cases, needs_all] = threshold;
    (*this)(relation, bound, cases, needs_all);
  }

  void transfer(ObjectiveData& objective) {
    Objective kind = objective.kind();
    SharedRewards rewards = objective.rewards();
    Rational discount = objective.discount();
    StepWindow steps = objective.steps();
    (*this)(kind, rewards, discount, steps.first, steps.last);
    if (is_reading_) objective = {kind, std::move(rewards), std::move(discount), steps};
  }

  void transfer(Property& property) {
    auto& [text, coalition, direction, is_complemented, targets, stopped, stopped_early, filtered,
           selection, threshold, objective, reward_structure] = property;
    (*this)(text, coalition, direction, is_complemented, targets, stopped, stopped_early, filtered,
            selection, threshold, objective, reward_structure);
  }

  void transfer(Certificate::Row& row) {
    auto& [lower, upper, action] = row;
    (*this)(lower, upper, action);
  }

  void transfer(Certificate& certificate) {
    auto& [numbers, rows, infinity] = certificate;
    (*this)(numbers, rows, infinity);
  }

  bool is_reading_ = false;
  std::string written_;
  std::string_view unread_;
  const Arena* arena_ = nullptr;
  /// The reward tables transferred so far. Index 0 stands for no rewards.
  std::vector<SharedRewards> rewards_ = {nullptr};
};

template <class... Values>
std::string archived(const Values&... values) {
  ByteArchive archive;
  archive(const_cast<Values&>(values)...);
  return std::move(archive).finish();
}

}  // namespace

std::string game_to_bytes(const Game& game) {
  return archived(game.data().arena, game.data().property);
}

std::string certificate_to_bytes(const Certificate& certificate) { return archived(certificate); }

Game game_from_bytes(std::string_view bytes) {
  const auto arena = std::make_shared<Arena>();
  Property property;
  ByteArchive archive(bytes);
  archive(*arena, property);
  return Game(GameData(arena, std::move(property)));
}

Certificate certificate_from_bytes(std::string_view bytes) {
  Certificate certificate;
  ByteArchive archive(bytes);
  archive(certificate);
  return certificate;
}

}  // namespace ssggen
