#include <algorithm>
#include <cmath>

#include "formats/distributions.hpp"
#include "formats/model.hpp"
#include "formats/umb/archive.hpp"
#include "support/numbers.hpp"
#include "support/source.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace umb {
namespace {

/// Maps each index to a run of indices of the next level.
class RunTable {
 public:
  RunTable(const Archive& archive, const std::string& path, std::uint64_t count,
           std::uint64_t total)
      : column_(archive.column(path, count + 1, 8)) {
    bool is_sound = start(0) == 0 && start(count) == total;
    for (std::uint64_t index = 0; column_ && index < count; ++index)
      is_sound &= start(index) <= start(index + 1);
    if (!is_sound)
      archive.fail_in(path, "is missing, or does not rise from 0 to {} as index.json promises",
                      total);
  }

  IndexRange operator[](std::uint32_t index) const {
    return {static_cast<std::uint32_t>(start(index)), static_cast<std::uint32_t>(start(index + 1))};
  }

 private:
  std::uint64_t start(std::uint64_t index) const {
    return column_ ? entry<std::uint64_t>(*column_, index) : index;
  }

  std::optional<std::string_view> column_;
};

class Reader {
 public:
  Reader(const Archive& archive, const Input& input)
      : archive_(archive), input_(input), system_(archive.index().at("transition-system")) {}

  Model read() && {
    check_kind();
    if (count("#states") > input_.options.max_states) {
      archive_.fail_in("index.json", "{}", too_many_states(input_.options));
    }
    read_branches();
    read_players();
    const std::vector<bool>& initial = model_.labels["init"] =
        archive_.state_set("state-is-initial.bin", states_);
    if (const auto found = std::count(initial.begin(), initial.end(), true); found != 1) {
      archive_.fail_in("state-is-initial.bin", "a game has one initial state, and this has {}",
                       found);
    }
    const auto initial_state = std::find(initial.begin(), initial.end(), true) - initial.begin();
    model_.data = std::move(assembler_).finish(static_cast<State>(initial_state));
    const Json labels = archive_.index().value("/annotations/aps"_json_pointer, Json::object());
    for (const auto& label : labels.items()) {
      model_.labels[label.value().value("alias", label.key())] =
          archive_.state_set("annotations/aps/" + label.key() + "/states/values.bin", states_);
    }
    return std::move(model_);
  }

 private:
  std::uint32_t count(const char* key) const {
    const std::uint64_t number = archive_.number(system_, key);
    if (number > largest_game_size) archive_.fail_in("index.json", "\"{}\" is too large", key);
    return static_cast<std::uint32_t>(number);
  }

  void check_kind() {
    const auto refuse = [&](std::string_view what) {
      archive_.fail_in("index.json", "{} are not supported", what);
    };
    if (archive_.number(archive_.index(), "format-version") > 1) refuse("format versions after 1");
    if (system_.at("time") != "discrete") refuse("continuous-time models");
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

  void read_branches() {
    states_ = count("#states");
    const std::uint32_t branch_count = count("#branches");
    const RunTable choices(archive_, "state-to-choices.bin", states_, count("#choices"));
    const RunTable branches(archive_, "choice-to-branches.bin", count("#choices"), branch_count);
    const auto successors = required("branch-to-target.bin", branch_count, 8);
    const auto probabilities =
        required("branch-to-probability.bin", probability_bytes_ > 0 ? branch_count : 0,
                 std::max<std::uint64_t>(probability_bytes_, 1));

    Distributions distributions(assembler_.numbers(), input_.findings);
    std::vector<Branch> action;
    for (const State state : IndexRange{0, states_}) {
      const Distributions::Where where = [&] {
        return fmt::format("{}: in state {}", archive_.name(), state);
      };
      for (const std::uint32_t choice : choices[state]) {
        action.clear();
        for (const std::uint32_t branch : branches[choice]) {
          const auto successor = entry<std::uint64_t>(successors, branch);
          if (successor >= states_)
            fail<InputError>("{}, the successor {} is no state", where(), successor);
          action.push_back(
              {static_cast<State>(successor),
               probability(probabilities.substr(branch * probability_bytes_, probability_bytes_),
                           where)});
        }
        distributions.add_action(assembler_, action, where);
      }
      if (choices[state].empty()) {
        input_.findings.add_deadlock(
            [&] { return fmt::format("{}: state {}", archive_.name(), state); });
      }
      assembler_.close_state(Player::maximizer);
      input_.options.monitor.tick("reading", state, states_);
    }
  }

  ProbabilityId probability(std::string_view bytes, const Distributions::Where& where) {
    if (bytes.empty()) return NumberTable::one;
    const auto [known, is_new] = probabilities_.try_emplace(bytes);
    if (!is_new) return known->second;
    Rational number;
    if (is_rational_) {
      const std::size_t half = bytes.size() / 2;
      mpz_import(number.get_num_mpz_t(), half, -1, 1, 0, 0, bytes.data());
      mpz_import(number.get_den_mpz_t(), half, -1, 1, 0, 0, bytes.data() + half);
      if (entry<std::int8_t>(bytes, half - 1) < 0) number.get_num() -= mpz_class(1) << 8 * half;
      if (number.get_den() == 0)
        fail<InputError>("{}, a probability has the denominator 0", where());
      number.canonicalize();
    } else {
      const auto value = entry<double>(bytes, 0);
      if (!std::isfinite(value)) fail<InputError>("{}, a probability is {}", where(), value);
      number = shortest_decimal(value);
    }
    return known->second = assembler_.numbers().intern(number);
  }

  void read_players() {
    model_.player_count = count("#players");
    model_.player_names = system_.value("player-names", std::vector<std::string>());
    const auto column = archive_.column("state-to-player.bin", states_, 4);
    for (const State state : IndexRange{0, states_}) {
      model_.players.push_back(column ? entry<std::uint32_t>(*column, state) : 0);
      if (model_.players.back() >= std::max(model_.player_count, 1U)) {
        archive_.fail_in("state-to-player.bin",
                         "state {} has player {}, but index.json promises {}", state,
                         model_.players.back(), counted(model_.player_count, "player"));
      }
    }
  }

  const Archive& archive_;
  const Input& input_;
  const Json& system_;
  Model model_;
  Assembler assembler_;
  std::uint32_t states_ = 0;
  bool is_rational_ = false;
  /// 0 in a game without chance.
  std::uint64_t probability_bytes_ = 0;
  std::unordered_map<std::string_view, ProbabilityId> probabilities_;
};

template <class Work>
auto with_json_errors(const std::string& name, Work work) {
  try {
    return work();
  } catch (const Json::exception& error) {
    fail<InputError>("{}: index.json: {}", name, printable(error.what()));
  }
}

}  // namespace
}  // namespace umb

Model read_umb(Input input) {
  const std::string name = display_name(input.path);
  return umb::with_json_errors(name, [&] {
    const auto archive = std::make_shared<const umb::Archive>(name, input.bytes);
    input.bytes = std::string();
    Model model = umb::Reader(*archive, input).read();
    model.load_variables = [archive, states = model.data.graph.state_count()] {
      return umb::with_json_errors(archive->name(),
                                   [&] { return umb::read_valuations(*archive, states); });
    };
    return model;
  });
}

}  // namespace ssggen
