#include <cmath>

#include "formats/format_table.hpp"
#include "formats/probability_texts.hpp"
#include "formats/umb/archive.hpp"
#include "ssggen/version.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

template <class Number>
std::string bytes_of(Number number) {
  return {reinterpret_cast<const char*>(&number), sizeof number};
}

/// Each half of a rational has whole words, and room for the numerator's sign.
std::size_t rational_bytes(const Arena& moves) {
  std::size_t bits = 0;
  for (const Rational& number : moves.probabilities) {
    bits = std::max({bits, mpz_sizeinbase(number.get_num_mpz_t(), 2),
                     mpz_sizeinbase(number.get_den_mpz_t(), 2)});
  }
  return 16 * (bits / 64 + 1);
}

std::vector<std::string> encode_probabilities(const Arena& moves, bool as_rationals) {
  const std::size_t width = rational_bytes(moves);
  return probability_texts(moves, [&](const Rational& number) {
    if (!as_rationals) {
      if (number > 0 && !std::isnormal(nearest_double(number))) {
        fail<UsageError>("a probability is too small for a double; use --rationals");
      }
      return bytes_of(nearest_double(number));
    }
    std::string bytes(width, '\0');
    mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, number.get_num_mpz_t());
    mpz_export(bytes.data() + width / 2, nullptr, -1, 1, 0, 0, number.get_den_mpz_t());
    return bytes;
  });
}

std::string index_of(const Game& game, ModelType type, const WriteOptions& options,
                     std::size_t probability_bytes) {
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
  index["annotations"]["aps"]["target"] = {{"alias", "target"},
                                           {"applies-to", Json::array({"states"})},
                                           {"type", {{"type", "bool"}, {"size", 1}}}};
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
          [&](std::size_t index) { return bytes_of<std::uint64_t>(numbers[index]); });
  }

  void write_set(const std::string& path, const std::vector<bool>& set) {
    write(path, (set.size() + 63) / 64, 8, [&](std::size_t word) {
      std::uint64_t bits = 0;
      for (std::size_t bit = 0; bit < 64 && 64 * word + bit < set.size(); ++bit) {
        if (set[64 * word + bit]) bits |= std::uint64_t{1} << bit;
      }
      return bytes_of(bits);
    });
  }

 private:
  Packer& packer_;
  const Monitor& monitor_;
};

}  // namespace

void write_umb(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out) {
  const GameData& data = game.data();
  const Arena& moves = data.unmasked();
  const auto probabilities = encode_probabilities(moves, options.rationals);
  const std::size_t width = probabilities.front().size();
  Packer packer(umb_compression(options), true, [&](std::string_view bytes) { out << bytes; });
  const std::string index = index_of(game, type, options, width);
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
      return bytes_of<std::uint32_t>(data.owners[state] == Player::maximizer ? 0 : 1);
    });
  }
  columns.write_set("state-is-initial.bin", initial_set_of(game));
  columns.write_set("annotations/aps/target/states/values.bin", data.question.targets);
  packer.finish();
}

}  // namespace ssggen
