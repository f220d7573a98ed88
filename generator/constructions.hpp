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
  /// For one that takes `block-size`.
  GeneratedGame (*make_block)(const Recipe&, std::uint64_t seed, const BlockLink&,
                              const Monitor&) = nullptr;
};

struct Family {
  std::string_view name;
  std::vector<std::string> keys;
  /// Size N has states_per_unit * N + extra_states states.
  std::uint32_t states_per_unit;
  std::uint32_t extra_states;
  std::uint64_t (*least_size)(const Recipe&);
  GeneratedGame (*make)(const Recipe&, std::uint32_t size);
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

/// Checks the parameters against each other on the way.
SizeEstimate estimate_size(const Recipe& recipe);

void check_random(const Recipe& recipe);
void check_tree(const Recipe& recipe);
void check_scc(const Recipe& recipe);
void check_mec(const Recipe& recipe);
void check_planted(const Recipe& recipe);
SizeEstimate estimate_features(const Recipe& recipe);

GeneratedGame make_random(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);
GeneratedGame make_tree(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);
GeneratedGame make_scc(const Recipe& recipe, std::uint64_t seed, const BlockLink& link,
                       const Monitor& monitor);
GeneratedGame make_mec(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);
GeneratedGame make_planted(const Recipe& recipe, std::uint64_t seed, const BlockLink& link,
                           const Monitor& monitor);
GeneratedGame make_features(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);

GeneratedGame make_haddad_monmege(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_bigmec(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_mulmec(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_tvi_chain(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_ovi_chain(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_slow_chain(const Recipe& recipe, std::uint32_t size);
GeneratedGame make_scc_trees(const Recipe& recipe, std::uint32_t size);

}  // namespace ssggen
