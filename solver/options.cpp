#include "solver/options.hpp"

#include "solver/strategies/switching.hpp"
#include "support/fail.hpp"
#include "support/flag_values.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

bool uses_value_iteration(const Algorithm& algorithm) { return algorithm.uses_value_iteration; }
bool deflates(const Algorithm& algorithm) { return algorithm.deflates; }
bool ends_in_prover(const Algorithm& algorithm) { return algorithm.iterate == nullptr; }
bool iterates_bounds(const Algorithm& algorithm) { return algorithm.iterate != nullptr; }
bool takes_switching(const Algorithm& algorithm) { return algorithm.search_exactly != nullptr; }
bool has_own_method(const Algorithm& algorithm) {
  return algorithm.iterate != nullptr || algorithm.search != nullptr;
}

std::string names_of_algorithms(bool (*suits)(const Algorithm&)) {
  std::vector<std::string> names;
  for (const Algorithm& algorithm : algorithms()) {
    if (suits(algorithm)) names.emplace_back(algorithm.name);
  }
  return join(names, ", ");
}

void assign(bool& flag, std::string_view, std::string_view) { flag = true; }
void assign(std::optional<double>& number, std::string_view name, std::string_view text) {
  number = positive_value(name, text);
}
void assign(std::optional<std::uint64_t>& count, std::string_view name, std::string_view text) {
  count = count_value(name, text, name == "seed" ? 0 : 1);
}
void assign(std::string& word, std::string_view name, std::string_view text) {
  if (text.empty()) fail<UsageError>("--{} needs a value", name);
  word = text;
}

bool is_set(const std::string& word) { return !word.empty(); }
bool is_set(const auto& value) { return static_cast<bool>(value); }

}  // namespace

const std::vector<SolveOption>& solve_options() {
  static const std::vector<SolveOption> table = {
      {.name = "epsilon",
       .placeholder = "E",
       .help = "Widest gap between the bounds, from 1e-15: by default 1e-9, and 1e-6 for "
               "iteration, which can stall below 1e-10; relative for rewards",
       .member = &SolveOptions::epsilon},
      {.name = "exact",
       .help = "Give the value as a fraction",
       .member = &SolveOptions::exact,
       .suits = ends_in_prover},
      {.name = "certificate",
       .placeholder = "FILE",
       .help = "Write a proof that 'ssggen verify' checks",
       .member = &SolveOptions::certificate,
       .suits = ends_in_prover},
      {.name = "values",
       .placeholder = "FILE",
       .help = "Write each state's value and its owner's best action, as CSV",
       .member = &SolveOptions::every_state},
      {.name = "gauss-seidel",
       .help = "Use new values within an iteration",
       .member = &SolveOptions::gauss_seidel,
       .suits = uses_value_iteration},
      {.name = "deflate-every",
       .placeholder = "N",
       .help = "Deflate after every Nth iteration only",
       .member = &SolveOptions::deflate_every,
       .suits = deflates},
      {.name = "topological",
       .help = "Go SCC by SCC",
       .member = &SolveOptions::topological,
       .suits = has_own_method},
      {.name = "relative",
       .help = "Take epsilon as relative to the answer",
       .member = &SolveOptions::relative},
      {.name = "switch",
       .placeholder = "RULE",
       .help = "Which improvable states switch in a round: all, least, best or random",
       .member = &SolveOptions::switching,
       .suits = takes_switching},
      {.name = "start",
       .placeholder = "first",
       .help = "Start from each state's first action",
       .member = &SolveOptions::start,
       .suits = takes_switching},
      {.name = "seed",
       .placeholder = "N",
       .help = "For --switch random (default 0)",
       .member = &SolveOptions::seed,
       .suits = takes_switching},
      {.name = "max-iterations",
       .placeholder = "N",
       .help = "Stop after so many iterations, with the bounds so far",
       .member = &SolveOptions::max_iterations,
       .suits = iterates_bounds},
      {.name = "trace",
       .placeholder = "FILE",
       .help = "Write the initial state's bounds after each iteration, as CSV",
       .member = &SolveOptions::trace,
       .suits = iterates_bounds},
  };
  return table;
}

bool SolveOption::is_set_in(const SolveOptions& options) const {
  return std::visit([&](auto field) { return is_set(options.*field); }, member);
}

void SolveOption::set_in(SolveOptions& options, std::string_view text) const {
  std::visit([&](auto field) { assign(options.*field, name, text); }, member);
}

SwitchRule switch_rule_of(const SolveOptions& options) {
  if (options.switching.empty()) return SwitchRule::all;
  const std::vector<std::string> names(switch_rule_names.begin(), switch_rule_names.end());
  const auto found = std::ranges::find(names, options.switching);
  if (found == names.end()) {
    fail<UsageError>("--switch cannot be {}: {}", quote(options.switching),
                     suggestion(options.switching, names));
  }
  return static_cast<SwitchRule>(found - names.begin());
}

const Algorithm& algorithm_for(const SolveOptions& options) {
  const Algorithm& algorithm = named(algorithms(), options.algorithm, "algorithm");
  for (const SolveOption& option : solve_options()) {
    if (!option.is_set_in(options) || option.suits(algorithm)) continue;
    fail<UsageError>("--{} makes no sense with {}; it goes with {}", option.name, algorithm.name,
                     names_of_algorithms(option.suits));
  }
  if (options.deflate_every == 0U) fail<UsageError>("--deflate-every must be 1 or more");
  if (!options.start.empty() && options.start != "first")
    fail<UsageError>("--start cannot be {}: the only start is 'first'", quote(options.start));
  if (switch_rule_of(options) != SwitchRule::random && options.seed)
    fail<UsageError>("--seed is for --switch random");
  if (options.epsilon && !(*options.epsilon >= 1e-15 && *options.epsilon <= 1)) {
    fail<UsageError>(
        "--epsilon must be from 1e-15 to 1; for more digits than a double has, use --exact");
  }
  return algorithm;
}

const Algorithm& algorithm_for(const SolveOptions& options, const ObjectiveData& objective) {
  const Algorithm& algorithm = algorithm_for(options);
  match(
      objective, [](AnyOf<Reachability, DiscountedReward>) {},
      [&](AnyOf<ReachabilityReward, TotalReward>) { require_rewards_taken(algorithm); },
      [&](StepBounded) {
        if (options.certificate) refuse_step_bound("given a certificate");
        if (&algorithm != &algorithms().front())
          refuse_step_bound(fmt::format("solved by {}, only by auto", algorithm.name));
      });
  return algorithm;
}

void require_rewards_taken(const Algorithm& algorithm) {
  if (algorithm.takes_rewards) return;
  fail<UsageError>("the algorithm {} does not take rewards; use one of {}", algorithm.name,
                   names_of_algorithms([](const Algorithm& other) { return other.takes_rewards; }));
}

}  // namespace ssggen
