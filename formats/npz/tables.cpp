#include "formats/npz/tables.hpp"

#include <cmath>

#include "core/arena.hpp"
#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen::npz {

using Shape = std::vector<std::uint64_t>;

Tables::Tables(std::string name, ArchiveFiles files)
    : name_(std::move(name)), files_(std::move(files)) {
  const std::string moves = !has("P") && !has("P_data") && (has("Q") || has("Q_data")) ? "Q" : "P";
  const Shape shape = has(moves + "_data") ? load_sparse(moves) : load_dense(moves);
  const bool is_sized = std::ranges::all_of(
      shape, [](std::uint64_t length) { return length > 0 && length < largest_game_size; });
  if (shape.size() < 2 || shape.size() > 3 || !is_sized)
    fail<InputError>(
        "{}: {} has the shape {}; expected (A, S, S) or (S, A, S) for S states and A actions",
        name_, moves, shape_text(shape));
  state_count_ = static_cast<std::uint32_t>(shape.back());
  list_rows(moves, shape);
  load_rewards(moves, shape);
}

Array Tables::load(const std::string& name) const {
  if (has(name)) return parse_array(*files_.at(name + ".npy"), fmt::format("{}: {}", name_, name));
  std::vector<std::string> present;
  for (const auto& file : files_)
    present.push_back(quote(std::filesystem::path(file.first).stem().native()));
  fail<InputError>("{}: there is no array '{}'; it has {}", name_, name,
                   present.empty() ? "none" : listing(present, "and"));
}

std::optional<double> Tables::scalar(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  const Array array = load(name);
  if (array.entries.size() != 1 || !std::isfinite(array.entries[0]))
    fail<InputError>("{}: {} must be one finite number", name_, name);
  return array.entries[0];
}

std::vector<std::uint32_t> Tables::indices(const std::string& name, std::uint64_t count,
                                           std::uint64_t limit) const {
  const Array array = load(name);
  if (array.entries.size() != count)
    fail<InputError>("{}: {} has the shape {}; expected ({},)", name_, name,
                     shape_text(array.shape), count);
  std::vector<std::uint32_t> numbers;
  for (const double entry : array.entries) {
    if (!(entry >= 0 && entry < static_cast<double>(limit)) || entry != std::floor(entry))
      fail<InputError>("{}: {} has {}; expected a whole number below {}", name_, name, entry,
                       limit);
    numbers.push_back(static_cast<std::uint32_t>(entry));
  }
  return numbers;
}

Shape Tables::load_dense(const std::string& name) {
  Array array = load(name);
  probabilities_ = std::move(array.entries);
  return array.shape;
}

Shape Tables::load_sparse(const std::string& name) {
  const std::vector<std::uint32_t> shape = indices(name + "_shape", 2, largest_game_size);
  probabilities_ = load(name + "_data").entries;
  columns_ = indices(name + "_indices", probabilities_.size(), shape[1]);
  row_starts_ = indices(name + "_indptr", shape[0] + 1, probabilities_.size() + 1);
  if (!std::ranges::is_sorted(row_starts_))
    fail<InputError>("{}: {}_indptr must not fall", name_, name);
  return {shape[0], shape[1]};
}

void Tables::list_rows(const std::string& name, const Shape& shape) {
  const std::uint64_t count = shape[0] * (shape.size() == 3 ? shape[1] : 1);
  if (shape.size() == 2 && has("s_indices")) {
    const std::vector<State> states = indices("s_indices", count, state_count_);
    const std::vector<std::uint32_t> actions = indices("a_indices", count, largest_game_size);
    for (std::uint64_t index = 0; index < count; ++index)
      rows_.push_back({states[index], actions[index], index});
  } else {
    const bool has_states_first =
        shape.size() == 2 ? name == "Q" && count % state_count_ == 0
                          : shape[0] == state_count_ && (shape[1] != state_count_ || name == "Q");
    if (!has_states_first &&
        (shape.size() == 3 ? shape[1] != state_count_ : count % state_count_ != 0))
      fail<InputError>(
          "{}: {} has the shape {}; expected (A, S, S) or (S, A, S), or else rows with s_indices "
          "and a_indices",
          name_, name, shape_text(shape));
    const std::uint64_t inner = has_states_first ? count / state_count_ : state_count_;
    for (std::uint64_t index = 0; index < count; ++index) {
      const auto slow = static_cast<std::uint32_t>(index / inner);
      const auto fast = static_cast<std::uint32_t>(index % inner);
      rows_.push_back(has_states_first ? Row{slow, fast, index} : Row{fast, slow, index});
    }
  }
  const auto key = [](const Row& row) { return std::pair(row.state, row.action); };
  std::ranges::sort(rows_, {}, key);
  if (const auto twice = std::ranges::adjacent_find(rows_, {}, key); twice != rows_.end())
    fail<InputError>("{}: action {} of state {} has two rows", name_, twice->action, twice->state);
}

void Tables::load_rewards(const std::string& moves, const Shape& shape) {
  const bool is_sparse = has("R_data") && !row_starts_.empty();
  rewards_ = load(is_sparse ? "R_data" : "R");
  const Shape& given = rewards_.shape;
  const std::uint64_t actions = std::ranges::max(rows_, {}, &Row::action).action + std::uint64_t{1};
  const bool has_pairs = shape.size() == 2 && has("s_indices");
  if (is_sparse) {
    if (given != Shape{probabilities_.size()})
      fail<InputError>("{}: R_data must have one entry for each of {}_data", name_, moves);
    rewards_by_ = RewardsBy::stored_entry;
  } else if (given == Shape{has_pairs ? rows_.size() : state_count_}) {
    rewards_by_ = has_pairs ? RewardsBy::row : RewardsBy::state;
  } else if (given == Shape{state_count_, actions}) {
    rewards_by_ = RewardsBy::state_and_action;
  } else if (given == shape ||
             (shape.size() == 2 && !has_pairs &&
              given == (moves == "Q" ? Shape{state_count_, actions, state_count_}
                                     : Shape{actions, state_count_, state_count_}))) {
    rewards_by_ = RewardsBy::transition;
  } else {
    fail<InputError>("{}: R has the shape {}; for {} and {}, expected {}, {} or that of P", name_,
                     shape_text(given), counted(state_count_, "state"), counted(actions, "action"),
                     shape_text({state_count_, actions}),
                     shape_text({has_pairs ? rows_.size() : state_count_}));
  }
}

std::optional<double> Tables::reward_of(const Row& row) const {
  switch (rewards_by_) {
    case RewardsBy::state:
      return rewards_.entries[row.state];
    case RewardsBy::state_and_action:
      return rewards_.entries[row.state * rewards_.shape[1] + row.action];
    case RewardsBy::row:
      return rewards_.entries[row.index];
    case RewardsBy::transition:
    case RewardsBy::stored_entry:
      break;
  }
  return std::nullopt;
}

std::vector<Tables::Entry> Tables::entries_of(const Row& row) const {
  const bool is_dense = row_starts_.empty();
  const std::uint64_t first = is_dense ? row.index * state_count_ : row_starts_[row.index];
  const std::uint64_t last = is_dense ? first + state_count_ : row_starts_[row.index + 1];
  const std::optional<double> of_row = reward_of(row);
  std::vector<Entry> entries;
  for (std::uint64_t place = first; place < last; ++place) {
    if (probabilities_[place] == 0) continue;
    const State successor = is_dense ? static_cast<State>(place - first) : columns_[place];
    const std::uint64_t of_reward =
        rewards_by_ == RewardsBy::stored_entry ? place : row.index * state_count_ + successor;
    entries.push_back(
        {successor, probabilities_[place], of_row ? *of_row : rewards_.entries[of_reward]});
  }
  return entries;
}

}  // namespace ssggen::npz
