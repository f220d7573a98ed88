#include "harness/comparing/shared_input.hpp"

#include "formats/writing/side_files.hpp"

namespace ssggen {
namespace {

/// One way to write a game. With no format, it is the game's own files.
struct InputKind {
  bool operator==(const InputKind&) const = default;

  const Format* format = nullptr;
  Dialect dialect = Dialect::prism;
  std::string model_type;
};

/// As in `test`, a model is rewritten for `--format` even if it has that format, unless ssggen has
/// written it.
InputConversion conversion_for(const ComparedSolver& solver, const SourceGame& source) {
  InputConversion conversion = solver.conversion;
  conversion.rewrites =
      conversion.format != nullptr && !starts_with_maker(own_props(source.instance.path));
  return conversion;
}

InputKind kind_needed_by(const ComparedSolver& solver, const SourceGame& source) {
  const InputConversion conversion = conversion_for(solver, source);
  const Format* format = format_to_convert_to(source, solver.solver(), conversion);
  if (format == nullptr) return {};
  return {format, conversion.dialect.value_or(Dialect::prism),
          model_type_for(source, solver.solver(), conversion)};
}

bool reads_converted(const ComparedSolver& solver, const InputKind& kind,
                     const SourceGame& source) {
  const InputConversion& asked = solver.conversion;
  if (kind.format == nullptr || (asked.format != nullptr && asked.format != kind.format))
    return false;
  if (solver.outside() == nullptr)
    return asked.model_type.empty() || asked.model_type == kind.model_type;
  return (asked.format != nullptr || solver.outside()->format_for(kind.format) == kind.format) &&
         asked.dialect.value_or(Dialect::prism) == kind.dialect &&
         model_type_for(source, solver.solver(), asked) == kind.model_type;
}

std::vector<InputKind> kinds_for(const SourceGame& source,
                                 const std::vector<ComparedSolver>& solvers) {
  std::vector<InputKind> kinds;
  kinds.reserve(solvers.size());
  for (const ComparedSolver& solver : solvers) kinds.push_back(kind_needed_by(solver, source));
  std::vector<InputKind> candidates = kinds;
  candidates.insert(candidates.begin(), InputKind());
  // Two solvers may share a format that is the first choice of neither.
  for (InputKind kind : kinds) {
    for (const Format& format : formats()) {
      kind.format = &format;
      if (format.serves_solvers() && format.holds_any_game && format.has_players &&
          is_written_in(format, kind.dialect))
        candidates.push_back(kind);
    }
  }
  std::vector<InputKind> best;
  std::ptrdiff_t most_readers = 0;
  for (const InputKind& candidate : candidates) {
    std::vector<InputKind> given = kinds;
    for (std::size_t solver = 0; solver < solvers.size(); ++solver) {
      if (reads_converted(solvers[solver], candidate, source)) given[solver] = candidate;
    }
    if (const auto readers = std::ranges::count(given, candidate); readers > most_readers) {
      most_readers = readers;
      best = std::move(given);
    }
  }
  return best;
}

std::string label_of(const InputKind& kind, const SourceGame& source) {
  if (kind.format == nullptr) {
    const Format* own = format_of_path(source.instance.path);
    return own != nullptr ? std::string(own->name) : "the original";
  }
  return fmt::format("{} (converted{}{})", kind.format->name,
                     kind.model_type.empty() ? "" : " to " + kind.model_type,
                     kind.dialect == Dialect::storm      ? " for Storm"
                     : is_layout_of_arrays(kind.dialect) ? ", " + name_of(kind.dialect)
                                                         : "");
}

/// If one reader of the game's own files needs an unpacked copy, all get that.
Trial trial_of(const InputKind& kind, const std::vector<const ComparedSolver*>& readers,
               const SourceGame& source, const Rules& rules) {
  if (kind.format != nullptr)
    return make_trial(source, readers[0]->solver(),
                      {kind.format, kind.model_type, kind.dialect, true}, rules);
  for (std::size_t reader = 0;; ++reader) {
    Trial trial = make_trial(source, readers[reader]->solver(),
                             conversion_for(*readers[reader], source), rules);
    if (reader + 1 == readers.size() ||
        trial.input.files.model != std::filesystem::absolute(source.instance.path))
      return trial;
  }
}

}  // namespace

std::vector<GivenInput> inputs_for(const SourceGame& source,
                                   const std::vector<ComparedSolver>& solvers, const Rules& rules) {
  const std::vector<InputKind> kinds = kinds_for(source, solvers);
  std::vector<GivenInput> inputs;
  inputs.reserve(kinds.size());
  for (const InputKind& kind : kinds) {
    if (const std::size_t first = std::ranges::find(kinds, kind) - kinds.begin();
        first < inputs.size()) {
      inputs.push_back(inputs[first]);
      continue;
    }
    std::vector<const ComparedSolver*> readers;
    for (std::size_t solver = 0; solver < solvers.size(); ++solver) {
      if (kinds[solver] == kind) readers.push_back(&solvers[solver]);
    }
    Trial trial = trial_of(kind, readers, source, rules);
    trial.unload(rules);
    const std::uint64_t hash = hash_of_files(trial.input.files.paths());
    inputs.push_back({std::move(trial), label_of(kind, source), hash});
  }
  return inputs;
}

}  // namespace ssggen
