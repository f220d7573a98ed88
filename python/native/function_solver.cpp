#include "python/native/function_solver.hpp"

#include <fmt/format.h>

#include "sets/instances.hpp"
#include "support/stopwatch.hpp"

namespace ssggen::python {

namespace {

Reply reply_from(const py::object& given) {
  Reply reply{.value = given.attr("value").cast<std::optional<double>>(),
              .holds = given.attr("holds").cast<std::optional<bool>>()};
  for (const auto& [state, value] :
       given.attr("values").cast<std::vector<std::pair<std::uint64_t, double>>>())
    reply.states.values.push_back({state, value});
  for (auto& [state, action] :
       given.attr("actions").cast<std::vector<std::pair<std::uint64_t, std::string>>>())
    reply.states.choices.push_back({state, std::move(action)});
  reply.states.defect = given.attr("defect").cast<std::string>();
  reply.states.add_bounds(given.attr("lower").cast<std::vector<double>>(),
                          given.attr("upper").cast<std::vector<double>>());
  if (const auto exception = given.attr("exception").cast<std::string>(); !exception.empty())
    reply.process = {.end = ProcessResult::End::exception,
                     .errors = given.attr("traceback").cast<std::string>(),
                     .exception = exception};
  return reply;
}

}  // namespace

Reply FunctionSolver::answer(const SolverInput& input, Depth, const Limits& limits) const {
  const Game read = input.game.get();
  // The function may keep the game for longer than a temporary file with its variables lasts.
  refusal_in([&] { read.variable_names(); });
  const auto reply = std::make_shared<std::optional<Reply>>();
  const std::string name = name_of_game(input.files.model);
  const std::lock_guard lock(turn_);
  call_.monitor().check();
  const Stopwatch clock;
  call_.do_in_python(
      [function = function_, read, name, reply] {
        *reply = reply_from(py::handle(function)(Game(read), to_text(name)));
      },
      Monitor{.is_cancelled = limits.is_cancelled}.limited_to(limits.seconds));
  const double seconds = clock.seconds();
  if (!*reply || seconds > limits.seconds)
    *reply = {.process = {.end = seconds >= limits.seconds ? ProcessResult::End::timeout
                                                           : ProcessResult::End::cancelled}};
  (*reply)->process.seconds = seconds;
  return std::move(**reply);
}

std::string FunctionSolver::command_line(const GameFiles& files, Depth, const ProcessResult&,
                                         const std::optional<Limits>&) const {
  return fmt::format(R"({}(ssggen.read("{}")))", name_, files.model.filename().native());
}

}  // namespace ssggen::python
