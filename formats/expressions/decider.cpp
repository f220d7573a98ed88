#include "formats/expressions/decider.hpp"

#include "formats/expressions/exact_code.hpp"

namespace ssggen::symbolic {

std::optional<Decider::Failure> Decider::mark_states(CodeId condition, const StateTable& table,
                                                     StateSet& marks) {
  const std::vector<std::uint32_t> read = code_.variables_in(condition);
  // States are sorted, so most agree with the one before on all that is read.
  const bool may_skip =
      code_.labels.empty() && code_.extras.empty() && table.size() > 0 && table.fits_one_word();
  const std::uint64_t mask = may_skip ? table.mask_of(read) : 0;
  // A finding names the whole state.
  const bool needs_all =
      needs_fractions_ && code_.instructions[condition].traits.has_reals && table.size() > 0;
  Valuation values(table.variables().size());
  bool is_marked = false;
  for (const State state : IndexRange{0, size32(marks)}) {
    if (!may_skip || state == 0 ||
        ((table.sort_key(state) ^ table.sort_key(state - 1)) & mask) != 0) {
      if (needs_all) table.get(state, values);
      for (const std::uint32_t variable : read) values[variable] = table.value(state, variable);
      try {
        is_marked = holds(condition, {values.data(), state});
      } catch (const EvaluationFault& fault) {
        return Failure{state, fault};
      }
    }
    if (is_marked) marks[state] = true;
  }
  return std::nullopt;
}

double Decider::remembered(CodeId id, Code::Point point) {
  constexpr std::size_t most_remembered = 1'000'000;
  key_.clear();
  for (const std::uint32_t variable : variables_read_(id)) key_.push_back(point.values[variable]);
  for (const StateSet* label : code_.labels) key_.push_back((*label)[point.state] ? 1 : 0);
  if (!code_.extras.empty()) key_.push_back(static_cast<std::int32_t>(point.state));
  key_.push_back(static_cast<std::int32_t>(id));
  if (const auto known = results_.find(key_); known != results_.end()) return known->second;

  const double result =
      is_exact_ ? exact_outcome(code_, id, point) : compared_with_exact(id, point);
  if (results_.size() == most_remembered) results_.clear();
  results_.emplace(key_, result);
  return result;
}

double Decider::compared_with_exact(CodeId id, Code::Point point) {
  const double result = code_.value(id, point);
  const auto spelt = [&](double number) {
    return code_.instructions[id].type == Type::boolean ? fmt::format("{}", number != 0)
                                                        : fmt::format("{:.0f}", number);
  };
  std::string exactly;
  try {
    const double exact = exact_outcome(code_, id, point);
    if (exact == result) return result;
    exactly = fmt::format("{} in fractions, which --exact-guards uses", spelt(exact));
  } catch (const EvaluationFault& fault) {
    exactly = fmt::format("in fractions {}", fault.cause);
  }
  findings_.add(Findings::rounded_outcome, [&] {
    const std::string state =
        point.values == nullptr ? "" : "in state " + describe(variables_, point.values) + ", ";
    return fmt::format(
        "{}: {}a guard, update or label depends on rounding: it is {} in doubles, but {}",
        code_.place(id), state, spelt(result), exactly);
  });
  return result;
}

}  // namespace ssggen::symbolic
