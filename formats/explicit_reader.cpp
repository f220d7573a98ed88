// .tra files of games, MDPs and Markov chains. The first line's shape tells which.
#include <algorithm>

#include "formats/distributions.hpp"
#include "formats/explicit_companions.hpp"
#include "formats/format_table.hpp"
#include "formats/line_scanner.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"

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
  explicit TransitionReader(Input& input)
      : input_(input),
        source_(display_name(input.path), std::move(input.bytes)),
        scanner_(source_) {}

  Model read() && {
    read_header();
    while (scanner_.next_row()) read_row();
    if (rows_.size() != transitions_) {
      source_.fail_at(rows_.size() < transitions_ ? scanner_.offset() : rows_[transitions_].offset,
                      "the header promises {}, but the file has {}{}",
                      counted(transitions_, "transition"), with_commas(rows_.size()),
                      rows_.size() < transitions_ ? "; is it truncated?" : "");
    }
    const LabelFile labels = read_labels();
    // Without this, a few bytes could ask for gigabytes.
    constexpr std::size_t most_states_without_rows = 100'000;
    if (states_ > std::max(highest_state_, labels.highest_state) + 1 ||
        states_ > 2 * rows_.size() + most_states_without_rows) {
      source_.fail_at(header_, "the header promises {}, but the rows do not have as many",
                      counted(states_, "state"));
    }
    assemble();
    Arena arena = std::move(assembler_).finish({labels.initial_state});
    arena.player_count = player_count_;
    arena.action_labels.names = std::move(label_names_);
    for (const auto& [name, states] : labels.states_by_label) {
      StateSet& holds = arena.labels[name];
      holds.resize(states_);
      for (const State state : states) holds[state] = true;
    }
    if (const fs::path path = file_beside(input_.path, ".sta"); !path.empty()) {
      arena.variables = Lazy<StateTable>([path, states = states_, most = input_.options.max_bytes] {
        return read_state_file(Source::read(path, most), states);
      });
    }
    return Model(std::move(arena));
  }

 private:
  void read_header() {
    scanner_.next_row();
    header_ = scanner_.offset();
    for (const char* kind : {"CTMC", "CTMDP", "CSG", "POMDP", "IMDP", "IDTMC", "LTS"}) {
      const std::size_t at =
          source_.text().substr(0, header_).find(fmt::format("Transitions ({})", kind));
      if (at != std::string::npos) source_.fail_at(at, "{} models are not supported", kind);
    }
    states_ = scanner_.number("the number of states");
    if (states_ == 0) source_.fail_at(header_, "a game needs at least one state");
    if (states_ > input_.options.max_states)
      source_.fail_at(header_, "{}", too_many_states(input_.options));
    is_game_ = scanner_.accept(':');
    if (is_game_) player_count_ = scanner_.number("the number of players");
    transitions_ = scanner_.number("the number of choices or transitions");
    if (is_game_ || !scanner_.at_row_end()) {
      choices_ = transitions_;
      transitions_ = scanner_.number("the number of transitions");
      if (!is_game_) player_count_ = 1;
    }
    scanner_.end_row();
    constexpr std::size_t shortest_row = 6;
    rows_.reserve(std::min<std::size_t>(transitions_, source_.text().size() / shortest_row));
  }

  State read_state(std::string_view meaning) {
    const std::size_t offset = scanner_.offset();
    const State state = scanner_.number(meaning);
    if (state >= states_) {
      source_.fail_at(offset, "there is no state {}: the header promises {}", state,
                      counted(states_, "state"));
    }
    highest_state_ = std::max(highest_state_, state);
    return state;
  }

  void read_row() {
    Row row{};
    row.offset = static_cast<std::uint32_t>(scanner_.offset());
    row.state = read_state("a state");
    if (is_game_) {
      scanner_.expect(':');
      row.player = scanner_.number("a player");
      if (row.player >= player_count_) {
        source_.fail_at(row.offset,
                        "state {} has player {}, but the header promises {}, counted from 0",
                        row.state, row.player, counted(player_count_, "player"));
      }
    }
    if (choices_) row.choice = scanner_.number("a choice");
    row.branch.successor = read_state("a successor");
    row.branch.probability = read_probability(row.state);
    row.label = scanner_.at_row_end() ? none : read_action_label();
    scanner_.end_row();
    rows_.push_back(row);
    if (rows_.size() % 4096 == 0)
      input_.options.monitor.report("reading", row.offset, source_.text().size());
  }

  ProbabilityId read_probability(State state) {
    const std::string_view text = scanner_.word("a probability", "#");
    const auto [known, is_new] = probabilities_.try_emplace(text);
    if (is_new) {
      const auto number = parse_rational(text);
      if (!number || *number < 0) {
        source_.fail_at(source_.offset_of(text), "in state {}, the probability {} is {}", state,
                        quote(text), number ? "negative" : "no number such as 0.25 or 1/4");
      }
      known->second = assembler_.numbers().intern(*number);
    }
    return known->second;
  }

  std::uint32_t read_action_label() {
    const std::string_view name = scanner_.word("an action");
    const auto [known, is_new] = label_indices_.try_emplace(name, size32(label_names_));
    if (is_new) label_names_.emplace_back(name);
    return known->second;
  }

  LabelFile read_labels() const {
    const fs::path& named_path = input_.options.labels;
    const fs::path path = named_path.empty() ? file_beside(input_.path, ".lab") : named_path;
    if (path.empty()) {
      source_.fail_at(header_,
                      "its labels are missing: there is no {}; name the file with --labels",
                      input_.path == "-" ? ".lab file"
                                         : display_name(without_extensions(input_.path) += ".lab"));
    }
    return read_label_file(Source::read(path, input_.options.max_bytes), states_);
  }

  void assemble() {
    const auto by_choice = [](const Row& left, const Row& right) {
      return std::tie(left.state, left.choice) < std::tie(right.state, right.choice);
    };
    if (!std::is_sorted(rows_.begin(), rows_.end(), by_choice)) {
      std::stable_sort(rows_.begin(), rows_.end(), by_choice);
    }
    assembler_.reserve(states_, std::min<std::size_t>(choices_.value_or(states_), rows_.size()),
                       rows_.size());
    std::uint32_t choices = 0;
    for (const State state : IndexRange{0, states_}) {
      const std::uint32_t added = add_state(state);
      choices += added;
      if (added == 0) {
        input_.findings.add_deadlock(
            [&] { return fmt::format("{}: state {}", source_.place(header_), state); });
      }
    }
    if (choices_ && choices != *choices_) {
      source_.fail_at(header_, "the header promises {}, but the rows have {}",
                      counted(*choices_, "choice"), with_commas(choices));
    }
  }

  std::uint32_t add_state(State state) {
    const auto has_row = [&] { return next_ < rows_.size() && rows_[next_].state == state; };
    const std::uint32_t player = has_row() ? rows_[next_].player : 0;
    std::uint32_t choice = 0;
    for (; has_row(); ++choice) {
      const Row& first = rows_[next_];
      if (first.choice != choice) {
        source_.fail_at(first.offset, "state {} has a choice {} but no choice {}", state,
                        first.choice, choice);
      }
      branches_.clear();
      std::uint32_t label = first.label;
      for (; has_row() && rows_[next_].choice == choice; ++next_) {
        if (rows_[next_].player != player) {
          source_.fail_at(rows_[next_].offset, "state {} belongs to two players, {} and {}", state,
                          player, rows_[next_].player);
        }
        branches_.push_back(rows_[next_].branch);
        // A chain's rows each have their own.
        if (rows_[next_].label != label) label = none;
      }
      distributions_.add_action(assembler_, branches_, [&] {
        return fmt::format("{}: in state {}", source_.place(first.offset), first.state);
      });
      assembler_.label_action(label);
    }
    assembler_.close_state(player);
    return choice;
  }

  Input& input_;
  Source source_;
  LineScanner scanner_;
  Assembler assembler_;
  Distributions distributions_{assembler_.numbers(), input_.findings};
  std::unordered_map<std::string_view, ProbabilityId> probabilities_;
  std::unordered_map<std::string_view, std::uint32_t> label_indices_;
  std::vector<std::string> label_names_;

  std::size_t header_ = 0;
  bool is_game_ = false;
  std::uint32_t player_count_ = 0;
  std::uint32_t states_ = 0;
  std::optional<std::uint32_t> choices_;
  std::uint32_t transitions_ = 0;

  std::vector<Row> rows_;
  State highest_state_ = 0;
  std::size_t next_ = 0;
  std::vector<Branch> branches_;
};

}  // namespace

Model read_explicit(Input input) { return TransitionReader(input).read(); }

}  // namespace ssggen
