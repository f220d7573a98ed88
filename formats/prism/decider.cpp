#include "formats/prism/decider.hpp"

#include "formats/prism/exact_code.hpp"

namespace ssggen::prism {

double Decider::remembered(CodeId id, Code::Point point) {
  constexpr std::size_t most_remembered = 1'000'000;
  const auto [read, is_new] = variables_read_.try_emplace(id);
  if (is_new) read->second = code_.variables_in(std::span(&id, 1));
  key_.clear();
  for (const std::uint32_t variable : read->second) key_.push_back(point.values[variable]);
  for (const StateSet* label : code_.labels) key_.push_back((*label)[point.state] ? 1 : 0);
  if (!code_.extras.empty()) key_.push_back(static_cast<std::int32_t>(point.state));
  key_.push_back(static_cast<std::int32_t>(id));
  if (const auto known = outcomes_.find(key_); known != outcomes_.end()) return known->second;

  const double outcome =
      is_exact_ ? exact_outcome(code_, id, point) : compared_with_exact(id, point);
  if (outcomes_.size() == most_remembered) outcomes_.clear();
  outcomes_.emplace(key_, outcome);
  return outcome;
}

double Decider::compared_with_exact(CodeId id, Code::Point point) {
  const double outcome = code_.value(id, point);
  const auto spelt = [&](double number) {
    return code_.instructions[id].type == Type::boolean ? fmt::format("{}", number != 0)
                                                        : fmt::format("{:.0f}", number);
  };
  std::string exactly;
  try {
    const double exact = exact_outcome(code_, id, point);
    if (exact == outcome) return outcome;
    exactly = fmt::format("{} in fractions, which --exact-guards uses", spelt(exact));
  } catch (const EvaluationFault& fault) {
    exactly = fmt::format("in fractions {}", fault.cause);
  }
  findings_.add(Findings::rounded_outcome, [&] {
    const std::string state =
        point.values == nullptr ? "" : "in state " + describe(variables_, point.values) + ", ";
    return fmt::format(
        "{}: {}a guard, update or label depends on rounding: it is {} in doubles, but {}",
        code_.place(id), state, spelt(outcome), exactly);
  });
  return outcome;
}

}  // namespace ssggen::prism
