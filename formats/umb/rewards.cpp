#include "formats/umb/rewards.hpp"

#include <cmath>

#include "formats/reward_numbers.hpp"
#include "formats/simple_fractions.hpp"
#include "support/numbers.hpp"

namespace ssggen::umb {
namespace {

Json listed_rewards(const Archive& archive) {
  return archive.index().value("/annotations/rewards"_json_pointer, Json::object());
}

bool applies_to(const Json& annotation, const char* entities) {
  const Json listed = annotation.value("applies-to", Json::array());
  return std::find(listed.begin(), listed.end(), entities) != listed.end();
}

/// The rewards of one kind of entity. An absent file is all zeros.
class Column {
 public:
  Column(const Archive& archive, const std::string& id, const std::string& entities,
         RewardsBuilder& builder)
      : archive_(archive),
        path_("annotations/rewards/" + id + "/" + entities + "/values.bin"),
        builder_(builder) {
    const Json annotation = listed_rewards(archive).at(id);
    type_ = annotation.at("type").at("type");
    const std::uint64_t bits =
        archive.number(annotation.at("type"), "size", type_ == "rational" ? 128 : 64);
    const bool is_known = type_ == "double" ? bits == 64
                          : type_ == "rational"
                              ? bits % 128 == 0
                              : (type_ == "int" || type_ == "uint") && bits % 8 == 0;
    if (!is_known || bits == 0 || annotation.contains("probability-type"))
      archive.fail_in(
          "index.json",
          "the rewards {} are no plain doubles, integers or rationals, and are not supported",
          quote(id));
    if (!applies_to(annotation, entities.c_str())) return;
    width_ = bits / 8;
    for (const std::string& line :
         split(archive.text("annotations/rewards/" + id + "/" + fractions_file), '\n')) {
      if (const auto fraction = parse_rational(line))
        fractions_[nearest_double(*fraction)] = *fraction;
    }
    bytes_ =
        archive.column(path_, archive.number(archive.system(), ("#" + entities).c_str()), width_)
            .value_or("");
  }

  bool is_empty() const { return bytes_.empty(); }

  ProbabilityId at(std::uint32_t index, State state) {
    if (is_empty()) return NumberTable::zero;
    const std::string_view bytes = bytes_.substr(index * width_, width_);
    if (const auto known = known_.find(bytes); known != known_.end()) return known->second;
    const Rational number = number_in(bytes, state);
    if (number < 0) {
      builder_.note_negative([&] {
        return fmt::format("{}: {}: in state {}, the reward {}", archive_.name(), printable(path_),
                           state, nearest_double(number));
      });
    }
    return known_[bytes] = builder_.numbers().intern(number);
  }

 private:
  [[noreturn]] void refuse(State state, std::string_view fault) const {
    archive_.fail_in(printable(path_), "in state {}, the reward {}", state, fault);
  }

  Rational number_in(std::string_view bytes, State state) const {
    if (type_ == "double") {
      const auto value = entry<double>(bytes, 0);
      if (!std::isfinite(value)) refuse(state, std::isnan(value) ? "is NaN" : "is infinite");
      const auto fraction = fractions_.find(value);
      return fraction != fractions_.end() ? fraction->second : reward_of_double(value);
    }
    if (type_ != "rational") return integer_in(bytes, type_ == "int");
    const std::optional<Rational> number = rational_in(bytes);
    if (!number) refuse(state, "has the denominator 0");
    return *number;
  }

  const Archive& archive_;
  std::string path_;
  RewardsBuilder& builder_;
  std::string type_;
  std::size_t width_ = 0;
  std::string_view bytes_;
  std::unordered_map<double, Rational> fractions_;
  std::unordered_map<std::string_view, ProbabilityId> known_;
};

/// The reader has checked the probabilities, and normalised them as this does.
ProbabilityId expected_reward(const Archive& archive, Column& rewards, IndexRange branches,
                              State state, NumberTable& numbers) {
  const ProbabilityId first = rewards.at(branches.first, state);
  bool are_equal = true;
  for (const std::uint32_t branch : branches) are_equal &= rewards.at(branch, state) == first;
  if (are_equal) return first;

  const Json& system = archive.system();
  const Json& type = system.at("branch-probability-type");
  const bool is_rational = type.at("type") == "rational";
  const std::size_t width = archive.number(type, "size", is_rational ? 128 : 64) / 8;
  const std::string_view column =
      archive.column("branch-to-probability.bin", archive.number(system, "#branches"), width)
          .value_or("");
  Rational total;
  Rational earned;
  for (const std::uint32_t branch : branches) {
    const std::string_view bytes = column.substr(branch * width, width);
    const Rational probability = is_rational ? rational_in(bytes).value_or(0)
                                             : unrounded(shortest_decimal(entry<double>(bytes, 0)));
    const ProbabilityId reward = rewards.at(branch, state);
    total += probability;
    earned += probability * numbers[reward];
  }
  return numbers.intern(earned / total);
}

SharedRewards read_rewards(const Archive& archive, const std::string& id, std::string name,
                           const Arena& arena) {
  const Json& system = archive.system();
  const std::uint64_t choice_count = archive.number(system, "#choices");
  RewardsBuilder builder(arena.graph, std::move(name));
  Column of_states(archive, id, "states", builder);
  Column of_choices(archive, id, "choices", builder);
  Column of_branches(archive, id, "branches", builder);
  const RunTable choices(archive, "state-to-choices.bin", arena.graph.state_count(), choice_count);
  std::optional<RunTable> branches;
  if (!of_branches.is_empty())
    branches.emplace(archive, "choice-to-branches.bin", choice_count,
                     archive.number(system, "#branches"));
  for (const State state : arena.graph.states()) {
    builder.add_to_state(state, of_states.at(state, state));
    Action action = arena.graph.first_action[state];
    for (const std::uint32_t choice : choices[state]) {
      builder.add_to_action(action, of_choices.at(choice, state));
      if (branches)
        builder.add_to_action(action, expected_reward(archive, of_branches, (*branches)[choice],
                                                      state, builder.numbers()));
      ++action;
    }
  }
  return std::move(builder).share();
}

}  // namespace

bool has_branch_rewards(const Archive& archive) {
  const Json listed = listed_rewards(archive);
  return std::any_of(listed.begin(), listed.end(), [](const Json& annotation) {
    return annotation.is_object() && applies_to(annotation, "branches");
  });
}

std::vector<RewardStructure> reward_structures(const std::shared_ptr<const Archive>& archive) {
  const Json listed = listed_rewards(*archive);
  std::vector<RewardStructure> structures;
  for (const std::string& id : archive->keys_in_order("/annotations/rewards")) {
    // PRISM numbers those without a name.
    const std::string name = listed.at(id).value("alias", parse_unsigned(id) ? "" : id);
    structures.push_back({name, Lazy<SharedRewards, Arena>([=](const Arena& arena) {
                            return with_json_errors(archive->name(), [&] {
                              return read_rewards(*archive, id, name, arena);
                            });
                          })});
  }
  return structures;
}

}  // namespace ssggen::umb
