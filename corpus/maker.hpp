#pragma once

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
  /// Throws UsageError if the folder holds another corpus.
  CorpusFolder(const Plan& plan, std::filesystem::path path);

  /// The indices of the shard's games that are not finished.
  std::vector<std::size_t> missing(Shard shard = {}) const;

  /// Writes the game in each format, reads it back, and proves its value.
  void make(const PlannedGame& game, const Monitor& monitor) const;

  /// Copies the games that another folder of the same corpus has finished.
  void take_from(const std::filesystem::path& other) const;

  /// Writes the manifest and the feature report. Throws NotAchieved if a game is missing.
  void merge() const;

 private:
  const Plan& plan_;
  std::filesystem::path path_;
};

}  // namespace ssggen
