#include <cmath>

#include "formats/npz/tables.hpp"
#include "formats/reading/distributions.hpp"
#include "formats/reading/model.hpp"
#include "formats/reward_numbers.hpp"
#include "support/fail.hpp"

namespace ssggen {
namespace {

using npz::Tables;

class NpzReader {
 public:
  explicit NpzReader(const Input& input)
      : name_(display_name(input.path)),
        options_(input.options),
        tables_(name_, unpacked(input)),
        distributions_(assembler_.numbers(), input.findings) {}

  Model read() && {
    const std::uint32_t states = tables_.state_count();
    if (states > options_.max_states) refuse_as_too_large(name_, options_);
    auto row = tables_.rows().begin();
    for (const State state : IndexRange{0, states}) {
      const std::size_t earlier = numbers_of_actions_.size();
      for (; row != tables_.rows().end() && row->state == state; ++row) {
        if (tables_.reward_of(*row) == (is_minimized_ ? HUGE_VAL : -HUGE_VAL)) continue;
        has_gaps_ |= row->action != numbers_of_actions_.size() - earlier;
        add_action(*row);
      }
      if (numbers_of_actions_.size() == earlier)
        fail<InputError>("{}: state {} has no action with a finite reward", name_, state);
      assembler_.close_state(0);
      options_.monitor.tick("parsing", state, states);
    }
    const double initial = tables_.scalar("initial_state").value_or(0);
    if (initial < 0 || initial >= states || initial != std::floor(initial))
      fail<InputError>("{}: initial_state is {}; expected a whole number below {}", name_, initial,
                       states);

    Arena arena = std::move(assembler_).finish({static_cast<State>(initial)});
    arena.player_count = 1;
    if (has_gaps_) arena.action_labels = labels_of_actions();
    rewards_.numbers = std::move(amounts_).release();
    arena.reward_structures = only_structure(std::move(rewards_));
    Model model(std::move(arena));
    model.property = property();
    return model;
  }

 private:
  ArchiveFiles unpacked(const Input& input) const {
    if (!is_zip(input.bytes))
      fail<InputError>("{}: is no .npz file: it holds no zip archive", name_);
    return read_zip(input.bytes, name_, input.options.max_bytes);
  }

  std::string place_of(const Tables::Row& row) const {
    return fmt::format("{}: in action {} of state {}", name_, row.action, row.state);
  }

  /// Most models repeat a few numbers.
  static ProbabilityId id_of(double number, Rational (*meaning)(double), NumberTable& numbers,
                             std::unordered_map<double, ProbabilityId>& known) {
    const auto [entry, is_new] = known.try_emplace(number);
    if (is_new) entry->second = numbers.intern(meaning(number));
    return entry->second;
  }

  void add_action(const Tables::Row& row) {
    const std::vector<Tables::Entry> entries = tables_.entries_of(row);
    NumberTable& numbers = assembler_.numbers();
    std::vector<ProbabilityId> probabilities;
    std::vector<ProbabilityId> rewards;
    for (const Tables::Entry& entry : entries) {
      if (!std::isfinite(entry.probability) || !std::isfinite(entry.reward))
        fail<InputError>("{}, a {} is infinite or NaN", place_of(row),
                         std::isfinite(entry.reward) ? "probability" : "reward");
      if (entry.reward < 0 && rewards_.first_negative.empty())
        rewards_.first_negative =
            fmt::format("{}, the reward {} is negative", place_of(row), entry.reward);
      probabilities.push_back(
          id_of(entry.probability, shortest_decimal, numbers, known_probabilities_));
      rewards.push_back(id_of(entry.reward, reward_of_double, amounts_, known_rewards_));
    }
    distributions_.settle(probabilities, [&] { return place_of(row); });

    std::vector<Branch> branches;
    const bool are_equal = std::ranges::count(rewards, rewards[0]) == std::ssize(rewards);
    Rational mean;
    for (std::size_t index = 0; index < entries.size(); ++index) {
      branches.push_back({entries[index].successor, probabilities[index]});
      if (!are_equal) mean += numbers[probabilities[index]] * amounts_[rewards[index]];
    }
    assembler_.add_action(branches);
    rewards_.of_actions.push_back(are_equal ? rewards[0] : amounts_.intern(mean));
    numbers_of_actions_.push_back(row.action);
  }

  /// Where some are missing, an action's place among its state's is not the library's number.
  ActionLabels labels_of_actions() const {
    ActionLabels labels;
    std::map<std::uint32_t, std::uint32_t> indices;
    for (const std::uint32_t number : numbers_of_actions_) {
      const auto [entry, is_new] = indices.try_emplace(number, size32(labels.names));
      if (is_new) labels.names.push_back(fmt::format("a{}", number));
      labels.indices.push_back(entry->second);
    }
    return labels;
  }

  /// Empty if the file has no discount.
  std::string property() const {
    std::optional<double> discount;
    for (const char* name : {"discount", "beta", "gamma"}) {
      const std::optional<double> given = tables_.scalar(name);
      if (given && discount.value_or(*given) != *given)
        fail<InputError>("{}: has two discounts, {} and {}", name_, discount.value_or(0), *given);
      if (given) discount = given;
    }
    if (!discount) return "";
    if (*discount <= 0 || *discount > 1)
      fail<InputError>("{}: a discount must be above 0 and below 1, or 1 for none, and {} is not",
                       name_, *discount);
    return fmt::format(
        "R{}=? [ {} ]", is_minimized_ ? "min" : "max",
        *discount == 1 ? "C" : "Cdiscount=" + exact_text(reward_of_double(*discount)));
  }

  std::string name_;
  const ReadOptions& options_;
  Tables tables_;
  bool is_minimized_ = tables_.scalar("minimize").value_or(0) != 0;
  Assembler assembler_;
  Distributions distributions_;
  NumberTable amounts_;
  Rewards rewards_;
  std::unordered_map<double, ProbabilityId> known_probabilities_;
  std::unordered_map<double, ProbabilityId> known_rewards_;
  std::vector<std::uint32_t> numbers_of_actions_;
  bool has_gaps_ = false;
};

}  // namespace

Model read_npz(Input input) {
  NpzReader reader(input);
  input.bytes = {};
  return std::move(reader).read();
}

}  // namespace ssggen
