// The steps of `ssggen transform`, as users spell them on the command line and in a corpus.
#pragma once

#include <filesystem>
#include <map>

#include "properties/model_instance.hpp"
#include "support/files/yaml.hpp"

namespace ssggen {

struct TransformOption {
  std::string_view name;
  /// Empty for one that takes no value.
  std::string_view placeholder;
  std::string_view help;
  /// The step that this option modifies; empty if it modifies no single step.
  std::string_view step = {};
};

const std::vector<TransformOption>& transform_options();

struct TransformWord {
  std::string name;
  std::string value;
  /// For `behind`: the game that the value stands for, if it is in memory.
  std::optional<Game> game;
};

/// Takes the flags as one text, a map of them, or a list of either. Throws InputError.
std::vector<TransformWord> transform_words_in(const YamlNode& node);

struct TransformedGame {
  Game game;
  /// For each step that may change the value, by how much.
  std::vector<std::string> remarks;
};

class Transformation {
 public:
  Transformation() = default;
  /// Paths are relative to `folder`. Throws UsageError for a step that no game could take.
  explicit Transformation(const std::vector<TransformWord>& words,
                          const std::filesystem::path& folder = {});

  bool empty() const { return steps_.empty(); }
  /// The flags, each preceded by a space.
  const std::string& text() const { return text_; }
  /// The models that its steps read.
  std::vector<ModelInstance> models() const;

  /// `reading` has the monitor, and the limits and warnings for further models.
  TransformedGame apply(Game game, const ReadOptions& reading) const;

 private:
  struct Step {
    std::string name;
    std::string value;
    std::optional<Game> game;
    std::map<std::string, std::string> options;
  };

  ModelInstance model_of(const Step& step, const ReadOptions& reading) const;
  Game apply(const Step& step, const Game& game, const ReadOptions& reading,
             std::vector<std::string>& remarks) const;

  std::filesystem::path folder_;
  std::vector<Step> steps_;
  bool must_be_exact_ = false;
  std::string text_;
};

}  // namespace ssggen
