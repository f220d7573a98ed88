#include "harness/judging/case_trial.hpp"

#include "ssggen/error.hpp"

namespace ssggen {

SolverInput write_case(const cases::TestCase& test, const Format& format,
                       const std::filesystem::path& folder) {
  const std::vector<std::filesystem::path> paths = test.write(format, absolute(folder) / "game");
  GameFiles files{.model = paths.front(), .props = paths.back(), .property = test.property(format)};
  if (format.labels_text != nullptr) files.labels = paths[1];
  Game game = read_game(files.model,
                        {.property = files.property, .props = files.props, .labels = files.labels});
  return {Lazy(std::move(game)), test.form.threshold.has_value(), std::move(files)};
}

Judgement try_case(const Solver& solver, const cases::TestCase& test, const Format& format,
                   const Rules& rules, const Monitor& monitor) {
  const ScratchFolder scratch;
  SolverInput input = write_case(test, format, scratch.path());
  // A run's time limit is for the solver. These games are ours, so none is left out for time.
  Rules patient = rules;
  patient.reference_seconds.reset();
  try {
    Trial trial = make_trial(input.game.get(), patient, monitor);
    trial.input = std::move(input);
    if (!monitor.expired() && !rules.limits.is_cancelled())
      return try_solver(solver, trial, patient);
  } catch (const Timeout&) {
    return {"cancelled"};
  }
  return {"cancelled"};
}

}  // namespace ssggen
