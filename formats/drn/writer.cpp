#include "formats/reward_numbers.hpp"
#include "formats/writing/probability_texts.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_rewards.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Hands the text to `output` in pieces.
void spell_drn(const Game& game, ModelType type, const WriteOptions& options,
               const Packer::Output& output) {
  constexpr std::size_t piece_bytes = 1 << 16;
  TextBuffer out;
  const Arena& moves = game.data().masked_arena();
  const auto texts = probability_texts(moves, exact_text);
  const StateSet is_initial = initial_set_of(game);
  const std::vector<SharedRewards> structures = WrittenRewards(game, options).structures;
  const auto labels = WrittenNames(game, options).labels;
  std::vector<std::string> names;
  std::vector<std::vector<std::string>> reward_texts;
  for (const SharedRewards& rewards : structures) {
    names.push_back(rewards->name);
    std::ranges::transform(rewards->numbers, std::back_inserter(reward_texts.emplace_back()),
                           [](const Rational& reward) {
                             return finite_decimal(reward) ? reward_decimal(reward)
                                                           : reward.get_str();
                           });
  }
  const auto write_rewards = [&](ProbabilityId (Rewards::*id_of)(std::uint32_t) const,
                                 std::uint32_t index) {
    for (std::size_t column = 0; column < structures.size(); ++column)
      out << (column == 0 ? " [" : ", ")
          << reward_texts[column][(*structures[column].*id_of)(index)];
    if (!structures.empty()) out << "]";
  };

  out << comments_text(options) << (type == ModelType::dtmc ? "@type: DTMC" : "@type: MDP")
      << "\n@parameters\n\n@reward_models\n"
      << join(names, " ") << "\n@nr_states\n"
      << game.state_count() << "\n@nr_choices\n"
      << game.action_count() << "\n@model\n";
  for (const State state : game.states()) {
    out << "state " << state;
    write_rewards(&Rewards::id_of_state, state);
    out << (is_initial[state] ? " init" : "") << (game.is_target(state) ? " target" : "");
    for (const auto& [name, states] : labels) {
      if ((*states)[state]) out << " " << name;
    }
    out << "\n";
    const IndexRange actions = game.actions(state);
    for (const Action action : actions) {
      out << "\taction " << action - actions.first;
      write_rewards(&Rewards::id_of_action, action);
      out << "\n";
      for (const Transition transition : moves.graph.transitions(action)) {
        out << "\t\t" << moves.graph.successors[transition] << " : "
            << texts[moves.probability_ids[transition]] << "\n";
      }
    }
    options.monitor.tick("writing", state, game.state_count());
    if (out.view().size() < piece_bytes) continue;
    output(out.view());
    out.clear();
  }
  output(out.view());
}

}  // namespace

void write_drn(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  spell_drn(game, type, options, [&](std::string_view text) { out << text; });
}

void write_drn_archive(const Game& game, ModelType type, const WriteOptions& options,
                       OutputFile& out) {
  // A tar gives a file's size before its text. Spelling it twice saves holding it in memory.
  std::uint64_t size = 0;
  spell_drn(game, type, options, [&](std::string_view text) { size += text.size(); });
  Packer packer(Compression::plain, Container::tar, [&](std::string_view bytes) { out << bytes; });
  packer.begin_file("model.drn", size);
  spell_drn(game, type, options, [&](std::string_view text) { packer.write(text); });
  packer.finish();
}

}  // namespace ssggen
