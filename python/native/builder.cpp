#include "formats/reading/distributions.hpp"
#include "formats/reward_numbers.hpp"
#include "python/native/module.hpp"
#include "support/fail.hpp"

namespace ssggen::python {

namespace {

using Outcomes = std::vector<GameBuilder::Outcome>;

/// Floats are put right as those of a file are, so that three times `1 / 3` makes 1.
void settle_floats(State state, Outcomes& outcomes) {
  NumberTable numbers;
  Findings findings;
  std::vector<ProbabilityId> ids;
  for (const auto& outcome : outcomes) ids.push_back(numbers.intern(outcome.probability));
  try {
    Distributions(numbers, findings).settle(ids, [&] { return fmt::format("in state {}", state); });
  } catch (const InputError& error) {
    throw UsageError(error.what());
  }
  for (std::size_t index = 0; index < ids.size(); ++index)
    outcomes[index].probability = numbers[ids[index]];
  for (const std::string& line : findings.warnings(false)) issue_warning(line);
}

Rational reward_from(py::handle reward) {
  const Rational number = rational_from(reward);
  return is_exact_number(reward) ? number
                                 : parse_reward(std::string(py::str(reward))).value_or(number);
}

State any_state(py::handle state) { return index_from(state, none, "state"); }

void add_action(GameBuilder& builder, py::handle state,
                const std::vector<std::pair<py::object, py::object>>& given, py::handle reward) {
  Outcomes outcomes;
  bool is_exact = true;
  for (const auto& [successor, probability] : given) {
    outcomes.push_back({any_state(successor), rational_from(probability)});
    is_exact = is_exact && is_exact_number(probability);
  }
  const State from = any_state(state);
  if (!is_exact) settle_floats(from, outcomes);
  builder.add_action(from, std::move(outcomes), reward_from(reward));
}

}  // namespace

void bind_builder(py::module_& module) {
  py::class_<GameBuilder>(module, "GameBuilder", py::module_local())
      .def(py::init([](int objective) {
        GameBuilder builder;
        builder.set_objective(static_cast<Objective>(objective));
        return builder;
      }))
      .def("add_state",
           [](GameBuilder& builder, bool is_maximizer) {
             return builder.add_state(is_maximizer ? Player::maximizer : Player::minimizer);
           })
      .def("set_discount", [](GameBuilder& builder,
                              py::handle discount) { builder.set_discount(reward_from(discount)); })
      .def("add_target", &GameBuilder::add_target)
      .def("add_sink", &GameBuilder::add_sink)
      .def("add_action", add_action)
      .def("set_reward",
           [](GameBuilder& builder, py::handle state, py::handle reward) {
             builder.set_reward(any_state(state), reward_from(reward));
           })
      .def("build", [](const GameBuilder& builder, py::handle initial) {
        return builder.build(any_state(initial));
      });
}

}  // namespace ssggen::python
