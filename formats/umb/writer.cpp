#include <cmath>

#include "formats/reward_numbers.hpp"
#include "formats/umb/archive.hpp"
#include "formats/umb/rewards.hpp"
#include "formats/writing/writers.hpp"
#include "formats/writing/written_rewards.hpp"
#include "ssggen/version.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

template <class Number>
std::string raw_bytes(Number number) {
  return {reinterpret_cast<const char*>(&number), sizeof number};
}

/// Each half of a rational has whole words, and room for the numerator's sign.
std::size_t rational_bytes(const std::vector<Rational>& numbers) {
  std::size_t bits = 0;
  for (const Rational& number : numbers) {
    bits = std::max({bits, mpz_sizeinbase(number.get_num_mpz_t(), 2),
                     mpz_sizeinbase(number.get_den_mpz_t(), 2)});
  }
  return 16 * (bits / 64 + 1);
}

std::vector<std::string> encode(const std::vector<Rational>& numbers, bool as_rationals) {
  const std::size_t width = rational_bytes(numbers);
  std::vector<std::string> encoded;
  encoded.reserve(numbers.size());
  for (const Rational& number : numbers) {
    if (as_rationals) {
      std::string& bytes = encoded.emplace_back(width, '\0');
      mpz_class twos_complement;
      mpz_fdiv_r_2exp(twos_complement.get_mpz_t(), number.get_num_mpz_t(), 4 * width);
      mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, twos_complement.get_mpz_t());
      mpz_export(bytes.data() + width / 2, nullptr, -1, 1, 0, 0, number.get_den_mpz_t());
      continue;
    }
    if (number > 0 && !std::isnormal(nearest_double(number)))
      fail<UsageError>("a probability is too small for a double; use --rationals");
    encoded.push_back(raw_bytes(nearest_double(number)));
  }
  return encoded;
}

struct EncodedRewards {
  /// Padded with zeros, so that the ids sort in the order of the structures.
  std::string id;
  SharedRewards rewards;
  bool are_rationals;
  std::vector<std::string> numbers;
  std::string fractions;
};

/// The numbers that cannot be recovered from their doubles, a line each. Nothing if two share a
/// double, or one has no normal double.
std::optional<std::string> fractions_beside_doubles(const std::vector<Rational>& numbers) {
  std::string lines;
  std::unordered_map<double, const Rational*> meanings;
  for (const Rational& number : numbers) {
    const double nearest = nearest_double(number);
    if ((number != 0 && !std::isnormal(nearest)) ||
        *meanings.emplace(nearest, &number).first->second != number)
      return std::nullopt;
    if (reward_of_double(nearest) != number) lines += number.get_str() + "\n";
  }
  return lines;
}

std::vector<EncodedRewards> encode_rewards(const Game& game, const WriteOptions& options) {
  const std::vector<SharedRewards> structures = WrittenRewards(game, options).structures;
  std::vector<EncodedRewards> encoded;
  for (const SharedRewards& rewards : structures) {
    const auto fractions =
        options.rationals ? std::nullopt : fractions_beside_doubles(rewards->numbers);
    encoded.push_back(
        {fmt::format("{:0{}}", encoded.size() + 1, std::to_string(structures.size()).size()),
         rewards, !fractions, encode(rewards->numbers, !fractions), fractions.value_or("")});
  }
  return encoded;
}

/// PRISM takes a chain's action rewards from its branches.
const char* earning_entities(ModelType type) {
  return type == ModelType::dtmc ? "branches" : "choices";
}

/// An integer has 32 bits, and a Boolean the lowest of as many.
umb::Json valuation_layout(const WrittenNames& names) {
  umb::Json fields = umb::Json::array();
  for (const Variable& variable : names.variables) {
    fields.push_back({{"name", variable.name},
                      {"type",
                       {{"type", variable.is_boolean ? "bool" : "int"},
                        {"size", variable.is_boolean ? 1 : 32}}}});
    if (variable.is_boolean) fields.push_back({{"padding", 31}});
  }
  return {{"unique", false}, {"classes", umb::Json::array({{{"variables", fields}}})}};
}

std::string index_of(const Game& game, ModelType type, const WriteOptions& options,
                     std::size_t probability_bytes, const std::vector<EncodedRewards>& structures,
                     const WrittenNames& names) {
  using umb::Json;
  Json index = {
      {"format-version", 1},
      {"format-revision", 0},
      {"model-data", Json::object()},
      {"file-data", {{"tool", "ssggen"}, {"tool-version", version()}}},
      {"transition-system",
       {{"time", "discrete"},
        {"#players", type == ModelType::smg   ? 2
                     : type == ModelType::mdp ? 1
                                              : 0},
        {"#states", game.state_count()},
        {"#initial-states", game.initial_states().size()},
        {"#choices", game.action_count()},
        {"#choice-actions", 0},
        {"#branches", game.transition_count()},
        {"#branch-actions", 0},
        {"#observations", 0},
        {"branch-probability-type",
         {{"type", options.rationals ? "rational" : "double"}, {"size", 8 * probability_bytes}}}}},
  };
  if (type == ModelType::smg) index["transition-system"]["player-names"] = {"P1", "P2"};
  const auto declare_label = [&](const std::string& name) {
    index["annotations"]["aps"][name] = {{"alias", name},
                                         {"applies-to", Json::array({"states"})},
                                         {"type", {{"type", "bool"}, {"size", 1}}}};
  };
  declare_label("target");
  for (const auto& label : names.labels) declare_label(label.first);
  if (!names.variables.empty()) index["valuations"]["states"] = valuation_layout(names);
  for (const auto& [id, rewards, are_rationals, numbers, fractions] : structures) {
    Json& annotation = index["annotations"]["rewards"][id];
    if (!rewards->name.empty()) annotation["alias"] = rewards->name;
    annotation["applies-to"] = Json::array({"states", earning_entities(type)});
    annotation["type"] = {{"type", are_rationals ? "rational" : "double"},
                          {"size", 8 * numbers[0].size()}};
  }
  if (!options.comments.empty())
    index["model-data"]["comment"] = valid_utf8(join(options.comments, "\n"));
  return index.dump(2) + "\n";
}

class ColumnWriter {
 public:
  ColumnWriter(Packer& packer, const Monitor& monitor) : packer_(packer), monitor_(monitor) {}

  /// `bytes_at(index)` gives `width` bytes.
  template <class BytesAt>
  void write(const std::string& path, std::size_t count, std::size_t width, BytesAt bytes_at) {
    packer_.begin_file(path, count * width);
    std::string chunk;
    for (std::size_t index = 0; index < count; ++index) {
      chunk += bytes_at(index);
      if (chunk.size() < 1 << 16 && index + 1 < count) continue;
      packer_.write(chunk);
      chunk.clear();
      monitor_.report("writing", index, count);
    }
  }

  void write_numbers(const std::string& path, const std::vector<std::uint32_t>& numbers) {
    write(path, numbers.size(), 8,
          [&](std::size_t index) { return raw_bytes<std::uint64_t>(numbers[index]); });
  }

  void write_set(const std::string& path, const std::vector<bool>& set) {
    write(path, (set.size() + 63) / 64, 8, [&](std::size_t word) {
      std::uint64_t bits = 0;
      for (std::size_t bit = 0; bit < 64 && 64 * word + bit < set.size(); ++bit) {
        if (set[64 * word + bit]) bits |= std::uint64_t{1} << bit;
      }
      return raw_bytes(bits);
    });
  }

 private:
  Packer& packer_;
  const Monitor& monitor_;
};

void write_rewards(const Graph& graph, ModelType type, const EncodedRewards& encoded,
                   ColumnWriter& columns) {
  const std::string folder = "annotations/rewards/" + encoded.id + "/";
  const std::size_t width = encoded.numbers[0].size();
  columns.write(folder + "states/values.bin", graph.state_count(), width,
                [&](std::size_t state) -> const std::string& {
                  return encoded.numbers[encoded.rewards->id_of_state(static_cast<State>(state))];
                });
  if (!encoded.fractions.empty())
    columns.write(folder + umb::fractions_file, 1, encoded.fractions.size(),
                  [&](std::size_t) { return encoded.fractions; });
  const bool by_branch = type == ModelType::dtmc;
  Action action = 0;
  columns.write(folder + earning_entities(type) + "/values.bin",
                by_branch ? graph.transition_count() : graph.action_count(), width,
                [&](std::size_t index) -> const std::string& {
                  if (index == (by_branch ? graph.first_transition[action + 1] : action + 1))
                    ++action;
                  return encoded.numbers[encoded.rewards->id_of_action(action)];
                });
}

}  // namespace

void write_umb(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.masked_arena();
  const auto probabilities = encode(moves.probabilities, options.rationals);
  const std::vector<EncodedRewards> structures = encode_rewards(game, options);
  const std::size_t width = probabilities.front().size();
  Packer packer(umb_compression(options), Container::tar,
                [&](std::string_view bytes) { out << bytes; });
  const WrittenNames names(game, options);
  const std::string index = index_of(game, type, options, width, structures, names);
  packer.begin_file("index.json", index.size());
  packer.write(index);

  ColumnWriter columns(packer, options.monitor);
  columns.write_numbers("state-to-choices.bin", moves.graph.first_action);
  columns.write_numbers("choice-to-branches.bin", moves.graph.first_transition);
  columns.write_numbers("branch-to-target.bin", moves.graph.successors);
  columns.write("branch-to-probability.bin", game.transition_count(), width,
                [&](std::size_t transition) -> const std::string& {
                  return probabilities[moves.probability_ids[transition]];
                });
  if (type == ModelType::smg) {
    columns.write("state-to-player.bin", game.state_count(), 4, [&](std::size_t state) {
      return raw_bytes<std::uint32_t>(data.owners[state] == Player::maximizer ? 0 : 1);
    });
  }
  columns.write_set("state-is-initial.bin", initial_set_of(game));
  columns.write_set("annotations/aps/target/states/values.bin", data.property.targets);
  for (const auto& [name, states] : names.labels)
    columns.write_set("annotations/aps/" + name + "/states/values.bin", *states);
  if (const std::uint32_t count = size32(names.variables); count > 0) {
    columns.write("valuations/states/valuations.bin", std::size_t{count} * game.state_count(), 4,
                  [&](std::size_t field) {
                    return raw_bytes(names.value(static_cast<State>(field / count),
                                                 static_cast<std::uint32_t>(field % count)));
                  });
  }
  for (const EncodedRewards& encoded : structures)
    write_rewards(moves.graph, type, encoded, columns);
  packer.finish();
}

}  // namespace ssggen
