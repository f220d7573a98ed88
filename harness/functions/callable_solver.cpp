#include "harness/functions/callable_solver.hpp"

#include <boost/core/demangle.hpp>

#include <typeinfo>

#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

Reply reply_of(const SolverAnswer& answer, std::size_t states) {
  Reply reply{.value = answer.value, .holds = answer.holds};
  for (const std::size_t count : {answer.values.size(), answer.actions.size(),
                                  answer.lower_bounds.size(), answer.upper_bounds.size()}) {
    if (count == 0 || count == states) continue;
    reply.states.defect =
        fmt::format("it gives a list of length {} for {}", count, counted(states, "state"));
    return reply;
  }
  for (std::size_t state = 0; state < answer.values.size(); ++state)
    reply.states.values.push_back({state, answer.values[state]});
  for (std::size_t state = 0; state < answer.actions.size(); ++state) {
    if (answer.actions[state] != SolverAnswer::no_action)
      reply.states.choices.push_back({state, std::to_string(answer.actions[state])});
  }
  reply.states.add_bounds(answer.lower_bounds, answer.upper_bounds);
  return reply;
}

}  // namespace

Reply CallableSolver::answer(const SolverInput& input, Depth, const Limits& limits) const {
  using End = ProcessResult::End;
  const Game& game = input.game.get();
  const Stopwatch clock;
  Reply reply;
  try {
    reply = reply_of(function_(game), game.state_count());
  } catch (const std::exception& error) {
    reply.process = {.end = End::exception,
                     .errors = error.what(),
                     .exception = boost::core::demangle(typeid(error).name())};
  } catch (...) {
    reply.process = {.end = End::exception, .exception = "an exception of no standard type"};
  }
  reply.process.seconds = clock.seconds();
  if (reply.process.seconds > limits.seconds) reply.process.end = End::timeout;
  return reply;
}

std::string CallableSolver::command_line(const GameFiles& files, Depth, const ProcessResult&,
                                         const std::optional<Limits>&) const {
  return fmt::format(R"(solver(ssggen::read_game("{}")))", files.model.filename().native());
}

}  // namespace ssggen
