// The states of `init ... endinit` are found by halving the variables' ranges. Interval arithmetic
// drops or takes a whole box where it can, and its intervals hold every value that a state of the
// box gives; whatever it leaves open is halved down to single states, which the decider judges.
#include "formats/exploring/initial_states.hpp"

#include <algorithm>

#include "formats/expressions/box_evaluator.hpp"

namespace ssggen::symbolic {
namespace {

using Visit = std::function<void(const Valuation&)>;

void visit_all(const Box& box, const Visit& visit) {
  Valuation values = box.low;
  for (;;) {
    visit(values);
    std::size_t index = 0;
    for (; index < values.size() && values[index] == box.high[index]; ++index)
      values[index] = box.low[index];
    if (index == values.size()) return;
    ++values[index];
  }
}

class BoxSearch {
 public:
  BoxSearch(const Program& program, Decider& decider, const Monitor& monitor)
      : program_(program),
        decider_(decider),
        monitor_(monitor),
        evaluator_(program.code, decider),
        read_(program.code.variables_in(program.initial_condition)) {}

  /// Disjoint boxes that together hold exactly the states of the condition.
  void find(const std::function<void(const Box&)>& take) {
    constexpr std::uint64_t most_boxes = 20'000'000;
    Box box;
    for (const Variable& variable : program_.variables) {
      box.low.push_back(variable.low);
      box.high.push_back(variable.high);
    }
    std::vector<Box> waiting = {box};
    for (std::uint64_t tried = 0; !waiting.empty(); ++tried) {
      if (tried == most_boxes) {
        throw InputError(program_.initial_place() +
                         ": the initial condition leaves too much open; narrow its variables down");
      }
      monitor_.tick("initial states", tried, 0);
      box = std::move(waiting.back());
      waiting.pop_back();
      const auto open = std::ranges::find_if(
          read_, [&](std::uint32_t index) { return box.low[index] < box.high[index]; });
      if (open == read_.end()) {
        if (decider_.holds(program_.initial_condition, {box.low.data()})) take(box);
        continue;
      }
      const Interval truth = evaluator_.range_of(program_.initial_condition, box);
      if (truth.low == 1) take(box);
      if (truth.low == truth.high) continue;
      const auto middle = static_cast<std::int32_t>(
          box.low[*open] + (std::int64_t{box.high[*open]} - box.low[*open]) / 2);
      waiting.emplace_back(box).low[*open] = middle + 1;
      box.high[*open] = middle;
      waiting.push_back(std::move(box));
    }
  }

 private:
  const Program& program_;
  Decider& decider_;
  const Monitor& monitor_;
  BoxEvaluator evaluator_;
  std::vector<std::uint32_t> read_;
};

}  // namespace

void for_each_initial_state(const Program& program, Decider& decider, const ReadOptions& options,
                            const Visit& visit) {
  if (program.initial_condition == none) return visit(program.initial_values);
  BoxSearch search(program, decider, options.monitor);
  double count = 0;
  try {
    // Counted first, so that too many cost no memory.
    search.find([&](const Box& box) {
      double size = 1;
      for (std::size_t index = 0; index < box.low.size(); ++index)
        size *= 1.0 + box.high[index] - box.low[index];
      count += size;
      if (count > static_cast<double>(options.max_states))
        refuse_as_too_large(program.initial_place(), options);
    });
    std::uint64_t visited = 0;
    const Visit counting = [&](const Valuation& values) {
      visit(values);
      options.monitor.tick("initial states", visited++, static_cast<std::uint64_t>(count));
    };
    search.find([&](const Box& box) { visit_all(box, counting); });
  } catch (const EvaluationFault& fault) {
    program.code.fail_for(fault);
  }
  if (count == 0) throw InputError(program.initial_place() + ": no state meets this condition");
}

}  // namespace ssggen::symbolic
