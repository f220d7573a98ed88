#include <algorithm>
#include <cmath>
#include <set>

#include "formats/reading/distributions.hpp"
#include "formats/reading/model.hpp"
#include "formats/umb/actions.hpp"
#include "formats/umb/rewards.hpp"
#include "formats/umb/valuations.hpp"
#include "support/files/source.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace umb {
namespace {

class UmbReader {
 public:
  UmbReader(const Archive& archive, const Input& input)
      : archive_(archive), input_(input), system_(archive.system()) {}

  Arena read() && {
    check_kind();
    if (count("#states") > input_.options.max_states) {
      refuse_as_too_large(index_place(), input_.options);
    }
    states_ = count("#states");
    player_count_ = count("#players");
    read_states();
    Arena arena = std::move(assembler_).finish(read_initial_states());
    arena.player_count = player_count_;
    arena.player_names = read_player_names();
    arena.action_labels.names = std::move(actions_.names);
    read_labels(arena.labels);
    return arena;
  }

 private:
  std::uint32_t count(const char* key) const {
    const std::uint64_t number = archive_.number(system_, key);
    if (number > largest_game_size) archive_.fail_in("index.json", "\"{}\" is too large", key);
    return static_cast<std::uint32_t>(number);
  }

  std::string index_place() const { return display_name(input_.path) + ": index.json"; }

  void check_kind() {
    const auto refuse = [&](std::string_view what) { refuse_kind(index_place(), what); };
    if (archive_.number(archive_.index(), "format-version") > 1) refuse("format versions after 1");
    if (system_.at("time") != "discrete") refuse_continuous_time(index_place());
    if (archive_.number(system_, "#observations", 0) > 0) refuse("partially observable models");
    if (!system_.contains("branch-probability-type")) return;
    const Json& type = system_["branch-probability-type"];
    is_rational_ = type.at("type") == "rational";
    if (!is_rational_ && type.at("type") != "double")
      refuse("probabilities other than doubles and rationals");
    const std::uint64_t bits = archive_.number(type, "size", is_rational_ ? 128 : 64);
    if (is_rational_ ? bits == 0 || bits % 128 != 0 : bits != 64)
      refuse("probabilities of this size");
    probability_bytes_ = bits / 8;
  }

  std::string_view required(const std::string& path, std::uint64_t entries,
                            std::uint64_t width) const {
    const auto column = archive_.column(path, entries, width);
    if (!column && entries > 0) archive_.fail_in(path, "is missing");
    return column.value_or("");
  }

  void read_states() {
    const auto players = archive_.column("state-to-player.bin", states_, 4);
    const std::uint32_t branch_count = count("#branches");
    const RunTable choices(archive_, "state-to-choices.bin", states_, count("#choices"));
    const RunTable branches(archive_, "choice-to-branches.bin", count("#choices"), branch_count);
    // An absent file is all zeros, which is credible only for one state with one loop.
    const auto successors =
        states_ == 1 && branch_count == 1
            ? archive_.column("branch-to-target.bin", branch_count, 8).value_or("")
            : required("branch-to-target.bin", branch_count, 8);
    const auto probabilities =
        required("branch-to-probability.bin", probability_bytes_ > 0 ? branch_count : 0,
                 std::max<std::uint64_t>(probability_bytes_, 1));

    actions_ = read_action_labels(archive_, "choice", count("#choices"));
    // PRISM names a chain's branches, not its choices.
    const bool has_named_branches = actions_.names.empty() && player_count_ == 0;
    if (has_named_branches) actions_ = read_action_labels(archive_, "branch", branch_count);

    Distributions distributions(assembler_.numbers(), input_.findings);
    std::vector<Branch> action;
    for (const State state : IndexRange{0, states_}) {
      const Distributions::Where where = [&] {
        return fmt::format("{}: in state {}", archive_.name(), state);
      };
      for (const std::uint32_t choice : choices[state]) {
        action.clear();
        for (const std::uint32_t branch : branches[choice]) {
          const auto successor = successors.empty() ? 0 : entry<std::uint64_t>(successors, branch);
          if (successor >= states_)
            fail<InputError>("{}, the successor {} is no state", where(), successor);
          action.push_back(
              {static_cast<State>(successor),
               probability(probabilities.substr(branch * probability_bytes_, probability_bytes_),
                           where)});
        }
        distributions.add_action(assembler_, action, where);
        assembler_.label_action(has_named_branches ? shared_label(actions_, branches[choice])
                                                   : actions_.index_of(choice));
      }
      if (choices[state].empty()) {
        input_.findings.add_deadlock(
            [&] { return fmt::format("{}: state {}", archive_.name(), state); });
      }
      if (player_count_ == 0 && choices[state].size() > 1) {
        archive_.fail_in("state-to-choices.bin",
                         "state {} has several choices, but index.json promises no player", state);
      }
      assembler_.close_state(player_of(state, players));
      input_.options.monitor.tick("reading", state, states_);
    }
  }

  ProbabilityId probability(std::string_view bytes, const Distributions::Where& where) {
    if (bytes.empty()) return NumberTable::one;
    const auto [known, is_new] = probabilities_.try_emplace(bytes);
    if (!is_new) return known->second;
    Rational number;
    if (is_rational_) {
      const std::optional<Rational> fraction = rational_in(bytes);
      if (!fraction) fail<InputError>("{}, a probability has the denominator 0", where());
      number = *fraction;
    } else {
      const auto value = entry<double>(bytes, 0);
      if (!std::isfinite(value)) fail<InputError>("{}, a probability is {}", where(), value);
      number = shortest_decimal(value);
    }
    return known->second = assembler_.numbers().intern(number);
  }

  std::uint32_t player_of(State state, std::optional<std::string_view> players) const {
    const std::uint32_t player = players ? entry<std::uint32_t>(*players, state) : 0;
    if (player >= std::max(player_count_, 1U)) {
      archive_.fail_in("state-to-player.bin", "state {} has player {}, but index.json promises {}",
                       state, player, counted(player_count_, "player"));
    }
    return player;
  }

  std::vector<std::string> read_player_names() const {
    auto names = system_.value("player-names", std::vector<std::string>());
    if (!names.empty() && names.size() != player_count_) {
      archive_.fail_in("index.json", "it promises {}, but names {}",
                       counted(player_count_, "player"), names.size());
    }
    return names;
  }

  std::vector<State> read_initial_states() const {
    const std::string path = "state-is-initial.bin";
    std::vector<State> initial = members_of(archive_.state_set(path, states_));
    if (const std::uint64_t promised = archive_.number(system_, "#initial-states", initial.size());
        promised != initial.size()) {
      archive_.fail_in(path, "has {}, but index.json promises {}",
                       counted(initial.size(), "initial state"), promised);
    }
    if (initial.empty()) archive_.fail_in(path, "no state is initial");
    return initial;
  }

  /// "init" and "deadlock" keep the states that they have already.
  void read_labels(Labels& labels) const {
    const Json listed = archive_.index().value("/annotations/aps"_json_pointer, Json::object());
    std::set<std::string> names;
    for (const auto& label : listed.items()) {
      const std::string name = label.value().value("alias", label.key());
      if (!names.insert(name).second)
        archive_.fail_in("index.json", "two labels are called {}", quote(name));
      // Other data would be misread as a set of states.
      const Json entities = label.value().value("applies-to", Json::array({"states"}));
      if (std::find(entities.begin(), entities.end(), "states") == entities.end() ||
          label.value().contains("probability-type"))
        continue;
      StateSet holds =
          archive_.state_set("annotations/aps/" + label.key() + "/states/values.bin", states_);
      if (const auto known = labels.find(name); known != labels.end()) {
        for (const State state : IndexRange{0, states_})
          holds[state] = holds[state] || known->second[state];
      }
      labels[name] = std::move(holds);
    }
  }

  const Archive& archive_;
  const Input& input_;
  const Json& system_;
  Assembler assembler_;
  std::uint32_t states_ = 0;
  std::uint32_t player_count_ = 0;
  ActionLabels actions_;
  bool is_rational_ = false;
  /// 0 if the model has no probabilities.
  std::uint64_t probability_bytes_ = 0;
  std::unordered_map<std::string_view, ProbabilityId> probabilities_;
};

}  // namespace
}  // namespace umb

Model read_umb(Input input) {
  const std::string name = display_name(input.path);
  return umb::with_json_errors(name, [&] {
    const auto archive = std::make_shared<umb::Archive>(name, input.bytes);
    input.bytes = std::string();
    Arena arena = umb::UmbReader(*archive, input).read();
    if (!umb::has_branch_rewards(*archive))
      archive->keep_only(
          {"index.json", "valuations/", "annotations/rewards/", "state-to-choices.bin"});
    arena.reward_structures = Lazy<std::vector<RewardStructure>>([archive] {
      return umb::with_json_errors(archive->name(),
                                   [&] { return umb::reward_structures(archive); });
    });
    arena.variables = Lazy<StateTable>([archive, states = arena.graph.state_count()] {
      return umb::with_json_errors(archive->name(),
                                   [&] { return umb::read_valuations(archive, states); });
    });
    return Model(std::move(arena));
  });
}

}  // namespace ssggen
