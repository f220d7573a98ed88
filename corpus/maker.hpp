#pragma once

#include <functional>

#include "corpus/plan.hpp"

namespace ssggen {

/// Part `number`, from 1, of `count` equal parts.
struct Shard {
  std::uint64_t number = 1;
  std::uint64_t count = 1;

  bool holds(std::size_t index) const { return index % count == number - 1; }
};

/// A folder that holds a corpus, or the start of one. Each finished game has a record in
/// `records/`, written after its files; so any number of runs can share the folder, or take over
/// from each other.
class CorpusFolder {
 public:
  using Warn = std::function<void(const std::string&)>;

  /// Throws UsageError if the folder holds another corpus, or other files under its games' names.
  /// `warn` is told of each damaged game, and gets the warnings about models.
  CorpusFolder(const Plan& plan, std::filesystem::path path, Warn warn);

  /// The indices of the shard's games that are not finished, or have been damaged since. It reads
  /// and verifies every game that this object has not made or verified already.
  std::vector<std::size_t> missing(Shard shard = {});
  /// How many games have no record or lack a file. This verifies nothing, so it is fast.
  std::size_t unfinished_count() const;

  /// Writes the game in each format, reads it back, and proves its value.
  void make(std::size_t index, const Monitor& monitor);

  /// Copies the games that another folder of the same corpus has finished.
  void take_from(const std::filesystem::path& other);

  /// Writes the manifest and the feature report. Throws NotAchieved if a game is missing.
  void merge();

 private:
  void require_free_names() const;

  const Plan& plan_;
  std::filesystem::path path_;
  Warn warn_;
  /// Indexed by game. Not a vector<bool>, since threads write its entries concurrently.
  std::vector<std::uint8_t> is_known_whole_;
};

}  // namespace ssggen
