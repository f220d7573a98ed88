// The tables of guidelines and families. A new one is a file and a row.
#pragma once

#include "generator/blocks.hpp"

namespace ssggen {

struct SizeEstimate {
  double states;
  double transitions;
  double probabilities;
};

struct Guideline {
  std::string_view name;
  /// The parameters it reads, beside the states.
  std::vector<std::string> keys;
  /// Throws UsageError for parameters that it cannot meet.
  SizeEstimate (*estimate)(const Recipe&);
  GeneratedGame (*make)(const Recipe&, std::uint64_t seed, const Monitor&);
  /// Null unless the guideline takes `block-size`.
  GeneratedGame (*make_block)(const Recipe&, std::uint64_t seed, const BlockLink&,
                              const Monitor&) = nullptr;
  /// The parameter and value that leave no state a choice, if it has such.
  std::pair<std::string_view, std::string_view> chain_setting = {};
};

using MakeFamily = GeneratedGame(const Recipe&, std::uint32_t size);

struct Family {
  std::string_view name;
  MakeFamily* make;
  /// The states for each size. It must not fall as the size grows.
  double (*states)(double size);
  std::vector<std::string> keys = {};
  std::uint64_t (*least_size)(const Recipe&) = [](const Recipe&) { return std::uint64_t{1}; };
  /// The bits of all its probabilities together, if they are many or long.
  double (*probability_bits)(double size) = [](double) { return 0.0; };
};

const std::vector<Guideline>& guidelines();
const std::vector<Family>& families();

const Guideline& guideline_of(const Recipe& recipe);
bool takes_blocks(const Recipe& recipe);

/// The keys that the recipe's game depends on, with `guideline` or `family` first.
std::vector<std::string> keys_used_by(const Recipe& recipe);
std::uint32_t family_size(const Recipe& recipe);
/// True if its game is built to features.
bool is_tailored(const Recipe& recipe);
/// Makes the game an MDP or a chain, if `model_type` is that and the guideline has a way. It keeps
/// the parameters that are `given`.
void fit_to_model_type(Recipe& recipe, std::string_view model_type,
                       const std::vector<std::string>& given);

/// Throws UsageError if the parameters contradict each other.
SizeEstimate estimate_size(const Recipe& recipe);

}  // namespace ssggen
