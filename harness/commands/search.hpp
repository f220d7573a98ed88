#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/frontend.hpp"
#include "harness/searching/evolution.hpp"
#include "support/record.hpp"
#include "support/stopwatch.hpp"

namespace ssggen {

struct FoundGame {
  Game game;
  /// For the head of its files: the command that finds it again, its score and its value.
  std::vector<std::string> comments;
  /// Empty without `--output`.
  std::vector<std::filesystem::path> files;
  /// False if the search ended before the first game had its score. That game is then the result.
  bool has_score;
  Record record;
  /// For people: how far the score has risen.
  std::string summary;
};

class GameSearch {
 public:
  /// Checks the arguments and makes the first game. Both references must outlive it.
  GameSearch(const Arguments& arguments, Frontend& frontend);

  /// If the frontend cancels it, the best game so far is the result, and is still written.
  FoundGame run();

 private:
  std::vector<std::filesystem::path> write(const Game& game) const;

  const Arguments& arguments_;
  Frontend& frontend_;
  Stopwatch clock_;
  std::unique_ptr<Scorer> scorer_;
  SearchPlan plan_;
  EditableGame start_;
  /// Empty without `--output`.
  std::filesystem::path path_;
  WriteOptions writing_;
};

}  // namespace ssggen
