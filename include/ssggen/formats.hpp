// Games to and from files. docs/formats.md describes each format.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct ReadOptions {
  /// A property's text, or its number (from 1) or name in the property file. By default, one of the
  /// file's is chosen as docs/properties.md says; without a file, the first player is to reach
  /// "target" or the only label.
  std::string property;
  /// By default the `.props` beside the model.
  std::filesystem::path props;
  /// Such as "N=10,p=0.5".
  std::string constants;
  bool ignore_unknown_constants = false;
  /// For an explicit model; by default the `.lab` beside it.
  std::filesystem::path labels;
  /// `prism`, `explicit`, `umb`, `drn`, `jani`, `pexp`, `ssg`, `pg`, `ggg` or `npz`. By default the
  /// extension decides, else the content.
  std::string format;
  std::uint64_t max_states = 50'000'000;
  /// The most that a file may unpack to. By default 128 MB or 500 times its size, whichever is
  /// more.
  std::optional<std::uint64_t> max_bytes;
  /// Called once for each kind of fault that is put right, such as deadlocks.
  std::function<void(const std::string&)> on_warning;
  Monitor monitor;

  /// Computes guards, updates and labels in fractions. By default they are in doubles, as in PRISM.
  bool exact_guards = false;
  /// For answers that are to be called exact or proved. Also warns of a guard or update whose
  /// outcome in doubles differs from the exact one, and of a sum that is normalised by less than
  /// 1e-12.
  bool warn_of_rounding = false;
  /// By default as many as the memory can hold.
  std::optional<std::uint64_t> max_transitions;
};

/// Reads a model and makes it the game that its property asks about. `-` is standard input.
Game read_game(const std::filesystem::path& path, const ReadOptions& options = {});

/// Reads a model once, and makes a game for each of `properties`, which stand in for the one of the
/// options. `all` gives one for each in the file that ssggen can answer. The games share the
/// model's storage.
std::vector<Game> read_games(const std::filesystem::path& path,
                             const std::vector<std::string>& properties,
                             const ReadOptions& options = {});

struct WriteOptions {
  /// `prism`, `explicit`, `umb`, `drn`, `jani`, `ssg`, `ggg`, `npz` or `dot`. By default the
  /// extension decides, else `prism`.
  std::string format;
  /// Lines for the head of each file that can hold comments.
  std::vector<std::string> comments;
  /// For `umb`: exact fractions in place of doubles.
  bool rationals = false;
  /// For `umb`: `gzip` or `xz` inside a file that is still named `.umb`.
  std::string compression;
  /// Leaves an existing `.props` alone, and throws OutputError unless it holds the right property.
  bool keep_props = false;
  Monitor monitor;

  /// Throws OutputError, before anything is written, rather than replace a `.props` or `.lab` that
  /// the ssggen program did not write.
  bool protect_side_files = false;
  /// The files that the game came from. Where a side file would take the place of one of them, it
  /// is named after the whole model, as `coins.tra.props`.
  std::vector<std::filesystem::path> inputs;

  /// `smg`, `mdp` or `dtmc`; the last two take a game in which one player or none has a choice. By
  /// default `smg`, or in `drn` and `jani` whichever fits.
  std::string model_type;

  /// Also writes the reward structures that the property does not use.
  bool all_rewards = false;

  /// `prism`, the default, or `storm`: whose reader the files are for, where the two differ.
  /// For `npz`: `quantecon` or `sparse` in place of the layout of pymdptoolbox.
  std::string dialect;

  /// Also writes the model's variables and labels, as far as the format has such. A game that
  /// ssggen gave variables, such as a grid, keeps them anyway.
  bool names = false;
};

/// Writes the model and the files that go with it, all or none, and returns their paths, the
/// model's first. `-` streams the model alone to standard output.
std::vector<std::filesystem::path> write_game(const Game& game, const std::filesystem::path& path,
                                              const WriteOptions& options = {});

}  // namespace ssggen
