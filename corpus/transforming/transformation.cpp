#include "corpus/transforming/transformation.hpp"

#include "core/game_data.hpp"
#include "corpus/transforming/optimal_play.hpp"
#include "support/fail.hpp"
#include "support/flag_values.hpp"
#include "support/record.hpp"
#include "support/shell_words.hpp"
#include "support/text.hpp"
#include "transform/steps.hpp"

namespace ssggen {
namespace {

bool is_step(const TransformOption& option) {
  return option.step.empty() && option.name != "exact";
}

std::uint64_t seed_in(const std::string& text) { return count_value("permute", text, 0); }
std::uint64_t radius_in(const std::string& text) {
  return count_value("radius", text, 0, largest_game_size);
}

std::uint32_t steps_in(const std::string& text) {
  return static_cast<std::uint32_t>(count_value("unroll", text, 0, INT32_MAX - 1));
}

Game unrolled_by(const std::string& text, const Game& game, const ReadOptions& reading,
                 std::vector<std::string>& remarks) {
  const std::optional<std::uint32_t> bound = game.step_bound();
  if (text.empty() && !bound)
    fail<UsageError>("the property has no step bound, so --unroll needs a number of steps");
  const std::uint32_t steps = steps_in(text.empty() ? std::to_string(bound.value()) : text);
  if (!bound || steps < *bound)
    remarks.push_back(fmt::format("--unroll {0} gives the value within {0} steps", steps));
  return unrolled(game, steps, reading.max_states, reading.monitor);
}

Rational stopping_probability_in(const std::string& text) {
  const std::optional<Rational> number = parse_rational(text);
  if (!number || *number <= 0 || *number >= 1)
    fail<UsageError>("--stopping cannot be {}: give a number above 0 and below 1", quote(text));
  return *number;
}

Player player_in(const std::string& text) {
  if (text != "max" && text != "min")
    fail<UsageError>("--fix cannot be {}: give max or min", quote(text));
  return text == "max" ? Player::maximizer : Player::minimizer;
}

/// Takes a state's number, or values of variables that only one state has.
State state_in(std::string text, const Game& game) {
  if (text.find('=') == std::string::npos)
    return static_cast<State>(count_value("around", text, 0, game.state_count() - 1));
  const StateTable& table = game.data().arena.variables.get();
  if (table.variables().empty())
    fail<UsageError>("--around cannot be {}: the model has no variables", quote(text));
  std::ranges::replace(text, '&', ',');
  std::vector<State> states = members_of(StateSet(game.state_count(), true));
  for (const std::string& part : split(text, ',')) {
    const std::vector<std::string> sides = split(part, '=');
    const Variable& variable = named(table.variables(), sides.front(), "variable");
    const auto index = static_cast<std::uint32_t>(&variable - table.variables().data());
    std::erase_if(states, [&](State state) {
      return sides.size() != 2 || sides[1] != variable.text_of(table.value(state, index));
    });
  }
  if (states.size() != 1)
    fail<UsageError>("--around takes one state, and {} fits {}", quote(text),
                     with_commas(states.size()));
  return states[0];
}

/// Reads the model of `--behind`. Messages are reworded to name its flags, not those of the input.
Game read_front(ModelInstance front) {
  const auto reworded = [](const std::string& line) {
    return with_replaced(with_replaced(line, "--const", "--behind-const"), "--property",
                         "--behind-property");
  };
  if (const auto warn = front.options.on_warning)
    front.options.on_warning = [=](const std::string& line) { warn(reworded(line)); };
  try {
    Game game = front.game ? *front.game : read_game(front.path, front.options);
    require_no_step_bound(game.objective(), "put in front of another");
    return game;
  } catch (const InputError& error) {
    throw InputError(reworded(error.what()));
  }
}

std::string remark_on_stopping(const Game& game, const Rational& probability) {
  if (is_discounted(game.objective())) {
    return fmt::format("--stopping {} gives the value of the discount {}", exact_text(probability),
                       exact_text(game.discount() * (1 - probability)));
  }
  const double bound = has_rewards(game.objective()) ? 1 : most_loss_by_stopping(game, probability);
  return fmt::format("--stopping {} lowers {}{}", exact_text(probability),
                     game.is_complemented() ? "the probability of an unsafe state" : "the value",
                     bound < 1 ? " by at most " + full_number(bound) : ", with no useful bound");
}

}  // namespace

const std::vector<TransformOption>& transform_options() {
  static const std::vector<TransformOption> table = {
      {"permute", "SEED", "Put the states and actions in random order"},
      {"condon", "", "Make max, min and average nodes, with two successors each"},
      {"stopping", "P", "End each step in a sink with this probability"},
      {"behind", "MODEL", "Put the game behind the targets of this model"},
      {"behind-const", "N=10,p=0.5", "The constants of that model", "behind"},
      {"behind-property", "TEXT|NUMBER", "The property that gives its targets", "behind"},
      {"fix", "max|min", "Keep only an optimal action of this player"},
      {"around", "STATE", "Cut out the part near a state, given by number or as x=3,y=4"},
      {"radius", "K", "How many steps that part reaches", "around"},
      {"unroll", "[K]",
       "Add a step counter, and end the play after K steps; by default at the property's step "
       "bound"},
      {"exact", "", "For --fix and --around: solve in fractions, however large the game"},
  };
  return table;
}

Transformation::Transformation(const std::vector<TransformWord>& words,
                               const std::filesystem::path& folder)
    : folder_(folder) {
  for (const auto& [name, value, game] : words) {
    const TransformOption& option = named(transform_options(), name, "step");
    text_ += " --" + name + (value.empty() ? "" : " " + shell_word(value));
    must_be_exact_ |= name == "exact";
    if (is_step(option)) steps_.push_back({name, value, game});
  }
  auto next_step = steps_.begin();
  for (const auto& [name, value, game] : words) {
    const TransformOption& option = named(transform_options(), name, "step");
    if (is_step(option)) ++next_step;
    if (option.step.empty()) continue;
    // The option goes to the last earlier step of its kind that lacks it, or else to the next.
    const auto lacks_it = [&](const Step& step) {
      return step.name == option.step && !step.options.contains(std::string(option.name));
    };
    const auto before = std::find_if(std::reverse_iterator(next_step), steps_.rend(), lacks_it);
    const auto owner = before != steps_.rend() ? before.base() - 1
                                               : std::find_if(next_step, steps_.end(), lacks_it);
    if (owner == steps_.end()) fail<UsageError>("--{} needs a --{} of its own", name, option.step);
    if (owner->game) fail<UsageError>("--{} is for a model's file, and not for a game", name);
    owner->options[name] = value;
  }
  for (const Step& step : steps_) {
    if (step.name == "permute") seed_in(step.value);
    if (step.name == "stopping") stopping_probability_in(step.value);
    if (step.name == "unroll" && !step.value.empty()) steps_in(step.value);
    if (step.name == "fix") player_in(step.value);
    if (step.name != "around") continue;
    if (step.options.empty()) fail<UsageError>("--around needs --radius, as in --radius 3");
    radius_in(step.options.at("radius"));
  }
}

ModelInstance Transformation::model_of(const Step& step, const ReadOptions& reading) const {
  auto options = step.options;
  return {.path = folder_ / step.value,
          .options = {.property = options["behind-property"],
                      .constants = options["behind-const"],
                      .max_states = reading.max_states,
                      .max_bytes = reading.max_bytes,
                      .on_warning = reading.on_warning,
                      .monitor = reading.monitor,
                      .max_transitions = reading.max_transitions},
          .game = step.game};
}

std::vector<ModelInstance> Transformation::models() const {
  std::vector<ModelInstance> models;
  for (const Step& step : steps_) {
    if (step.name == "behind") models.push_back(model_of(step, {}));
  }
  return models;
}

Game Transformation::apply(const Step& step, const Game& game, const ReadOptions& reading,
                           std::vector<std::string>& remarks) const {
  const auto solved = [&] {
    OptimalPlay play(game, must_be_exact_, reading.monitor);
    if (!play.is_exact()) {
      remarks.push_back(fmt::format("--{} keeps the value within {}{}; --exact keeps it exactly",
                                    step.name, OptimalPlay::precision,
                                    has_rewards(game.objective()) ? ", relatively" : ""));
    }
    return play;
  };
  if (step.name == "unroll") return unrolled_by(step.value, game, reading, remarks);
  require_no_step_bound(game.objective(), "transformed by --" + step.name);
  if (step.name == "permute") return permuted(game, seed_in(step.value));
  if (step.name == "condon") return in_condon_form(game, reading.max_states, reading.monitor);
  if (step.name == "fix") return with_strategy(game, player_in(step.value), solved().actions());
  if (step.name == "stopping") {
    remarks.push_back(remark_on_stopping(game, stopping_probability_in(step.value)));
    return stopped_with(game, stopping_probability_in(step.value));
  }
  if (step.name == "behind") return placed_behind(game, read_front(model_of(step, reading)));
  const State centre = state_in(step.value, game);
  const OptimalPlay play = solved();
  return cut_around(game, centre, radius_in(step.options.at("radius")),
                    [&](State state) { return play.value(state); });
}

TransformedGame Transformation::apply(Game game, const ReadOptions& reading) const {
  std::vector<std::string> remarks;
  for (const Step& step : steps_) {
    game = apply(step, game, reading, remarks);
    reading.monitor.check();
  }
  return {std::move(game), std::move(remarks)};
}

}  // namespace ssggen
