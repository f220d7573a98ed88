#include "harness/arguments/run_options.hpp"

#include "support/fail.hpp"
#include "support/text.hpp"

namespace ssggen {

Rules rules_from(const Arguments& arguments) {
  Rules rules;
  rules.reference_seconds = arguments.positive("timeout");
  rules.limits.seconds = rules.reference_seconds.value_or(rules.limits.seconds);
  rules.limits.memory_bytes =
      arguments.count("memory", 1'000'000).value_or(rules.limits.memory_bytes);
  if (arguments.has("tolerance")) rules.tolerance = tolerance_from(arguments.text("tolerance"));
  rules.is_relative = arguments.has("relative");
  if (arguments.has("judge")) rules.depth = depth_named(arguments.text("judge"));
  return rules;
}

const Format* format_from(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return nullptr;
  const Format& format = named(formats(), arguments.text(option), "format");
  if (!format.serves_solvers())
    fail<UsageError>("a solver cannot be given {}; use {}", format.name,
                     formats_that(&Format::serves_solvers));
  return &format;
}

std::optional<Dialect> dialect_from(const Arguments& arguments, const Solver& solver) {
  return arguments.has("dialect") ? dialect_named(arguments.text("dialect")) : solver.dialect();
}

BugReporter reporter_from(const Arguments& arguments, const Solver& solver) {
  BugReporter reporter{solver, rules_from(arguments),
                       arguments.positive("shrink-seconds").value_or(default_shrink_seconds),
                       arguments.has("output") ? arguments.required("output") : "ssggen-failures"};
  if (std::error_code ignored; arguments.count("shrink", 0) != 0U &&
                               std::filesystem::exists(reporter.output, ignored) &&
                               !std::filesystem::is_directory(reporter.output, ignored))
    fail<UsageError>("-o names a folder, and {} is a file", quote(reporter.output.native()));
  return reporter;
}

InputConversion conversion_from(const Arguments& arguments, const Solver& solver) {
  InputConversion conversion{format_from(arguments), arguments.text("model-type"),
                             dialect_from(arguments, solver)};
  const Format* format = conversion.format;
  model_type_in(format != nullptr ? *format : formats().front(), conversion.model_type);
  if (format != nullptr) require_dialect_in(*format, conversion.dialect.value_or(Dialect::prism));
  return conversion;
}

TestPlan test_plan_from(const Arguments& arguments, const Solver& solver) {
  TestPlan plan{.conversion = conversion_from(arguments, solver)};
  plan.most_shrunk = arguments.count("shrink", 0).value_or(plan.most_shrunk);
  return plan;
}

FuzzPlan fuzz_plan_from(const Arguments& arguments, const Solver& solver) {
  FuzzPlan plan;
  plan.seed = arguments.count("seed", 0).value_or(0);
  plan.selection.with = arguments.items("with");
  plan.selection.without = arguments.items("without");
  plan.format = format_from(arguments);
  plan.dialect = dialect_from(arguments, solver).value_or(Dialect::prism);
  plan.first_run = arguments.count("first", 1, most_fuzz_runs).value_or(1);
  plan.runs = arguments.count("runs", 1, most_fuzz_runs);
  plan.seconds = arguments.positive("seconds");
  plan.fails_fast = arguments.has("fail-fast");
  plan.most_shrunk = arguments.count("shrink", 0).value_or(plan.most_shrunk);
  const Format* usual = solver.fuzz_format() != nullptr && !is_layout_of_arrays(plan.dialect)
                            ? solver.fuzz_format()
                            : &default_format_for(plan.dialect);
  const Format* wanted = plan.format != nullptr ? plan.format : usual;
  const Format* needed = solver.format_for(wanted);
  if (needed != nullptr && needed != wanted &&
      (plan.format != nullptr || !needed->serves_solvers()))
    fail<UsageError>("the solver takes the format {}, not {}", needed->name, wanted->name);
  plan.format = needed != nullptr ? needed : wanted;
  require_dialect_in(*plan.format, plan.dialect);
  const std::string type = arguments.text("model-type");
  plan.type = model_type_in(*plan.format, type.empty() && !solver.takes_games() ? "mdp" : type);
  if (std::ranges::count(plan.selection.without, "discount") == 0) {
    if (plan.format->has_own_property) plan.selection.with.emplace_back("discount");
  } else if (plan.format->needs_discount) {
    fail<UsageError>("{} holds discounted games only; drop --without discount", plan.format->name);
  }
  return plan;
}

}  // namespace ssggen
