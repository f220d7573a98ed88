#include "cases/test_case.hpp"

#include <fmt/format.h>

#include "cases/texts.hpp"
#include "formats/writing/written_property.hpp"
#include "support/numbers.hpp"

namespace ssggen::cases {
namespace {

namespace fs = std::filesystem;

std::string operator_text(const TestCase& test) {
  const PropertyForm& form = test.form;
  const bool wants_more = form.asks_minimizer == form.is_safety;
  const std::string_view letter = operator_letter(test.game.objective);
  if (!form.threshold)
    return fmt::format("{}{}=?", letter,
                       test.type == ModelType::dtmc ? ""
                       : wants_more                 ? "max"
                                                    : "min");
  // A coalition tries to meet a threshold, whereas an MDP must meet it however it is played.
  const bool is_from_below = test.type == ModelType::dtmc
                                 ? form.threshold->is_from_below
                                 : wants_more == (test.type == ModelType::smg);
  return fmt::format("{}{}{}{}", letter, is_from_below ? ">" : "<",
                     form.threshold->is_strict ? "" : "=", exact_text(form.threshold->value));
}

/// For the formats that have one spelling only.
void write_plainly(const TestCase& test, const Format& format, const fs::path& path) {
  EditableGame game = test.game;
  for (EditableGame::Node& node : game.nodes)
    node.owner = test.player_of(node.owner) == 0 ? Player::maximizer : Player::minimizer;
  OutputFile out(path);
  format.write(format.needs_props() ? game.to_game() : test.played(), test.type,
               {.dialect = is_layout_of_arrays(test.dialect) ? name_of(test.dialect) : ""}, out);
  out.commit();
}

/// The property of a game that is read from a format which has no `.props`.
std::string own_property(const TestCase& test, const Format& format) {
  const std::string path = is_discounted(test.game.objective)
                               ? path_text({test.game.objective, nullptr, test.game.discount}, "")
                               : "C";
  return fmt::format("{}R{}=? [ {} ]", format.has_players ? "<<1>> " : "",
                     !format.has_players && test.form.asks_minimizer ? "min" : "max", path);
}

}  // namespace

TestCase TestCase::of(const Game& game) {
  const Property& property = game.data().property;
  TestCase test{.game = EditableGame::of(game), .type = model_type_of(game.data().arena)};
  test.form.is_safety = game.is_complemented();
  if (test.type == ModelType::smg) {
    test.form.asks_minimizer = property.role_of_coalition() == Player::minimizer;
    test.form.swaps_players = property.has_in_coalition(0) == test.form.asks_minimizer;
    return test;
  }
  test.form.ignores_targets = is_total_reward(property.objective) &&
                              std::ranges::none_of(test.game.nodes, &EditableGame::Node::is_target);
  // In an MDP all states have the same owner, so that of state 0 says whether it minimises.
  if (test.type == ModelType::mdp) test.form.asks_minimizer = game.owner(0) == Player::minimizer;
  for (EditableGame::Node& node : test.game.nodes) node.owner = Player::maximizer;
  return test;
}

std::string TestCase::property(const Format& format) const {
  if (format.has_own_property) return own_property(*this, format);
  const bool has_label =
      format.declares_labels || std::ranges::any_of(game.nodes, &EditableGame::Node::is_target);
  const Player asked = form.asks_minimizer ? Player::minimizer : Player::maximizer;
  const std::string target = has_label ? "\"target\"" : "false";
  const std::string path = form.ignores_targets ? "C"
                           : form.is_safety     ? std::string(reachability_path(true, has_label))
                           : form.is_until
                               ? "!\"avoid\" U " + target
                               : path_text({game.objective, nullptr, game.discount}, target);
  return fmt::format("{}{} [ {} ]",
                     type == ModelType::smg ? coalition_text(player_of(asked) + 1, dialect) : "",
                     operator_text(*this), path);
}

Game TestCase::played() const {
  EditableGame plain = game;
  for (EditableGame::Node& node : plain.nodes) {
    if (type == ModelType::mdp && form.asks_minimizer) node.owner = Player::minimizer;
    if (form.ignores_targets) node.is_target = false;
    if (node.is_stopped && !node.is_target) node.actions.clear();
  }
  return plain.to_game();
}

std::vector<fs::path> TestCase::write(const Format& format, const fs::path& stem) const {
  require_dialect_in(format, dialect);
  std::vector<fs::path> files;
  const auto next_file = [&](std::string_view extension) -> fs::path {
    return files.emplace_back(fs::path(stem) += extension);
  };
  const fs::path model = next_file(format.extensions.front());
  if (format.name == "explicit") {
    write_file(model, with_line_ends(transition_file(*this), spelling));
    write_file(next_file(".lab"), with_line_ends(label_file(*this), spelling));
    if (has_rewards(game.objective)) {
      write_file(next_file(".srew"), with_line_ends(state_reward_file(*this), spelling));
      write_file(next_file(".trew"), with_line_ends(transition_reward_file(*this), spelling));
    }
  } else if (format.name == "prism") {
    write_file(model, with_line_ends(prism_file(*this), spelling));
  } else {
    write_plainly(*this, format, model);
  }
  write_file(next_file(".props"), with_line_ends(property(format) + "\n", spelling));
  return files;
}

}  // namespace ssggen::cases
