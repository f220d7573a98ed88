#pragma once

#include <map>
#include <memory>

#include "core/game_data.hpp"
#include "formats/findings.hpp"
#include "formats/state_table.hpp"
#include "ssggen/formats.hpp"

namespace ssggen {

namespace prism {
class Syntax;
}

using Labels = std::map<std::string, std::vector<bool>, std::less<>>;
using ConstantTexts = std::map<std::string, std::string, std::less<>>;

/// A model as its file has it: any number of players, and labels in place of targets.
struct Model {
  /// Its owners and targets mean nothing yet.
  GameData data;
  /// 0 for a Markov chain, 1 for an MDP.
  std::uint32_t player_count = 0;
  std::vector<std::string> player_names;
  /// Each state's, from 0.
  std::vector<std::uint32_t> players;
  Labels labels;

  /// Gives the states' variables; only called if the property needs them.
  std::function<StateTable()> load_variables = [] { return StateTable(); };
  /// For the PRISM language: the constants, formulas and labels that a property may use.
  std::shared_ptr<const prism::Syntax> syntax;
};

/// What a reader is given.
struct Input {
  std::filesystem::path path;
  std::string bytes;
  const ReadOptions& options;
  const ConstantTexts& constants;
  Findings& findings;
};

/// The file with this extension beside `model`, in any case, perhaps compressed; else empty.
std::filesystem::path file_beside(const std::filesystem::path& model, std::string_view extension);

std::string too_many_states(const ReadOptions& options);

Model read_prism(Input input);
Model read_explicit(Input input);
Model read_umb(Input input);
Model read_ssg(Input input);

}  // namespace ssggen
