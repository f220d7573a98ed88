// Probabilistic delta debugging (Wang et al., FSE 2021). A cut puts some things at stake: the
// states that it removes, those that it changes, and the traits that its graph loses. Each thing
// has a probability that the failure needs it. The cut with the greatest expected gain is tried
// first. If the failure goes away, one of its stakes was needed, and Bayes' rule raises them all.
#include <bit>
#include <map>

#include "harness/shrinking/cut_search.hpp"
#include "harness/shrinking/invariants.hpp"

namespace ssggen {
namespace {

using cases::TestCase;

/// As a share of the game's weight. A cut that is expected to gain less is not tried. The bar is
/// lower for the first few tries.
double least_expected_gain(std::size_t tries) { return tries < 14 ? 0.002 : 0.02; }

struct Stake {
  enum class Kind : std::uint8_t { state, choices, successors, numbers, trait };

  double first_risk() const {
    constexpr std::array risks = {0.2, 0.25, 0.15, 0.1, 0.4};
    return risks[static_cast<std::size_t>(kind)];
  }
  auto operator<=>(const Stake&) const = default;

  Kind kind;
  /// A state's mark, or a trait's number.
  std::uint32_t number;
  /// Tells the edits that change a state apart; 0 stands for any.
  std::uint64_t variant = 0;
};

struct Cut {
  TestCase test;
  double gain;
  std::vector<Stake> stakes;
};

class Risks {
 public:
  double success_probability_of(const Cut& cut) const {
    double probability = 1;
    for (const Stake& stake : cut.stakes) probability *= 1 - risk_of(stake);
    return probability;
  }

  void learn_from_loss(const Cut& cut) {
    const double loss = 1 - success_probability_of(cut);
    for (const Stake& stake : cut.stakes) known_[stake] = std::min(1.0, risk_of(stake) / loss);
  }

 private:
  double risk_of(const Stake& stake) const {
    const auto found = known_.find(stake);
    return found != known_.end() ? found->second : stake.first_risk();
  }

  std::map<Stake, double> known_;
};

/// An estimate of how hard the game is for a person to read.
double weight_of(const EditableGame& game) {
  const EditableGame::Size size = game.size();
  return static_cast<double>(48 * size[0] + 16 * size[1] + 8 * size[2] + size[3] + 2 * size[4]);
}

/// What has become of a state that is still there.
std::optional<Stake::Kind> change_of(const EditableGame& before, const EditableGame::Node& old,
                                     const EditableGame& after, const EditableGame::Node& now) {
  if (old.actions.size() != now.actions.size() ||
      (old.owner != now.owner && now.actions.size() > 1))
    return Stake::Kind::choices;
  bool has_other_numbers = old.reward != now.reward;
  for (std::size_t action = 0; action < old.actions.size(); ++action) {
    if (!std::ranges::equal(
            old.actions[action], now.actions[action], [&](const auto& one, const auto& other) {
              has_other_numbers |= one.probability != other.probability;
              return before.nodes[one.successor].mark == after.nodes[other.successor].mark;
            }))
      return Stake::Kind::successors;
    has_other_numbers |= old.actions[action].reward != now.actions[action].reward;
  }
  return has_other_numbers ? std::optional(Stake::Kind::numbers) : std::nullopt;
}

Cut cut_to(TestCase candidate, const EditableGame& before, std::uint32_t traits, std::size_t edit) {
  const EditableGame& after = candidate.game;
  std::vector<Stake> stakes;
  for (const EditableGame::Node& old : before.nodes) {
    const auto now = std::ranges::find(after.nodes, old.mark, &EditableGame::Node::mark);
    if (now == after.nodes.end()) {
      stakes.push_back({Stake::Kind::state, old.mark});
    } else if (const auto change = change_of(before, old, after, *now)) {
      stakes.push_back({*change, old.mark});
      stakes.push_back({Stake::Kind::numbers, old.mark, edit + 1});
    }
  }
  for (std::uint32_t lost = traits & ~graph_traits_of(candidate); lost != 0; lost &= lost - 1)
    stakes.push_back({Stake::Kind::trait, static_cast<std::uint32_t>(std::countr_zero(lost))});
  const double gain = 1 - weight_of(after) / weight_of(before);
  return {std::move(candidate), gain, std::move(stakes)};
}

std::vector<Cut> cuts_of(const CutSearch& search) {
  const EditableGame& game = search.best().game;
  const std::uint32_t states = size32(game.nodes);
  const std::uint32_t traits = graph_traits_of(search.best());
  const std::vector<Edit>& all = edits(game.objective);
  std::set<std::uint64_t> seen;
  std::vector<Cut> cuts;
  for (std::uint32_t run = 1; run < 2 * states; run *= 2) {
    for (std::size_t edit = 0; edit < all.size(); ++edit) {
      for (State start = 0; start < states; start += run) {
        auto candidate = search.edited(all[edit], {start, std::min(start + run, states)});
        if (candidate && seen.insert(hash_of(candidate->game)).second)
          cuts.push_back(cut_to(std::move(*candidate), game, traits, edit));
      }
    }
  }
  return cuts;
}

}  // namespace

void cut_by_expected_gain(CutSearch& search) {
  Risks risks;
  for (std::vector<Cut> cuts = cuts_of(search); !search.judge().must_stop();) {
    // Each further candidate is the one that would come next if those before it were lost.
    std::vector<Risks> before_each;
    while (!search.has_enough_proposals()) {
      const auto promise = [&](const Cut& cut) {
        return risks.success_probability_of(cut) * cut.gain;
      };
      const auto best = std::ranges::max_element(cuts, {}, promise);
      if (best == cuts.end() ||
          promise(*best) < least_expected_gain(search.try_count() + before_each.size()))
        break;
      if (search.propose(std::move(best->test))) {
        before_each.push_back(risks);
        risks.learn_from_loss(*best);
      }
      cuts.erase(best);
    }
    if (before_each.empty()) return;
    if (const auto kept = search.adopt_first()) {
      risks = std::move(before_each[*kept]);
      cuts = cuts_of(search);
    }
  }
}

}  // namespace ssggen
