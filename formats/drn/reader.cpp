// Storm's direct encoding of a Markov chain or an MDP: states, their actions, their transitions.
#include "formats/drn/header.hpp"
#include "formats/drn/rewards.hpp"
#include "formats/reading/distributions.hpp"
#include "formats/reading/model.hpp"
#include "formats/reading/row_parts.hpp"
#include "support/fail.hpp"
#include "support/files/compression.hpp"
#include "support/numbers.hpp"

namespace ssggen {
namespace drn {
namespace {

/// Storm packs its text as the one file of a tar archive.
std::string text_in(std::string bytes, const std::string& name) {
  if (!is_tar(bytes)) return bytes;
  const ArchiveFiles files = read_tar(bytes, name);
  if (files.size() != 1)
    fail<InputError>("{}: the archive holds {}, not one", name, counted(files.size(), "file"));
  return *files.begin()->second;
}

class DrnReader {
 public:
  DrnReader(std::shared_ptr<const Source> source, const Input& input)
      : shared_source_(std::move(source)), input_(input) {}

  Arena read() && {
    if (header_.states > input_.options.max_states)
      refuse_as_too_large(source_.place(header_.states_offset), input_.options);
    while (scanner_.next_row()) read_state();
    if (state() != header_.states) {
      source_.fail_at(scanner_.offset(),
                      "@nr_states promises {}, but the file has {}; is it truncated?",
                      counted(header_.states, "state"), with_commas(state()));
    }
    if (!header_.is_chain && header_.choices.value_or(choices_) != choices_) {
      source_.fail_at(scanner_.offset(), "@nr_choices promises {}, but the file has {}",
                      counted(header_.choices.value_or(0), "choice"), with_commas(choices_));
    }
    if (!labels_.contains("init")) source_.fail_at(0, "no state has the label \"init\"");
    Arena arena = finish_with_labels(std::move(assembler_), labels_);
    arena.player_count = header_.is_chain ? 0 : 1;
    arena.action_labels.names = std::move(action_names_).release();
    arena.reward_structures = Lazy<std::vector<RewardStructure>>(
        reward_structures(shared_source_, header_, std::move(reward_lists_)));
    return arena;
  }

 private:
  /// The one that is being read.
  State state() const { return assembler_.state_count(); }

  State read_state_number(std::string_view meaning) {
    return scanner_.state(meaning, header_.states, "@nr_states promises");
  }

  void read_state() {
    const std::size_t offset = scanner_.offset();
    if (!scanner_.accept_word("state")) scanner_.fail_expecting("'state' or 'action'");
    if (read_state_number("a state") != state())
      source_.fail_at(offset, "expected state {}: states are listed in order, each once", state());
    note_rewards(none);
    while (!scanner_.at_row_end()) {
      const bool is_quoted = source_.text()[scanner_.offset()] == '"';
      labels_[valid_utf8(is_quoted ? scanner_.quoted() : scanner_.word("a label"))].push_back(
          state());
    }
    std::uint32_t choice = 0;
    while (read_action(choice)) ++choice;
    choices_ += choice;
    actions_ += std::max(choice, 1U);
    if (choice == 0) {
      // A truncated file may have lost this state's labels too.
      if (!scanner_.next_row())
        source_.fail_at(offset, "the file ends in state {}; is it truncated?", state());
      input_.findings.add_deadlock(
          [&] { return fmt::format("{}: state {}", source_.place(offset), state()); });
    }
    assembler_.close_state(0);
    input_.options.monitor.tick("reading", state(), header_.states);
  }

  bool at_transition() {
    return scanner_.next_row() && is_digit(source_.text()[scanner_.offset()]);
  }

  /// False if the state has no more actions. Its first action needs no `action` line.
  bool read_action(std::uint32_t choice) {
    const bool is_bare = at_transition();
    const std::size_t offset = scanner_.offset();
    if (!is_bare && !scanner_.accept_word("action")) return false;
    if (header_.is_chain && choice > 0)
      source_.fail_at(offset, "state {} has several actions, but the type is DTMC", state());
    const std::uint32_t label = is_bare ? none : read_action_name(choice);
    branches_.clear();
    while (at_transition()) {
      const State successor = read_state_number("a successor");
      scanner_.expect(':');
      branches_.push_back({successor, read_probability()});
    }
    distributions_.add_action(assembler_, branches_, [&] {
      return fmt::format("{}: in state {}", source_.place(offset), state());
    });
    assembler_.label_action(label);
    return true;
  }

  /// Storm writes the action's own number where the model has no names.
  std::uint32_t read_action_name(std::uint32_t choice) {
    const std::string_view name = scanner_.word("the action's name or number");
    note_rewards(actions_ + choice);
    scanner_.end_row();
    return name == "__NOLABEL__" || parse_unsigned(name) == choice ? none
                                                                   : action_names_.index_of(name);
  }

  ProbabilityId read_probability() {
    if (scanner_.at_row_end()) scanner_.fail_expecting("a probability");
    const std::string_view text = scanner_.rest_of_row();
    if (!text.starts_with('$')) return probabilities_.parse(text, state());
    const auto placeholder = header_.placeholders.find(text);
    if (placeholder == header_.placeholders.end())
      source_.fail_at(source_.offset_of(text), "{} is not among the @placeholders", quote(text));
    return probabilities_.parse(placeholder->second, state());
  }

  void note_rewards(Action action) {
    if (!scanner_.accept('[')) return;
    const std::size_t start = scanner_.offset();
    std::size_t end = start;
    for (int depth = 1; depth > 0;) {
      end = scanner_.offset();
      if (scanner_.accept('[')) {
        ++depth;
      } else if (scanner_.accept(']')) {
        --depth;
      } else {
        scanner_.word("']' after the rewards", "[]");
      }
    }
    reward_lists_.push_back({state(), action, source_.text().substr(start, end - start)});
  }

  std::shared_ptr<const Source> shared_source_;
  const Source& source_ = *shared_source_;
  const Input& input_;
  LineScanner scanner_{source_, 0, "//"};
  const Header header_ = read_header(source_, scanner_);
  Assembler assembler_;
  Distributions distributions_{assembler_.numbers(), input_.findings};
  ProbabilityParser probabilities_{source_, assembler_.numbers()};
  ActionNames action_names_;
  LabelLists labels_;
  std::uint32_t choices_ = 0;
  /// Counts the self-loops of deadlocks too.
  std::uint32_t actions_ = 0;
  std::vector<RewardList> reward_lists_;
  std::vector<Branch> branches_;
};

}  // namespace
}  // namespace drn

Model read_drn(Input input) {
  const std::string name = display_name(input.path);
  auto source = std::make_shared<const Source>(name, drn::text_in(std::move(input.bytes), name));
  return Model(drn::DrnReader(std::move(source), input).read());
}

}  // namespace ssggen
