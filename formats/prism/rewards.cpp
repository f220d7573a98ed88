#include "formats/prism/rewards.hpp"

#include "formats/expressions/decider.hpp"
#include "formats/expressions/exact_rewards.hpp"
#include "formats/prism/compiler.hpp"
#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen::prism {
namespace {

struct Item {
  const RewardItem* syntax;
  CodeId guard;
  /// `none` if it has steps, which go by this variable and have these numbers.
  CodeId value = none;
  std::uint32_t variable = none;
  std::vector<ProbabilityId> step_ids;
  std::size_t last_step = 0;
};

/// The items for the states, or for one label. A flat file has one for each state, so they are
/// looked up by an equality in their guards.
struct ItemIndex {
  std::vector<std::uint32_t> general;
  std::map<std::uint32_t, std::unordered_map<std::int32_t, std::vector<std::uint32_t>>> by_equality;
};

class RewardBlockEvaluator {
 public:
  RewardBlockEvaluator(const Syntax& syntax, const RewardBlock& block, const Arena& arena,
                       const ReadContext& context)
      : syntax_(syntax),
        arena_(arena),
        table_(arena.variables.get()),
        findings_(context.findings),
        compiler_(code_, context.constants),
        decider_(code_, table_.variables(), context.options, context.findings),
        builder_(arena.graph, valid_utf8(block.name)),
        by_label_(arena.action_labels.names.size()) {
    compiler_.define_variables(table_.variables());
    compiler_.define(syntax);
    compiler_.require_constants(syntax);
    for (const RewardItem& item : block.items) add_item(item);
  }

  Rewards evaluate() && {
    const StateSet& deadlocks = arena_.labels.at("deadlock");
    for (const State state : arena_.graph.states()) {
      table_.get(state, values_);
      try {
        builder_.add_to_state(state, total_of(of_states_));
        for (const Action action : deadlocks[state] ? IndexRange() : arena_.graph.actions(state))
          builder_.add_to_action(action, reward_of_label(arena_.action_labels.index_of(action)));
      } catch (const EvaluationFault& fault) {
        code_.fail_in(state_text(), fault);
      }
    }
    return exact_.finish(std::move(builder_));
  }

 private:
  std::string state_text() const { return describe(table_.variables(), values_.data()); }

  ItemIndex* index_for(const RewardItem& item) {
    if (!item.action) return &of_states_;
    if (item.action->empty()) return &of_unlabelled_;
    const auto& names = arena_.action_labels.names;
    const auto name = std::ranges::find(names, *item.action);
    if (name != names.end()) return &by_label_[name - names.begin()];
    findings_.add(Findings::ignored_part, [&] {
      return fmt::format("{}: this reward is for the action [{}], which no command has",
                         syntax_.source.place(item.offset), *item.action);
    });
    return nullptr;
  }

  void add_item(const RewardItem& written) {
    if (written.has_successor_guard) {
      refuse_kind(syntax_.source.place(written.offset), "rewards with a guard on the successor",
                  Cause::no_property);
    }
    Item& item = items_.emplace_back(
        Item{&written, compiler_.compile(syntax_, written.guard, Type::boolean)});
    if (written.steps) {
      item.variable = compiler_.variable_named(written.steps->variable);
      for (const Rational& number : written.steps->numbers)
        item.step_ids.push_back(builder_.numbers().intern(number));
    } else {
      item.value = compiler_.compile(syntax_, written.value, Type::real);
    }
    ItemIndex* const index = index_for(written);
    if (index == nullptr) return;
    std::vector<Equality> equalities;
    code_.collect_equalities(item.guard, equalities);
    (equalities.empty() ? index->general
                        : index->by_equality[equalities[0].variable][equalities[0].value])
        .push_back(size32(items_) - 1);
  }

  ProbabilityId reward_of_label(std::uint32_t label) {
    if (label < by_label_.size() || label == none)
      return total_of(label == none ? of_unlabelled_ : by_label_[label]);
    return builder_.numbers().mean(arena_.action_labels.blends[label - by_label_.size()],
                                   [&](std::uint32_t part) { return reward_of_label(part); });
  }

  /// Matching items add up, and only their sum counts as negative.
  ProbabilityId total_of(const ItemIndex& index) {
    NumberTable& numbers = builder_.numbers();
    ProbabilityId total = NumberTable::zero;
    const Item* negative = nullptr;
    const auto add = [&](const std::vector<std::uint32_t>& candidates) {
      for (const std::uint32_t candidate : candidates) {
        Item& item = items_[candidate];
        if (!decider_.holds(item.guard, {values_.data()})) continue;
        const ProbabilityId id =
            item.value == none ? step_of(item) : exact_.value_of(item.value, values_);
        if (negative == nullptr && sgn(numbers[id]) < 0) negative = &item;
        total = total == NumberTable::zero ? id : numbers.sum(total, id);
      }
    };
    add(index.general);
    for (const auto& [variable, by_value] : index.by_equality) {
      if (const auto found = by_value.find(values_[variable]); found != by_value.end())
        add(found->second);
    }
    if (negative != nullptr && sgn(numbers[total]) < 0) {
      builder_.note_negative([&] {
        return fmt::format("{}: in state {}, the reward {}",
                           syntax_.source.place(negative->syntax->offset), state_text(),
                           nearest_double(numbers[total]));
      });
    }
    return total;
  }

  /// States mostly come in the variable's order, so the last step is a good start.
  ProbabilityId step_of(Item& item) const {
    const RewardSteps& steps = *item.syntax->steps;
    const std::int32_t value = values_[item.variable];
    std::size_t& step = item.last_step;
    if (step < steps.limits.size() && value >= steps.limits[step]) ++step;
    if ((step < steps.limits.size() && value >= steps.limits[step]) ||
        (step > 0 && value < steps.limits[step - 1]))
      step = std::ranges::upper_bound(steps.limits, value) - steps.limits.begin();
    return item.step_ids[steps.values[step]];
  }

  const Syntax& syntax_;
  const Arena& arena_;
  const StateTable& table_;
  Findings& findings_;
  Code code_;
  Compiler compiler_;
  Decider decider_;
  RewardsBuilder builder_;
  ExactRewards exact_{code_, decider_, builder_.numbers(), findings_};

  std::vector<Item> items_;
  ItemIndex of_states_;
  ItemIndex of_unlabelled_;
  std::vector<ItemIndex> by_label_;

  Valuation values_;
};

}  // namespace

std::vector<RewardStructure> reward_structures(const std::shared_ptr<const Syntax>& syntax,
                                               const ReadContext& context) {
  std::vector<RewardStructure> structures;
  for (const RewardBlock& block : syntax->reward_blocks) {
    const auto evaluate = [syntax, &block, constants = context.constants](
                              const Arena& arena, const ReadOptions& options, Findings& findings) {
      return RewardBlockEvaluator(*syntax, block, arena, {options, constants, findings}).evaluate();
    };
    structures.push_back(lazy_reward_structure(valid_utf8(block.name), context.options, evaluate));
  }
  return structures;
}

}  // namespace ssggen::prism
