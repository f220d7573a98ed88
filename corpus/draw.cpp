#include "corpus/draw.hpp"

#include <algorithm>
#include <cmath>

#include "corpus/requirements.hpp"
#include "formats/writing/side_files.hpp"
#include "generator/parameters.hpp"
#include "solver/hardness.hpp"
#include "ssggen/features.hpp"
#include "ssggen/version.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/record.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Tests games against --require and --hardness, the cheap conditions first. It records the
/// measured values for the error message.
class RequirementFilter {
 public:
  explicit RequirementFilter(const Recipe& recipe)
      : requirements_(parse_requirements(recipe.get("require"))),
        measured_(requirements_.size()),
        hardness_(recipe.get("hardness")) {}

  bool passes(const GeneratedGame& made, const Monitor& monitor) {
    std::optional<Features> features;
    const auto feature = [&](const Requirement& requirement) {
      if (!features) features = analyze(made.game, monitor);
      return (*features)[requirement.key];
    };
    std::optional<Solution> solution;
    const auto value = [&](const Requirement& requirement) {
      if (requirement.key == "expected_steps")
        return expected_steps(made.game, monitor).value_or(HUGE_VAL);
      if (made.value) return nearest_double(*made.value);
      if (!solution) solution = solve(made.game, {.monitor = monitor});
      monitor.check();
      // A threshold within the bounds counts as equal to the value.
      return std::clamp(requirement.threshold, solution->lower, solution->upper);
    };
    if (!meets(false, feature) || !meets(true, value)) return false;
    if (hardness_.empty()) return true;
    const std::string found = hardness_of(made.game, monitor);
    add_count(classes_seen_, found);
    return found == hardness_;
  }

  std::string failure_summary() const {
    std::vector<std::string> parts;
    for (std::size_t index = 0; index < requirements_.size(); ++index) {
      const std::vector<double>& values = measured_[index];
      const auto failures = std::count_if(values.begin(), values.end(), [&](double value) {
        return !requirements_[index].is_met_by(value);
      });
      if (failures == 0) continue;
      const auto [least, most] = std::minmax_element(values.begin(), values.end());
      parts.push_back(fmt::format("{} failed {}, with {} from {} to {}",
                                  quote(requirements_[index].text), counted(failures, "time"),
                                  requirements_[index].key, short_number(*least),
                                  short_number(*most)));
    }
    if (!classes_seen_.empty())
      parts.push_back(
          fmt::format("--hardness {} failed, with {}", hardness_, cell_text(classes_seen_)));
    return join(parts, "; ");
  }

 private:
  template <class Measure>
  bool meets(bool needs_solving, Measure measure) {
    bool all_met = true;
    for (std::size_t index = 0; index < requirements_.size(); ++index) {
      const std::string& key = requirements_[index].key;
      if ((key == "value" || key == "expected_steps") != needs_solving) continue;
      all_met &= requirements_[index].is_met_by(
          measured_[index].emplace_back(measure(requirements_[index])));
    }
    return all_met;
  }

  std::vector<Requirement> requirements_;
  std::vector<std::vector<double>> measured_;
  std::string hardness_;
  Counters classes_seen_;
};

}  // namespace

Certificate certificate_for(const Game& game, bool exactly, const Monitor& monitor) {
  SolveOptions options;
  options.certificate = true;
  options.exact = exactly;
  options.monitor = monitor;
  Solution solution = solve(game, options);
  monitor.check();
  if (!solution.certificate) fail<NotAchieved>("its value could not be proved");
  return std::move(*solution.certificate);
}

std::string maker_of(const Recipe& recipe, std::uint64_t seed) {
  return fmt::format("{}{}: {}", maker_comment, version(), recipe.command(seed));
}

DrawnGame draw_game(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor) {
  RequirementFilter filter(recipe);
  const std::uint64_t tries = recipe.is_random() ? count_of(recipe, "tries") : 1;
  for (std::uint64_t attempt = 0; attempt < tries; ++attempt) {
    monitor.check();
    // Retries use a different seed sequence than --count, so that no two games share a seed.
    const std::uint64_t tried = attempt == 0 ? seed : derived_seed(~seed, attempt);
    DrawnGame drawn{generate(recipe, tried, monitor), tried};
    if (!filter.passes(drawn.made, monitor)) continue;
    drawn.comments = {maker_of(recipe, tried)};
    if (drawn.made.value)
      drawn.comments.push_back(std::string(value_comment) + drawn.made.value->get_str());
    return drawn;
  }
  fail<NotAchieved>("no game fits after {} {}: {}; change the parameters{}", tries,
                    tries == 1 ? "try" : "tries", filter.failure_summary(),
                    recipe.is_random() ? " or raise --tries" : "");
}

}  // namespace ssggen
