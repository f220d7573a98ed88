// .tra files of games, MDPs and Markov chains, in PRISM's dialect or in Storm's.
#include <algorithm>

#include "formats/explicit/companions.hpp"
#include "formats/explicit/header.hpp"
#include "formats/explicit/rewards.hpp"
#include "formats/explicit/sections.hpp"
#include "formats/files_beside.hpp"
#include "formats/format_table.hpp"
#include "formats/reading/distributions.hpp"
#include "formats/reading/model.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

struct Row {
  State state;
  std::uint32_t choice;
  std::uint32_t player;
  Branch branch;
  std::uint32_t label;
  std::uint32_t offset;
};

class TransitionReader {
 public:
  /// `has_side_files` says whether the .lab, .sta and rewards beside the file belong to it.
  TransitionReader(Input& input, bool has_side_files)
      : input_(input),
        has_side_files_(has_side_files),
        sections_(sections_of(Source(display_name(input.path), std::move(input.bytes)))) {}

  Model read() && {
    read_rows();
    const LabelLists labels = read_labels();
    require_rows_for_states(labels);
    assemble();
    Arena arena = finish_with_labels(std::move(assembler_), labels);
    arena.player_count = header_.players;
    arena.action_labels.names = std::move(action_names_).release();
    if (sections_.states) {
      arena.variables = Lazy<StateTable>([source = std::move(*sections_.states), states = states_] {
        return read_state_file(source, states);
      });
    } else if (const fs::path path = side_file(".sta"); !path.empty()) {
      arena.variables = Lazy<StateTable>([path, states = states_, most = input_.options.max_bytes] {
        return read_state_file(Source::read(path, most), states);
      });
    }
    arena.reward_structures = reward_structures();
    Model model(std::move(arena));
    model.needs_storm_dialect = header_.is_storm || has_storm_labels_;
    return model;
  }

 private:
  Lazy<std::vector<RewardStructure>> reward_structures() {
    const auto file = std::make_shared<const TransitionFile>(
        TransitionFile{header_.is_storm, std::move(merged_rows_)});
    using Structures = Lazy<std::vector<RewardStructure>>;
    if (!has_side_files_ || !sections_.rewards.of_states.empty() ||
        !sections_.rewards.of_transitions.empty())
      return Structures(read_reward_files(std::move(sections_.rewards), file));
    return Structures([model = input_.path, most = input_.options.max_bytes, file] {
      const RewardParts<fs::path> files = reward_files_of(model);
      RewardParts<Source> sources;
      for (const fs::path& path : files.of_states)
        sources.of_states.push_back(Source::read(path, most));
      for (const fs::path& path : files.of_transitions)
        sources.of_transitions.push_back(Source::read(path, most));
      return read_reward_files(std::move(sources), file);
    });
  }

  fs::path side_file(std::string_view extension) const {
    return has_side_files_ ? file_beside(input_.path, extension) : fs::path();
  }

  void require_within_limit() const {
    if (states_ > input_.options.max_states)
      refuse_as_too_large(source_.place(header_.offset), input_.options);
  }

  void read_rows() {
    require_within_limit();
    constexpr std::size_t shortest_row = 6;
    const std::uint32_t promised = header_.transitions;
    rows_.reserve(std::min<std::size_t>(promised, source_.text().size() / shortest_row));
    while (scanner_.next_row()) scanner_.accept_word("-") ? read_initial_row() : read_row();
    if (header_.is_storm) {
      if (rows_.empty()) scanner_.fail_expecting("a transition");
      states_ = highest_state_ + 1;
      require_within_limit();
    } else if (rows_.size() != promised) {
      source_.fail_at(rows_.size() < promised ? scanner_.offset() : rows_[promised].offset,
                      "the header promises {}, but the file has {}{}",
                      counted(promised, "transition"), with_commas(rows_.size()),
                      rows_.size() < promised ? "; is it truncated?" : "");
    }
  }

  State read_state(std::string_view meaning) {
    const State state = header_.is_storm ? scanner_.number(meaning)
                                         : scanner_.state(meaning, states_, "the header promises");
    highest_state_ = std::max(highest_state_, state);
    return state;
  }

  /// A dash stands in each field but the successor's.
  void read_initial_row() {
    if (header_.has_choices) scanner_.expect('-');
    initial_states_.push_back(read_state("an initial state"));
    scanner_.accept('-');
    scanner_.end_row();
  }

  void read_row() {
    Row row{};
    row.offset = static_cast<std::uint32_t>(scanner_.offset());
    row.state = read_state("a state");
    if (header_.has_players) {
      scanner_.expect(':');
      row.player = scanner_.number("a player");
      if (row.player >= header_.players) {
        source_.fail_at(row.offset,
                        "state {} has player {}, but the header promises {}, counted from 0",
                        row.state, row.player, counted(header_.players, "player"));
      }
    }
    if (header_.has_choices) row.choice = scanner_.number("a choice");
    row.branch.successor = read_state("a successor");
    row.branch.probability =
        header_.has_probabilities
            ? probabilities_.parse(scanner_.word("a probability", "#"), row.state)
            : NumberTable::one;
    row.label = scanner_.at_row_end() ? none : action_names_.index_of(scanner_.word("an action"));
    scanner_.end_row();
    rows_.push_back(row);
    if (rows_.size() % 4096 == 0)
      input_.options.monitor.report("reading", row.offset, source_.text().size());
  }

  LabelLists read_labels() {
    if (input_.options.labels.empty() && sections_.labels) return labels_in(*sections_.labels);
    const fs::path path = input_.options.labels.empty() ? side_file(".lab") : input_.options.labels;
    if (!path.empty()) return labels_in(Source::read(path, input_.options.max_bytes));
    if (!initial_states_.empty()) return {{"init", initial_states_}};
    if (input_.options.on_warning) {
      const bool has_place = has_side_files_ && input_.path != "-";
      input_.options.on_warning(fmt::format(
          "{}: {}, so state 0 is initial; --labels names a file of labels", source_.name(),
          has_place ? "there is no " + display_name(without_extensions(input_.path) += ".lab")
                    : "it has no labels"));
    }
    return {{"init", {0}}};
  }

  LabelLists labels_in(const Source& source) {
    has_storm_labels_ = is_storm_label_file(source);
    LabelLists labels = read_label_file(source, states_);
    std::vector<State>& initial = labels["init"];
    if (initial.empty()) initial = initial_states_;
    if (initial.empty()) source.fail_at(0, "no state has the label \"init\"");
    if (!initial_states_.empty() && distinct(initial) != distinct(initial_states_)) {
      source.fail_at(0, "the states with the label \"init\" are not those of the '-' rows in {}",
                     source_.name());
    }
    return labels;
  }

  /// Refuses a state count far beyond the rows, for which a tiny file would allocate gigabytes.
  void require_rows_for_states(const LabelLists& labels) const {
    constexpr std::size_t most_states_without_rows = 100'000;
    State highest = highest_state_;
    for (const auto& label : labels) {
      for (const State state : label.second) highest = std::max(highest, state);
    }
    if (states_ <= highest + 1 && states_ <= 2 * rows_.size() + most_states_without_rows) return;
    source_.fail_at(header_.offset, "{} {}, but the rows do not have as many",
                    header_.is_storm ? "the highest number makes" : "the header promises",
                    counted(states_, "state"));
  }

  void assemble() {
    const auto by_choice = [](const Row& left, const Row& right) {
      return std::tie(left.state, left.choice) < std::tie(right.state, right.choice);
    };
    if (!std::is_sorted(rows_.begin(), rows_.end(), by_choice)) {
      std::stable_sort(rows_.begin(), rows_.end(), by_choice);
    }
    assembler_.reserve(states_,
                       std::min<std::size_t>(std::max(header_.choices, states_), rows_.size()),
                       rows_.size());
    std::uint32_t choices = 0;
    for (const State state : IndexRange{0, states_}) {
      const std::uint32_t added = add_state(state);
      choices += added;
      input_.options.monitor.tick("arranging", state, states_);
      if (added == 0) {
        input_.findings.add_deadlock(
            [&] { return fmt::format("{}: state {}", source_.place(header_.offset), state); });
      }
    }
    if (header_.has_choices && !header_.is_storm && choices != header_.choices) {
      source_.fail_at(header_.offset, "the header promises {}, but the rows have {}",
                      counted(header_.choices, "choice"), with_commas(choices));
    }
  }

  std::uint32_t add_state(State state) {
    const auto has_row = [&] { return next_ < rows_.size() && rows_[next_].state == state; };
    const std::uint32_t player = has_row() ? rows_[next_].player : 0;
    std::uint32_t choice = 0;
    for (; has_row(); ++choice) {
      const std::size_t start = next_;
      const Row& first = rows_[start];
      bool is_ascending = true;
      if (first.choice != choice && !header_.is_storm) {
        source_.fail_at(first.offset, "state {} has a choice {} but no choice {}", state,
                        first.choice, choice);
      }
      branches_.clear();
      std::uint32_t label = first.label;
      for (; has_row() && rows_[next_].choice == first.choice; ++next_) {
        if (rows_[next_].player != player) {
          source_.fail_at(rows_[next_].offset, "state {} belongs to two players, {} and {}", state,
                          player, rows_[next_].player);
        }
        is_ascending &=
            next_ == start || branches_.back().successor < rows_[next_].branch.successor;
        branches_.push_back(rows_[next_].branch);
        // In a chain, the rows of one state may have different labels.
        if (rows_[next_].label != label) label = none;
      }
      distributions_.add_action(assembler_, branches_, [&] {
        return fmt::format("{}: in state {}", source_.place(first.offset), first.state);
      });
      assembler_.label_action(label);
      if (!is_ascending || branches_.size() != next_ - start)
        note_merged_rows(std::span(rows_).subspan(start, next_ - start));
      ++actions_;
    }
    // A deadlock's loop.
    if (choice == 0) ++actions_;
    assembler_.close_state(player);
    return choice;
  }

  /// For the action that has just been added, whose positive probabilities are in `branches_`.
  void note_merged_rows(std::span<const Row> rows) {
    const auto successor_of = [](const Row& row) { return row.branch.successor; };
    successors_.clear();
    std::ranges::transform(rows, std::back_inserter(successors_), successor_of);
    std::ranges::sort(successors_);
    auto settled = branches_.begin();
    for (const Row& row : rows) {
      const bool is_zero = row.branch.probability == NumberTable::zero;
      const ProbabilityId probability = is_zero ? NumberTable::zero : settled++->probability;
      const auto same =
          std::equal_range(successors_.begin(), successors_.end(), row.branch.successor);
      if (is_zero || same.second - same.first > 1)
        merged_rows_[{actions_, row.branch.successor}].push_back({probability, row.label});
    }
  }

  Input& input_;
  bool has_side_files_;
  Sections sections_;
  const Source& source_ = sections_.transitions;
  LineScanner scanner_{source_};
  const TransitionHeader header_ = read_transition_header(source_, scanner_);
  std::uint32_t states_ = header_.states;

  Assembler assembler_;
  Distributions distributions_{assembler_.numbers(), input_.findings};
  ProbabilityParser probabilities_{source_, assembler_.numbers()};
  ActionNames action_names_;

  /// The states of the rows that start with a dash.
  std::vector<State> initial_states_;
  std::vector<Row> rows_;
  State highest_state_ = 0;
  std::size_t next_ = 0;
  std::vector<Branch> branches_;
  Action actions_ = 0;
  std::vector<State> successors_;
  decltype(TransitionFile::merged_rows) merged_rows_;
  bool has_storm_labels_ = false;
};

}  // namespace

Model read_explicit(Input input) { return TransitionReader(input, true).read(); }

Model read_pexp(Input input) { return TransitionReader(input, false).read(); }

}  // namespace ssggen
