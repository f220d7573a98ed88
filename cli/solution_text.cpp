#include "cli/solution_text.hpp"

#include <fmt/format.h>

#include "cli/printing.hpp"
#include "support/text.hpp"

namespace ssggen::cli {

Record answer_summary(const Solved& answer, const SolveOptions& options) {
  const Solution& solution = answer.solution;
  const std::string remarks = std::string(solution.sound ? "" : " (unsound)") +
                              (answer.is_rounded ? " (rounded game)" : "");
  const std::string values = full_number(solution.value) +
                             (solution.value_max ? " to " + full_number(*solution.value_max) : "");
  // As texts, since a table would round numbers, and bounds must not be.
  Record row = {{"name", answer.title},
                {"property", answer.property},
                {"value", solution.converged ? values + remarks : "not converged"},
                {"lower", full_number(solution.lower)},
                {"upper", full_number(solution.upper)}};
  if (const std::string exact = exact_answer(solution, options); options.exact)
    row.push_back({"exact", exact.empty() ? Cell() : Cell(exact)});
  row.push_back({"holds", solution.holds ? Cell(*solution.holds) : Cell(), true});
  return row;
}

// The value comes last, so that `ssggen test` finds it as it would any solver's.
std::string answer_text(const Solved& answer, const SolveOptions& options) {
  const Solution& solution = answer.solution;
  std::string counts;
  for (const auto& [name, count] : solution.counters)
    counts += count > 0 ? fmt::format(", {} {}", name, with_commas(count)) : "";
  std::string text = fmt::format("algorithm  {}{}\n", options.algorithm, counts);
  if (!answer.property.empty()) text += fmt::format("property   {}\n", printable(answer.property));
  if (answer.is_rounded) text += rounded_line;
  if (!solution.sound) text += "unsound    nothing says how near the value is\n";
  if (solution.holds) text += fmt::format("holds      {}\n", *solution.holds);
  if (solution.value_max && solution.converged) {
    text += fmt::format("greatest   {}, of {} initial states; what follows is for the least\n",
                        full_number(*solution.value_max), with_commas(answer.initial_states));
  }
  text += fmt::format("bounds     {} to {}\n", full_number(solution.lower),
                      full_number(solution.upper));
  if (const std::string exact = exact_answer(solution, options); !exact.empty())
    text += fmt::format("exact      {}\n", exact);
  return text +
         (solution.converged ? fmt::format("value      {}\n", full_number(solution.value)) : "");
}

}  // namespace ssggen::cli
